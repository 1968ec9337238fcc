#include "voice/leveller.h"

#include "voice/level.h"

#include <algorithm>
#include <cmath>

namespace wf::voice {
namespace {

constexpr float targetDbov = -21;
constexpr float mostCut = -12;
constexpr float mostBoost = 20;
// Two seconds of speech: slow enough to leave the stress of a sentence alone.
constexpr int memoryBlocks = 200;
// Of the gain, for each block. It falls at once, and rises gently so that a breath is not blown up.
constexpr float steepestRise = 1.05F;

} // namespace

void Leveller::apply(Block& block)
{
    const float before = m_gain;
    // Pauses say nothing about the talker.
    if (!isSilent(block)) {
        m_speechBlocks = std::min(m_speechBlocks + 1, memoryBlocks);
        m_speechPower +=
            (std::pow(10.F, levelOf(block).dbov / 10) - m_speechPower) / static_cast<float>(m_speechBlocks);
        const float wanted = gainOf(std::clamp(targetDbov - 10 * std::log10(m_speechPower), mostCut, mostBoost));
        m_gain = std::min(wanted, m_gain * steepestRise);
    }
    // A sudden shout after a whisper must not clip.
    Sample lowest = -1;
    Sample highest = 0;
    for (const Sample sample : block) {
        lowest = sample < lowest ? sample : lowest;
        highest = sample > highest ? sample : highest;
    }
    const float safe = 32767.F / static_cast<float>(std::max<int>(-lowest, highest));
    const float from = std::min(before, safe);
    const float step = (std::min(m_gain, safe) - from) / blockSamples;
    // With no branch, so that it is done several samples at a time.
    for (int i = 0; i < int{blockSamples}; ++i) {
        const float value = static_cast<float>(block[i]) * (from + step * static_cast<float>(i + 1));
        block[i] = static_cast<Sample>(value + std::copysign(0.5F, value));
    }
}

} // namespace wf::voice
