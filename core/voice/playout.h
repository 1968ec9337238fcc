#pragma once

#include "base/time.h"
#include "voice/level.h"
#include "voice/recorded.h"
#include "wire/packet/media/speech.h"

#include <memory>

namespace wf::voice {

struct PlayoutConfig {
    wire::Codec codec = wire::Codec::AmrWb;
    bool record = false;    // keep the burst's audio for takeRecording()
    Duration grace = 120ms; // how long after finish(), or after the last packet since, more may come
};

// In frames of 20 ms, whatever the codec; half of one counts as one.
struct PlayoutCounts {
    int played = 0;     // arrived and used, including silent ones skipped to catch up
    int lost = 0;       // missing from within the burst when their turn had passed
    int late = 0;       // of the lost, those that came after all
    int duplicates = 0; // ignored
    int concealed = 0;  // played in the place of speech that was lost, or had yet to come
    int overflowed = 0; // refused, because 10 s were waiting
};

// The jitter buffer and decoder for one burst of one talker. Make a new one for each burst.
//
// It starts within a block of the first packet. When it runs dry it conceals and waits, so its delay grows to what the
// network needs; it gives delay back only by shortening silences.
class Playout {
public:
    explicit Playout(PlayoutConfig config = {});
    Playout(Playout&&) noexcept;
    Playout& operator=(Playout&&) noexcept;
    ~Playout();

    // One RTP packet of the burst's codec. Ignored once done().
    void push(std::uint16_t sequence, std::uint32_t timestamp, wire::SpeechPayload payload, Instant arrival);

    // The next 10 ms, silent if there is nothing to play. Call it for every block that the speaker wants until done().
    Block pull(Instant now);

    // Floor control says that the burst is over. What is waiting, or arrives within the grace, is still played.
    void finish(Instant now);
    bool finishing() const;
    bool done() const;

    wire::Codec codec() const;
    // Of the block last pulled.
    Level level() const;
    PlayoutCounts counts() const;
    // Speech that has arrived and waits to be played.
    Duration buffered() const;
    // How unevenly the packets have come, at the worst.
    Duration jitter() const;

    // The burst as it was spoken, up to the frame being played: lost frames are concealed, pauses have their true
    // length, and time spent waiting is left out. Take the recording once, when done or when giving up on the burst.
    Duration duration() const;
    [[nodiscard]] Samples takeRecording();
    // The same for the journal, since the last call. Not before 200 ms have been played: until then it may start
    // afresh.
    [[nodiscard]] Recorded takePart();

private:
    class Burst;
    std::unique_ptr<Burst> m_burst;
};

} // namespace wf::voice
