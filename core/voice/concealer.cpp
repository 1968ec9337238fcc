#include "voice/concealer.h"

#include <algorithm>
#include <cmath>

namespace wf::voice {
namespace {

constexpr std::size_t fillingFadesFrom = 2 * blockSamples;
constexpr std::size_t fillingEndsAt = 8 * blockSamples;
constexpr std::size_t blendSamples = blockSamples / 2;

} // namespace

Block Concealer::pass(Block speech)
{
    if (m_filled > 0) {
        for (std::size_t i = 0; i < blendSamples; ++i)
            speech[i] = saturate(
                std::lerp(nextFilling(), static_cast<float>(speech[i]), static_cast<float>(i + 1) / blendSamples));
        m_filled = 0;
    }
    remember(speech);
    return speech;
}

Block Concealer::conceal()
{
    if (m_filled == 0)
        startGap();
    Block block;
    for (Sample& sample : block)
        sample = saturate(nextFilling());
    remember(block);
    return block;
}

// The lag at which the past best resembles the last block.
std::size_t Concealer::findPeriod() const
{
    const Sample* recent = m_history.data() + longestPeriod;
    std::size_t best = longestPeriod;
    double bestScore = 0;
    for (std::size_t lag = shortestPeriod; lag <= longestPeriod; ++lag) {
        const Sample* earlier = recent - lag;
        std::int64_t product = 0;
        std::int64_t energy = 1;
        for (std::size_t i = 0; i < blockSamples; ++i) {
            product += recent[i] * earlier[i];
            energy += earlier[i] * earlier[i];
        }
        if (const double score = static_cast<double>(product) / std::sqrt(static_cast<double>(energy));
            score > bestScore) {
            bestScore = score;
            best = lag;
        }
    }
    return best;
}

void Concealer::startGap()
{
    m_period = findPeriod();
    const std::size_t start = m_history.size() - m_period;

    // Each repetition follows the last real sample. The step that this makes is spread over a quarter of the period.
    const auto step = static_cast<float>(m_history.back() - m_history[start - 1]);
    for (std::size_t i = 0; i < m_period; ++i) {
        const float share = std::max(0.F, 1 - 4 * static_cast<float>(i + 1) / static_cast<float>(m_period));
        m_cycle[i] = static_cast<float>(m_history[start + i]) + step * share;
    }
}

float Concealer::nextFilling()
{
    const std::size_t at = m_filled++;
    if (at >= fillingEndsAt)
        return 0;
    const float gain = static_cast<float>(fillingEndsAt - at) / (fillingEndsAt - fillingFadesFrom);
    return m_cycle[at % m_period] * std::min(1.F, gain);
}

void Concealer::remember(const Block& block)
{
    std::ranges::copy(block, std::copy(m_history.begin() + blockSamples, m_history.end(), m_history.begin()));
}

} // namespace wf::voice
