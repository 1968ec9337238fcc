#pragma once

#include <cstdint>
#include <optional>
#include <string>

// Real participants against the real server, through the real codec, over a bad network, in simulated time.
namespace wf::test {

// How much happened, to show that the runs are not idle.
struct SimulationTally {
    std::uint64_t messages = 0;
    std::uint64_t forwarded = 0;
    std::uint64_t grants = 0;
    std::uint64_t revokes = 0;
    std::uint64_t dualFloors = 0;
    std::uint64_t multiTalkers = 0;
    std::uint64_t emergenciesWaiting = 0;
    std::uint64_t agreementsOnTalkers = 0;
};

// The first rule that the run broke, if any. With `trace` it prints every step on standard error.
std::optional<std::string> simulateFloor(std::uint64_t seed, SimulationTally& tally, bool trace = false);

} // namespace wf::test
