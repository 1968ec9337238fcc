#include "voice/alert_tones.h"

#include <cmath>
#include <numbers>

namespace wf::voice {
namespace {

// `count` notes that take the two pitches in turn; pitch 0 is a rest. Each fades in and out, so as not to click.
Samples alternate(std::array<int, 2> hertz, std::chrono::milliseconds each, int count, float amplitude)
{
    constexpr float fadeSamples = 80;
    const auto length = static_cast<int>(samplesIn(each));
    Samples samples;
    for (int note = 0; note < count; ++note) {
        for (int i = 0; i < length; ++i) {
            const float turn = static_cast<float>(i * hertz.at(note % 2) % sampleRate) / sampleRate;
            const float fade = std::min(1.F, static_cast<float>(std::min(i, length - 1 - i)) / fadeSamples);
            samples.push_back(saturate(32767 * amplitude * fade * std::sin(2 * std::numbers::pi_v<float> * turn)));
        }
    }
    return samples;
}

constexpr std::chrono::milliseconds alertNote{250};
constexpr float alertAmplitude = 0.3F;

} // namespace

Samples steadyAlert()
{
    return alternate({1000, 1000}, 8 * alertNote, 1, alertAmplitude);
}

Samples highLowAlert()
{
    return alternate({1500, 800}, alertNote, 8, alertAmplitude);
}

Samples pulsedAlert()
{
    return alternate({1000, 0}, alertNote, 8, alertAmplitude);
}

Samples channelMarker()
{
    return alternate({700, 700}, 2 * alertNote, 1, alertAmplitude / 2);
}

} // namespace wf::voice
