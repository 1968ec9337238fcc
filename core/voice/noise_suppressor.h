#pragma once

#include "voice/samples.h"

#include <memory>

struct SpeexPreprocessState_;

namespace wf::voice {

// Turns steady noise down by 15 dB, and delays speech by one block.
//
// It takes whatever it hears first for noise, and would take the first word for it. So let it hear the room between
// bursts: a burst that begins before it knows the room is left as it is.
class NoiseSuppressor {
public:
    NoiseSuppressor();

    void learn(Samples room);
    // Nothing that it has heard so far comes out after this.
    void beginBurst();
    // In place. It works in whole blocks, and keeps the rest back for the next call.
    void clean(Samples& microphone);

private:
    void suppress(Samples& samples);

    std::unique_ptr<SpeexPreprocessState_, void (*)(SpeexPreprocessState_*)> m_state;
    Samples m_partial;
    std::size_t m_blocksHeard = 0;
    bool m_cleaning = false;
    bool m_holdsPast = false;
};

} // namespace wf::voice
