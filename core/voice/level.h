#pragma once

#include "voice/samples.h"

namespace wf::voice {

// RMS level in dB relative to a full-scale square wave (ITU-T G.100.1).
struct Level {
    static constexpr float quietest = -96;
    float dbov = quietest;

    // For a meter: 0 at -60 dBov and below, 1 at -6 dBov and above.
    float meter() const;
};

Level levelOf(SampleView samples);

// Below -50 dBov.
bool isSilent(SampleView samples);

// The factor that changes a level by so many dB.
float gainOf(float decibels);

} // namespace wf::voice
