// Floor, session and multicast control packets, and what the signalling history makes of any message.
#include "fuzz/sip_scene.h"
#include "fuzz/target.h"
#include "trace/description.h"
#include "trace/mask.h"
#include "trace/pcap.h"
#include "wire/floor_vectors.h"

namespace wf::fuzz {
namespace {

// No bytes is a writer's way to say that a message cannot be sent.
template <class Packet, class... Options>
void expectPacketsSurvive(const wire::ControlDatagram& datagram, std::vector<Packet> wire::ControlDatagram::*kind,
                          Options... options)
{
    for (const Packet& packet : datagram.*kind) {
        const Bytes written = encode(packet, options...);
        if (written.empty())
            continue;
        const wire::ControlDatagram again = wire::decodeControl(written);
        expect(again.dropped == 0 && (again.*kind).size() == 1, "a packet that we write can be read");
        expect(encode((again.*kind).front(), options...) == written, "a packet that we write reads back the same");
    }
}

void readControlDatagram(const QByteArray& input)
{
    const wire::ControlDatagram datagram = wire::decodeControl(exactBytes(input));
    expectPacketsSurvive(datagram, &wire::ControlDatagram::floor, wire::Dialect::Current);
    expectPacketsSurvive(datagram, &wire::ControlDatagram::floor, wire::Dialect::Release13);
    expectPacketsSurvive(datagram, &wire::ControlDatagram::session);
    expectPacketsSurvive(datagram, &wire::ControlDatagram::multicast);
    expectPacketsSurvive(datagram, &wire::ControlDatagram::notifications);
}

void traceMessage(net::Traced::Protocol protocol, const QByteArray& input, const QByteArray& masked)
{
    expect(masked.size() == input.size(), "masking keeps every length true");
    const net::Traced message{
        protocol, false, {QHostAddress::LocalHost, 5060}, {QHostAddress::LocalHost, 5062}, masked};
    trace::describe(message);
    trace::History history;
    history.add(message);
    expect(trace::Pcap::encode(history.records()).contains(masked), "a capture holds the message");
}

void traceFloor(const QByteArray& input)
{
    traceMessage(net::Traced::Protocol::Floor, input, trace::maskFloor(input));
}

void traceSip(const QByteArray& input)
{
    traceMessage(net::Traced::Protocol::SipStream, input, trace::maskSip(input));
}

// No text before it, however malformed, may bring a secret to light.
void maskAfter(const QByteArray& input)
{
    const QByteArray secret = "Zq7Zq7Zq7";
    const QByteArray message = input + "\r\nAuthorization: Digest username=\"a\", response=\"" + secret +
                               "\"\r\n\r\na=crypto:1 AEAD_AES_128_GCM inline:" + secret + "\r\n";
    expect(!trace::maskSip(message).mid(input.size()).contains(secret), "secrets are masked");
}

} // namespace

std::vector<Reader> controlReaders()
{
    QByteArrayList packets;
    for (const test::FloorVector& vector : test::floorVectors())
        packets << arrayOf(vector.bytes);
    const QByteArray secrets = "REFER sip:a:pw@example.org SIP/2.0\r\nX-Api-Key: k\r\nAuthorization: Bearer t\r\n\r\n"
                               "<entry uri=\"sip:b?body=inline%3AAAAA&amp;token=1\"/>\r\nk=clear:AA\r\n"
                               "<mcptt-access-token><mcpttString>t</mcpttString></mcptt-access-token>";
    return {{'d', readControlDatagram, packets},
            {'f', traceFloor, packets},
            {'s', traceSip, sampleMessages() << secrets},
            {'m', maskAfter, {secrets}}};
}

} // namespace wf::fuzz
