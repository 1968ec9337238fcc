#pragma once

#include "floor/floor_claim.h"
#include "wire/packet/floor_message.h"

#include <array>
#include <map>

namespace wf::floor {

// What a non-controlling function knows of the floor above it, and what it has asked there (TS 24.380 6.5).
struct Controller {
    struct Talker {
        Ssrc audioSsrc{};
        std::string user;
        std::string alias;
        wire::Location location;
        bool overriding = false;
    };

    // One of our own participants.
    struct Tracked {
        std::uint32_t reference = 0;
        std::optional<Ssrc> claim; // our audio SSRC of the request or burst that has been passed up
        Rank rank;                 // as it was passed up
        Repeater repeat;           // of that request, or with no claim of its release
        std::optional<wire::QueueInfo> place;
        bool granted = false;
        Ssrc grantedSsrc{}; // stays after the burst, so that late news of it is not taken for another talker
    };

    LegId leg{};
    FloorPolicy ownPolicy; // for when we control the floor again
    std::vector<Talker> talkers;
    bool idle = true;
    std::optional<std::uint16_t> sequence;
    std::map<LegId, Tracked> tracked;
};

// The participant type of Track Info.
inline constexpr std::array<std::string_view, 3> participantTypes{"radio", "dispatcher", "supervisor"};

const wire::TrackInfo* trackOf(const wire::FloorMessage& message);
void setTrack(wire::FloorMessage& message, const std::optional<wire::TrackInfo>& track);

} // namespace wf::floor
