#include "client/call.h"

#include "client/pre_established.h"
#include "mcptt/core_headers.h"
#include "mcptt/headers.h"
#include "mcptt/warning.h"

namespace wf::client {
namespace {

// We ask for the most that mc_priority can say, and the server answers with what the user may have.
constexpr FloorPriority highestPriority = 99;

bool multiplexes(const Options& options)
{
    return options.multiplex && !options.release13;
}

std::optional<mcptt::PeerMedia> readOffer(const wire::Sdp& offer, const sip::Flow& flow, const Options& options)
{
    auto peer = mcptt::readPeerMedia(offer, flow);
    if (peer)
        peer->choose({&options.codec, 1});
    return peer;
}

} // namespace

std::shared_ptr<mcptt::OwnMedia> makeOwnMedia(const Context& context, const net::MediaPorts& ports)
{
    const Options& options = context.options;
    auto own = std::make_shared<mcptt::OwnMedia>(context.link.flow(), ports);
    own->ssrc = mcptt::randomSsrc();
    own->format = {options.codec};
    if (options.codec == wire::Codec::AmrWb && options.packing == AmrPacking::OctetAligned)
        own->format.packing = wire::AmrWbPacking::OctetAligned;
    own->parameters = {.queueing = options.queueing,
                       .priority = options.release13 ? mcptt::highestRelease13Priority : highestPriority};
    if (multiplexes(options))
        own->parameters->floorSsrc = own->floorSsrc;
    return own;
}

sip::Reply replyOf(const sip::SessionEnd& end)
{
    using Cause = sip::SessionEnd::Cause;
    using Source = sip::Reply::Source;
    return {end.cause == Cause::Unreachable ? Source::Unreachable
            : end.cause == Cause::Timeout   ? Source::Timeout
                                            : Source::Peer,
            end.message};
}

Call::Call(Context& context, QString channel, Manner manner, Handlers handlers)
    : m_context(context), m_channel(std::move(channel)), m_manner(std::move(manner)), m_handlers(std::move(handlers))
{}

QString Call::takePorts(bool shared)
{
    // Without floor control nothing would say which SSRC is this call's.
    const auto ports = m_context.ports.take(m_context.link.flow().local.host,
                                            shared && multiplexes(m_context.options) && m_manner.floorControl);
    if (!ports)
        return ports.error();
    m_own = makeOwnMedia(m_context, *ports);
    if (!m_manner.floorControl)
        m_own->parameters.reset();
    return {};
}

Result<std::unique_ptr<Call>, QString> Call::dial(Context& context, const QString& channel, const Wish& wish,
                                                  const Manner& manner, Handlers handlers)
{
    std::unique_ptr<Call> call(new Call(context, channel, manner, std::move(handlers)));
    call->m_dialled = wish;
    if (const QString problem = call->invite(wish.mayUsePreEstablished && context.preEstablished->isFree());
        !problem.isEmpty())
        return Failure{problem};
    return call;
}

QString Call::invite(bool byRefer)
{
    m_byRefer = byRefer;
    if (byRefer)
        m_own = m_context.preEstablished->media();
    else if (QString problem = takePorts(m_context.serverMultiplexes); !problem.isEmpty())
        return problem;

    Link& link = m_context.link;
    sip::Message request = link.request(sip::Method::Invite);
    if (m_dialled.session)
        request.setRequestUri(*m_dialled.session);
    if (m_dialled.commencement)
        mcptt::setCommencement(request, *m_dialled.commencement);
    m_own->direction = m_dialled.direction;
    if (auto& parameters = m_own->parameters) {
        parameters->granted = m_dialled.floor && m_context.options.grantInAnswer && !byRefer;
        parameters->implicitRequestPeer = parameters->grantedPeer = m_dialled.floorForPeer;
    }
    request = withOffer(request, m_dialled);
    m_session = byRefer ? m_context.preEstablished->dial(request, m_dialled.info.requestUri, sessionHandlers())
                        : sip::Session::invite(link.endpoint(), request, link.flow(), sessionHandlers());
    return {};
}

std::unique_ptr<Call> Call::accept(Context& context, const QString& channel, Invitation invitation,
                                   const Manner& manner, Handlers handlers)
{
    sip::CallSession& session = *invitation.session;
    const wire::Sdp& offer = *invitation.bodies.sdp;
    const auto peer = readOffer(offer, session.flow(), context.options);
    if (!peer) {
        session.respond(sip::Message::response(sip::Status::NotAcceptableHere));
        return {};
    }
    std::unique_ptr<Call> call(new Call(context, channel, manner, std::move(handlers)));
    call->m_own = invitation.media;
    if (const QString problem = call->m_own ? QString() : call->takePorts(peer->parameters.floorSsrc.has_value());
        !problem.isEmpty()) {
        context.sink(event::Error{problem, channel});
        session.respond(sip::Message::response(sip::Status::ServerInternalError));
        return {};
    }
    call->m_identity = session.initialInvite().contact().value_or(sip::NameAddr{}).uri;
    call->m_session = std::move(invitation.session);
    session.setHandlers(call->sessionHandlers());
    const sip::Message ok = call->answerTo(offer, *peer);
    call->startMedia(*peer);
    session.respond(ok);
    call->settle();
    return call;
}

sip::CallSession::Handlers Call::sessionHandlers()
{
    return {.progress =
                [this](const sip::Message& response) {
                    if (response.status() == sip::Status::Ringing && m_handlers.ringing)
                        m_handlers.ringing();
                },
            .answered = [this](const sip::Message& response) { onAnswered(response); },
            .offered = [this](const sip::IncomingRequest& request) { onOffered(request); },
            .request = [this](const sip::IncomingRequest& request) { onRequest(request); },
            .ended = [this](const sip::SessionEnd& end) { onEnded(end); }};
}

void Call::onEnded(const sip::SessionEnd& end)
{
    // If it was the REFER that failed, and not the call, an INVITE may still do.
    const bool callRefused =
        !end.message.warnings().empty() && !mcptt::hasWarning(end.message, mcptt::Warning::TooManyGroupCalls);
    if (m_byRefer && !isEstablished() && !callRefused && invite(false).isEmpty())
        return;
    const auto ended = m_handlers.ended;
    ended(end);
}

sip::Message Call::withOffer(sip::Message request, const Wish& wish)
{
    if (m_own->parameters)
        m_own->parameters->implicitRequest = wish.floor;
    mcptt::Bodies bodies{.sdp = m_own->offer(), .info = wish.info, .list = wish.callees};
    bodies.info->clientId = m_context.link.clientId();
    bodies.info->functionalAlias = m_context.alias;
    // An implicit floor request has no Location field to carry it.
    if ((wish.info.emergency == true || wish.floor) && m_context.position)
        bodies.location =
            wire::LocationReport{.emergency = wish.info.emergency == true, .position = m_context.position};
    if (wish.urgency != Urgency::Normal || wish.info.emergency || wish.info.imminentPeril)
        mcptt::setResourcePriority(request, wish.urgency);
    if (m_context.privacy || isEstablished())
        mcptt::setPrivacy(request, m_context.privacy);
    return request.setBody(mcptt::writeBodies(bodies));
}

// TS 24.380 14.3: only what was offered, and the priority as it was offered.
sip::Message Call::answerTo(const wire::Sdp& offer, const mcptt::PeerMedia& peer)
{
    m_own->format = peer.format;
    m_own->direction = wire::reversed(peer.direction);
    m_own->agree(peer);
    if (m_own->parameters)
        m_own->parameters = {.queueing = m_context.options.queueing && peer.parameters.queueing,
                             .priority = peer.parameters.priority,
                             .floorSsrc = peer.parameters.floorSsrc ? m_own->parameters->floorSsrc : std::nullopt};
    sip::Message ok = sip::Message::response(sip::Status::Ok);
    ok.set("Contact", m_context.link.contact());
    if (m_context.privacy)
        mcptt::setPrivacy(ok, true);
    return ok.setBody(mcptt::writeBodies({.sdp = m_own->answer(offer)}));
}

std::optional<mcptt::PeerMedia> Call::answerIn(const Result<mcptt::Bodies, QString>& bodies) const
{
    auto peer = bodies && bodies->sdp ? mcptt::readPeerMedia(*bodies->sdp, m_session->flow()) : std::nullopt;
    return peer && m_own->takeAnswer(*peer) ? peer : std::nullopt;
}

void Call::onAnswered(const sip::Message& response)
{
    const auto bodies = mcptt::readBodies(response);
    const auto peer = answerIn(bodies);
    if (!peer) {
        const auto ended = m_handlers.ended;
        return ended({sip::SessionEnd::Cause::Rejected,
                      sip::Message::response(sip::Status::NotAcceptableHere, m_session->flow().isSecure()
                                                                                 ? "No usable speech codec with SRTP"
                                                                                 : "No usable speech codec")});
    }
    m_identity = response.contact().value_or(sip::NameAddr{}).uri;
    m_server = response.header(mcptt::serverHeader);
    if (m_manner.floorControl)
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
        const auto peer = reply.ok() ? answerIn(mcptt::readBodies(reply.response)) : std::nullopt;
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
    if (const auto peer = bodies->sdp ? readOffer(*bodies->sdp, m_session->flow(), m_context.options) : std::nullopt) {
        request.respond(answerTo(*bodies->sdp, *peer));
        moveMedia(*peer);
        settle();
    } else if (bodies->sdp) {
        request.respond(sip::Status::NotAcceptableHere);
    } else {
        request.respond(sip::Message::response(sip::Status::Ok).setBody(mcptt::writeBodies({.sdp = m_own->offer()})));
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
    Route route{.ports = m_own->ports,
                .peer = peer,
                .protection = m_own->agree(peer),
                .ownSsrc = *m_own->ssrc,
                .ownPayloadType = m_own->format.payloadType,
                .mode = static_cast<wire::AmrWbType>(std::clamp(options.amrMode, 0, 8)),
                .dialect = options.release13 ? wire::Dialect::Release13 : wire::Dialect::Current};
    if (peer.parameters.floorSsrc && m_own->parameters && m_own->parameters->floorSsrc)
        route.ownFloorSsrc = m_own->parameters->floorSsrc;
    else
        route.peer.parameters.floorSsrc.reset();
    return route;
}

// TS 24.380 14.4: a parameter counts only if both sides have it. mc_ssrc is the exception, as only answers carry it.
void Call::startMedia(const mcptt::PeerMedia& peer)
{
    const wire::FloorParameters ours = m_own->parameters.value_or(wire::FloorParameters{});
    const wire::FloorParameters& theirs = peer.parameters;
    const bool asked = ours.implicitRequest && theirs.implicitRequest;
    const floor::Negotiated negotiated{.queueing = ours.queueing && theirs.queueing,
                                       .maxPriority = std::min(ours.priority, theirs.priority),
                                       .implicitRequest = asked,
                                       .granted = asked && ours.granted && theirs.granted,
                                       .audioSsrc = asked ? theirs.ssrc : std::nullopt};
    m_context.media.post([channel = m_channel, route = routeTo(peer), negotiated, manner = m_manner](
                             MediaPlane& media) { media.establish(channel, route, negotiated, manner); });
}

void Call::moveMedia(const mcptt::PeerMedia& peer)
{
    m_context.media.post(
        [channel = m_channel, route = routeTo(peer)](MediaPlane& media) { media.reroute(channel, route); });
}

// A refresh of the session must not ask for the floor, or raise an emergency, again.
void Call::settle()
{
    m_own->forgetRequest();
    m_session->setRefreshBody(mcptt::writeBodies({.sdp = m_own->offer()}));
}

} // namespace wf::client
