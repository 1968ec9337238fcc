#include "server/links/host_link.h"

#include "mcptt/headers.h"
#include "server/links/terms.h"
#include "server/request.h"

namespace wf::server {
namespace {

constexpr auto redialPause = 1s;
// A wrong password that is tried too often locks the right one out as well.
constexpr auto pauseAfterRefusal = 5s;

} // namespace

HostLink::HostLink(Terms terms)
    : m_terms(std::move(terms)),
      m_endpoint({.product = "Watchfloor",
                  .supported = {"tdialog", "norefersub", "resource-priority"},
                  .trust = {m_terms.access.caFile, m_terms.access.fingerprint,
                            [this](const QString& fingerprint) { m_offeredFingerprint = fingerprint; }}},
                 {.request =
                      [this](const sip::IncomingRequest& request) {
                          if (m_up && request.flow() == m_flow)
                              emit requested(request);
                          else
                              request.respond(sip::Status::ServiceUnavailable);
                      },
                  .flowClosed =
                      [this](const sip::Flow& closed) {
                          if (closed == m_flow)
                              lose("the connection closed", redialPause);
                      }}),
      m_next([this](Instant) { m_up ? probe() : dial(); }),
      m_patience([this](Instant) { lose("it does not answer", redialPause); })
{
    m_endpoint.setCredentials({m_terms.name, m_terms.access.password});
    m_next.setIn(0s);
}

// Always a connection: what comes down it can only be from the server that has proved itself there.
void HostLink::dial()
{
    const QString server = m_terms.access.server + (m_terms.access.isSecure() ? "" : ";transport=tcp");
    m_offeredFingerprint.clear();
    m_patience.setIn(2 * linkProbeTime);
    m_attempt = m_endpoint.connect(sip::Uri::parse(server).value_or(sip::Uri{}), [this](const auto& flow) {
        if (!flow) {
            const bool untrusted = !m_offeredFingerprint.isEmpty();
            return lose(flow.error() + (untrusted ? ". Its fingerprint is " + m_offeredFingerprint : QString()),
                        untrusted ? pauseAfterRefusal : redialPause);
        }
        m_flow = *flow;
        probe();
    });
}

void HostLink::probe()
{
    const QString challenge = sip::randomToken() + sip::randomToken();
    sip::Message probe = request(sip::Method::Register, "sip:" + (serviceId + ('@' + m_terms.ownDomain)));
    m_patience.setIn(linkProbeTime);
    m_attempt = m_endpoint.send(probe.set(challengeHeader.toString(), challenge), m_flow,
                                [this, challenge](const sip::Reply& reply) { onProbed(reply, challenge); });
}

void HostLink::onProbed(const sip::Reply& reply, const QString& challenge)
{
    if (reply.status() == sip::Status::Forbidden && reply.response.warnings().empty())
        return lose("it does not take our password, or has no entry for " + m_terms.ownDomain, pauseAfterRefusal);
    if (!reply.ok())
        return lose(forLog(mcptt::explain(reply.response)), redialPause);
    if (reply.response.header(proofHeader) != proofOf(m_terms.access.password, challenge, m_terms.name, m_terms.domain))
        return lose("it has not proved that it is " + m_terms.domain, pauseAfterRefusal);
    m_patience.stop();
    m_next.setIn(linkProbeInterval);
    m_memory = reply.response.header(mcptt::bindingHeader);
    m_lastProblem.clear();
    if (!std::exchange(m_up, true)) {
        qCInfo(serverLog).noquote() << "Linked to" << m_terms.domain << "at" << m_terms.access.server;
        emit up();
    }
}

void HostLink::lose(const QString& reason, Duration pause)
{
    if (std::exchange(m_lastProblem, reason) != reason)
        qCCritical(serverLog).noquote() << "No link to" << m_terms.domain << "at" << m_terms.access.server + ':'
                                        << reason;
    m_attempt.reset();
    m_patience.stop();
    m_next.setIn(pause);
    if (std::exchange(m_up, false))
        emit down();
    if (const sip::Flow lost = std::exchange(m_flow, {}); lost.outbound)
        m_endpoint.abandon(lost);
}

sip::Message HostLink::request(sip::Method method, const QString& from) const
{
    sip::Message message =
        mcptt::serviceRequest(method, {.user = serviceId, .host = m_terms.domain}, from, mcptt::Sender::Server);
    return message.set("P-Asserted-Identity", '<' + from + '>');
}

void HostLink::send(const sip::Message& request, sip::ReplyHandler done)
{
    const auto slot = m_requests.emplace(m_requests.end());
    *slot = m_endpoint.send(request, m_flow, [this, slot, done = std::move(done)](const sip::Reply& reply) {
        const sip::PendingPtr kept = std::move(*slot);
        m_requests.erase(slot);
        if (done)
            done(reply);
    });
}

} // namespace wf::server
