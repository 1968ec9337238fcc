#pragma once

#include "voice/samples.h"

#include <optional>

namespace wf::voice {

// Denied, Emergency, Ringing and RingBack sound until stopped; the others end by themselves.
enum class Tone {
    Permit,
    Denied,
    Queued,
    Preempted,
    TimeNearlyUp,
    NoAnswer,
    Emergency,
    Peril,
    Ringing,
    RingBack,
    Connected,
    Ended,
    DeviceLost,
    DeadMicrophone
};

// Synthesises one tone for the operator.
class TonePlayer {
public:
    explicit TonePlayer(Tone tone) : m_tone(tone) {}

    // Silence once done().
    Block pull();

    // Fades out within the next block.
    void stop();
    bool done() const;
    Tone tone() const { return m_tone; }

private:
    Tone m_tone;
    std::size_t m_position = 0;
    std::optional<std::size_t> m_stoppedAt;
};

} // namespace wf::voice
