#include "mcptt/bearer.h"

#include <QRandomGenerator>
#include <QtEndian>

namespace wf::mcptt {
namespace {

// The m-lines of our announcement. The first two are placeholders, which Map Group To Bearer fills in.
constexpr std::uint8_t bearerAudioLine = 1;
constexpr std::uint8_t bearerFloorLine = 2;
constexpr std::uint8_t bearerGeneralLine = 3;
constexpr std::uint16_t discardPort = 9;

} // namespace

wire::MapGroup Bearer::map() const
{
    wire::Subchannel subchannel{.audioLine = bearerAudioLine,
                                .floorLine = bearerFloorLine,
                                .floorPort = address.port,
                                .mediaPort = address.port};
    if (address.host.protocol() == QAbstractSocket::IPv4Protocol)
        qToBigEndian(address.host.toIPv4Address(), subchannel.address.emplace<wire::Ipv4Address>().data());
    else
        subchannel.address = std::to_array(address.host.toIPv6Address().c);
    return {group.toStdString(), tmgi, subchannel};
}

Bodies announcementOf(const Bearer& bearer, int ttl)
{
    const bool ipv4 = bearer.address.host.protocol() == QAbstractSocket::IPv4Protocol;
    const QString nowhere = ipv4 ? "0.0.0.0" : "::";
    // RFC 8866 5.7: only an IPv4 address has a TTL.
    const QString address = bearer.address.host.toString() + (ipv4 ? '/' + QString::number(ttl) : QString());
    const auto keys = bearer.key ? std::vector{*bearer.key} : std::vector<wire::SdesKey>();
    wire::Sdp sdp{
        .origin = {.sessionId = QRandomGenerator::global()->generate(), .address = bearer.source.host.toString()}};
    sdp.media.emplace_back(wire::AudioMedia{.address = nowhere,
                                            .port = discardPort,
                                            .protocol = bearer.key ? "RTP/SAVP" : "RTP/AVP",
                                            .formats = {wire::toAudioFormat(bearer.format)},
                                            .rtcpMux = true,
                                            .keys = keys});
    sdp.media.emplace_back(wire::FloorMedia{.address = nowhere, .port = discardPort, .keys = keys});
    sdp.media.emplace_back(wire::FloorMedia{.address = address, .port = bearer.address.port, .keys = keys});
    const wire::MbmsAnnouncement announcement{.tmgi = bearer.tmgi,
                                              .generalPurposeLine = bearerGeneralLine,
                                              .group = bearer.group,
                                              .sourcePort = bearer.source.port,
                                              .mapInterval = bearer.mapInterval};
    return {.sdp = sdp, .mbms = wire::MbmsUsage{.announcements = {announcement}}};
}

Bodies cancellationOf(const wire::Tmgi& tmgi)
{
    return {.mbms = wire::MbmsUsage{.announcements = {{.tmgi = tmgi, .cancelled = true}}}};
}

std::optional<Bearer> readBearer(const wire::MbmsAnnouncement& announcement, const wire::Sdp& sdp, bool secure)
{
    const std::size_t line = announcement.generalPurposeLine;
    const auto* general =
        line >= 1 && line <= sdp.media.size() ? std::get_if<wire::FloorMedia>(&sdp.media[line - 1]) : nullptr;
    const auto formats = sdp.audio() ? wire::usableFormats(*sdp.audio()) : std::vector<wire::SpeechFormat>{};
    const auto format = std::ranges::find(formats, wire::Codec::AmrWb, &wire::SpeechFormat::codec);
    if (!general || format == formats.end() || general->keys.empty() == secure)
        return {};
    const Bearer bearer{.tmgi = announcement.tmgi,
                        .group = identity(announcement.group),
                        .address = {QHostAddress(general->address), general->port},
                        .source = {QHostAddress(sdp.origin.address), announcement.sourcePort},
                        .format = *format,
                        .key = secure ? std::optional(general->keys.front()) : std::nullopt,
                        .mapInterval = announcement.mapInterval};
    const bool usable = bearer.address.host.isMulticast() && bearer.address.port != 0 && bearer.source.port != 0 &&
                        bearer.source.host.protocol() == bearer.address.host.protocol() && !bearer.group.isEmpty() &&
                        bearer.mapInterval.count() > 0;
    return usable ? std::optional(bearer) : std::nullopt;
}

} // namespace wf::mcptt
