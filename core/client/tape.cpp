#include "client/tape.h"

#include <atomic>
#include <utility>

namespace wf::client {

qint64 nextBurstNumber()
{
    static std::atomic<qint64> count = 0;
    return ++count;
}

void Tape::add(voice::SampleView speech, Instant now)
{
    if (!m_burst)
        m_burst = event::Taped{.group = m_group, .burst = nextBurstNumber(), .sent = true, .began = now};
    m_part.insert(m_part.end(), speech.begin(), speech.end());
    m_burst->length += std::chrono::duration_cast<std::chrono::milliseconds>(voice::durationOf(speech.size()));
    if (m_burst->length % tapedPart == 0ms)
        handOn(false);
}

void Tape::endBurst()
{
    if (m_burst)
        handOn(true);
    m_burst.reset();
}

void Tape::handOn(bool last)
{
    event::Taped part = *m_burst;
    part.last = last;
    part.speech = std::make_shared<const voice::Recorded>(std::exchange(m_part, {}));
    m_sink(std::move(part));
}

} // namespace wf::client
