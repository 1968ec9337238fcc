#pragma once

#include "wire/packet/floor_fields.h"

#include <chrono>

// The floor control messages, named MCPT on the wire (TS 24.380 8.2). An empty string or list is an absent field.
// To read them, see decodeControl() in control_datagram.h.
namespace wf::wire {

enum class FloorSubtype : std::uint8_t {
    Request = 0,
    Granted = 1,
    Taken = 2,
    Deny = 3,
    Release = 4,
    Idle = 5,
    Revoke = 6,
    RevokeRequest = 7,
    QueuePositionRequest = 8,
    QueuePositionInfo = 9,
    Ack = 10,
    MediaFlowControl = 11,
    QueuedFloorRequests = 14,
    ReleaseMultiTalker = 15,
};

// 8.2.4
struct FloorRequest {
    static constexpr auto subtype = FloorSubtype::Request;
    std::optional<FloorPriority> priority;
    std::string user;
    FloorIndicator indicator;
    std::string alias;
    std::optional<Location> location;
    std::optional<TrackInfo> track;
    bool operator==(const FloorRequest&) const = default;
};

// An entry of the queue that an off-network Floor Granted hands over.
struct QueuedUser {
    Ssrc ssrc{};
    std::string user;
    QueueInfo info;
    bool operator==(const QueuedUser&) const = default;
};

// 8.2.5
struct FloorGranted {
    static constexpr auto subtype = FloorSubtype::Granted;
    std::chrono::seconds duration{};
    std::optional<Ssrc> audioSsrc;
    FloorPriority priority = 0;
    FloorIndicator indicator;
    std::optional<TrackInfo> track;
    std::string user;              // off-network
    std::vector<QueuedUser> queue; // off-network
    bool operator==(const FloorGranted&) const = default;
};

// 8.2.9. The four lists run in step, an entry for each talker.
struct FloorTaken {
    static constexpr auto subtype = FloorSubtype::Taken;
    std::uint16_t sequence = 0;
    std::string grantedParty;
    std::optional<bool> mayRequest; // absent means yes
    FloorIndicator indicator;
    std::optional<Ssrc> audioSsrc;
    std::string alias;
    std::optional<Location> location;
    std::vector<std::string> grantedUsers;
    std::vector<Ssrc> audioSsrcs;
    std::vector<std::string> aliases;
    std::vector<Location> locations;
    std::optional<TrackInfo> track;
    std::string user; // off-network
    bool operator==(const FloorTaken&) const = default;
};

// 8.2.6
struct FloorDeny {
    static constexpr auto subtype = FloorSubtype::Deny;
    DenyCause cause = DenyCause::Other;
    std::string phrase;
    FloorIndicator indicator;
    std::optional<TrackInfo> track;
    std::string user; // off-network
    bool operator==(const FloorDeny&) const = default;
};

// 8.2.7
struct FloorRelease {
    static constexpr auto subtype = FloorSubtype::Release;
    FloorIndicator indicator;
    std::optional<TrackInfo> track;
    std::string user; // off-network
    bool operator==(const FloorRelease&) const = default;
};

// 8.2.8
struct FloorIdle {
    static constexpr auto subtype = FloorSubtype::Idle;
    std::uint16_t sequence = 0;
    FloorIndicator indicator;
    std::optional<TrackInfo> track;
    bool operator==(const FloorIdle&) const = default;
};

// 8.2.10
struct FloorRevoke {
    static constexpr auto subtype = FloorSubtype::Revoke;
    RevokeCause cause = RevokeCause::Other;
    std::string phrase;
    FloorIndicator indicator;
    std::optional<TrackInfo> track;
    bool operator==(const FloorRevoke&) const = default;
};

// 8.2.17
struct FloorRevokeRequest {
    static constexpr auto subtype = FloorSubtype::RevokeRequest;
    std::string target;
    std::optional<Ssrc> audioSsrc; // the target's
    std::optional<FloorPriority> priority;
    FloorIndicator indicator;
    std::optional<TrackInfo> track;
    bool operator==(const FloorRevokeRequest&) const = default;
};

// 8.2.11
struct QueuePositionRequest {
    static constexpr auto subtype = FloorSubtype::QueuePositionRequest;
    std::optional<TrackInfo> track;
    std::string user; // off-network
    bool operator==(const QueuePositionRequest&) const = default;
};

// 8.2.12
struct QueuePositionInfo {
    static constexpr auto subtype = FloorSubtype::QueuePositionInfo;
    QueueInfo info;
    FloorIndicator indicator;
    std::optional<TrackInfo> track;
    std::string user;               // off-network
    std::optional<Ssrc> queuedSsrc; // off-network
    std::string queuedUser;         // off-network
    bool operator==(const QueuePositionInfo&) const = default;
};

// 8.2.13
struct FloorAck {
    static constexpr auto subtype = FloorSubtype::Ack;
    AckSource source = AckSource::Participant;
    FloorSubtype acknowledged = FloorSubtype::Request;
    std::optional<Location> location;
    std::optional<TrackInfo> track;
    bool operator==(const FloorAck&) const = default;
};

// 8.2.16
struct MediaFlowControl {
    static constexpr auto subtype = FloorSubtype::MediaFlowControl;
    MediaFlow flow = MediaFlow::Resume;
    std::string user;
    std::optional<TrackInfo> track;
    bool operator==(const MediaFlowControl&) const = default;
};

// 8.2.15
struct QueuedFloorRequests {
    static constexpr auto subtype = FloorSubtype::QueuedFloorRequests;
    QueuePurpose purpose = QueuePurpose::CancelRequest;
    std::vector<std::string> users; // in a request, none means the whole queue; in a result, those not removed
    std::optional<CancelResult> result;
    std::string user; // who asked
    std::string alias;
    std::optional<TrackInfo> track;
    bool operator==(const QueuedFloorRequests&) const = default;
};

// 8.2.14
struct FloorReleaseMultiTalker {
    static constexpr auto subtype = FloorSubtype::ReleaseMultiTalker;
    std::string user;
    std::optional<Ssrc> audioSsrc;
    FloorIndicator indicator;
    bool operator==(const FloorReleaseMultiTalker&) const = default;
};

using FloorMessage = std::variant<FloorRequest, FloorGranted, FloorTaken, FloorDeny, FloorRelease, FloorIdle,
                                  FloorRevoke, FloorRevokeRequest, QueuePositionRequest, QueuePositionInfo, FloorAck,
                                  MediaFlowControl, QueuedFloorRequests, FloorReleaseMultiTalker>;

FloorSubtype subtypeOf(const FloorMessage& message);

// A message with its RTCP header.
struct FloorPacket {
    FloorMessage message;
    Ssrc ssrc{}; // the peer's mc_floor_ssrc if it gave one, else the sender's own; never the audio SSRC
    bool ackRequired = false;
    bool operator==(const FloorPacket&) const = default;
};

// Some Release 13 clients discard a message that has a field they do not expect.
enum class Dialect { Current, Release13 };

// One datagram, or NO BYTES when there is nothing to send: the dialect lacks the message, or what the message is about
// does not fit a field's 255 octets. Otherwise an over-long phrase is cut, and an over-long identity is left out.
// The ack bit is set only on messages that have such a form.
Bytes encode(const FloorPacket& packet, Dialect dialect = Dialect::Current);

} // namespace wf::wire
