#pragma once

#include "base/mcptt.h"

#include <cstdint>

namespace wf::wire {

// A point as TS 23.032 6.1 codes it, in 24 bits each.
struct Coordinates {
    std::uint32_t latitude = 0;  // sign (set for south) and magnitude
    std::uint32_t longitude = 0; // two's complement
    bool operator==(const Coordinates&) const = default;
};

// Latitude is clamped to the poles and longitude wraps; what is not a finite number counts as 0.
Coordinates toCoordinates(Position position);

// The corner of the coded cell, about 1 m by 2 m, so that coding it again gives the same cell.
Position toPosition(Coordinates coordinates);

} // namespace wf::wire
