// Who gets the floor next. The same rules run after every event, so no order of events can leave a request waiting
// behind one that it outranks.
#include "floor/floor_server.h"

#include <algorithm>
#include <tuple>

namespace wf::floor {
namespace {

std::string_view preemptionPhrase(Urgency by)
{
    if (by == Urgency::Emergency)
        return "Pre-empted by an emergency";
    return by == Urgency::ImminentPeril ? "Pre-empted by imminent peril" : "Pre-empted";
}

} // namespace

void FloorServer::arbitrate(Instant now)
{
    excludeListeners(now);
    std::ranges::sort(m_queue, [](const WaitingRequest& a, const WaitingRequest& b) {
        return std::tie(b.rank, a.arrival) < std::tie(a.rank, b.arrival);
    });
    // The queue of a non-controlling function is a passive copy.
    if (m_controller || m_initialising)
        return;
    while (grantNext(now) || preempt(now)) {
    }

    // 6.3.5.4.4: without queueing, only a request that is about to be served may wait.
    for (std::size_t i = m_queue.size(); i-- > 0;)
        if (!m_queue[i].mustBeKept() && !mayQueue(*find(m_queue[i].leg)))
            deny(m_queue[i].leg, wire::DenyCause::AnotherHasPermission);
}

// For a new request that has to wait.
void FloorServer::admit(LegId id)
{
    const WaitingRequest* request = requestOf(id);
    const int depth = std::min<int>(m_policy.queueDepth, wire::QueueInfo::lastPosition);
    if (request && !request->mustBeKept() && std::ssize(m_queue) > depth)
        deny(id, wire::DenyCause::QueueFull);
}

// In a broadcast or system call.
void FloorServer::excludeListeners(Instant now)
{
    if (m_scope == CallScope::Group)
        return;
    for (std::size_t i = m_queue.size(); i-- > 0;)
        if (!mayTalk(*find(m_queue[i].leg)))
            deny(m_queue[i].leg, wire::DenyCause::ReceiveOnly);
    for (std::size_t i = m_bursts.size(); i-- > 0;)
        if (!mayTalk(*find(m_bursts[i].leg)))
            revokeAtOnce(m_bursts[i], wire::RevokeCause::Preempted, "Pre-empted by a broadcast", now);
}

bool FloorServer::grantNext(Instant now)
{
    const auto next = std::ranges::find_if(m_queue, [this](const Claim& request) { return hasRoomFor(request); });
    if (next == m_queue.end())
        return false;
    grant(*next, false, now);
    return true;
}

// 6.3.4.4.7a
bool FloorServer::hasRoomFor(const Claim& request) const
{
    if (m_bursts.empty())
        return true;
    return std::ssize(m_bursts) < m_policy.maxTalkers &&
           (find(request.leg)->member().mayMultiTalk || isForceful(request.rank, m_policy));
}

// 6.3.4.4.7 and 6.3.4.4.7a. Pairs the strongest requests with the weakest talkers. True if a burst ended at once.
bool FloorServer::preempt(Instant now)
{
    if (m_queue.empty())
        return false;
    for (WaitingRequest& request : m_queue)
        request.preempting = false;
    const std::vector<Burst*> victims = burstsByWeakness();
    const Burst* over = overrider();
    for (std::size_t i = 0; i < std::min(victims.size(), m_queue.size()); ++i) {
        WaitingRequest& request = m_queue[i];
        Burst& victim = *victims[i];
        if (!isForceful(request.rank, m_policy) && !m_policy.audioCutIn)
            break;
        // An overrider inherits the place, so taking it from an equal gains nothing unless the overrider is next.
        const bool gains = !over || preempts(request.rank, over->rank, m_policy);
        const bool outclasses = request.rank.urgency > victim.rank.urgency;
        if (!outclasses && !(gains && (victim.revoked() || preempts(request.rank, victim.rank, m_policy))))
            break;
        request.preempting = true;
        revoke(victim, wire::RevokeCause::Preempted, preemptionPhrase(request.rank.urgency), now);
        if (request.rank.urgency == Urgency::Emergency || m_policy.audioCutIn) {
            endBurst(victim.leg, Ending::Imposed, now);
            return true;
        }
    }
    return false;
}

// Those already on their way out come first; among equals, whoever has talked longest.
std::vector<Burst*> FloorServer::burstsByWeakness()
{
    std::vector<Burst*> bursts;
    for (Burst& burst : m_bursts)
        if (!burst.overriding)
            bursts.push_back(&burst);
    std::ranges::sort(bursts, {}, [](const Burst* burst) { return std::tuple(!burst->revoked(), burst->rank, burst); });
    return bursts;
}

bool FloorServer::mayQueue(const Leg& leg) const
{
    return m_policy.queueing && leg.member().queueing;
}

void FloorServer::deny(LegId id, wire::DenyCause cause)
{
    dequeue(id);
    find(id)->deny(cause, m_effects);
}

void FloorServer::dequeue(LegId id)
{
    const auto request = std::ranges::find(m_queue, id, &Claim::leg);
    if (request == m_queue.end())
        return;
    m_snapshotChanged |= request->waited;
    m_queue.erase(request);
}

} // namespace wf::floor
