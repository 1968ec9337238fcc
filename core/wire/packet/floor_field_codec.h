#pragma once

#include "wire/packet/field_codec.h"
#include "wire/packet/floor_message.h"

// The layouts of the floor control fields (TS 24.380 8.2.3).
namespace wf::wire {

namespace mcpt {
enum FieldId : std::uint8_t {
    Priority,
    Duration,
    RejectCause,
    QueueInfo,
    GrantedParty,
    Permission,
    User,
    QueueSize,
    Sequence,
    QueuedUser,
    Source,
    Track,
    MessageType,
    Indicator,
    AudioSsrc,
    GrantedUsers,
    AudioSsrcs,
    Alias,
    Aliases,
    Location,
    Locations,
    Purpose,
    QueuedUsers,
    ResponseState,
    FlowControl,
    RevokeTarget,
};
} // namespace mcpt

struct Rejection {
    std::uint16_t cause = 0;
    std::string phrase;
};

// Field 22, whose entries some peers give a length of two octets.
struct QueuedUserList {
    std::vector<std::string> users;
};

void put(AppWriter& out, FloorPriority priority);
void get(OctetReader& in, FloorPriority& priority);
void put(AppWriter& out, std::uint16_t number);
void get(OctetReader& in, std::uint16_t& number);
void put(AppWriter& out, bool permission);
void get(OctetReader& in, bool& permission);
void put(AppWriter& out, std::chrono::seconds duration);
void get(OctetReader& in, std::chrono::seconds& duration);
void put(AppWriter& out, const Rejection& rejection);
void get(OctetReader& in, Rejection& rejection);
void put(AppWriter& out, QueueInfo info);
void get(OctetReader& in, QueueInfo& info);
void put(AppWriter& out, const TrackInfo& track);
void get(OctetReader& in, TrackInfo& track);
void put(AppWriter& out, FloorSubtype subtype);
void get(OctetReader& in, FloorSubtype& subtype);
void put(AppWriter& out, FloorIndicator indicator);
void get(OctetReader& in, FloorIndicator& indicator);
void put(AppWriter& out, Ssrc ssrc);
void get(OctetReader& in, Ssrc& ssrc);
void put(AppWriter& out, MediaFlow flow);
void get(OctetReader& in, MediaFlow& flow);
void put(AppWriter& out, const Location& location);
void get(OctetReader& in, Location& location);
void put(AppWriter& out, const std::vector<std::string>& uris);
void get(OctetReader& in, std::vector<std::string>& uris);
void put(AppWriter& out, const std::vector<Ssrc>& ssrcs);
void get(OctetReader& in, std::vector<Ssrc>& ssrcs);
void put(AppWriter& out, const std::vector<Location>& locations);
void get(OctetReader& in, std::vector<Location>& locations);
void get(OctetReader& in, QueuedUserList& list);
void get(OctetReader& in, QueuePurpose& purpose);
void get(OctetReader& in, CancelResult& result);

} // namespace wf::wire
