#include "client/pre_established.h"

#include "base/overloaded.h"
#include "mcptt/headers.h"
#include "mcptt/refer.h"
#include "wire/packet/control_datagram.h"

namespace wf::client {
namespace {

using EndCause = sip::SessionEnd::Cause;

// The server repeats a Connect for this long (T55 and C55).
constexpr auto longestWaitForConnect = 8s;
constexpr auto reestablishDelay = 5s;

sip::NameAddr focusOf(const wire::SessionIdentity& session)
{
    return {.uri = sip::Uri::parse(QString::fromStdString(session.uri)).value_or(sip::Uri{})};
}

} // namespace

class PreEstablished::Use final : public sip::CallSession {
public:
    Use(PreEstablished& session, sip::Message invite, Handlers callHandlers, bool isInvited)
        : handlers(std::move(callHandlers)),
          invited(isInvited),
          m_session(session),
          m_flow(session.m_session->flow()),
          m_invite(std::move(invite))
    {
        session.m_use = this;
    }
    ~Use() override
    {
        if (invited && !answered)
            respond(sip::Message::response(sip::Status::TemporarilyUnavailable));
        else if (m_session.m_use == this)
            m_session.leave();
    }

    void setHandlers(Handlers callHandlers) override { handlers = std::move(callHandlers); }
    void respond(const sip::Message& response) override
    {
        if (m_session.m_use != this || !sip::isFinal(response.status()))
            return;
        answered = sip::isSuccess(response.status());
        const bool busy = response.status() == sip::Status::BusyHere;
        m_session.acknowledge(answered ? wire::ReasonCode::Accepted
                              : busy   ? wire::ReasonCode::Busy
                                       : wire::ReasonCode::NotAccepted);
        if (!answered)
            m_session.m_use = nullptr;
    }
    void send(const sip::Message& request, sip::ReplyHandler done) override
    {
        if (m_session.m_use != this)
            return;
        // The session outlives the call, and so would the callback.
        m_session.m_session->send(request,
                                  [alive = std::weak_ptr(m_alive), done = std::move(done)](const sip::Reply& reply) {
                                      if (done && !alive.expired())
                                          done(reply);
                                  });
    }
    void setRefreshBody(const sip::Body& body) override
    {
        if (m_session.m_use == this)
            m_session.m_session->setRefreshBody(body);
    }
    void setFarewell(const sip::Message&) override {}
    const sip::Message& initialInvite() const override { return m_invite; }
    const sip::Flow& flow() const override { return m_flow; }

