// A call's side of the SIP session of each leg.
#include "server/call.h"
#include "server/phone.h"
#include "server/pre_established_sessions.h"

#include <QPointer>

namespace wf::server {
namespace {

// Not translated: the server may be running in a console whose language is not the caller's.
QString calleesWords(const sip::Message& refusal)
{
    for (const sip::McpttWarning& warning : refusal.warnings()) {
        if (!warning.text.isEmpty())
            return warning.text;
    }
    return "the one called said " + QString::number(sip::code(refusal.status())) + ' ' + refusal.reason();
}

constexpr auto focusOptionTags = "tdialog, norefersub";

sip::Message clientInvitation(const Device& device, const site::Site& site, const Invitation& invitation,
                              Urgency urgency)
{
    sip::Message request = device.request(sip::Method::Invite, site);
    request.add("Supported", focusOptionTags);
    if (invitation.commencement)
        mcptt::setCommencement(request, *invitation.commencement);
    if (invitation.unannounced)
        request.set("Alert-Info", QString("<file:///dev/null>"));
    if (urgency != Urgency::Normal)
        mcptt::setResourcePriority(request, urgency);
    return request;
}

} // namespace

sip::NameAddr Call::contact(const Party& party, const sip::Flow& flow) const
{
    if (const Device* phone = party.isPhone ? m_context.registrar.device(party.device) : nullptr)
        return contactForPhone(*phone, flow, m_sessionId);
    return focusContact(flow, m_sessionId);
}

sip::NameAddr Call::focusContact(const sip::Flow& flow, const QString& sessionId)
{
    sip::NameAddr focus = mcptt::taggedContact(flow.localUri(sessionId));
    focus.params.set("isfocus");
    return focus;
}

// TS 24.379 6.3.3.1.2.
void Call::sendInvitation(const Device& device, const Party& party, const Invitation& invitation,
                          PreEstablishedSession* preEstablished)
{
    Leg* leg = addLeg(party, device.flow, preEstablished);
    if (!leg)
        return;
    sip::Message request = party.isPhone ? phoneInvitation(device, *m_legs.at(*m_originator).party.user)
                                         : clientInvitation(device, m_context.site, invitation, m_urgency);
    request.set("Contact", contact(party, device.flow));
    leg->own().direction = invitation.direction;
    request.setBody(mcptt::writeBodies(
        {.sdp = leg->offer(), .info = party.isPhone ? std::nullopt : std::optional(invitation.info)}));
    m_media.post([id = leg->id, ports = leg->own().ports, codec = leg->own().format.codec](CallMedia& media) {
        media.expect(id, ports, codec);
    });
    if (preEstablished) {
        leg->fallback = invitation;
        leg->session = preEstablished->invite(request, invitation.info, handlersFor(leg->id));
    } else {
        leg->session = sip::Session::invite(m_context.endpoint, request, device.flow, handlersFor(leg->id));
    }
}

// TS 24.379 10.1.1.4.1.2.
void Call::link(const Party& party, sip::Endpoint& endpoint, const sip::Flow& flow, sip::Message request,
                mcptt::Bodies bodies)
{
    Leg* leg = addLeg(party, flow, nullptr);
    if (!leg)
        return;
    bodies.sdp = leg->offer();
    request.set("Contact", contact(party, flow)).setBody(mcptt::writeBodies(bodies));
    m_media.post([id = leg->id, ports = leg->own().ports, codec = leg->own().format.codec](CallMedia& media) {
        media.expect(id, ports, codec);
    });
    steer([id = leg->id](floor::FloorServer& floor, Instant now) { return floor.awaitConstituent(id, now); });
    leg->session = sip::Session::invite(endpoint, request, flow, handlersFor(leg->id));
}

sip::CallSession::Handlers Call::handlersFor(LegId id)
{
    return {.progress = [this](const sip::Message& response) { onProgress(response); },
            .answered = [this, id](const sip::Message& response) { onAnswered(m_legs.at(id), response); },
            .acknowledged =
                [this, id](const sip::Message& ack) {
                    onAcknowledged(m_legs.at(id));
                    onAnsweredAgain(id, ack);
                },
            .offered = [this, id](const sip::IncomingRequest& request) { onOffered(m_legs.at(id), request); },
            .ended = [this, id](const sip::SessionEnd& end) { onEnded(m_legs.at(id), end); }};
}

// TS 24.379 6.3.3.2.3.2.
sip::Message Call::okFor(Leg& leg, const floor::FloorAnswer& floor, const Acceptance& acceptance)
{
    sip::Message ok = sip::Message::response(sip::Status::Ok);
    ok.set("Contact", contact(leg.party, leg.session->flow()));
    if (leg.party.isPhone)
        return ok.setBody(mcptt::writeBodies({.sdp = leg.answer(floor)}));
    ok.add("Supported", focusOptionTags).set("P-Asserted-Identity", '<' + m_context.site.uriOf(serviceId) + '>');
    if (acceptance.warning)
        mcptt::addWarning(ok, *acceptance.warning, m_context.site.domain);
    if (acceptance.warning == mcptt::Warning::InfoFollows)
        leg.infoAfterAck = acceptance.info;
    return ok.setBody(mcptt::writeBodies({.sdp = leg.answer(floor), .info = acceptance.info}));
}

void Call::answerCaller(LegId id, const floor::FloorAnswer& floor)
{
    const auto acceptance = m_unanswered.extract(id);
    if (Leg* leg = find(id))
        leg->session->respond(okFor(*leg, floor, acceptance.mapped()));
}

void Call::onProgress(const sip::Message& response)
{
    const bool rings = response.status() == sip::Status::Ringing && m_policy.needs == CallPolicy::Needs::First;
    if (!rings || m_phase != Phase::SettingUp || std::exchange(m_ringing, true))
        return;
    const Leg& caller = m_legs.at(*m_originator);
    caller.session->respond(
        sip::Message::response(sip::Status::Ringing).set("Contact", contact(caller.party, caller.session->flow())));
}

void Call::onAnswered(Leg& leg, const sip::Message& response)
{
    const auto bodies = mcptt::readBodies(response);
    if (!bodies || !bodies->sdp || !leg.takeAnswer(*bodies->sdp, leg.session->flow()))
        return remove(leg);
    leg.party.privacy = mcptt::privacyOf(response).value_or(false);
    leg.party.bringsTalker = leg.party.isServer() && bodies->info && bodies->info->floorState == wire::floorTaken;
    leg.state = Leg::State::Waiting;
    if (m_phase == Phase::SettingUp)
        checkSetUp();
    else
        join({{&leg, floor::ImplicitRequest::None}});
}

// The answer to a later offer of ours may move the media, or bring new keys.
void Call::onAnsweredAgain(LegId id, const sip::Message& message)
{
    Leg* leg = find(id);
    const auto bodies = mcptt::readBodies(message);
    if (!leg || !bodies || !bodies->sdp)
        return;
    if (leg->takeAnswer(*bodies->sdp, leg->session->flow()))
        m_media.post([id, route = leg->route()](CallMedia& media) { media.reroute(id, route); });
    else
        remove(*leg);
}

void Call::onAcknowledged(Leg& leg)
{
    if (const auto info = std::exchange(leg.infoAfterAck, {})) {
        sip::Message request = sip::Message::request(sip::Method::Info);
        request.set("Info-Package", QString("g.3gpp.mcptt-info")).setBody(mcptt::writeBodies({.info = info}));
        leg.session->send(request, {});
    }
}

// A re-INVITE refreshes the session, moves the media, or asks for another kind of call (TS 24.379 10.1.1.4.7).
void Call::onOffered(Leg& leg, const sip::IncomingRequest& incoming)
{
    const auto request = Request::read(incoming, *leg.party.user, m_context.site.domain);
    if (!request)
        return;
    const auto& offer = request->bodies.sdp;
    const sip::Flow& from = leg.session->flow();
    if (offer && !mcptt::readPeerMedia(*offer, from))
        return incoming.respond(sip::Status::NotAcceptableHere);
    const auto acceptance = m_judge(leg.party, *request);
    if (!acceptance)
        return incoming.respond(acceptance.error());
    if (const auto privacy = mcptt::privacyOf(incoming.message()); privacy && privacy != leg.party.privacy) {
        leg.party.privacy = *privacy;
        tellFloorOf(leg);
        emit rosterChanged();
    }
    if (!offer) {
        return incoming.respond(sip::Message::response(sip::Status::Ok)
                                    .setBody(mcptt::writeBodies({.sdp = leg.offer(), .info = acceptance->info})));
    }

    leg.takeOffer(*offer, from);
    m_media.post([id = leg.id, route = leg.route()](CallMedia& media) { media.reroute(id, route); });
    if (const auto position = request->bodies.position()) {
        steer([id = leg.id, position](floor::FloorServer& floor, Instant) {
            floor.setPosition(id, *position);
            return floor::ServerEffects{};
        });
    }
    const bool asks = acceptance->mayAskForFloor && leg.implicitRequest() != floor::ImplicitRequest::None;
    if (asks) {
        steer([id = leg.id, urgency = leg.party.urgency](floor::FloorServer& floor, Instant now) {
            return floor.setLegUrgency(id, urgency, floor::ImplicitRequest::Requested, now).effects;
        });
    }
    // The change must be made before the 200 leaves, as a Floor Request may follow at once.
    m_media.call([](CallMedia&) {});
    incoming.respond(okFor(leg, {.accepted = asks}, *acceptance));
}

void Call::onEnded(Leg& leg, const sip::SessionEnd& end)
{
    const Party party = leg.party;
    const bool unanswered = leg.state == Leg::State::Invited;
    if (party.isServer())
        emit unlinking(party, end);
    const Device* device = m_context.registrar.device(party.device);
    if (const auto invitation = leg.fallback; unanswered && invitation && device) {
        sendInvitation(*device, party, *invitation, nullptr);
        return checkSetUp();
    }
    if (unanswered && m_phase == Phase::SettingUp && end.cause == sip::SessionEnd::Cause::Rejected) {
        const bool busy = end.message.status() == sip::Status::BusyHere;
        const bool declined =
            mcptt::hasWarning(end.message, mcptt::Warning::Declined) || end.message.status() == sip::Status::Decline;
        m_calleeRefusal =
            busy       ? mcptt::refusal(mcptt::Warning::TooManyPrivateCalls, m_context.site.domain)
            : declined ? mcptt::refusal(mcptt::Warning::Declined, m_context.site.domain)
                       : mcptt::refusal(mcptt::Warning::NotAllowed, m_context.site.domain, calleesWords(end.message));
        // One who declines on one device does not want the others to go on ringing.
        if (declined && m_policy.needs == CallPolicy::Needs::First)
            return abandon(*m_calleeRefusal);
    }
    remove(leg);
    if (unanswered && end.cause == sip::SessionEnd::Cause::Timeout)
        m_context.registrar.remove(party.device);
}

void Call::announce(const std::function<wire::McpttInfo(const Party&)>& info, std::optional<DeviceId> except)
{
    for (auto& [id, leg] : m_legs) {
        if (leg.party.device != except && !leg.party.isPhone)
            reinvite(leg, info(leg.party));
    }
}

void Call::tell(DeviceId device, const wire::McpttInfo& info)
{
    if (has(device))
        reinvite(m_legs.at(m_legOfDevice.at(device)), info);
}

void Call::reinvite(Leg& leg, const wire::McpttInfo& info)
{
    sip::Message request = sip::Message::request(sip::Method::Invite);
    mcptt::setResourcePriority(request, m_urgency);
    leg.session->send(request.setBody(mcptt::writeBodies({.sdp = leg.offer(), .info = info})),
                      // A pre-established session outlives the call.
                      [call = QPointer(this), answering = leg.id](const sip::Reply& reply) {
                          if (call && reply.ok())
                              call->onAnsweredAgain(answering, reply.response);
                      });
}

} // namespace wf::server
