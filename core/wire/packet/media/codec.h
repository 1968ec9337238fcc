#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <string_view>

namespace wf::wire {

// AMR-WB is the one that every MCPTT client has (TS 26.179 4.1).
enum class Codec : std::uint8_t { AmrWb, Opus, Pcmu, Pcma };
constexpr std::array allCodecs{Codec::AmrWb, Codec::Opus, Codec::Pcmu, Codec::Pcma};

struct CodecFacts {
    std::string_view name; // the media subtype, in any case
    std::uint32_t clockRate = 0;
    std::uint32_t channels = 1;
    std::uint8_t payloadType = 0;         // that we offer
    std::chrono::milliseconds frameTime;  // what we receive must be a whole number of these
    std::chrono::milliseconds packetTime; // of what we send

    constexpr std::uint32_t ticksIn(std::chrono::milliseconds time) const
    {
        return static_cast<std::uint32_t>(time.count()) * (clockRate / 1000);
    }
};

// RFC 4867 8.2, RFC 7587 7 and RFC 3551 6. Opus is always described with two channels, whatever is sent.
constexpr CodecFacts factsOf(Codec codec)
{
    using namespace std::chrono_literals;
    constexpr std::array<CodecFacts, allCodecs.size()> facts{{{"AMR-WB", 16000, 1, 96, 20ms, 20ms},
                                                              {"opus", 48000, 2, 111, 10ms, 10ms},
                                                              {"PCMU", 8000, 1, 0, 10ms, 20ms},
                                                              {"PCMA", 8000, 1, 8, 10ms, 20ms}}};
    return facts.at(static_cast<std::size_t>(codec));
}

// The same moment on another codec's clock.
constexpr std::uint32_t convertTimestamp(std::uint32_t timestamp, Codec from, Codec to)
{
    return static_cast<std::uint32_t>(std::uint64_t{timestamp} * factsOf(to).clockRate / factsOf(from).clockRate);
}

} // namespace wf::wire
