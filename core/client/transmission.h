#pragma once

#include "base/time.h"
#include "voice/samples.h"

#include <deque>
#include <memory>

namespace wf::client {

using Clip = std::shared_ptr<const voice::Samples>;

// The speech of one press, from the key going down until its last word has left. It has no clock or socket.
//
// Speech is kept from the moment of the press, and leaves at the pace it was spoken once the floor is granted. The
// delay that the wait caused is made up by shortening pauses.
class Transmission {
public:
    // With no clip, the speech is what hear() is given. It leaves in frames of `frameTime`.
    explicit Transmission(const Clip& clip = {}, std::chrono::milliseconds frameTime = voice::frameTime);

    // Another press carries this one on, with its own speech after what is still waiting.
    void resume(const Clip& clip);
    // Sends a clip now, and whatever is said meanwhile after it.
    void insert(const Clip& clip) { append(*clip); }
    void keyUp(Instant now);
    // What was said into a busy channel would be stale by its turn, so it is dropped.
    void queued();
    // The floor is being asked for again, and should come at once: speech is kept as after a press.
    void waitAgain() { m_phase = Phase::Waiting; }
    void granted(Instant now);

    bool wantsMicrophone() const { return m_source == Source::Microphone && m_phase != Phase::Queued; }
    void hear(voice::SampleView samples, Instant now);
    // The next frame, if it is due.
    std::optional<voice::Samples> nextFrame(Instant now);

    bool isSpeaking() const { return m_phase == Phase::Speaking; }
    // There is no more reason to hold the floor or to wait for it.
    bool isOver() const;
    std::chrono::milliseconds spoken() const { return m_sent * m_frameTime; }

private:
    enum class Phase { Waiting, Queued, Speaking };
    enum class Source { Microphone, Recording, Ended };

    void append(voice::SampleView samples);
    void endSpeech();

    std::chrono::milliseconds m_frameTime;
    Phase m_phase = Phase::Waiting;
    Source m_source = Source::Microphone;
    Deadline m_tailEnds;
    std::deque<voice::Samples> m_backlog;
    voice::Samples m_partial;
    Instant m_grantedAt;
    int m_sent = 0;
    int m_sentAtGrant = 0;
    Duration m_pause; // of silent frames in a row
};

} // namespace wf::client
