#pragma once

#include "voice/samples.h"

#include <deque>
#include <memory>

struct SpeexEchoState_;
struct SpeexPreprocessState_;

namespace wf::voice {

// Takes out of the microphone what it picks up from the speaker, for a call in which both ends talk at once.
// It takes some twenty seconds of the far end's speech to learn a room, so keep it from call to call.
class EchoCanceller {
public:
    EchoCanceller();

    // Every block that goes to the speaker, silent ones too.
    void played(const Block& block);
    // In place. It works in whole blocks, so less than one may be kept back for the next call.
    void clean(Samples& microphone);

private:
    std::unique_ptr<SpeexEchoState_, void (*)(SpeexEchoState_*)> m_echo;
    std::unique_ptr<SpeexPreprocessState_, void (*)(SpeexPreprocessState_*)> m_residual;
    std::deque<Block> m_played;
    Samples m_partial;
};

} // namespace wf::voice
