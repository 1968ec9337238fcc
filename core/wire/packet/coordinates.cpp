#include "wire/packet/coordinates.h"

#include <algorithm>
#include <cmath>

namespace wf::wire {
namespace {

constexpr std::uint32_t topBit = 1U << 23;
constexpr std::uint32_t allBits = (1U << 24) - 1;
constexpr double latitudeStep = 90.0 / topBit;
constexpr double longitudeStep = 180.0 / topBit;

double finiteOrZero(double degrees)
{
    return std::isfinite(degrees) ? degrees : 0;
}

} // namespace

Coordinates toCoordinates(Position position)
{
    const double north = finiteOrZero(position.latitude);
    const double east = std::remainder(finiteOrZero(position.longitude), 360);
    const auto magnitude = static_cast<std::uint32_t>(std::min(std::abs(north) / latitudeStep, topBit - 1.0));
    const auto steps = static_cast<std::int32_t>(std::floor(east / longitudeStep));
    return {north < 0 ? magnitude | topBit : magnitude, static_cast<std::uint32_t>(steps) & allBits};
}

Position toPosition(Coordinates coordinates)
{
    const double magnitude = (coordinates.latitude & (topBit - 1)) * latitudeStep;
    const double east = (coordinates.longitude & (topBit - 1)) * longitudeStep;
    return {(coordinates.latitude & topBit) != 0 ? -magnitude : magnitude,
            (coordinates.longitude & topBit) != 0 ? east - 180 : east};
}

} // namespace wf::wire
