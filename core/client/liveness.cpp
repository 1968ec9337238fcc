#include "client/liveness.h"

namespace wf::client {
namespace {

// 4.5 s in all.
constexpr auto quietBeforePing = 1500ms;
constexpr auto waitForPong = 500ms;
constexpr auto waitForOptions = 2500ms;
constexpr auto restAfterNoAnswer = 10s;

} // namespace

Liveness::Liveness(sip::Endpoint& endpoint, std::function<void()> lost)
    : m_endpoint(endpoint), m_lost(std::move(lost)), m_alarm([this](Instant now) { advance(now); })
{}

void Liveness::watch(const sip::Flow& flow, const sip::Message& question, bool knownToAnswer)
{
    m_flow = flow;
    m_question = question;
    m_answers = m_answers || knownToAnswer;
    advance(Clock::now());
}

// Each step has its full time even if this process has been asleep.
void Liveness::advance(Instant now)
{
    const Deadline heard = m_endpoint.lastHeard(m_flow);
    if (std::exchange(m_heard, heard) != heard) {
        m_step = Step::Listening;
        m_alarm.set(heard.value_or(now) + quietBeforePing);
    } else if (m_step == Step::Listening) {
        m_step = Step::Pinged;
        m_endpoint.sendKeepAlive(m_flow);
        m_alarm.set(now + waitForPong);
    } else if (m_step == Step::Pinged) {
        m_step = Step::Asked;
        m_asked = m_endpoint.send(m_question, m_flow, [this](const sip::Reply& reply) {
            if (reply.source == sip::Reply::Source::Peer && m_alarm.isSet()) {
                m_answers = true;
                advance(Clock::now());
            }
        });
        m_alarm.set(now + waitForOptions);
    } else if (m_answers) {
        m_lost();
    } else {
        m_step = Step::Listening;
        m_alarm.set(now + restAfterNoAnswer);
    }
}

} // namespace wf::client
