#include "interop/stranger.h"

#include "mcptt/headers.h"
#include "wire/packet/media/speech.h"

namespace wf::test {
namespace {

const QString strangerId = "urn:uuid:1";

} // namespace

FarMedia::FarMedia()
{
    ports.rtp->listen([this](ByteView, const net::Peer&) { ++speechPackets; });
    ports.floor->listen([this](ByteView datagram, const net::Peer&) {
        const wire::ControlDatagram control = wire::decodeControl(datagram);
        std::ranges::copy(control.floor, std::back_inserter(floorPackets));
        for (const wire::SessionPacket& packet : control.session)
            sessionMessages.push_back(packet.message);
    });
}

wire::SessionConnect FarMedia::acknowledgeConnect(const mcptt::PeerMedia& server, wire::ReasonCode reason, Where where)
{
    const auto connected = [this] {
        return !sessionMessages.empty() && std::holds_alternative<wire::SessionConnect>(sessionMessages.back());
    };
    if (!eventually(connected, "a Connect", where))
        return {};
    sendControl(server, wire::encode(wire::SessionPacket{wire::SessionAcknowledge{reason}}));
    return std::get<wire::SessionConnect>(sessionMessages.back());
}

void FarMedia::sendControl(const mcptt::PeerMedia& to, const Bytes& packet) const
{
    if (to.floor)
        ports.floor->send(packet, net::Peer(*to.floor));
}

void FarMedia::speak(const net::MediaSocket& from, const net::Address& to)
{
    const wire::AmrWbFrame frame{.type = wire::AmrWbType::Rate6600};
    wire::SpeechPacketBuffer buffer;
    ++sequence;
    from.send(wire::writeSpeechPacket({false, 96, sequence, sequence * 320U, Ssrc{5}}, {.amrWb = {frame}}, {}, buffer),
              net::Peer(to));
}

void FarMedia::talkTo(Unit& listener, const QString& user, const mcptt::PeerMedia& server, Where where)
{
    listener.next<event::Taken>([&](const auto& taken) { return taken.talkers.at(0).user == uri(user); }, where);
    if (QTest::currentTestFailed())
        return;
    for (int frame = 0; frame < 10; ++frame)
        speak(*ports.rtp, server.rtp);
    sendControl(server, wire::encode({wire::FloorRelease{}}));
    const auto heard = listener.next<event::Heard>({}, where);
    QCOMPARE(heard.user, uri(user));
    QCOMPARE(heard.length, 200ms);
}

void FarMedia::awaitSpeech(Where where) const
{
    eventually([this] { return speechPackets > 0; }, "speech", where);
}

mcptt::PeerMedia mediaIn(const sip::Message& message)
{
    const auto bodies = mcptt::readBodies(message);
    const auto media = bodies && bodies->sdp ? mcptt::readPeerMedia(*bodies->sdp, {}) : std::nullopt;
    return media.value_or(mcptt::PeerMedia{.floor = net::Address{QHostAddress::LocalHost, 0}});
}

Stranger::Stranger(const QString& server, bool signsIn, const QString& pinned)
    : clientId(pinned.isEmpty() ? strangerId : "urn:uuid:" + sip::randomToken()),
      endpoint({.trust = {.pinned = pinned}})
{
    endpoint.setCredentials({"e", "secret"});
    endpoint.setHandlers({.request = [this](const sip::IncomingRequest& incoming) {
        if (incoming.message().method() != sip::Method::Invite)
            return incoming.respond(sip::Status::Ok);
        invited = sip::Session::incoming(incoming, {});
        invited->respond(sip::Message::response(sip::Status::Ok).setBody(mcptt::writeBodies({.sdp = offer()})));
    }});
    const auto pending = endpoint.connect(*sip::Uri::parse(server), [this](const auto& found) { flow = *found; });
    eventually([this] { return flow.remote.port != 0; });
    if (!signsIn)
        return;
    sip::Message registration = request(sip::Method::Register, {.info = wire::McpttInfo{.clientId = clientId}});
    ask(registration.set("To", '<' + uri("e") + '>'));
}

sip::Message Stranger::request(sip::Method method, const mcptt::Bodies& bodies) const
{
    return mcptt::serviceRequest(method, *sip::Uri::parse(uri("mcptt")), uri("e"), mcptt::Sender::Client)
        .set("Contact", mcptt::taggedContact(flow.localUri("e")))
        .setBody(mcptt::writeBodies(bodies));
}

wire::Sdp Stranger::offer(const wire::FloorParameters& parameters) const
{
    mcptt::OwnMedia own({.local = {QHostAddress::LocalHost}}, ports);
    own.parameters = parameters;
    return own.offer();
}

sip::Message Stranger::invitation(wire::McpttInfo info) const
{
    info.requestUri = uri("fire");
    return request(sip::Method::Invite, {.sdp = offer(), .info = info});
}

sip::Message Stranger::ask(const sip::Message& message)
{
    const auto response = std::make_shared<std::optional<sip::Message>>();
    sip::PendingPtr pending;
    if (message.method() == sip::Method::Invite) {
        session = sip::Session::invite(endpoint, message, flow,
                                       {.answered = [=](const sip::Message& ok) { *response = ok; },
                                        .ended = [=](const sip::SessionEnd& end) { *response = end.message; }});
    } else {
        pending = endpoint.send(message, flow, [=](const sip::Reply& reply) { *response = reply.response; });
    }
    eventually([&] { return response->has_value(); });
    return response->value_or(sip::Message{});
}

void Stranger::affiliate()
{
    const wire::PresenceTuple tuple{.id = clientId, .affiliations = {{.group = uri("fire")}}};
    sip::Message publish =
        request(sip::Method::Publish, {.info = wire::McpttInfo{.requestUri = uri("e")},
                                       .presence = wire::Presence{.entity = uri("e"), .tuples = {tuple}}});
    QCOMPARE(ask(publish.set("Event", QString("presence")).setExpires(sip::maxExpires)).status(), sip::Status::Ok);
}

} // namespace wf::test
