#include "floor/session_control.h"

namespace wf::floor {

void SessionControl::reserve()
{
    m_state = State::InUse;
}

SessionControl::Effects SessionControl::connect(const wire::SessionConnect& connect, Instant now)
{
    m_state = State::InUse;
    m_last = connect;
    m_repeat.start(now, t55, c55);
    return {m_last};
}

SessionControl::Effects SessionControl::disconnect(const wire::SessionDisconnect& disconnect, Instant now)
{
    if (m_state != State::InUse)
        return {};
    m_state = State::CallReleasing;
    m_last = disconnect;
    m_repeat.start(now, t56, c56);
    return {m_last};
}

SessionControl::Effects SessionControl::clientLeft()
{
    return m_state == State::InUse ? becomeFree() : Effects{};
}

SessionControl::Effects SessionControl::receive(wire::SessionAcknowledge acknowledge, Instant now)
{
    if (!m_repeat.running())
        return {};
    if (m_state == State::CallReleasing)
        return becomeFree();
    if (acknowledge.reason != wire::ReasonCode::Accepted)
        return giveUp(now);
    m_repeat.stop();
    return {Notice::Accepted};
}

// Where the Connects went unanswered, only the answers may have been lost, so
// the client is told that the call is over.
SessionControl::Effects SessionControl::advanceTo(Instant now)
{
    switch (m_repeat.advanceTo(now)) {
    case Repeater::Expiry::None:
        return {};
    case Repeater::Expiry::Repeat:
        return {m_last};
    case Repeater::Expiry::Limit:
        break;
    }
    return m_state == State::InUse ? giveUp(now) : becomeFree();
}

SessionControl::Effects SessionControl::giveUp(Instant now)
{
    Effects effects = disconnect({std::get<wire::SessionConnect>(m_last).session}, now);
    effects.emplace_back(Notice::Refused);
    return effects;
}

SessionControl::Effects SessionControl::becomeFree()
{
    m_state = State::NotInUse;
    m_repeat.stop();
    return {Notice::Free};
}

} // namespace wf::floor
