#include "floor/bearer_watch.h"

#include "floor/conversation.h"

#include <algorithm>

namespace wf::floor {
namespace {

constexpr Duration patienceInSpeech = 4 * quickMapInterval;
constexpr Duration firstProbation = 2s;
constexpr Duration longestProbation = 60s;

} // namespace

void BearerWatch::arrived(Arrival what, Instant now)
{
    if (what == Arrival::Speech)
        m_lastSpeech = now;
    if (what == Arrival::Map) {
        if (!m_lastMap || now - *m_lastMap > m_t16 * 3 / 2)
            m_steadySince = now;
        m_lastMap = now;
    }
    if (!isListening() && (what != Arrival::Map || now - m_steadySince < m_probation))
        return;
    const bool quickMapsFollow = m_lastSpeech && now + patienceInSpeech <= *m_lastSpeech + quickMapTime;
    // Otherwise one Map may be lost, and the next be a little late.
    m_lostAt = now + (quickMapsFollow ? patienceInSpeech : m_t16 * 12 / 5);
}

void BearerWatch::advanceTo(Instant now)
{
    if (!expired(m_lostAt, now))
        return;
    m_lostAt = m_lastMap = std::nullopt;
    m_probation = std::clamp(2 * m_probation, firstProbation, longestProbation);
}

} // namespace wf::floor
