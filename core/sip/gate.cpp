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

ConnectionId Gate::vouch(ConnectionId id, const QString& user)
{
    if (!m_strangers.contains(id))
        return ConnectionId::None;
    forget(id);
    m_vouched.emplace(id, user);
    std::set<ConnectionId>& own = m_vouchedFor[user];
    own.insert(id);
    return own.size() > m_limits.ofOneUser ? *own.begin() : ConnectionId::None;
}

void Gate::forget(ConnectionId id)
{
    const auto drop = [id](auto& owners, auto& byOwner) {
        if (const auto owner = owners.extract(id)) {
            byOwner[owner.mapped()].erase(id);
            if (byOwner[owner.mapped()].empty())
                byOwner.remove(owner.mapped());
        }
    };
    drop(m_strangers, m_strangersFrom);
    drop(m_vouched, m_vouchedFor);
}

} // namespace wf::sip
