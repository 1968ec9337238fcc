#pragma once

#include "net/alarm.h"
#include "sip/endpoint.h"

namespace wf::client {

// Notices within seconds that a server has gone silent. Its pings also keep a NAT open (RFC 5626 3.5.1).
class Liveness {
public:
    Liveness(sip::Endpoint& endpoint, std::function<void()> lost);

    // `question` is an OPTIONS. A server that has never answered one is not given up, unless it is known to answer.
    void watch(const sip::Flow& flow, const sip::Message& question, bool knownToAnswer);
    void stop() { m_alarm.stop(); }

private:
    enum class Step { Listening, Pinged, Asked };

    void advance(Instant now);

    sip::Endpoint& m_endpoint;
    std::function<void()> m_lost;
    sip::Flow m_flow;
    sip::Message m_question;
    sip::PendingPtr m_asked;
    Deadline m_heard;
    Step m_step = Step::Listening;
    bool m_answers = false;
    net::Alarm m_alarm;
};

} // namespace wf::client
