#pragma once

#include "voice/samples.h"

namespace wf::voice {

// Sums one block from each source. A loud mix is turned down rather than clipped, and nothing is delayed.
// Keep one Mixer for a speaker: the limiter recovers over several blocks.
class Mixer {
public:
    void add(const Block& block, float gain = 1);

    // The mix of what was added since the last call.
    Block take();

private:
    std::array<float, blockSamples> m_sum{};
    float m_limiterGain = 1;
};

} // namespace wf::voice
