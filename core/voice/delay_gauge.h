#pragma once

#include "base/time.h"

#include <array>
#include <deque>

namespace wf::voice {

// Measures how unevenly packets arrive, and how long speech waits before it is played.
// A media time counts from the start of the burst.
class DelayGauge {
public:
    void arrived(Duration mediaTime, Instant arrival);
    // Media times before and after a jump cannot be compared.
    void forgetArrivals() { m_origins.clear(); }
    // Once for each block that the speaker takes.
    void pulled(Instant now);

    // The delay that would have been enough for all but the latest few packets of the last three seconds or so.
    Duration jitter() const { return m_jitter; }

    // Enough packets have come for jitter() to be trusted.
    bool isSettled() const;

    // How much later than the quickest packet allows this media time would be played, if in the block last pulled.
    Duration delay(Duration mediaTime) const { return m_steadyNow - (m_earliestOrigin + mediaTime); }

private:
    std::deque<Instant> m_origins; // arrival less media time: equal for all packets on a perfect network
    Instant m_earliestOrigin;
    Duration m_jitter{};
    std::array<Instant, 12> m_pulls{}; // the latest, in a ring, each less the time played before it
    std::size_t m_pulled = 0;
    Instant m_steadyNow;
};

} // namespace wf::voice
