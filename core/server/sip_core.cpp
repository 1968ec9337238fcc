#include "server/sip_core.h"

#include "mcptt/core_headers.h"

namespace wf::server {

SipCore::SipCore(const CallContext& context, sip::Guard& guard, GroupCalls& groupCalls, DirectCalls& directCalls,
                 Emergencies& emergencies)
    : m_context(context), m_groupCalls(groupCalls), m_directCalls(directCalls), m_emergencies(emergencies)
{
    const auto& core = context.site.core;
    if (!core)
        return;
    guard.trust({core->inside()->address.host, core->secret, std::bind_front(&SipCore::onProbe, this)});
    connect(&context.registrar, &Registrar::signedOut, this, &SipCore::reportSignOut);
}

sip::Message SipCore::onProbe(const sip::Message& probe, const sip::Flow& flow)
{
    if (const QString term = probe.header(mcptt::termHeader); term != m_term || flow != m_flow) {
        startAfresh();
        m_term = term;
        m_flow = flow;
        m_name = sip::randomToken().left(10);
        qCInfo(serverLog).noquote() << "Serving the core at" << flow.remote.toString() << "as" << m_name;
    }
    return sip::Message::response(sip::Status::Ok)
        .set(mcptt::termHeader.toString(), m_term)
        .set(mcptt::serverHeader.toString(), m_name);
}

void SipCore::onFlowClosed(const sip::Flow& flow)
{
    if (flow == m_flow)
        startAfresh();
}

// Our groups may be on other servers by now, and a group must never be on two. Incidents stay: only a person may end
// one.
void SipCore::startAfresh()
{
    if (std::exchange(m_flow, {}))
        qCWarning(serverLog) << "The core is gone, or has given this server up. Ending all calls.";
    m_groupCalls.endAll();
    m_directCalls.endAll();
    m_context.registrar.signOutAll();
    m_emergencies.keepOnlyIncidents();
}

// Or the core would go on answering the device's refreshes, and it would never find out.
void SipCore::reportSignOut(const Device& device) const
{
    if (!m_flow)
        return;
    sip::Message request = sip::Message::request(sip::Method::Register, {.host = m_context.site.domain});
    request.set("From", '<' + device.user->uri + '>').set("Contact", sip::NameAddr{device.contact});
    m_context.endpoint.post(request.setExpires(0s), *m_flow);
}

bool SipCore::intercept(const Request& request)
{
    using mcptt::Warning;
    if (!m_context.site.core)
        return false;
    const sip::Message& message = request.message();
    if (!request.flow().origin) {
        request.refuse(Warning::NotAllowed, "this server is reached through " + m_context.site.core->listen[0].uri());
    } else if (!m_flow || request.flow().connection != m_flow->connection) {
        request.incoming.respond(sip::Status::ServiceUnavailable);
    } else if (message.requestUri().user == preEstablishedId) {
        // It would tie a device's calls to one server.
        request.refuse(Warning::NotAllowed, "there are no pre-established sessions behind a core");
    } else if (request.bodies.regroup) {
        request.refuse(Warning::NotAllowed, "there are no patches behind a core; select the groups together");
    } else if (const auto refusal = placementRefusalOf(request)) {
        request.incoming.respond(*refusal);
    } else {
        return false;
    }
    return true;
}

std::optional<sip::Message> SipCore::placementRefusalOf(const Request& request) const
{
    const sip::Method method = request.message().method();
    const site::Group* group = m_context.site.group(request.info.requestUri);
    if (!group || (method != sip::Method::Invite && method != sip::Method::Message))
        return {};
    // The core only skims the body. If it has read something else there, the group's call may be on another server.
    const sip::HeaderValue routed = request.message().headerValue(mcptt::groupHeader);
    if (routed.value != group->id)
        return request.refusal(mcptt::Warning::NotAllowed, "the core does not know that group");
    const bool inUse = m_groupCalls.hasCall(*group) || m_emergencies.urgencyOf(*group) != Urgency::Normal ||
                       !m_emergencies.alertsOn(*group).empty();
    if (routed.params.has(u"lent") && !inUse)
        return sip::Message::response(sip::Status::MovedTemporarily);
    return {};
}

} // namespace wf::server
