#include "sip/gate.h"

namespace wf::sip {

ConnectionId Gate::admit(ConnectionId id, const QHostAddress& from)
{
    m_strangers.emplace(id, from);
    std::set<ConnectionId>& neighbours = m_strangersFrom[from];
    neighbours.insert(id);
    if (neighbours.size() > m_limits.strangersFromOneAddress)
        return *neighbours.begin();
    if (m_strangers.size() > m_limits.strangers || m_strangers.size() + m_vouched.size() > m_limits.connections)
        return m_strangers.begin()->first;
    return ConnectionId::None;
}

void Gate::vouch(ConnectionId id)
{
    if (m_strangers.contains(id)) {
        forget(id);
        m_vouched.insert(id);
    }
}

void Gate::forget(ConnectionId id)
{
    m_vouched.erase(id);
    if (const auto stranger = m_strangers.extract(id)) {
        std::set<ConnectionId>& neighbours = m_strangersFrom[stranger.mapped()];
        neighbours.erase(id);
        if (neighbours.empty())
            m_strangersFrom.remove(stranger.mapped());
    }
}

} // namespace wf::sip
