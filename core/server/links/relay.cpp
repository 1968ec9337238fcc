#include "server/links/relay.h"

#include "server/links/terms.h"
#include "server/pre_established_session.h"

#include <QPointer>

namespace wf::server {
namespace {

// The other server has no limit of ours but the user's, which comes with each offer.
const site::User& otherServer()
{
    static const site::User user{.priority = site::highestPriority};
    return user;
}

// TS 24.380 14.2 and 14.3: neither side is given more than the other has agreed to.
void limit(Leg& leg, const Leg& by, std::initializer_list<const wire::FloorParameters*> terms)
{
    auto& parameters = leg.own().parameters;
    if (!parameters || !by.peer().floor)
        return;
    for (const wire::FloorParameters* each : terms) {
        parameters->queueing = parameters->queueing && each->queueing;
        parameters->priority = std::min(parameters->priority, each->priority);
    }
}

} // namespace

RelayedCall::RelayedCall(const CallContext& context, bool floorControl)
    : media(context.mediaThread, floorControl, context.counters)
{
    if (floorControl)
        m_policy.emplace();
}

std::shared_ptr<mcptt::OwnMedia> RelayedCall::newEnd(Side side, const sip::Flow& flow)
{
    Shared& shared = m_sides[side];
    if (!shared.ports.contains(flow.local.host)) {
        const auto ports = net::MediaPorts::bind(flow.local.host);
        if (!ports) {
            qCWarning(serverLog).noquote() << ports.error();
            return {};
        }
        shared.ports.insert(flow.local.host, *ports);
    }
    return std::make_shared<mcptt::OwnMedia>(flow, shared.ports[flow.local.host], shared.speechKeys);
}

Relay::Relay(const CallContext& context, Host& host, const Device& device, std::shared_ptr<RelayedCall> call,
             Judge judge, QObject* parent)
    : QObject(parent),
      m_context(context),
      m_host(host),
      m_party{.device = device.id, .user = device.user, .multiplexed = device.relayed},
      m_call(std::move(call)),
      m_judge(std::move(judge))
{}

bool Relay::addLeg(std::optional<Leg>& leg, RelayedCall::Side side, const sip::Flow& flow,
                   PreEstablishedSession* preEstablished)
{
    const auto own = preEstablished ? preEstablished->media() : m_call->newEnd(side, flow);
    if (!own)
        return false;
    const bool toDevice = side == RelayedCall::Side::Participants && !preEstablished;
    if (const Device* participant = toDevice ? m_context.registrar.device(device()) : nullptr)
        own->format = {participant->codec};
    const Party server{.user = &otherServer(), .multiplexed = true};
    leg.emplace(m_call->newLeg(), side == RelayedCall::Side::Server ? server : m_party, own, m_call->policy());
    m_call->media.post([id = leg->id, ports = own->ports, codec = own->format.codec](CallMedia& media) {
        media.expectRelayed(id, ports, codec);
    });
    return true;
}

// TS 24.379 10.1.1.3.1.1 and 11.1.1.3.1.1.
void Relay::call(const Request& invite)
{
    if (!addLeg(m_device, RelayedCall::Side::Participants, invite.flow(), invite.preEstablished)) {
        invite.incoming.respond(sip::Status::ServerInternalError);
        return end();
    }
    m_device->takeOffer(*invite.bodies.sdp, invite.flow());
    m_device->state = Leg::State::Waiting;
    m_device->session = invite.preEstablished ? invite.preEstablished->accept(invite, deviceHandlers())
                                              : sip::Session::incoming(invite.incoming, deviceHandlers());
    m_host.enrol(*m_context.registrar.device(device()), [relay = QPointer(this), invite](const auto& refusal) {
        if (relay && refusal)
            relay->finish(*refusal);
        else if (relay && !relay->m_over)
            relay->callServer(invite);
    });
}

void Relay::callServer(const Request& invite)
{
    if (!addLeg(m_server, RelayedCall::Side::Server, m_host.flow(), nullptr))
        return finish(sip::Message::response(sip::Status::ServerInternalError));
    sip::Message request = m_host.requestOf(*m_context.registrar.device(device()), sip::Method::Invite);
    if (const QString& session = invite.message().requestUri().user; Call::isSessionId(session))
        request.setRequestUri({.user = session, .host = m_host.domain()});
    m_server->session =
        sip::Session::invite(m_host.endpoint(), withOffer(invite, request), m_host.flow(), serverHandlers());
}

// The device's request as we make it: with our media, and its wishes for the floor.
sip::Message Relay::withOffer(const Request& request, sip::Message onward)
{
    const wire::FloorParameters& asked = m_device->peer().parameters;
    mcptt::OwnMedia& own = m_server->own();
    own.direction = m_device->peer().direction;
    if (own.parameters) {
        limit(*m_server, *m_device, {&*m_device->own().parameters});
        own.parameters->implicitRequest = request.bodies.sdp && asked.implicitRequest;
        own.parameters->granted = request.bodies.sdp && asked.granted;
        own.parameters->implicitRequestPeer = asked.implicitRequestPeer;
        own.parameters->grantedPeer = asked.grantedPeer;
    }
    const mcptt::Bodies bodies{
        .sdp = own.offer(), .info = request.info, .location = request.bodies.location, .list = request.bodies.list};
    own.forgetRequest();
    return withHeadersOf(request.message(), std::move(onward)).setBody(mcptt::writeBodies(bodies));
}

// TS 24.379 10.1.1.3.2.
void Relay::invite(const sip::IncomingRequest& invite, const mcptt::Bodies& bodies)
{
    const Device& callee = *m_context.registrar.device(device());
    if (!addLeg(m_server, RelayedCall::Side::Server, invite.flow(), nullptr) ||
        !addLeg(m_device, RelayedCall::Side::Participants, callee.flow, nullptr)) {
        invite.respond(sip::Status::ServerInternalError);
        return end();
    }
    m_server->takeOffer(*bodies.sdp, invite.flow());
    m_server->state = Leg::State::Waiting;
    m_server->session = sip::Session::incoming(invite, serverHandlers());
    if (const auto contact = invite.message().contact(); contact && Call::isSessionId(contact->uri.user))
        m_sessionId = contact->uri.user;

    limit(*m_device, *m_server, {&m_server->peer().parameters});
    m_device->own().direction = m_server->peer().direction;
    sip::Message request = withHeadersOf(invite.message(), callee.request(sip::Method::Invite, m_context.site));
    request.set("Contact", Call::focusContact(callee.flow, m_sessionId))
        .setBody(mcptt::writeBodies({.sdp = m_device->offer(), .info = bodies.info}));
    m_device->session = sip::Session::invite(m_context.endpoint, request, callee.flow, deviceHandlers());
}

sip::CallSession::Handlers Relay::serverHandlers()
{
    const auto onRequest = [this](const sip::IncomingRequest& incoming) {
        const sip::Message& request = incoming.message();
        if (request.method() != sip::Method::Info)
            return incoming.respond(sip::Status::MethodNotAllowed);
        incoming.respond(sip::Status::Ok);
        const auto bodies = mcptt::readBodies(request);
        if (const auto news = bodies ? newsIn(*bodies) : std::nullopt) {
            m_device->session->send(withHeadersOf(request, sip::Message::request(sip::Method::Info))
                                        .setBody(mcptt::writeBodies({.info = news})),
                                    {});
        }
    };
    return {.progress =
                [this](const sip::Message& response) {
                    m_device->session->respond(sip::Message::response(response.status()).set("Contact", focus()));
                },
            .answered = [this](const sip::Message& response) { onServerAnswered(response); },
            .offered = [this](const sip::IncomingRequest& request) { onServerOffered(request); },
            .request = onRequest,
            .ended = [this](const sip::SessionEnd& end) { onServerEnded(end); }};
}

sip::CallSession::Handlers Relay::deviceHandlers()
{
    return {.progress =
                [this](const sip::Message& response) {
                    m_server->session->respond(
                        sip::Message::response(response.status()).set("Contact", m_host.contactOf(device())));
                },
            .answered = [this](const sip::Message& response) { onDeviceAnswered(response); },
            .offered = [this](const sip::IncomingRequest& request) { onDeviceOffered(request); },
            .ended = [this](const sip::SessionEnd& end) { onDeviceEnded(end); }};
}

sip::NameAddr Relay::focus() const
{
    return Call::focusContact(m_device->session->flow(), m_sessionId);
}

bool Relay::takeAnswer(Leg& leg, const sip::Message& message)
{
    const auto bodies = mcptt::readBodies(message);
    return bodies && bodies->sdp && leg.takeAnswer(*bodies->sdp, leg.session->flow());
}

// What of the other server's words may go on to the device, which would take any group that is named there for true.
std::optional<wire::McpttInfo> Relay::newsIn(const mcptt::Bodies& bodies)
{
    if (!bodies.info || (!bodies.info->callingGroupId.isEmpty() && !m_host.speaksFor(bodies.info->callingGroupId)))
        return {};
    emit told(bodies);
    return bodies.info;
}

// None if the other server's answer is of no use.
std::optional<sip::Message> Relay::answerToDevice(const sip::Message& response)
{
    if (!takeAnswer(*m_server, response))
        return {};
    const auto news = newsIn(*mcptt::readBodies(response));
    const wire::FloorParameters& answered = m_server->peer().parameters;
    limit(*m_device, *m_server, {&answered});
    if (answered.implicitRequestPeer && m_device->own().parameters)
        m_device->grantPeer();
    const wire::Sdp sdp = m_device->answer({answered.implicitRequest, answered.granted, answered.ssrc});
    sip::Message ok = withHeadersOf(response, sip::Message::response(sip::Status::Ok));
    return ok.set("Contact", focus()).setBody(mcptt::writeBodies({.sdp = sdp, .info = news}));
}

void Relay::onServerAnswered(const sip::Message& response)
{
    if (const auto contact = response.contact(); contact && Call::isSessionId(contact->uri.user))
        m_sessionId = contact->uri.user;
    const auto ok = answerToDevice(response);
    if (!ok)
        return finish(sip::Message::response(sip::Status::NotAcceptableHere));
    // The answer first: over a pre-established session, floor control must not come before the Connect.
    m_device->session->respond(*ok);
    startMedia(m_server->peer().parameters.ssrc);
}

void Relay::onDeviceAnswered(const sip::Message& response)
{
    if (!takeAnswer(*m_device, response))
        return finish(sip::Message::response(sip::Status::NotAcceptableHere));
    if (m_device->own().parameters)
        limit(*m_server, *m_device, {&m_device->peer().parameters, &*m_device->own().parameters});
    startMedia({});
    sip::Message ok = withHeadersOf(response, sip::Message::response(sip::Status::Ok));
    ok.set("Contact", m_host.contactOf(device()));
    m_server->session->respond(ok.setBody(mcptt::writeBodies({.sdp = m_server->answer({})})));
}

void Relay::startMedia(std::optional<Ssrc> granted)
{
    m_device->state = m_server->state = Leg::State::Connected;
    m_call->media.post([participant = CallMedia::Relayed{m_device->id, m_device->route()},
                        server = CallMedia::Relayed{m_server->id, m_server->route()},
                        granted](CallMedia& media) { media.relay(participant, server, granted); });
}

void Relay::reroute(const Leg& leg)
{
    m_call->media.post([id = leg.id, route = leg.route()](CallMedia& media) { media.reroute(id, route); });
}

// It is answered here and now. If it waited for the device, which may be waiting for us with a re-INVITE of its own,
// an emergency could be held up behind the news of another.
void Relay::onServerOffered(const sip::IncomingRequest& incoming)
{
    const auto bodies = mcptt::readBodies(incoming.message());
    const auto agreed = m_server->own().parameters;
    if (!bodies || !bodies->sdp || !m_server->takeOffer(*bodies->sdp, m_server->session->flow()))
        return incoming.respond(sip::Status::NotAcceptableHere);
    m_server->own().parameters = agreed;
    reroute(*m_server);
    incoming.respond(
        sip::Message::response(sip::Status::Ok).setBody(mcptt::writeBodies({.sdp = m_server->answer({})})));
    const auto info = newsIn(*bodies);
    if (!info)
        return;
    const mcptt::Bodies news{.sdp = m_device->offer(), .info = info};
    const sip::Message request = withHeadersOf(incoming.message(), sip::Message::request(sip::Method::Invite));
    m_device->session->send(
        sip::Message(request).setBody(mcptt::writeBodies(news)), [relay = QPointer(this)](const sip::Reply& reply) {
            if (relay && !relay->m_over && reply.ok() && relay->takeAnswer(*relay->m_device, reply.response))
                relay->reroute(*relay->m_device);
        });
}

void Relay::onDeviceOffered(const sip::IncomingRequest& incoming)
{
    const auto request = Request::read(incoming, *m_party.user, m_context.site.domain);
    if (!request)
        return;
    if (const auto refusal = m_judge(*request))
        return incoming.respond(*refusal);
    if (m_device->state != Leg::State::Connected)
        return incoming.respond(sip::Status::RequestPending);
    if (!request->bodies.sdp)
        return incoming.respond(
            sip::Message::response(sip::Status::Ok).setBody(mcptt::writeBodies({.sdp = m_device->offer()})));
    if (!m_device->takeOffer(*request->bodies.sdp, m_device->session->flow()))
        return incoming.respond(sip::Status::NotAcceptableHere);
    reroute(*m_device);

    const auto change = m_changes.insert(m_changes.end(), incoming);
    m_server->session->send(withOffer(*request, sip::Message::request(sip::Method::Invite)),
                            [this, change](const sip::Reply& reply) {
                                const auto ok = reply.ok() ? answerToDevice(reply.response) : std::nullopt;
                                if (ok)
                                    reroute(*m_server);
                                change->respond(ok           ? *ok
                                                : reply.ok() ? sip::Message::response(sip::Status::NotAcceptableHere)
                                                             : m_host.responseFor(reply));
                                m_changes.erase(change);
                            });
}

void Relay::onServerEnded(const sip::SessionEnd& end)
{
    using Cause = sip::SessionEnd::Cause;
    if (end.cause == Cause::PeerHungUp || end.cause == Cause::Cancelled) {
        m_device->session->setFarewell(
            withHeadersOf(end.message, sip::Message::request(sip::Method::Bye)).setBody(end.message.body()));
    }
    const auto source = end.cause == Cause::Rejected ? sip::Reply::Source::Peer : sip::Reply::Source::Unreachable;
    finish(m_host.responseFor({source, end.message}));
}

void Relay::onDeviceEnded(const sip::SessionEnd& end)
{
    using Cause = sip::SessionEnd::Cause;
    const bool silent = m_device->state == Leg::State::Invited && end.cause == Cause::Timeout;
    finish(end.cause == Cause::Rejected ? passedOn(end.message)
                                        : sip::Message::response(sip::Status::TemporarilyUnavailable));
    if (silent)
        m_context.registrar.remove(device());
}

void Relay::end()
{
    finish(unreachable(m_host.domain(), m_context.site.domain));
}

// `refusal` is for whichever side still waits for an answer. Destroying a leg hangs its session up.
void Relay::finish(const sip::Message& refusal)
{
    if (std::exchange(m_over, true))
        return;
    // This makes a client send a call for help again, in a new call.
    for (const sip::IncomingRequest& change : m_changes)
        change.respond(mcptt::refusal(mcptt::Warning::NoSuchCall, m_context.site.domain));
    std::vector<LegId> legs;
    // The other server's leg goes first, as it may be the one that the others' speech comes by.
    for (std::optional<Leg>* leg : {&m_server, &m_device}) {
        if (!*leg)
            continue;
        if ((*leg)->state == Leg::State::Waiting)
            (*leg)->session->respond(refusal);
        legs.push_back((*leg)->id);
    }
    // Before the BYE, which must not overtake the last word.
    m_call->media.call([&legs](CallMedia& media) {
        for (const LegId id : legs)
            media.leave(id);
    });
    m_server.reset();
    m_device.reset();
    emit ended();
    deleteLater();
}

} // namespace wf::server
