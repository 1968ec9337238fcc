#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace wf {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

// RFC 3550 synchronisation source.
enum class Ssrc : std::uint32_t {};

} // namespace wf
