#include "floor/conversation.h"

namespace wf::floor {

Conversation::Conversation(const ConversationTimers& timers, Instant now)
    : m_timers(timers), m_t15(now + timers.t15), m_t16(now)
{}

void Conversation::speech(bool carried, Instant now)
{
    if (!isMapped())
        return;
    m_t15 = now + m_timers.t15;
    if (carried) {
        m_quickMap = now + quickMapInterval;
        m_quickUntil = now + quickMapTime;
    }
}

void Conversation::end(Instant now)
{
    if (!isMapped())
        return;
    m_t15 = m_t16 = m_quickMap = std::nullopt;
    m_firstUnmap = now;
}

Conversation::Step Conversation::advanceTo(Instant now)
{
    if (expired(m_t15, now))
        end(now);
    if (expired(m_firstUnmap, now)) {
        m_firstUnmap.reset();
        m_t17.start(now, m_timers.t17, m_timers.c17);
        return Step::SendUnmap;
    }
    if (const auto t17 = m_t17.advanceTo(now); t17 != Repeater::Expiry::None)
        return t17 == Repeater::Expiry::Repeat ? Step::SendUnmap : Step::ReleaseBearer;
    if (!expired(earliest(m_t16, m_quickMap), now))
        return Step::None;
    m_t16 = now + m_timers.t16;
    m_quickMap = now < m_quickUntil ? Deadline(now + quickMapInterval) : std::nullopt;
    return Step::SendMap;
}

Deadline Conversation::nextDeadline() const
{
    return earliest(earliest(earliest(m_t15, m_t16), m_quickMap), earliest(m_firstUnmap, m_t17.deadline()));
}

} // namespace wf::floor
