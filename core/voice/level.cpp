#include "voice/level.h"

#include <algorithm>
#include <cmath>

namespace wf::voice {
namespace {

constexpr double fullScalePower = 32768.0 * 32768.0;

double relativePower(SampleView samples)
{
    std::int64_t sum = 0;
    // A loop of a fixed length is done several samples at a time.
    SampleView rest = samples;
    for (; rest.size() >= blockSamples; rest = rest.subspan(blockSamples)) {
        for (const Sample sample : rest.first<blockSamples>())
            sum += static_cast<std::uint32_t>(sample * sample);
    }
    for (const Sample sample : rest)
        sum += sample * sample;
    return samples.empty() ? 0 : static_cast<double>(sum) / static_cast<double>(samples.size()) / fullScalePower;
}

} // namespace

float Level::meter() const
{
    return std::clamp((dbov + 60) / 54, 0.F, 1.F);
}

Level levelOf(SampleView samples)
{
    const double power = relativePower(samples);
    return power > 0 ? Level{std::max(Level::quietest, static_cast<float>(10 * std::log10(power)))} : Level{};
}

bool isSilent(SampleView samples)
{
    return relativePower(samples) < 1e-5;
}

float gainOf(float decibels)
{
    return std::pow(10.F, decibels / 20);
}

} // namespace wf::voice
