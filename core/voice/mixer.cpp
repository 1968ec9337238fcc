#include "voice/mixer.h"

#include <algorithm>
#include <cmath>

namespace wf::voice {
namespace {

constexpr float limiterKnee = 29200; // -1 dBFS: below it the mix is untouched
constexpr float limiterCeiling = 32600;
constexpr float limiterRecovery = 1.03F; // in a block: 26 dB a second
constexpr std::size_t limiterAttackSamples = 16;

// Without looking ahead, the gain cannot fall in time for a peak at the very start of a block. This rounds it off.
float roundOff(float value)
{
    constexpr float room = limiterCeiling - limiterKnee;
    const float excess = std::abs(value) - limiterKnee;
    return excess <= 0 ? value : std::copysign(limiterKnee + room * std::tanh(excess / room), value);
}

} // namespace

void Mixer::add(const Block& block, float gain)
{
    for (std::size_t i = 0; i < blockSamples; ++i)
        m_sum[i] += gain * static_cast<float>(block[i]);
}

Block Mixer::take()
{
    float peak = limiterKnee;
    for (const float value : m_sum)
        peak = std::max(peak, std::abs(value));
    const float from = m_limiterGain;
    m_limiterGain = std::min(limiterKnee / peak, from * limiterRecovery);
    const auto ramp = static_cast<float>(m_limiterGain < from ? limiterAttackSamples : blockSamples);

    Block mix;
    for (std::size_t i = 0; i < blockSamples; ++i) {
        const float gain = from + (m_limiterGain - from) * std::min(1.F, static_cast<float>(i + 1) / ramp);
        mix[i] = saturate(roundOff(m_sum[i] * gain));
    }
    m_sum.fill(0);
    return mix;
}

} // namespace wf::voice
