#pragma once

#include "voice/samples.h"

#include <memory>

struct SpeexResamplerState_;

namespace wf::voice {

// Changes the rate of a mono stream. Rates are in Hz and above zero.
class Resampler {
public:
    // Live delays the stream by about 1.5 ms. Clip is cleaner, and leaves its delay out of the output.
    enum class Use { Live, Clip };

    Resampler(int fromRate, int toRate, Use use = Use::Live);

    // These append to `out`. flush() lets out what the filter still holds, at the end of a sound.
    void process(SampleView in, Samples& out);
    void flush(Samples& out);

    // Forgets what the filter holds.
    void reset();

private:
    std::unique_ptr<SpeexResamplerState_, void (*)(SpeexResamplerState_*)> m_state;
    int m_fromRate;
    int m_toRate;
};

// A whole clip: the result lasts as long as the input and starts at the same instant.
Samples resample(SampleView clip, int fromRate, int toRate);

} // namespace wf::voice
