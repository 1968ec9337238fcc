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
    const int peak = std::abs(std::ranges::max(block, {}, [](Sample sample) { return std::abs(sample); }));
    const float safe = 32767.F / static_cast<float>(std::max(peak, 1));
    for (std::size_t i = 0; i < block.size(); ++i)
        block[i] = saturate(static_cast<float>(block[i]) *
                            std::min(safe, std::lerp(before, m_gain, static_cast<float>(i + 1) / blockSamples)));
}

} // namespace wf::voice
