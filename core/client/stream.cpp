#include "client/stream.h"

#include <QRandomGenerator>

namespace wf::client {
namespace {

using AmrWbTicks = std::chrono::duration<std::int64_t, std::ratio<1, wire::factsOf(wire::Codec::AmrWb).clockRate>>;

// The first keep-alive may overtake our answer, and until one counts a NAT lets nothing in.
constexpr Duration firstKeepAlivePause = 40ms;

} // namespace

void traceFloor(const net::Tracer& tracer, const Route& route, bool outgoing, ByteView datagram)
{
    if (tracer && route.peer.floor)
        tracer({net::Traced::Protocol::Floor, outgoing, route.ports.floor->local(), *route.peer.floor,
                QByteArrayView(datagram).toByteArray()});
}

Stream::Stream(const Route& route, std::string cname, net::Tracer tracer)
    : m_cname(std::move(cname)),
      m_tracer(std::move(tracer)),
      m_ownSsrc(route.ownSsrc),
      m_firstTimestamp(QRandomGenerator::global()->generate()),
      m_next{.sequence = static_cast<std::uint16_t>(QRandomGenerator::global()->generate()), .ssrc = m_ownSsrc},
      m_keepAlivePause(firstKeepAlivePause)
{
    reroute(route);
}

void Stream::reroute(const Route& route)
{
    const wire::Codec codec = route.peer.format.codec;
    if (std::exchange(m_route, route).peer.format.codec != codec) {
        m_statistics = wire::RtpStatistics(wire::factsOf(codec).clockRate);
        if (m_encoder)
            startEncoding(Clock::now());
    }
    m_rtp = net::Peer(route.peer.rtp);
    m_rtcp = net::Peer(route.peer.rtcp);
    m_floor = net::Peer(route.peer.address(net::Port::Floor));
    sendKeepAlive(Clock::now());
}

void Stream::sendKeepAlive(Instant now)
{
    mcptt::sendKeepAlive(m_route.ports, m_ownSsrc, m_route.peer, m_route.protection);
    m_keepAliveDue = now + m_keepAlivePause;
    m_keepAlivePause = std::min(m_keepAlivePause * 2, mcptt::keepAliveInterval);
}

void Stream::reached()
{
    m_unanswered = false;
    if (std::exchange(m_keepAlivePause, mcptt::keepAliveInterval) != mcptt::keepAliveInterval)
        m_keepAliveDue = Clock::now() + m_keepAlivePause;
}

void Stream::advanceTo(Instant now)
{
    if (expired(m_reportDue, now))
        sendReport(now);
    if (expired(m_keepAliveDue, now))
        sendKeepAlive(now);
}

// TS 24.380 4.3.3.1.
bool Stream::ownsFloorPacket(Ssrc ssrc, const net::Peer& from) const
{
    return from == m_floor && (!m_route.ownFloorSsrc || ssrc == m_route.ownFloorSsrc);
}

void Stream::send(const floor::ToServer& out)
{
    // A request that has to be repeated may be coming from a new port of the NAT.
    if (std::holds_alternative<wire::FloorRequest>(out.message) && std::exchange(m_unanswered, true))
        sendKeepAlive(Clock::now());
    const wire::FloorPacket packet{out.message, m_route.peer.parameters.floorSsrc.value_or(m_ownSsrc), out.ackRequired};
    if (const Bytes bytes = wire::encode(packet, m_route.dialect); !bytes.empty() && m_floor.isValid()) {
        m_route.ports.floor->send(m_route.protection.floor.seal(bytes), m_floor);
        trace(true, bytes);
    }
}

void Stream::beginBurst(Instant now, voice::Dtx dtx)
{
    m_burstIsNew = true;
    m_dtx = dtx;
    startEncoding(now);
}

void Stream::startEncoding(Instant now)
{
    const wire::Codec codec = m_route.peer.format.codec;
    m_encoder = voice::makeEncoder(codec, m_dtx);
    m_unsent.clear();
    m_next.marker = true;
    // Counted on AMR-WB's clock, so that it is the same after crossing to another server and back. Twins needs that.
    const auto ticks = static_cast<std::uint32_t>(std::chrono::floor<AmrWbTicks>(now - m_epoch).count());
    m_next.timestamp = wire::convertTimestamp(m_firstTimestamp + ticks, wire::Codec::AmrWb, codec);
}

void Stream::send(voice::SampleView speech, std::optional<Ssrc> ssrc, Instant now)
{
    // Speech from a port that the server has not seen is dropped, and the talker would never know.
    if (std::exchange(m_burstIsNew, false)) {
        sendKeepAlive(now);
        m_keepAliveDue = earliest(m_keepAliveDue, now + 5 * firstKeepAlivePause);
    }
    m_next.ssrc = ssrc.value_or(m_ownSsrc);
    m_unsent.insert(m_unsent.end(), speech.begin(), speech.end());
    const std::size_t size = voice::samplesIn(wire::factsOf(m_route.peer.format.codec).packetTime);
    voice::SampleView rest = m_unsent;
    for (; rest.size() >= size; rest = rest.subspan(size))
        sendPacket(rest.first(size), now);
    m_unsent.erase(m_unsent.begin(), m_unsent.end() - std::ssize(rest));
}

void Stream::sendPacket(voice::SampleView speech, Instant now)
{
    const wire::SpeechFormat& format = m_route.peer.format;
    m_encoder->setMode(format.nearestMode(std::min(m_route.mode, m_requestedMode.value_or(m_route.mode))));
    const auto payload = m_encoder->encode(speech);
    if (payload) {
        wire::SpeechPacketBuffer buffer;
        const ByteView packet = wire::writeSpeechPacket(m_next, *payload, format, buffer);
        m_route.ports.rtp->send(m_route.protection.speech.seal(packet), m_rtp);
        m_statistics.sent(m_next, packet.size() - wire::rtpHeaderSize, now);
        m_next.marker = false;
        ++m_next.sequence;
        scheduleReport(now);
    } else if (format.codec != wire::Codec::AmrWb) {
        m_next.marker = true; // RFC 3551 4.1
    }
    const wire::CodecFacts facts = wire::factsOf(format.codec);
    m_next.timestamp += facts.ticksIn(facts.packetTime);
}

std::optional<wire::SpeechPayload> Stream::receive(const wire::RtpPacket& packet)
{
    const std::uint8_t type = packet.header.payloadType;
    auto payload = wire::parseSpeech(packet.payload, m_route.peer.format);
    if (!payload || (type != m_route.ownPayloadType && type != m_route.peer.format.payloadType))
        return {};
    m_requestedMode = payload->modeRequest;
    return std::move(*payload);
}

void Stream::count(const wire::RtpHeader& header, Instant now)
{
    m_statistics.received(header, now);
    scheduleReport(now);
}

// RFC 3550 6.3.1: around five seconds, at random so that the members of a call do not all report at once.
void Stream::scheduleReport(Instant now)
{
    if (!m_reportDue)
        m_reportDue = now + std::chrono::milliseconds(QRandomGenerator::global()->bounded(2500, 7500));
}

void Stream::sendReport(Instant now)
{
    m_reportDue.reset();
    const auto report =
        m_statistics.makeReport(m_next.ssrc, m_cname, now, wire::toNtp(std::chrono::system_clock::now()));
    m_route.ports.rtcp->send(m_route.protection.speech.seal(wire::buildRtcp(report)), m_rtcp);
}

} // namespace wf::client
