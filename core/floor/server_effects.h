#pragma once

#include "floor/floor_policy.h"
#include "wire/packet/floor_message.h"

// What a floor control server asks its driver to send, and what it tells call control.
namespace wf::floor {

// The way of a talker's speech to the server that controls the floor.
struct Upward {
    LegId server{};
    Ssrc as{};
};

// snapshot() would now give something else.
struct SnapshotChanged {};

// T4 ran out, and has been started again.
struct Inactive {};

// The originator of a broadcast or system call has stopped talking, or has left.
struct BroadcastEnded {};

// This leg goes on sending media without the floor, although it was told to stop. Comes once for each spell.
struct UnpermittedMedia {
    LegId leg{};
};

// The controlling function leaves our requests unanswered. Once its leg has left, we arbitrate again.
struct ControllerSilent {
    LegId leg{};
};

using ServerNotice = std::variant<SnapshotChanged, Inactive, BroadcastEnded, UnpermittedMedia, ControllerSilent>;

struct ToLeg {
    LegId leg{};
    wire::FloorMessage message;
    bool ackRequired = false;
};

// To be performed in order, after the call that returned them.
using ServerEffects = std::vector<std::variant<ToLeg, ServerNotice>>;

// Who talks and who waits. It names everyone: honour `privacy` before showing it.
struct FloorSnapshot {
    struct Entry {
        LegId leg{};
        std::string user;
        std::string alias;
        bool privacy = false;
        FloorPriority priority = 0;
        Urgency urgency = Urgency::Normal;
        Instant since; // the grant, or the request
        Ssrc audioSsrc{};
        bool overriding = false;
        bool revoked = false; // still heard, for the grace of T3
        bool operator==(const Entry&) const = default;
    };

    std::vector<Entry> talkers; // in order of grant
    std::vector<Entry> queue;   // the head first
    bool operator==(const FloorSnapshot&) const = default;
};

} // namespace wf::floor
