#pragma once

#include "voice/samples.h"

namespace wf::voice {

// Fills a gap in speech by repeating its last pitch period: at full level for 20 ms, and fading to silence by 80 ms.
// It works on samples, so it serves any codec and leaves the decoder's state alone, and it adds no delay.
class Concealer {
public:
    // Real speech. After a gap, its first 5 ms are blended with the filling.
    Block pass(Block speech);

    Block conceal();

private:
    static constexpr std::size_t shortestPeriod = 40; // 400 Hz
    static constexpr std::size_t longestPeriod = 280; // 57 Hz

    std::size_t findPeriod() const;
    void startGap();
    float nextFilling();
    void remember(const Block& block);

    std::array<Sample, longestPeriod + blockSamples> m_history{};
    std::array<float, longestPeriod> m_cycle{};
    std::size_t m_period = shortestPeriod;
    std::size_t m_filled = 0; // samples into the present gap
};

} // namespace wf::voice
