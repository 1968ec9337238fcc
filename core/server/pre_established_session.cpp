#include "server/pre_established_session.h"

#include "base/overloaded.h"
#include "mcptt/headers.h"
#include "mcptt/refer.h"
#include "wire/packet/control_datagram.h"

#include <QPointer>

namespace wf::server {
namespace {

wire::SessionType connectTypeOf(const wire::McpttInfo& info)
{
    using Info = wire::InfoSessionType;
    return info.sessionType == Info::Chat          ? wire::SessionType::Chat
           : info.sessionType == Info::Prearranged ? wire::SessionType::Prearranged
           : info.sessionType == Info::Adhoc       ? wire::SessionType::None
                                                   : wire::SessionType::Private;
}

std::string identityIn(const sip::Message& message)
{
    return message.contact().value_or(sip::NameAddr{}).uri.toString().toStdString();
}

std::optional<wire::ReasonCause> causeOf(const sip::Message& end)
{
    if (!end.isRequest())
        return end.status() == sip::Status::BusyHere ? std::optional(wire::ReasonCause::Busy) : std::nullopt;
    const auto release = mcptt::releaseOf(end);
    return release == mcptt::Release::Inactivity      ? std::optional(wire::ReasonCause::Inactivity)
           : release == mcptt::Release::TimeLimit     ? std::optional(wire::ReasonCause::GroupCallTimer)
           : release == mcptt::Release::TooFewMembers ? std::optional(wire::ReasonCause::TooFewParticipants)
                                                      : std::nullopt;
}

sip::Message referAccepted()
{
    return sip::Message::response(sip::Status::Ok).set("Refer-Sub", QString("false"));
}

} // namespace

// On the media thread: watches the session's ports, in a call or not, for Acknowledges and for a NAT.
class PreEstablishedSession::Tap {
public:
    using Acknowledged = std::function<void(wire::SessionAcknowledge)>;
    using Moved = std::function<void(net::Address described, net::Address actual)>;

    Tap(net::MediaPorts ports, Acknowledged acknowledged, Moved moved)
        : m_ports(std::move(ports)), m_acknowledged(std::move(acknowledged)), m_moved(std::move(moved))
    {
        for (const net::Port port : net::allPorts)
            m_ports.at(port).tap(std::bind_front(&Tap::receive, this, port));
    }
    ~Tap()
    {
        for (const net::Port port : net::allPorts)
            m_ports.at(port).tap({});
    }

    // With receivers of its own, or the call would take each packet for a replay.
    void expect(const mcptt::PeerMedia& peer)
    {
        m_peer = peer;
        m_senders.route({}, peer, {m_speechKeys.agree(peer.speechKeys), m_floorKeys.agree(peer.floorKeys)});
    }

private:
    void receive(net::Port port, ByteView datagram, const net::Peer& from)
    {
        const auto arrival = wire::isRtcp(datagram) ? m_senders.identify(port, datagram, from) : std::nullopt;
        if (arrival && arrival->moved)
            m_moved(m_peer.address(port), from.address());
        if (!arrival || port != net::Port::Floor)
            return;
        for (const wire::SessionPacket& packet : wire::decodeControl(arrival->packet).session) {
            if (const auto* acknowledge = std::get_if<wire::SessionAcknowledge>(&packet.message))
                m_acknowledged(*acknowledge);
        }
    }

    const net::MediaPorts m_ports;
    Acknowledged m_acknowledged;
    Moved m_moved;
    mcptt::PeerMedia m_peer;
    mcptt::KeyExchange m_speechKeys;
    mcptt::KeyExchange m_floorKeys;
    Senders m_senders;
};

// One call's use of the session.
class PreEstablishedSession::Use final : public sip::CallSession {
public:
    Use(PreEstablishedSession& session, sip::Message invite, wire::McpttInfo info, Handlers callHandlers,
        bool isInvited)
        : handlers(std::move(callHandlers)),
          invited(isInvited),
          m_session(&session),
          m_flow(session.m_self.session->flow()),
          m_invite(std::move(invite)),
          m_info(std::move(info))
    {
        session.m_use = this;
    }
    ~Use() override
    {
        if (isCurrent())
            m_session->release(m_farewell);
    }

