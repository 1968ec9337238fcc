#include "client/transmission.h"

#include "voice/amr_wb_codec.h"
#include "voice/level.h"

namespace wf::client {
namespace {

// When the key comes up, the last syllable is still in the sound card's buffers.
constexpr auto captureTail = 60ms;
// Pauses are shortened to this, so that words stay apart.
constexpr Duration shortestPause = 100ms;
// A sound card's clock may run fast, and that must not become delay: speech may leave 1 % faster than it is spoken.
constexpr int quickestPercent = 99;
// Nor must a sound card that hands over this much at once.
constexpr Duration longestLead = 20ms;

} // namespace

Transmission::Transmission(const Clip& clip, std::chrono::milliseconds frameTime)
    : m_frameTime(frameTime), m_pause(shortestPause)
{
    resume(clip);
}

void Transmission::resume(const Clip& clip)
{
    m_tailEnds.reset();
    m_source = Source::Microphone;
    if (clip) {
        append(*clip);
        endSpeech();
        m_source = Source::Recording;
    }
}

void Transmission::keyUp(Instant now)
{
    const bool saidSomething =
        !std::ranges::all_of(m_backlog, [](const voice::Samples& frame) { return voice::isSilent(frame); });
    if (m_source == Source::Microphone && (isSpeaking() || saidSomething)) {
        m_tailEnds = earliest(m_tailEnds, now + captureTail);
    } else if (m_source != Source::Ended) {
        m_source = Source::Ended;
        m_backlog.clear();
    }
}

void Transmission::queued()
{
    m_phase = Phase::Queued;
    if (m_source == Source::Recording)
        return;
    m_backlog.clear();
    m_partial.clear();
    if (m_tailEnds)
        m_source = Source::Ended;
}

void Transmission::granted(Instant now)
{
    if (std::exchange(m_phase, Phase::Speaking) != Phase::Speaking) {
        m_grantedAt = now;
        m_sentAtGrant = m_sent;
    }
}

void Transmission::hear(voice::SampleView samples, Instant now)
{
    if (!wantsMicrophone())
        return;
    append(samples);
    if (expired(m_tailEnds, now)) {
        endSpeech();
        m_source = Source::Ended;
    }
}

void Transmission::append(voice::SampleView samples)
{
    m_partial.insert(m_partial.end(), samples.begin(), samples.end());
    voice::SampleView rest = m_partial;
    const std::size_t size = voice::samplesIn(m_frameTime);
    for (; rest.size() >= size; rest = rest.subspan(size))
        m_backlog.emplace_back(rest.first(size).begin(), rest.first(size).end());
    m_partial.erase(m_partial.begin(), m_partial.end() - std::ssize(rest));
}

// The silence pushes the last samples through the codec's delay, and fills the last packet of any other codec.
void Transmission::endSpeech()
{
    const bool roomInFrame = m_partial.size() + voice::amrWbDelaySamples <= voice::frameSamples;
    const std::size_t frames = roomInFrame && m_frameTime == voice::frameTime ? 1 : 2;
    append(voice::Samples(frames * voice::frameSamples - m_partial.size()));
}

std::optional<voice::Samples> Transmission::nextFrame(Instant now)
{
    if (!isSpeaking())
        return {};
    const bool live = m_source != Source::Recording;
    while (live && std::ssize(m_backlog) * m_frameTime > 2 * longestLead && m_pause >= shortestPause &&
           voice::isSilent(m_backlog.front()))
        m_backlog.pop_front();
    const Duration sent = (m_sent - m_sentAtGrant) * m_frameTime;
    const Duration due = live ? (sent - longestLead) * quickestPercent / 100 : sent;
    if (m_backlog.empty() || now < m_grantedAt + due)
        return {};

    voice::Samples frame = std::move(m_backlog.front());
    m_backlog.pop_front();
    m_pause = voice::isSilent(frame) ? m_pause + m_frameTime : Duration();
    ++m_sent;
    return frame;
}

bool Transmission::isOver() const
{
    return m_source != Source::Microphone && m_backlog.empty();
}

} // namespace wf::client
