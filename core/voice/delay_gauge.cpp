#include "voice/delay_gauge.h"

#include "voice/samples.h"

#include <algorithm>

namespace wf::voice {
namespace {

constexpr std::size_t packetsGauged = 150;
constexpr std::size_t packetsPerOutlier = 60;
constexpr std::size_t packetsToSettle = 15;

} // namespace

void DelayGauge::arrived(Duration mediaTime, Instant arrival)
{
    m_origins.push_back(arrival - mediaTime);
    if (m_origins.size() > packetsGauged)
        m_origins.pop_front();

    // A packet is late only in comparison with those before it. Speech that the server had kept and now sends all at
    // once is then early, and not a sign of jitter.
    std::array<Duration, packetsGauged / packetsPerOutlier + 1> latest{};
    m_earliestOrigin = m_origins.front();
    for (const Instant origin : m_origins) {
        m_earliestOrigin = std::min(m_earliestOrigin, origin);
        Duration lateness = origin - m_earliestOrigin;
        if (lateness <= latest.back())
            continue;
        for (Duration& ranked : latest) {
            if (lateness > ranked)
                std::swap(lateness, ranked);
        }
    }
    m_jitter = latest[m_origins.size() / packetsPerOutlier];
}

bool DelayGauge::isSettled() const
{
    return m_origins.size() >= packetsToSettle;
}

// A speaker asks unevenly, often for two blocks at once. What counts is the earliest that it might have asked.
void DelayGauge::pulled(Instant now)
{
    const Duration played = static_cast<std::int64_t>(m_pulled) * blockTime;
    m_pulls[m_pulled++ % m_pulls.size()] = now - played;
    m_steadyNow = std::ranges::min(std::span(m_pulls).first(std::min(m_pulled, m_pulls.size()))) + played;
}

} // namespace wf::voice
