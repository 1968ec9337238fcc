#pragma once

#include "base/bytes.h"

#include <array>
#include <optional>
#include <string>
#include <variant>

// What a participating function tells clients that listen by multicast: MCMC (TS 24.380 8.4), MCNC (8.5), MCSC (8.6).
namespace wf::wire {

// MBMS is named MCMC, or MCCP by early peers; 5G MBS is named MCSC.
enum class MulticastSystem { Mbms, Mbs };

using Ipv4Address = std::array<std::uint8_t, 4>;
using Ipv6Address = std::array<std::uint8_t, 16>;

// A 3-octet service ID, perhaps followed by the PLMN. For MBS, the opaque session ID.
using Tmgi = Bytes;

struct Subchannel {
    std::uint8_t audioLine = 0; // the number of an m-line, up to 15
    std::uint8_t floorLine = 0; // 0 for none, and then there is no floor port
    std::uint16_t floorPort = 0;
    Ssrc floorSsrc{}; // MBS only
    std::uint16_t mediaPort = 0;
    std::variant<Ipv4Address, Ipv6Address> address;
    bool operator==(const Subchannel&) const = default;
};

struct MapGroup {
    std::string group;
    Tmgi tmgi;
    Subchannel subchannel;
    bool operator==(const MapGroup&) const = default;
};

struct UnmapGroup {
    std::string group;
    Tmgi tmgi;                            // MBS only
    std::optional<Subchannel> subchannel; // MBS only
    bool operator==(const UnmapGroup&) const = default;
};

struct ApplicationPaging {
    std::string group;
    bool operator==(const ApplicationPaging&) const = default;
};

struct BearerAnnouncement {
    std::vector<Tmgi> tmgis; // the bearer, then its alternatives
    std::optional<bool> monitoring;
    bool operator==(const BearerAnnouncement&) const = default;
};

// The index is the subtype.
using MulticastMessage = std::variant<MapGroup, UnmapGroup, ApplicationPaging, BearerAnnouncement>;

struct MulticastPacket {
    MulticastMessage message;
    std::optional<Ssrc> ssrc; // only an announcement may go without
    MulticastSystem system = MulticastSystem::Mbms;
    bool operator==(const MulticastPacket&) const = default;
};

enum class GroupStatus : std::uint16_t { Emergency, ImminentPeril };

// Group Dynamic Data Notify.
struct GroupNotification {
    Ssrc ssrc{};
    std::optional<GroupStatus> status;
    std::string changedBy;
    std::optional<bool> callOngoing;
    std::string broadcastAlias;
    std::string regroupAlias;
    std::string group;
    bool operator==(const GroupNotification&) const = default;
};

// No bytes if a mandatory value is missing or does not fit its field.
Bytes encode(const MulticastPacket& packet);
Bytes encode(const GroupNotification& notification);

} // namespace wf::wire
