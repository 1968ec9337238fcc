#pragma once

#include "base/time.h"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

// All audio between the devices and the codec is 16 kHz mono.
namespace wf::voice {

using Sample = std::int16_t;
using Samples = std::vector<Sample>;
using SampleView = std::span<const Sample>;

constexpr int sampleRate = 16000;

// AMR-WB works in frames, and the speaker in blocks.
constexpr std::chrono::milliseconds frameTime{20};
constexpr std::chrono::milliseconds blockTime{10};
constexpr std::size_t frameSamples = 320;
constexpr std::size_t blockSamples = 160;
using Frame = std::array<Sample, frameSamples>;
using Block = std::array<Sample, blockSamples>;

constexpr std::chrono::microseconds durationOf(std::size_t samples)
{
    return std::chrono::microseconds(static_cast<std::int64_t>(samples) * 1'000'000 / sampleRate);
}

constexpr std::size_t samplesIn(std::chrono::milliseconds time)
{
    return static_cast<std::size_t>(time.count()) * sampleRate / 1000;
}

// Rounds to the nearest sample that there is.
constexpr Sample saturate(float value)
{
    if (value >= 32767.F)
        return 32767;
    if (value > -32768.F)
        return static_cast<Sample>(value < 0 ? value - 0.5F : value + 0.5F);
    return -32768;
}

} // namespace wf::voice
