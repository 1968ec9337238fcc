#include "client/tape.h"

#include <atomic>
#include <utility>

namespace wf::client {

qint64 nextBurstNumber()
{
    static std::atomic<qint64> count = 0;
    return ++count;
}

void Tape::add(const voice::Frame& frame, Instant now)
{
    if (!m_burst)
        m_burst = event::Taped{.group = m_group, .burst = nextBurstNumber(), .sent = true, .began = now};
    m_part.insert(m_part.end(), frame.begin(), frame.end());
    m_burst->length += voice::frameTime;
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
    part.speech = std::make_shared<const event::Taped::Speech>(std::exchange(m_part, {}));
    m_sink(std::move(part));
}

} // namespace wf::client
