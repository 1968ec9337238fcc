#include "mcptt/media_terms.h"

#include <QRandomGenerator>

namespace wf::mcptt {

std::optional<PeerMedia> readPeerMedia(const wire::Sdp& sdp, const QHostAddress& signallingHost)
{
    const wire::AudioMedia* audio = sdp.audio();
    const auto format = audio ? wire::firstUsableAmrWb(*audio) : std::nullopt;
    if (!format || !audio->protocol.startsWith("RTP/AVP"))
        return {};
    const auto host = [&](const QString& text) {
        const QHostAddress address(text);
        const bool usable = !address.isNull() && address != QHostAddress::AnyIPv4 && address != QHostAddress::AnyIPv6 &&
                            !address.isLinkLocal();
        return usable ? address : signallingHost;
    };

    PeerMedia peer{.rtp = {host(audio->address), audio->port}, .format = *format, .direction = audio->direction};
    peer.rtcp = {audio->rtcpAddress.isEmpty() ? peer.rtp.host : host(audio->rtcpAddress),
                 audio->rtcpPort.value_or(static_cast<quint16>(audio->port + 1))};
    if (const wire::FloorMedia* floor = sdp.floor()) {
        peer.floor = net::Address{host(floor->address), floor->port};
        peer.parameters = floor->parameters;
    }
    return peer;
}

OwnMedia::OwnMedia(const QHostAddress& host, net::MediaPorts bound)
    : ports(std::move(bound)), floorSsrc(randomSsrc()), m_host(host.toString().section('%', 0, 0))
{
    m_last.origin = {.sessionId = QRandomGenerator::global()->generate(), .address = m_host};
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
    wire::Sdp sdp = m_last;
    for (wire::SdpMedia& line : sdp.media) {
        if (std::holds_alternative<wire::AudioMedia>(line))
            line = wire::AudioMedia{
                .port = ports.rtp->port(), .formats = {wire::toAudioFormat(format)}, .direction = direction};
        else if (std::holds_alternative<wire::FloorMedia>(line) && parameters)
            line = wire::FloorMedia{.port = ports.floor->port(), .parameters = *parameters};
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
