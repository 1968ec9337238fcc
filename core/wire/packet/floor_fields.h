#pragma once

#include "base/bytes.h"
#include "base/mcptt.h"
#include "wire/packet/coordinates.h"

#include <optional>
#include <string>
#include <string_view>
#include <variant>

// The values that floor control messages carry (TS 24.380 8.2.3).
namespace wf::wire {

// Stands in a list for a talker who asked for privacy.
inline constexpr std::string_view anonymousUser = "sip:anonymous@anonymous.invalid";

// Bits A to I of the Floor Indicator.
enum class FloorBit : std::uint16_t {
    Normal = 0x8000,
    Broadcast = 0x4000,
    System = 0x2000,
    Emergency = 0x1000,
    ImminentPeril = 0x0800,
    Queueing = 0x0400,
    DualFloor = 0x0200,
    TemporaryGroup = 0x0100,
    MultiTalker = 0x0080,
};

// With no bit set the field is absent, which means a normal call.
struct FloorIndicator {
    std::uint16_t bits = 0;

    static FloorIndicator of(Urgency urgency, CallScope scope);
    Urgency urgency() const;
    CallScope scope() const;

    constexpr bool has(FloorBit bit) const { return (bits & static_cast<std::uint16_t>(bit)) != 0; }
    constexpr FloorIndicator with(FloorBit bit, bool set = true) const
    {
        const auto mask = static_cast<std::uint16_t>(bit);
        return {static_cast<std::uint16_t>(set ? bits | mask : bits & ~mask)};
    }
    bool operator==(const FloorIndicator&) const = default;
};

// 8.2.6.2. An unknown number is read as Other.
enum class DenyCause : std::uint16_t {
    AnotherHasPermission = 1,
    InternalError = 2,
    OnlyOneParticipant = 3,
    RetryAfter = 4,
    ReceiveOnly = 5,
    NoResources = 6,
    QueueFull = 7,
    Other = 255,
};

// 8.2.10.2. An unknown number is read as Other.
enum class RevokeCause : std::uint16_t {
    OnlyOneClient = 1,
    BurstTooLong = 2,
    NoPermission = 3,
    Preempted = 4,
    NoResources = 6,
    ByAnotherClient = 7,
    Other = 255,
};

enum class AckSource : std::uint16_t {
    Participant,
    ParticipatingFunction,
    ControllingFunction,
    NonControllingFunction
};

enum class QueuePurpose : std::uint16_t { CancelRequest, CancelResult, CancelNotification };

// The Response State field. An unknown number is read as Other.
enum class CancelResult : std::uint16_t {
    Done = 0,
    NotAuthorised = 1,
    QueueEmpty = 2,
    NoneQueued = 3,
    SomeNotRemoved = 4,
    SomeNotQueued = 5,
    Other = 255,
};

enum class MediaFlow { Stop, Resume };

struct QueueInfo {
    static constexpr std::uint8_t lastPosition = 253;
    static constexpr std::uint8_t notQueued = 254;
    static constexpr std::uint8_t unknownPosition = 255;

    std::uint8_t position = notQueued; // the head is 1
    FloorPriority priority = 0;
    bool operator==(const QueueInfo&) const = default;
};

// Added by a non-controlling function, and echoed in the answer.
struct TrackInfo {
    bool queueing = false;
    std::string participantType;
    std::vector<std::uint32_t> references; // at least one
    bool operator==(const TrackInfo&) const = default;
};

struct NoLocation {
    bool operator==(const NoLocation&) const = default;
};

struct Plmn {
    std::string mcc; // three digits
    std::string mnc; // two or three digits
    bool operator==(const Plmn&) const = default;
};

struct Ecgi {
    Plmn plmn;
    std::uint32_t cell = 0; // 28 bits
    bool operator==(const Ecgi&) const = default;
};

struct TrackingArea {
    Plmn plmn;
    std::uint16_t code = 0;
    bool operator==(const TrackingArea&) const = default;
};

enum class MbmsServiceArea : std::uint16_t {};
enum class MbsfnArea : std::uint8_t {};

struct Altitude {
    std::int16_t metres = 0; // negative for a depth
    bool operator==(const Altitude&) const = default;
};

// The index is the Location Type on the wire.
using Location = std::variant<NoLocation, Ecgi, TrackingArea, Plmn, MbmsServiceArea, MbsfnArea, Coordinates, Altitude>;

Location toLocation(const std::optional<Position>& position);
std::optional<Position> positionOf(const Location& location);

} // namespace wf::wire
