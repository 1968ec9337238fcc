#pragma once

#include "base/bytes.h"
#include "base/result.h"
#include "wire/packet/media/codec.h"
#include "wire/packet/media/media_error.h"

#include <array>
#include <optional>

// AMR-WB frames and their RTP payloads (RFC 4867). Nothing here decodes speech or uses the heap.
namespace wf::wire {

constexpr std::uint32_t amrWbTicksPerFrame = factsOf(Codec::AmrWb).ticksIn(factsOf(Codec::AmrWb).frameTime);

// TS 26.201 table 1a. The first nine are the codec's modes, by bit rate.
enum class AmrWbType : std::uint8_t {
    Rate6600,
    Rate8850,
    Rate12650,
    Rate14250,
    Rate15850,
    Rate18250,
    Rate19850,
    Rate23050,
    Rate23850,
    Sid,
    SpeechLost = 14,
    NoData
};

enum class AmrWbPacking : std::uint8_t { BandwidthEfficient, OctetAligned };

constexpr bool isSpeech(AmrWbType type)
{
    return type <= AmrWbType::Rate23850;
}

// None for the reserved numbers.
std::optional<AmrWbType> amrWbType(unsigned number);
std::size_t speechBits(AmrWbType type);
std::size_t speechBytes(AmrWbType type);

// 20 ms of coded speech.
struct AmrWbFrame {
    AmrWbType type = AmrWbType::NoData;
    bool good = true;                    // the Q bit
    std::array<std::uint8_t, 60> bits{}; // speechBits(type) of them, from the top of the first byte; then zeros
    bool operator==(const AmrWbFrame&) const = default;
};

// maxptime is 240 ms.
constexpr std::size_t maxAmrWbFrames = 12;
constexpr std::size_t maxAmrWbPayloadSize = 1 + maxAmrWbFrames * 61;

struct AmrWbPayload {
    std::optional<AmrWbType> modeRequest; // CMR: the mode that the sender wishes to receive
    std::array<AmrWbFrame, maxAmrWbFrames> storage;
    std::size_t count = 0;

    std::span<const AmrWbFrame> frames() const { return std::span(storage).first(count); }
};

Result<AmrWbPayload, MediaError> parseAmrWb(ByteView payload, AmrWbPacking packing);

// Returns the number of bytes written to `out`.
Result<std::size_t, MediaError> writeAmrWb(std::span<const AmrWbFrame> frames, AmrWbPacking packing,
                                           std::span<std::uint8_t> out, std::optional<AmrWbType> modeRequest = {});

} // namespace wf::wire
