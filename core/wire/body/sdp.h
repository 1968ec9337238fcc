#pragma once

#include "base/bytes.h"
#include "base/mcptt.h"
#include "base/result.h"
#include "wire/body/sdes.h"
#include "wire/packet/media/speech.h"

#include <QByteArray>
#include <QString>

#include <chrono>
#include <optional>
#include <variant>
#include <vector>

// Session descriptions (RFC 8866; TS 24.379 6.2.1 and 6.2.2; TS 24.380 12 and 14).
// An address is IPv4, IPv6 without brackets, or a host name. Port 0 declines a media line.
namespace wf::wire {

enum class MediaDirection { SendReceive, SendOnly, ReceiveOnly, Inactive };

// The direction that answers an offered one (RFC 3264 6.1).
MediaDirection reversed(MediaDirection direction);

// One payload type, of any codec.
struct AudioFormat {
    std::uint8_t payloadType = 0;
    QString encoding; // such as AMR-WB, opus or PCMU; empty if the description does not say
    std::uint32_t clockRate = 0;
    std::uint32_t channels = 1;
    QString parameters; // the text of a=fmtp
    bool operator==(const AudioFormat&) const = default;
};

struct AudioMedia {
    QString address; // parseSdp fills in the session's if the line has none; writeSdp takes empty for the origin's
    std::uint16_t port = 0;
    QString protocol = QStringLiteral("RTP/AVP");
    std::vector<AudioFormat> formats; // in order of preference
    MediaDirection direction = MediaDirection::SendReceive;
    std::optional<std::uint16_t> rtcpPort; // a=rtcp (RFC 3605); without it, port + 1
    QString rtcpAddress;
    bool rtcpMux = false;
    std::optional<Ssrc> ssrc; // the first a=ssrc (RFC 5576)
    QString cname;            // of that source; writeSdp takes empty for the origin's address
    std::optional<std::chrono::milliseconds> ptime = std::chrono::milliseconds(20);
    std::optional<std::chrono::milliseconds> maxPtime = longestPacketTime;
    std::vector<SdesKey> keys; // those that we could use
    bool operator==(const AudioMedia&) const = default;
};

// a=fmtp:MCPTT. Each member is the mc_ parameter of the same name.
struct FloorParameters {
    bool queueing = false;
    std::optional<FloorPriority> priority; // 1 to 255: a 0 is read and written as absent
    bool granted = false;
    bool implicitRequest = false;
    std::optional<Ssrc> ssrc;
    bool noFloorControl = false;
    std::optional<Ssrc> floorSsrc;
    bool grantedPeer = false;
    bool implicitRequestPeer = false;
    bool operator==(const FloorParameters&) const = default;
};

// m=application PORT udp MCPTT
struct FloorMedia {
    QString address; // as in AudioMedia
    std::uint16_t port = 0;
    FloorParameters parameters;
    std::vector<SdesKey> keys;
    bool operator==(const FloorMedia&) const = default;
};

// A media line that we do not use. It is always written with port 0, so an answer declines it by keeping it in place.
struct OtherMedia {
    QString kind;
    QString protocol;
    QString formats;
    bool operator==(const OtherMedia&) const = default;
};

using SdpMedia = std::variant<AudioMedia, FloorMedia, OtherMedia>;

struct SdpOrigin {
    std::uint64_t sessionId = 0;
    std::uint64_t version = 0;
    QString address;
    bool operator==(const SdpOrigin&) const = default;
};

struct Sdp {
    SdpOrigin origin;
    std::vector<SdpMedia> media;

    // The first line of its kind that is not declined, or null.
    const AudioMedia* audio() const;
    const FloorMedia* floor() const;
    bool operator==(const Sdp&) const = default;
};

Result<Sdp, QString> parseSdp(const QByteArray& text);
QByteArray writeSdp(const Sdp& sdp);

// The line that declines an offered one (RFC 3264 6).
OtherMedia declined(const SdpMedia& offered);

// The formats that we have a codec for, in their order. AMR-WB must have one channel, and no CRCs, interleaving or
// robust sorting.
std::vector<SpeechFormat> usableFormats(const AudioMedia& audio);
AudioFormat toAudioFormat(const SpeechFormat& format);

// "opus", "AMR-WB" and the like, in any case.
std::optional<Codec> codecNamed(QStringView name);
QString nameOf(Codec codec);

} // namespace wf::wire
