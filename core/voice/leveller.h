#pragma once

#include "voice/samples.h"

namespace wf::voice {

// Brings one talker to a common level, with no delay. Keep it from burst to burst, so that the next starts right.
class Leveller {
public:
    void apply(Block& block);

private:
    float m_speechPower = 0; // relative to full scale
    int m_speechBlocks = 0;
    float m_gain = 1;
};

} // namespace wf::voice