    void setHandlers(Handlers callHandlers) override { handlers = std::move(callHandlers); }
    void respond(const sip::Message& response) override
    {
        if (!isCurrent() || !sip::isFinal(response.status()))
            return;
        if (!sip::isSuccess(response.status()))
            return m_session->release(response);
        const auto warnings = response.warnings();
        m_session->connectCall(
            {.session = {connectTypeOf(m_info), identityIn(response)},
             .group = connectTypeOf(m_info) == wire::SessionType::Private ? "" : m_info.requestUri.toStdString(),
             .warning = warnings.empty()
                            ? ""
                            : std::to_string(warnings.front().code) + ' ' + warnings.front().text.toStdString()});
    }
    void send(const sip::Message& request, sip::ReplyHandler done) override
    {
        if (isCurrent())
            m_session->m_self.session->send(request, std::move(done));
    }
    void setRefreshBody(const sip::Body&) override {}
    void setFarewell(const sip::Message& bye) override { m_farewell = bye; }
    const sip::Message& initialInvite() const override { return m_invite; }
    const sip::Flow& flow() const override { return m_flow; }

    Handlers handlers;
    const bool invited;

private:
    bool isCurrent() const { return m_session && m_session->m_use == this; }

    QPointer<PreEstablishedSession> m_session;
    sip::Flow m_flow;
    sip::Message m_invite;
    wire::McpttInfo m_info;
    sip::Message m_farewell = sip::Message::request(sip::Method::Bye);
};

// TS 24.379 8.2.2.
PreEstablishedSession::PreEstablishedSession(const Request& invite, const Device& device, const net::MediaPorts& ports,
                                             net::Worker& mediaThread)
    : m_media(std::make_shared<mcptt::OwnMedia>(invite.flow(), ports)),
      m_self(LegId{}, {.device = device.id, .user = device.user}, m_media, &m_noCall),
      m_alarm([this](Instant now) { perform(m_control.advanceTo(now)); }),
      m_tap(
          mediaThread, ports,
          [this](wire::SessionAcknowledge acknowledge) {
              m_mailbox.post([=, this] { perform(m_control.receive(acknowledge, Clock::now())); });
          },
          [this](const net::Address& described, const net::Address& actual) {
              m_mailbox.post([=, this] { m_media->translations.insert(described, actual); });
          })
{
    takeOffer(*invite.bodies.sdp, invite.flow());
    m_self.session = sip::Session::incoming(
        invite.incoming, {.offered = [this](const sip::IncomingRequest& request) { onOffered(request); },
                          .request =
                              [this](const sip::IncomingRequest& request) {
                                  if (request.message().method() == sip::Method::Refer)
                                      emit referred(request);
                                  else
                                      request.respond(sip::Status::MethodNotAllowed);
                              },
                          .ended = [this](const sip::SessionEnd&) { emit ended(); }});
    sip::Message ok = sip::Message::response(sip::Status::Ok);
    ok.set("Contact", mcptt::taggedContact(invite.flow().localUri(m_id))).add("Supported", "norefersub");
    m_self.session->respond(ok.setBody(
        mcptt::writeBodies({.sdp = m_self.answer({.accepted = m_offer.floor()->parameters.implicitRequest})})));
}

PreEstablishedSession::~PreEstablishedSession() = default;

bool PreEstablishedSession::takeOffer(const wire::Sdp& offer, const sip::Flow& flow)
{
    if (!offer.floor() || !m_self.takeOffer(offer, flow))
        return false;
    m_offer = offer;
    m_tap.post([peer = *mcptt::readPeerMedia(offer, flow)](Tap& tap) { tap.expect(peer); });
    return true;
}

// Ports and keys that change during a call are the session's afterwards. What it asks of the floor is the call's alone.
void PreEstablishedSession::keepMediaOf(wire::Sdp offer)
{
    for (wire::SdpMedia& line : offer.media) {
        if (auto* floor = std::get_if<wire::FloorMedia>(&line))
            floor->parameters = m_offer.floor()->parameters;
    }
    const auto ofTheCall = m_media->parameters;
    takeOffer(offer, m_self.session->flow());
    m_media->parameters = ofTheCall;
}

void PreEstablishedSession::close()
{
    endUse(sip::SessionEnd::Cause::PeerHungUp);
}

std::optional<Request> PreEstablishedSession::readRefer(const Request& refer)
{
    if (const auto leaving = mcptt::sessionToLeave(refer.message())) {
        refer.incoming.respond(referAccepted());
        // A call that has no identity yet is left by naming the session.
        const auto current = sip::Uri::parse(QString::fromStdString(m_call.uri));
        if (m_use && (current ? current->user == leaving->user : leaving->user == m_id)) {
            perform(m_control.clientLeft());
            endUse(sip::SessionEnd::Cause::PeerHungUp);
        }
        return {};
    }

    const auto call = mcptt::unwrapInvite(refer.message());
    auto bodies = call ? mcptt::readBodies(call->invite) : Failure{call.error()};
    if (!bodies) {
        refer.incoming.respond(badBody(bodies.error()));
        return {};
    }
    if (!isFree()) {
        refer.refuse(mcptt::Warning::TooManyGroupCalls, "the session is in use");
        return {};
    }
    Request request = refer;
    request.preEstablished = this;
    request.referred = call->invite;
    request.bodies = std::move(*bodies);
    request.bodies.sdp = offerFor(request.bodies.sdp);
    request.bodies.list = QStringList{call->target};
    request.info = request.bodies.info.value_or(wire::McpttInfo{});
    request.info.requestUri = call->target;
    return request;
}

// TS 24.379 6.4: an offer in the REFER decides whether it asks for the floor. With none, the session's offer does.
// The media stay those of the session.
wire::Sdp PreEstablishedSession::offerFor(const std::optional<wire::Sdp>& referred) const
{
    const wire::FloorMedia* deciding = referred ? referred->floor() : m_offer.floor();
    wire::Sdp offer = m_offer;
    for (wire::SdpMedia& line : offer.media) {
        if (auto* floor = std::get_if<wire::FloorMedia>(&line)) {
            floor->parameters.implicitRequest = deciding && deciding->parameters.implicitRequest;
            floor->parameters.granted = false; // there is no answer to grant in
        }
    }
    return offer;
}

std::unique_ptr<sip::CallSession> PreEstablishedSession::accept(const Request& referred,
                                                                sip::CallSession::Handlers handlers)
{
    referred.incoming.respond(referAccepted());
    m_call = {};
    m_control.reserve();
    return std::make_unique<Use>(*this, referred.message(), referred.info, std::move(handlers), false);
}

std::unique_ptr<sip::CallSession> PreEstablishedSession::invite(const sip::Message& invite, const wire::McpttInfo& info,
                                                                sip::CallSession::Handlers handlers)
{
    auto use = std::make_unique<Use>(*this, invite, info, std::move(handlers), true);
    connectCall({.session = {connectTypeOf(info), identityIn(invite)},
                 .group = info.callingGroupId.toStdString(),
                 .invitingUser = info.callingUserId.toStdString()});
    return use;
}

void PreEstablishedSession::connectCall(wire::SessionConnect connect)
{
    m_call = connect.session;
    connect.answerState = wire::AnswerState::Confirmed;
    perform(m_control.connect(connect, Clock::now()));
}

void PreEstablishedSession::release(const sip::Message& bye)
{
    m_use = nullptr;
    const wire::SessionIdentity own{.uri = m_self.session->flow().localUri(m_id).toString().toStdString()};
    perform(m_control.disconnect({m_call.uri.empty() ? own : m_call, causeOf(bye)}, Clock::now()));
}

void PreEstablishedSession::endUse(sip::SessionEnd::Cause cause)
{
    if (const Use* use = std::exchange(m_use, nullptr)) {
        const auto tell = use->handlers.ended;
        tell({cause, {}});
    }
}

void PreEstablishedSession::onOffered(const sip::IncomingRequest& request)
{
    const auto bodies = mcptt::readBodies(request.message());
    if (m_use) {
        if (bodies && bodies->sdp)
            keepMediaOf(*bodies->sdp);
        const auto offered = m_use->handlers.offered;
        return offered(request);
    }
    // A change to a call that has just ended must not seem to have been made.
    if (bodies && bodies->info)
        return request.respond(mcptt::refusal(mcptt::Warning::NoSuchCall, request.flow().local.host.toString()));
    if (!bodies || (bodies->sdp && !takeOffer(*bodies->sdp, m_self.session->flow())))
        return request.respond(sip::Status::NotAcceptableHere);
    request.respond(sip::Message::response(sip::Status::Ok).setBody(mcptt::writeBodies({.sdp = m_self.answer({})})));
}

void PreEstablishedSession::perform(const floor::SessionControl::Effects& effects)
{
    using Notice = floor::SessionControl::Notice;
    m_alarm.set(m_control.nextDeadline());
    const auto send = [this](const wire::SessionMessage& message) {
        const LegRoute route = m_self.route();
        const mcptt::PeerMedia& peer = route.peer;
        const Bytes bytes =
            wire::encode(wire::SessionPacket{message, peer.parameters.floorSsrc.value_or(m_media->floorSsrc), true});
        m_media->ports.floor->send(route.protection.floor.seal(bytes), net::Peer(*peer.floor));
    };
    const auto notice = [this](Notice what) {
        if (what == Notice::Refused) {
            endUse(sip::SessionEnd::Cause::Unreachable);
        } else if (what == Notice::Accepted && m_use && m_use->invited) {
            const auto answered = m_use->handlers.answered;
            answered(
                sip::Message::response(sip::Status::Ok).setBody(mcptt::writeBodies({.sdp = offerFor(wire::Sdp{})})));
        }
    };
    for (const auto& effect : effects)
        std::visit(Overloaded{send, notice}, effect);
}

} // namespace wf::server
