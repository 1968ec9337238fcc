#pragma once

#include <cstdint>
#include <optional>

namespace wf::floor {

// Whether a Floor Taken or Floor Idle is newer than `latest`, which it then replaces. Gaps are allowed, and the count
// wraps.
constexpr bool advanceSequence(std::optional<std::uint16_t>& latest, std::uint16_t sequence)
{
    if (latest && static_cast<std::int16_t>(sequence - *latest) <= 0)
        return false;
    latest = sequence;
    return true;
}

} // namespace wf::floor
