#pragma once

#include "floor/floor_server.h"
#include "server/statistics.h"

#include <unordered_map>

namespace wf::server {

// One call's share of the floor's statistics: how long presses wait, and how many talk and queue.
class FloorMeter {
public:
    explicit FloorMeter(MediaCounters& counters) : m_counters(counters) {}
    ~FloorMeter() { follow({}); }
    FloorMeter(const FloorMeter&) = delete;
    FloorMeter& operator=(const FloorMeter&) = delete;

    // A message from the participant, or to it.
    void observe(floor::LegId leg, const wire::FloorMessage& message, Instant now);
    // For a request and a grant that come by way of SIP.
    void asked(floor::LegId leg, Instant at) { m_waits.try_emplace(leg, Wait{at}); }
    void granted(floor::LegId leg, Instant now);
    void forget(floor::LegId leg) { m_waits.erase(leg); }
    void follow(const floor::FloorSnapshot& snapshot);

private:
    struct Wait {
        Instant since;
        bool queued = false;
    };

    MediaCounters& m_counters;
    std::unordered_map<floor::LegId, Wait> m_waits;
    int m_talkers = 0;
    int m_queued = 0;
};

} // namespace wf::server
