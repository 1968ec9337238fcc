#include "client/call.h"

#include "mcptt/headers.h"

namespace wf::client {
namespace {

// We ask for the most that mc_priority can say, and the server answers with what the user may have.
constexpr FloorPriority highestPriority = 99;
constexpr FloorPriority highestRelease13Priority = 9;

bool multiplexes(const Options& options)
{
    return options.multiplex && !options.release13;
}

} // namespace

Call::Call(Context& context, QString channel, const net::MediaPorts& ports, Handlers handlers)
    : m_context(context),
      m_channel(std::move(channel)),
      m_ports(ports),
      m_handlers(std::move(handlers)),
      m_own(context.link.flow().local.host, ports)
{
    const Options& options = context.options;
    m_own.format.packing = options.packing == AmrPacking::OctetAligned ? wire::AmrWbPacking::OctetAligned
                                                                       : wire::AmrWbPacking::BandwidthEfficient;
    m_own.parameters = {.queueing = options.queueing,
                        .priority = options.release13 ? highestRelease13Priority : highestPriority};
    if (multiplexes(options))
        m_own.parameters->floorSsrc = mcptt::randomSsrc();
}

Result<std::unique_ptr<Call>, QString> Call::dial(Context& context, const QString& channel, const Wish& wish,
                                                  const std::optional<sip::Uri>& session, Handlers handlers)
{
    Link& link = context.link;
    const auto ports =
        context.ports.take(link.flow().local.host, multiplexes(context.options) && context.serverMultiplexes);
    if (!ports)
        return Failure{ports.error()};
    std::unique_ptr<Call> call(new Call(context, channel, *ports, std::move(handlers)));
    sip::Message invite = link.request(sip::Method::Invite);
    if (session)
        invite.setRequestUri(*session);
    call->m_own.parameters->granted = wish.floor && context.options.grantInAnswer;
    call->m_session =
        sip::Session::invite(link.endpoint(), call->withOffer(invite, wish), link.flow(), call->sessionHandlers());
    return call;
}

std::unique_ptr<Call> Call::accept(Context& context, const QString& channel, std::unique_ptr<sip::Session> session,
                                   const wire::Sdp& offer, Handlers handlers)
{
    const auto peer = mcptt::readPeerMedia(offer, session->flow().remote.host);
    if (!peer) {
        session->respond(sip::Message::response(sip::Status::NotAcceptableHere));
        return {};
    }
    const auto ports =
        context.ports.take(context.link.flow().local.host, multiplexes(context.options) && peer->parameters.floorSsrc);
    if (!ports) {
        context.sink(event::Error{ports.error(), channel});
        session->respond(sip::Message::response(sip::Status::ServerInternalError));
        return {};
    }
    std::unique_ptr<Call> call(new Call(context, channel, *ports, std::move(handlers)));
    call->m_identity = session->initialInvite().contact().value_or(sip::NameAddr{}).uri;
    call->m_session = std::move(session);
    call->m_session->setHandlers(call->sessionHandlers());
    const sip::Message ok = call->answerTo(offer, *peer);
    call->startMedia(*peer);
    call->m_session->respond(ok);
    call->settle();
    return call;
}

sip::Session::Handlers Call::sessionHandlers()
{
    return {.answered = [this](const sip::Message& response) { onAnswered(response); },
            .offered = [this](const sip::IncomingRequest& request) { onOffered(request); },
            .request = [this](const sip::IncomingRequest& request) { onRequest(request); },
            .ended = m_handlers.ended};
}

sip::Message Call::withOffer(sip::Message request, const Wish& wish)
{
    m_own.parameters->implicitRequest = wish.floor;
    mcptt::Bodies bodies{.sdp = m_own.offer(), .info = wish.info};
    bodies.info->clientId = m_context.link.clientId();
    bodies.info->functionalAlias = m_context.alias;
    // An implicit floor request has no Floor Request to carry the talker's position.
    if (const bool emergency = wish.info.emergency == true; (emergency || wish.floor) && m_context.position)
        bodies.location = wire::LocationReport{.emergency = emergency, .position = m_context.position};
    if (wish.urgency != Urgency::Normal || wish.info.emergency || wish.info.imminentPeril)
        mcptt::setResourcePriority(request, wish.urgency);
    if (m_context.privacy || isEstablished())
        mcptt::setPrivacy(request, m_context.privacy);
    return request.setBody(mcptt::writeBodies(bodies));
}

// TS 24.380 14.3: only what was offered, and the priority as it was offered.
sip::Message Call::answerTo(const wire::Sdp& offer, const mcptt::PeerMedia& peer)
{
    m_own.format = peer.format;
    m_own.direction = wire::reversed(peer.direction);
    m_own.parameters = {.queueing = m_context.options.queueing && peer.parameters.queueing,
                        .priority = peer.parameters.priority,
                        .floorSsrc = peer.parameters.floorSsrc ? m_own.parameters->floorSsrc : std::nullopt};
    sip::Message ok = sip::Message::response(sip::Status::Ok);
    ok.set("Contact", m_context.link.contact());
    if (m_context.privacy)
        mcptt::setPrivacy(ok, true);
    return ok.setBody(mcptt::writeBodies({.sdp = m_own.answer(offer)}));
}

std::optional<mcptt::PeerMedia> Call::peerIn(const Result<mcptt::Bodies, QString>& bodies) const
{
    return bodies && bodies->sdp ? mcptt::readPeerMedia(*bodies->sdp, m_session->flow().remote.host) : std::nullopt;
}

void Call::onAnswered(const sip::Message& response)
{
    const auto bodies = mcptt::readBodies(response);
    const auto peer = peerIn(bodies);
    if (!peer) {
        const auto ended = m_handlers.ended;
        return ended({sip::SessionEnd::Cause::Rejected,
                      sip::Message::response(sip::Status::NotAcceptableHere, "No usable speech codec")});
    }
    m_identity = response.contact().value_or(sip::NameAddr{}).uri;
    m_context.serverMultiplexes = peer->parameters.floorSsrc.has_value();
    startMedia(*peer);
    settle();
    const auto answered = m_handlers.answered;
    answered(*bodies);
}

void Call::reinvite(const Wish& wish, std::function<void(const sip::Reply&, bool)> done)
{
    const sip::Message request = withOffer(sip::Message::request(sip::Method::Invite), wish);
    settle();
    m_session->send(request, [this, asked = wish.floor, done = std::move(done)](const sip::Reply& reply) {
        const auto peer = reply.ok() ? peerIn(mcptt::readBodies(reply.response)) : std::nullopt;
        if (peer)
            moveMedia(*peer);
        done(reply, asked && peer && peer->parameters.implicitRequest);
    });
}

void Call::onOffered(const sip::IncomingRequest& request)
{
    const auto bodies = mcptt::readBodies(request.message());
    if (!bodies)
        return request.respond(sip::Status::BadRequest);
    if (const auto peer = peerIn(bodies)) {
        request.respond(answerTo(*bodies->sdp, *peer));
        moveMedia(*peer);
        settle();
    } else if (bodies->sdp) {
        request.respond(sip::Status::NotAcceptableHere);
    } else {
        request.respond(sip::Message::response(sip::Status::Ok).setBody(mcptt::writeBodies({.sdp = m_own.offer()})));
    }
    m_handlers.told(*bodies);
}

void Call::onRequest(const sip::IncomingRequest& request) const
{
    const auto bodies = mcptt::readBodies(request.message());
    const sip::Method method = request.message().method();
    if (method != sip::Method::Info && method != sip::Method::Message)
        return request.respond(sip::Status::MethodNotAllowed);
    request.respond(bodies ? sip::Status::Ok : sip::Status::BadRequest);
    if (bodies)
        m_handlers.told(*bodies);
}

Route Call::routeTo(const mcptt::PeerMedia& peer) const
{
    const Options& options = m_context.options;
    Route route{.ports = m_ports,
                .peer = peer,
                .ownPayloadType = m_own.format.payloadType,
                .mode = static_cast<wire::AmrWbType>(std::clamp(options.amrMode, 0, 8)),
                .dialect = options.release13 ? wire::Dialect::Release13 : wire::Dialect::Current};
    if (peer.parameters.floorSsrc && m_own.parameters->floorSsrc)
        route.ownFloorSsrc = m_own.parameters->floorSsrc;
    else
        route.peer.parameters.floorSsrc.reset();
    return route;
}

// TS 24.380 14.4: a parameter counts only if both sides have it. mc_ssrc is the exception, as only answers carry it.
void Call::startMedia(const mcptt::PeerMedia& peer)
{
    const wire::FloorParameters& ours = *m_own.parameters;
    const wire::FloorParameters& theirs = peer.parameters;
    const bool asked = ours.implicitRequest && theirs.implicitRequest;
    const floor::Negotiated negotiated{.queueing = ours.queueing && theirs.queueing,
                                       .maxPriority = std::min(ours.priority, theirs.priority),
                                       .implicitRequest = asked,
                                       .granted = asked && ours.granted && theirs.granted,
                                       .audioSsrc = asked ? theirs.ssrc : std::nullopt};
    m_context.media.post([channel = m_channel, route = routeTo(peer), negotiated](MediaPlane& media) {
        media.establish(channel, route, negotiated);
    });
}

void Call::moveMedia(const mcptt::PeerMedia& peer)
{
    m_context.media.post(
        [channel = m_channel, route = routeTo(peer)](MediaPlane& media) { media.reroute(channel, route); });
}

// A refresh of the session must not ask for the floor, or raise an emergency, again.
void Call::settle()
{
    m_own.forgetRequest();
    m_session->setRefreshBody(mcptt::writeBodies({.sdp = m_own.offer()}));
}

} // namespace wf::client
