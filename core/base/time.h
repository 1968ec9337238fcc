#pragma once

#include <chrono>
#include <optional>

namespace wf {

using namespace std::chrono_literals;

// Machines never read this clock: they are handed an Instant, so tests can run them in simulated time.
using Clock = std::chrono::steady_clock;
using Instant = Clock::time_point;
using Duration = Clock::duration;

// A timer is its deadline; a stopped timer has none.
using Deadline = std::optional<Instant>;

constexpr bool expired(Deadline deadline, Instant now)
{
    return deadline && *deadline <= now;
}

constexpr Deadline earliest(Deadline a, Deadline b)
{
    return a && (!b || *a < *b) ? a : b;
}

} // namespace wf
