#include "wire/packet/floor_fields.h"

namespace wf::wire {

FloorIndicator FloorIndicator::of(Urgency urgency, CallScope scope)
{
    return FloorIndicator{}
        .with(FloorBit::Normal, urgency == Urgency::Normal && scope == CallScope::Group)
        .with(FloorBit::Broadcast, scope == CallScope::Broadcast)
        .with(FloorBit::System, scope == CallScope::System)
        .with(FloorBit::Emergency, urgency == Urgency::Emergency)
        .with(FloorBit::ImminentPeril, urgency == Urgency::ImminentPeril);
}

Urgency FloorIndicator::urgency() const
{
    if (has(FloorBit::Emergency))
        return Urgency::Emergency;
    return has(FloorBit::ImminentPeril) ? Urgency::ImminentPeril : Urgency::Normal;
}

CallScope FloorIndicator::scope() const
{
    if (has(FloorBit::System))
        return CallScope::System;
    return has(FloorBit::Broadcast) ? CallScope::Broadcast : CallScope::Group;
}

Location toLocation(const std::optional<Position>& position)
{
    return position ? Location(toCoordinates(*position)) : Location(NoLocation{});
}

std::optional<Position> positionOf(const Location& location)
{
    const auto* coordinates = std::get_if<Coordinates>(&location);
    return coordinates ? std::optional(toPosition(*coordinates)) : std::nullopt;
}

} // namespace wf::wire
