#pragma once

#include "base/time.h"
#include "wire/packet/media/codec.h"

#include <cstdint>

namespace wf::voice {

// Turns a burst's RTP sequence numbers and timestamps, which wrap and may jump, into plain counts from its first
// packet.
class Timeline {
public:
    struct Place {
        std::int64_t packet = 0;
        std::int64_t frame = 0; // of the packet's first
        bool jumped = false;    // the timestamp was not believable, so the packet simply follows the one before
    };

    explicit Timeline(wire::Codec codec) : m_codec(wire::factsOf(codec)) {}

    Place place(std::uint16_t sequence, std::uint32_t timestamp, std::int64_t frames, Instant arrival);

private:
    struct Newest {
        std::uint16_t sequence = 0;
        std::uint32_t timestamp = 0;
        std::int64_t frames = 0;
        Instant arrival;
        Place place;
    };

    std::optional<Place> placeStraggler(std::int64_t step, std::int64_t ahead) const;

    wire::CodecFacts m_codec;
    std::optional<Newest> m_newest;
    std::optional<Place> m_lastJump;
};

} // namespace wf::voice
