#pragma once

#include <cstdint>

// The few words of the trade that every room uses.
namespace wf {

// The user parts that a site keeps for itself: its service address, and the group that holds everyone.
inline constexpr const char* serviceId = "mcptt";
inline constexpr const char* allCallId = "mcptt-all";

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

// Degrees north and east.
struct Position {
    double latitude = 0;
    double longitude = 0;
    bool operator==(const Position&) const = default;
};

} // namespace wf
