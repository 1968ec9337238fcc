#include "server/floor_meter.h"

namespace wf::server {

void FloorMeter::observe(floor::LegId leg, const wire::FloorMessage& message, Instant now)
{
    if (std::holds_alternative<wire::FloorRequest>(message)) {
        asked(leg, now);
    } else if (std::holds_alternative<wire::QueuePositionInfo>(message)) {
        if (const auto wait = m_waits.find(leg); wait != m_waits.end())
            wait->second.queued = true;
    } else if (std::holds_alternative<wire::FloorGranted>(message)) {
        granted(leg, now);
    } else if (std::holds_alternative<wire::FloorDeny>(message)) {
        ++m_counters.denied;
        forget(leg);
    } else if (std::holds_alternative<wire::FloorRelease>(message)) {
        forget(leg);
    }
}

void FloorMeter::granted(floor::LegId leg, Instant now)
{
    if (const auto wait = m_waits.extract(leg))
        (wait.mapped().queued ? m_counters.queueWait : m_counters.access).add(now - wait.mapped().since);
}

void FloorMeter::follow(const floor::FloorSnapshot& snapshot)
{
    const auto update = [](std::atomic<int>& total, int& share, std::size_t size) {
        const auto now = static_cast<int>(size);
        total += now - std::exchange(share, now);
    };
    update(m_counters.talkers, m_talkers, snapshot.talkers.size());
    update(m_counters.queued, m_queued, snapshot.queue.size());
}

} // namespace wf::server
