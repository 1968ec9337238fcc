#include "voice/tones.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace wf::voice {
namespace {

struct Note {
    std::size_t hertz; // 0 is a rest
    std::chrono::milliseconds length;

    std::size_t samples() const { return samplesIn(length); }
};

struct Tune {
    std::vector<Note> notes;
    float amplitude = 0.25F;
    bool repeats = false;

    std::size_t samples() const
    {
        std::size_t sum = 0;
        for (const Note& note : notes)
            sum += note.samples();
        return sum;
    }
};

// They differ in rhythm as well as pitch, so that none depends on a good ear or a good speaker.
const Tune& tuneOf(Tone tone)
{
    static const std::array<Tune, 14> tunes{{
        // Permit: three quick pips
        {.notes = {{1200, 30ms}, {0, 15ms}, {1200, 30ms}, {0, 15ms}, {1200, 30ms}}},
        // Denied: low and steady
        {.notes = {{310, 1h}}, .amplitude = 0.3F, .repeats = true},
        // Queued: two notes, rising
        {.notes = {{590, 120ms}, {0, 30ms}, {790, 180ms}}},
        // Preempted: three notes falling, twice
        {.notes = {{1570, 80ms}, {1050, 80ms}, {660, 120ms}, {0, 60ms}, {1570, 80ms}, {1050, 80ms}, {660, 160ms}},
         .amplitude = 0.3F},
        // TimeNearlyUp: two high ticks, quiet enough to talk over
        {.notes = {{2000, 50ms}, {0, 200ms}, {2000, 50ms}}, .amplitude = 0.15F},
        // NoAnswer: like a busy telephone
        {.notes = {{425, 200ms}, {0, 150ms}, {425, 200ms}, {0, 150ms}, {425, 200ms}}},
        // Emergency: a loud warble, with a pause in which speech can be heard
        {.notes = {{1400, 110ms}, {950, 110ms}, {1400, 110ms}, {950, 110ms}, {1400, 110ms}, {950, 110ms}, {0, 540ms}},
         .amplitude = 0.45F,
         .repeats = true},
        // Peril: long, short, long
        {.notes = {{880, 320ms}, {0, 80ms}, {1100, 100ms}, {0, 80ms}, {880, 320ms}}, .amplitude = 0.35F},
        // Ringing: a chime, and a long rest so that the groups are heard
        {.notes = {{1050, 160ms}, {1320, 160ms}, {1570, 260ms}, {0, 1900ms}}, .repeats = true},
        // RingBack: as on a telephone
        {.notes = {{425, 1s}, {0, 3s}}, .amplitude = 0.12F, .repeats = true},
        // Connected and Ended: a step up, and a step down
        {.notes = {{880, 60ms}, {1320, 60ms}}, .amplitude = 0.2F},
        {.notes = {{880, 90ms}, {440, 160ms}}, .amplitude = 0.2F},
        // DeviceLost: a wide fall, three times
        {.notes = {{1760, 150ms},
                   {520, 300ms},
                   {0, 150ms},
                   {1760, 150ms},
                   {520, 300ms},
                   {0, 150ms},
                   {1760, 150ms},
                   {520, 300ms}},
         .amplitude = 0.35F},
        // DeadMicrophone: a low stutter
        {.notes = {{370, 70ms},
                   {0, 50ms},
                   {370, 70ms},
                   {0, 50ms},
                   {370, 70ms},
                   {0, 50ms},
                   {370, 70ms},
                   {0, 50ms},
                   {260, 250ms}},
         .amplitude = 0.3F},
    }};
    return tunes[static_cast<std::size_t>(tone)];
}

// Rises from 0 to 1 over 5 ms, which keeps an edge from clicking.
float toneEdge(std::size_t samplesFromEdge)
{
    constexpr float edgeSamples = 80;
    const float part = std::min(1.F, static_cast<float>(samplesFromEdge) / edgeSamples);
    return 0.5F - 0.5F * std::cos(std::numbers::pi_v<float> * part);
}

float tuneValue(const Tune& tune, std::size_t position)
{
    for (const Note& note : tune.notes) {
        if (position < note.samples()) {
            const float turn = static_cast<float>(position * note.hertz % sampleRate) / sampleRate;
            return tune.amplitude * toneEdge(std::min(position, note.samples() - 1 - position)) *
                   std::sin(2 * std::numbers::pi_v<float> * turn);
        }
        position -= note.samples();
    }
    return 0;
}

} // namespace

Block TonePlayer::pull()
{
    Block block{};
    if (done())
        return block;
    const Tune& tune = tuneOf(m_tone);
    const std::size_t length = tune.samples();
    for (std::size_t i = 0; i < blockSamples; ++i, ++m_position) {
        const float fade = m_stoppedAt ? 1 - toneEdge(i) : 1;
        block[i] = saturate(32767 * fade * tuneValue(tune, tune.repeats ? m_position % length : m_position));
    }
    return block;
}

void TonePlayer::stop()
{
    if (!m_stoppedAt)
        m_stoppedAt = m_position;
}

bool TonePlayer::done() const
{
    const Tune& tune = tuneOf(m_tone);
    return (m_stoppedAt && m_position > *m_stoppedAt) || (!tune.repeats && m_position >= tune.samples());
}

} // namespace wf::voice
