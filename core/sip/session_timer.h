#pragma once

#include "sip/message.h"
#include "sip/settings.h"

namespace wf::sip {

// RFC 4028 for one session: messages and time in, headers and deadlines out.
class SessionTimer {
public:
    enum class Due { Nothing, Refresh, Expiry };

    explicit SessionTimer(const SessionTimerPolicy& policy) : m_policy(policy), m_interval(policy.interval) {}

    // Clause 7: for an INVITE or UPDATE of ours, and its responses.
    void propose(Message& request) const;
    // Whether a 422 asks for an interval worth trying.
    bool raiseAfter(const Message& refusal);
    void accepted(const Message& response, Instant now);
    void refreshRefused(Instant now);

    // Clause 9: for an INVITE or UPDATE of the peer's.
    std::optional<Message> refusalOf(const Message& request) const;
    void accept(const Message& request, Message& response, Instant now);

    [[nodiscard]] Due advanceTo(Instant now);
    Deadline nextDeadline() const { return earliest(m_refresh, m_expiry); }

private:
    void restart(bool weRefresh, bool expires, Instant now);

    SessionTimerPolicy m_policy;
    std::chrono::seconds m_interval;
    std::optional<std::chrono::seconds> m_peerMinimum;
    std::optional<bool> m_weRefresh; // unknown until first agreed
    Deadline m_refresh;
    Deadline m_expiry;
};

} // namespace wf::sip
