#pragma once

#include "floor/repeater.h"
#include "wire/packet/session_message.h"

namespace wf::floor {

// The participating function's machine for one pre-established session (TS 24.380 9.3.2): it starts and ends calls on
// the session with Connect and Disconnect, and repeats each until it is acknowledged.
class SessionControl {
public:
    enum class State { NotInUse, InUse, CallReleasing };
    enum class Notice {
        Accepted, // the client has taken the call
        Refused,  // or has not, or never answered: the call is over for this session
        Free,     // the session is ready for the next
    };
    // A message is always sent with the ack bit, or nothing would stop T55 and T56.
    using Effects = std::vector<std::variant<wire::SessionMessage, Notice>>;

    // TS 24.380 11.1.4 and 11.2.4.
    static constexpr Duration t55 = 2s;
    static constexpr Duration t56 = 2s;
    static constexpr int c55 = 3;
    static constexpr int c56 = 3;

    // A REFER has asked for a call; connect() follows once that is answered.
    void reserve();
    [[nodiscard]] Effects connect(const wire::SessionConnect& connect, Instant now);
    [[nodiscard]] Effects disconnect(const wire::SessionDisconnect& disconnect, Instant now);
    // By a REFER of its own.
    [[nodiscard]] Effects clientLeft();
    [[nodiscard]] Effects receive(wire::SessionAcknowledge acknowledge, Instant now);

    [[nodiscard]] Effects advanceTo(Instant now);
    Deadline nextDeadline() const { return m_repeat.deadline(); }
    State state() const { return m_state; }

private:
    Effects giveUp(Instant now);
    Effects becomeFree();

    State m_state = State::NotInUse;
    wire::SessionMessage m_last;
    Repeater m_repeat; // T55 with C55, or T56 with C56
};

} // namespace wf::floor