    Handlers handlers;
    const bool invited;
    bool answered = false;

private:
    PreEstablished& m_session;
    sip::Flow m_flow;
    sip::Message m_invite;
    std::shared_ptr<bool> m_alive = std::make_shared<bool>();
};

PreEstablished::PreEstablished(Context& context, net::Mailbox& mailbox, std::function<void(Invitation)> invited)
    : m_context(context),
      m_mailbox(mailbox),
      m_invited(std::move(invited)),
      m_noConnect([this](Instant) {
          Use* const use = m_use;
          leave();
          m_use = use;
          endUse({EndCause::Rejected, sip::Message::response(sip::Status::RequestTimeout)});
      }),
      m_retry([this](Instant) { establish(); }),
      m_keepAlive([this](Instant) { keepAlive(mcptt::keepAliveInterval); })
{
    context.preEstablished = this;
    connect(&context.link, &Link::up, this, &PreEstablished::establish);
}

PreEstablished::~PreEstablished() = default;

// TS 24.379 8.2.1. It asks for no floor: each REFER says whether it does.
void PreEstablished::establish()
{
    Link& link = m_context.link;
    if (!m_context.options.preEstablish || !link.isUp() || m_session)
        return;
    const auto ports = net::MediaPorts::bind(link.flow().local.host);
    if (!ports)
        return;
    m_media = makeOwnMedia(m_context, *ports);
    sip::Message invite = link.request(sip::Method::Invite);
    invite.setRequestUri({.user = preEstablishedId, .host = link.host()});
    invite.setBody(mcptt::writeBodies({.sdp = m_media->offer()}));
    m_session = sip::Session::invite(link.endpoint(), invite, link.flow(),
                                     {.answered = [this](const sip::Message& response) { onAnswered(response); },
                                      .offered = [this](const sip::IncomingRequest& request) { onOffered(request); },
                                      .request =
                                          [this](const sip::IncomingRequest& request) {
                                              if (const auto handler = m_use ? m_use->handlers.request : nullptr)
                                                  handler(request);
                                              else
                                                  request.respond(sip::Status::Ok);
                                          },
                                      .ended =
                                          [this](const sip::SessionEnd& end) {
                                              // A server that refuses is not asked again: calls go by INVITE.
                                              if (end.cause != EndCause::Rejected)
                                                  m_retry.setIn(reestablishDelay);
                                              close();
                                          }});
}

void PreEstablished::onAnswered(const sip::Message& response)
{
    const auto bodies = mcptt::readBodies(response);
    auto server = bodies && bodies->sdp ? mcptt::readPeerMedia(*bodies->sdp, m_session->flow()) : std::nullopt;
    if (!server || !server->floor || !m_media->takeAnswer(*server) || !response.contact())
        return close();
    m_answer = *bodies->sdp;
    m_identity = response.contact()->uri;
    m_targetDialog = response.callId() + ";local-tag=" + response.from().tag() + ";remote-tag=" + response.to().tag();
    m_route = {m_media->ports, *server, m_media->agree(*server)};
    // The second follows soon, in case the first is lost.
    keepAlive(1s);
    m_context.media.post([this, route = m_route, &mailbox = m_mailbox](MediaPlane& media) {
        media.demultiplexer().pin(route, [this, &mailbox](ByteView datagram) {
            mailbox.post([this, bytes = Bytes(datagram.begin(), datagram.end())] {
                traceFloor(m_context.options.tracer, m_route, false, bytes);
                for (const wire::SessionPacket& packet : wire::decodeControl(bytes).session)
                    onPacket(packet);
            });
        });
    });
}

void PreEstablished::keepAlive(Duration again)
{
    mcptt::sendKeepAlive(m_media->ports, *m_media->ssrc, m_route.peer, m_route.protection);
    m_keepAlive.setIn(again);
}

void PreEstablished::close()
{
    m_keepAlive.stop();
    m_identity.reset();
    m_session.reset();
    m_context.media.post([](MediaPlane& media) { media.demultiplexer().pin({}, {}); });
    endUse({EndCause::PeerForgotIt});
}

void PreEstablished::onOffered(const sip::IncomingRequest& request)
{
    if (const auto handler = m_use ? m_use->handlers.offered : nullptr)
        return handler(request);
    if (const auto bodies = mcptt::readBodies(request.message()))
        m_context.learn(*bodies);
    request.respond(sip::Message::response(sip::Status::Ok).setBody(mcptt::writeBodies({.sdp = m_media->offer()})));
}

sip::Message PreEstablished::refer() const
{
    sip::Message request = m_context.link.request(sip::Method::Refer);
    return request.setRequestUri(*m_identity)
        .set("Contact", m_context.link.contact())
        .set("Target-Dialog", m_targetDialog);
}

std::unique_ptr<sip::CallSession> PreEstablished::dial(const sip::Message& invite, const QString& target,
                                                       sip::CallSession::Handlers handlers)
{
    forgetEarlyPackets();
    m_call.clear();
    sip::Message request = refer();
    mcptt::wrapInvite(request, target, invite);
    m_refer = m_context.link.endpoint().send(request, m_context.link.flow(), [this](const sip::Reply& reply) {
        if (!reply.ok() && m_call.empty())
            endUse({EndCause::Rejected, reply.response});
    });
    m_noConnect.setIn(longestWaitForConnect);
    return std::make_unique<Use>(*this, invite, std::move(handlers), false);
}

// TS 24.379 6.2.4.2.
void PreEstablished::leave()
{
    m_use = nullptr;
    m_refer.reset();
    m_noConnect.stop();
    sip::Message request = refer();
    mcptt::referToLeave(request, m_call.empty() ? *m_identity : focusOf({.uri = m_call}).uri);
    m_context.link.endpoint().post(request, m_context.link.flow());
}

void PreEstablished::endUse(const sip::SessionEnd& end)
{
    m_refer.reset();
    m_noConnect.stop();
    const Use* use = std::exchange(m_use, nullptr);
    if (const auto ended = use ? use->handlers.ended : nullptr)
        ended(end);
}

void PreEstablished::onPacket(const wire::SessionPacket& packet)
{
    if (!m_identity)
        return;
    std::visit(Overloaded{[this](const wire::SessionConnect& connect) { onConnect(connect); },
                          [&](const wire::SessionDisconnect& disconnect) {
                              if (packet.ackRequired)
                                  acknowledge(wire::ReasonCode::Accepted);
                              onDisconnect(disconnect);
                          },
                          [](wire::SessionAcknowledge) {}},
               packet.message);
}

void PreEstablished::onConnect(const wire::SessionConnect& connect)
{
    const bool forOurRefer = connect.invitingUser.empty();
    if (m_use && connect.session.uri == m_call) {
        if (m_use->answered)
            acknowledge(wire::ReasonCode::Accepted);
        return;
    }
    if (forOurRefer != (m_use != nullptr) || (m_use && !m_call.empty()))
        return acknowledge(m_use ? wire::ReasonCode::Busy : wire::ReasonCode::NotAccepted);
    m_call = connect.session.uri;

    if (forOurRefer) {
        m_noConnect.stop();
        m_use->answered = true;
        acknowledge(wire::ReasonCode::Accepted);
        // There is no answer but the session's own. The server takes a request for the floor as it was made.
        wire::Sdp answer = m_answer;
        for (wire::SdpMedia& line : answer.media) {
            if (auto* floor = std::get_if<wire::FloorMedia>(&line))
                floor->parameters.implicitRequest = true;
        }
        const auto answered = m_use->handlers.answered;
        return answered(sip::Message::response(sip::Status::Ok)
                            .set("Contact", focusOf(connect.session))
                            .setBody(mcptt::writeBodies({.sdp = answer})));
    }

    forgetEarlyPackets();
    const bool isPrivate = connect.session.type == wire::SessionType::Private;
    const wire::McpttInfo info{.sessionType =
                                   isPrivate ? wire::InfoSessionType::Private : wire::InfoSessionType::Prearranged,
                               .callingUserId = mcptt::identity(QString::fromStdString(connect.invitingUser)),
                               .callingGroupId = mcptt::identity(QString::fromStdString(connect.group))};
    sip::Message invite = sip::Message::request(sip::Method::Invite).set("Contact", focusOf(connect.session));
    mcptt::setCommencement(invite, Commencement::Automatic);
    m_invited({std::make_unique<Use>(*this, invite, sip::CallSession::Handlers{}, true),
               {.sdp = m_answer, .info = info},
               m_media});
}

void PreEstablished::onDisconnect(const wire::SessionDisconnect& disconnect)
{
    // Before its Connect, our call goes by the name of the session itself.
    if (!m_use ||
        (m_call.empty() ? focusOf(disconnect.session).uri.user != m_identity->user : disconnect.session.uri != m_call))
        return;
    if (disconnect.cause == wire::ReasonCause::GroupCallTimer)
        endUse({EndCause::PeerHungUp, mcptt::farewell(mcptt::Release::TimeLimit)});
    else
        endUse({EndCause::PeerHungUp});
}

void PreEstablished::acknowledge(wire::ReasonCode reason) const
{
    const wire::SessionPacket packet{wire::SessionAcknowledge{reason},
                                     m_route.peer.parameters.floorSsrc.value_or(m_media->floorSsrc)};
    const Bytes clear = wire::encode(packet);
    traceFloor(m_context.options.tracer, m_route, true, clear);
    // By way of the media thread, so that the call's own packets find it ready.
    m_context.media.post([socket = m_media->ports.floor, bytes = m_route.protection.floor.seal(clear),
                          to = net::Peer(*m_route.peer.floor)](MediaPlane&) { socket->send(bytes, to); });
}

void PreEstablished::forgetEarlyPackets() const
{
    m_context.media.post([](MediaPlane& media) { media.demultiplexer().forgetEarly(); });
}

} // namespace wf::client
