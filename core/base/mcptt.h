#pragma once

#include <cstdint>

// The few words of the trade that every room uses.
namespace wf {

// The user parts that a site keeps for itself: its service addresses, and the group that holds everyone.
inline constexpr const char* serviceId = "mcptt";
inline constexpr const char* preEstablishedId = "mcptt-session";
inline constexpr const char* allCallId = "mcptt-all";

// Stands for the direct call wherever a command or event names a group. It is no URI, so no group can have it.
inline constexpr const char* directCall = ":call";

// Higher wins.
using FloorPriority = std::uint8_t;

// In order of rank.
enum class Role { Radio, Dispatcher, Supervisor };

enum class GroupKind { Prearranged, Chat };

// In order of rank.
enum class Urgency { Normal, ImminentPeril, Emergency };

// Whether a call is a conversation, or only its originator talks: to the group, or to everyone on the site.
enum class CallScope { Group, Broadcast, System };

// What a press does when someone else is talking: wait, take the floor, or speak over them.
enum class PressKind { Normal, Preempt, TalkOver };

// A call to users rather than to a group. A client is in one at a time.
enum class DirectKind {
    Private,    // with floor control
    Duplex,     // without
    Listening,  // ambient listening, as the listener
    ListenedTo, // ambient listening that this user started, as the one who is heard
    AdHoc,      // several users around one floor
};

// How the callee is to take a private call: ringing, by itself if its setting allows, or by itself whatever its
// setting.
enum class Commencement { Manual, Automatic, Forced };

// Degrees north and east.
struct Position {
    double latitude = 0;
    double longitude = 0;
    bool operator==(const Position&) const = default;
};

} // namespace wf
