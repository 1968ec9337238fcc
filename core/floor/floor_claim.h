#pragma once

#include "floor/floor_policy.h"
#include "floor/repeater.h"
#include "wire/packet/floor_fields.h"

#include <compare>

// What the general machine keeps about those who want or hold the floor, and how they rank (TS 24.380 4.1.1.4).
namespace wf::floor {

// The effective priority: the class first, then the number.
struct Rank {
    Urgency urgency = Urgency::Normal;
    FloorPriority priority = 0;
    auto operator<=>(const Rank&) const = default;
};

struct Claim {
    LegId leg{};
    Rank rank;
    Instant since;
    Ssrc audioSsrc{};
    std::optional<LegId> via; // the other server that the claimant is behind
};

struct WaitingRequest : Claim {
    std::uint64_t arrival = 0;
    bool waited = false;      // it outlasted the event that brought it
    bool repeatGrant = false; // the participant may not be running T101, so T20 must cover a lost Floor Granted
    bool preempting = false;  // a talker is on the way out for it
    bool talkOver = false;
    bool wasTalking = false; // in its constituent group, when the floors were merged
    std::optional<wire::QueueInfo> told;

    // Whatever the limits of the queue.
    bool mustBeKept() const { return preempting || rank.urgency == Urgency::Emergency; }
};

struct Burst : Claim {
    bool overriding = false;
    Deadline endOfMedia;  // T1, or T11 when overriding
    Deadline stopTalking; // T2, or T12 when overriding; from the first RTP packet
    Deadline t3;          // runs in 'G: pending Floor Revoke'
    Repeater t20;
    bool overran = false;

    bool revoked() const { return t3.has_value(); }
};

constexpr bool isPreemptive(Rank rank, const FloorPolicy& policy)
{
    return rank.priority >= policy.preemptivePriority;
}

// More than an ordinary press.
constexpr bool isForceful(Rank rank, const FloorPolicy& policy)
{
    return rank.urgency != Urgency::Normal || isPreemptive(rank, policy);
}

constexpr bool preempts(Rank request, Rank talker, const FloorPolicy& policy)
{
    if (request.urgency != talker.urgency)
        return request.urgency > talker.urgency;
    return policy.audioCutIn || (isPreemptive(request, policy) && request.priority > talker.priority);
}

} // namespace wf::floor
