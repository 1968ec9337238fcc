#include "mcptt/media_terms.h"

#include "wire/packet/media/rtcp.h"
#include "wire/packet/media/rtp.h"

#include <QRandomGenerator>

namespace wf::mcptt {

net::Address PeerMedia::address(net::Port port) const
{
    return port == net::Port::Rtp ? rtp : port == net::Port::Rtcp ? rtcp : floor.value_or(net::Address{});
}

bool PeerMedia::choose(std::span<const wire::Codec> codecs)
{
    const auto found = std::ranges::find_first_of(formats, codecs, {}, &wire::SpeechFormat::codec);
    if (found != formats.end())
        format = *found;
    return found != formats.end();
}

std::optional<PeerMedia> readPeerMedia(const wire::Sdp& sdp, const sip::Flow& flow)
{
    const wire::AudioMedia* audio = sdp.audio();
    const auto formats = audio ? wire::usableFormats(*audio) : std::vector<wire::SpeechFormat>{};
    if (formats.empty() || !audio->protocol.startsWith(flow.isSecure() ? "RTP/SAVP" : "RTP/AVP"))
        return {};
    const auto host = [&](const QString& text) {
        const QHostAddress address(text);
        const bool usable = !address.isNull() && address != QHostAddress::AnyIPv4 && address != QHostAddress::AnyIPv6 &&
                            !address.isLinkLocal();
        return usable ? address : flow.peerHost();
    };

    PeerMedia peer{.rtp = {host(audio->address), audio->port},
                   .format = formats.front(),
                   .formats = formats,
                   .direction = audio->direction,
                   .ssrc = audio->ssrc,
                   .signallingHost = flow.peerHost()};
    // It needs no transcoding for the members who have nothing else.
    peer.choose(std::array{wire::Codec::AmrWb});
    peer.rtcp = {audio->rtcpAddress.isEmpty() ? peer.rtp.host : host(audio->rtcpAddress),
                 audio->rtcpPort.value_or(static_cast<quint16>(audio->port + 1))};
    if (const wire::FloorMedia* floor = sdp.floor()) {
        peer.floor = net::Address{host(floor->address), floor->port};
        peer.parameters = floor->parameters;
    }
    if (flow.isSecure()) {
        peer.speechKeys = audio->keys;
        if (peer.floor)
            peer.floorKeys = sdp.floor()->keys;
        if (peer.speechKeys.empty() || (peer.floor && peer.floorKeys.empty()))
            return {};
    }
    return peer;
}

void sendKeepAlive(const net::MediaPorts& ports, Ssrc ssrc, const PeerMedia& peer, const Protection& protection)
{
    const Bytes report = wire::buildRtcp({.ssrc = ssrc, .cname = "keep-alive"});
    for (const net::Port port : net::allPorts)
        ports.at(port).send(protection.of(port).seal(report), net::Peer(peer.address(port)));
}

bool isKeepAlive(ByteView datagram)
{
    constexpr std::array<std::uint8_t, 2> emptyReceiverReport{0x80, 201};
    return wire::senderOf(datagram) && std::ranges::equal(datagram.first(2), emptyReceiverReport);
}

OwnMedia::OwnMedia(const sip::Flow& flow, net::MediaPorts bound, std::shared_ptr<Keyring> speechKeys)
    : ports(std::move(bound)),
      floorSsrc(randomSsrc()),
      m_host(flow.local.host.toString().section('%', 0, 0)),
      m_secure(flow.isSecure()),
      m_speechKeys(std::move(speechKeys))
{
    m_last.origin = {.sessionId = QRandomGenerator::global()->generate(), .address = m_host};
}

bool OwnMedia::takeAnswer(PeerMedia& answer)
{
    std::vector<wire::Codec> offered{format.codec};
    std::ranges::transform(alternatives, std::back_inserter(offered), &wire::SpeechFormat::codec);
    if (!answer.choose(offered))
        return false;
    if (answer.format.codec != format.codec)
        format = *std::ranges::find(alternatives, answer.format.codec, &wire::SpeechFormat::codec);
    return true;
}

Protection OwnMedia::agree(const PeerMedia& peer)
{
    alternatives.clear();
    return {m_speechKeys.agree(peer.speechKeys, format), m_floorKeys.agree(peer.floorKeys)};
}

wire::Sdp OwnMedia::offer()
{
    if (m_last.media.empty()) {
        m_last.media = {wire::AudioMedia{}};
        if (parameters)
            m_last.media.emplace_back(wire::FloorMedia{});
    }
    return describe();
}

wire::Sdp OwnMedia::answer(const wire::Sdp& offer)
{
    std::vector<wire::SdpMedia> lines;
    for (const wire::SdpMedia& line : offer.media) {
        if (const auto* audio = std::get_if<wire::AudioMedia>(&line); audio && audio == offer.audio())
            lines.emplace_back(wire::AudioMedia{});
        else if (const auto* floor = std::get_if<wire::FloorMedia>(&line);
                 floor && floor == offer.floor() && parameters)
            lines.emplace_back(wire::FloorMedia{});
        else
            lines.emplace_back(wire::declined(line));
    }
    if (lines.size() != m_last.media.size())
        m_last.media = std::move(lines);
    return describe();
}

wire::Sdp OwnMedia::describe()
{
    const std::vector<wire::SdesKey> none;
    std::vector formats{wire::toAudioFormat(format)};
    std::ranges::transform(alternatives, std::back_inserter(formats), wire::toAudioFormat);
    wire::Sdp sdp = m_last;
    for (wire::SdpMedia& line : sdp.media) {
        if (std::holds_alternative<wire::AudioMedia>(line))
            line = wire::AudioMedia{.port = ports.rtp->port(),
                                    .protocol = m_secure ? "RTP/SAVP" : "RTP/AVP",
                                    .formats = formats,
                                    .direction = direction,
                                    .ssrc = ssrc,
                                    .ptime = wire::factsOf(format.codec).packetTime,
                                    .keys = m_secure ? m_speechKeys.describe(format) : none};
        else if (std::holds_alternative<wire::FloorMedia>(line) && parameters)
            line = wire::FloorMedia{.port = ports.floor->port(),
                                    .parameters = *parameters,
                                    .keys = m_secure ? m_floorKeys.describe() : none};
    }
    if (sdp != m_last)
        ++sdp.origin.version;
    m_last = sdp;
    return sdp;
}

void OwnMedia::forgetRequest()
{
    if (!parameters)
        return;
    parameters->implicitRequest = parameters->granted = false;
    parameters->implicitRequestPeer = parameters->grantedPeer = false;
    parameters->ssrc.reset();
}

Ssrc randomSsrc()
{
    return Ssrc{QRandomGenerator::global()->generate()};
}

} // namespace wf::mcptt
