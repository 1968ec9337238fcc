#include "client/transmission.h"

#include "voice/amr_wb_codec.h"
#include "voice/level.h"

namespace wf::client {
namespace {

// When the key comes up, the last syllable is still in the sound card's buffers.
constexpr auto captureTail = 60ms;
// Pauses are shortened to this many frames, so that words stay apart.
constexpr int shortestPause = 5;
// A sound card's clock may run fast, and that must not become delay.
constexpr auto quickestFrame = voice::frameTime - 200us;

} // namespace

Transmission::Transmission(const Clip& clip) : m_pause(shortestPause)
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
        !std::ranges::all_of(m_backlog, [](const voice::Frame& frame) { return voice::isSilent(frame); });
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
    for (; rest.size() >= voice::frameSamples; rest = rest.subspan(voice::frameSamples))
        std::ranges::copy(rest.first(voice::frameSamples), m_backlog.emplace_back().begin());
    m_partial.erase(m_partial.begin(), m_partial.end() - std::ssize(rest));
}

// The silence pushes the last samples through the codec's delay.
void Transmission::endSpeech()
{
    const bool roomInFrame = m_partial.size() + voice::amrWbDelaySamples <= voice::frameSamples;
    append(voice::Samples((roomInFrame ? 1 : 2) * voice::frameSamples - m_partial.size()));
}

std::optional<voice::Frame> Transmission::nextFrame(Instant now)
{
    if (!isSpeaking())
        return {};
    const bool live = m_source != Source::Recording;
    while (live && m_backlog.size() > 2 && m_pause >= shortestPause && voice::isSilent(m_backlog.front()))
        m_backlog.pop_front();
    const int sent = m_sent - m_sentAtGrant;
    const Duration due = live ? Duration((sent - 1) * quickestFrame) : Duration(sent * voice::frameTime);
    if (m_backlog.empty() || now < m_grantedAt + due)
        return {};

    const voice::Frame frame = m_backlog.front();
    m_backlog.pop_front();
    m_pause = voice::isSilent(frame) ? m_pause + 1 : 0;
    ++m_sent;
    return frame;
}

bool Transmission::isOver() const
{
    return m_source != Source::Microphone && m_backlog.empty();
}

} // namespace wf::client
