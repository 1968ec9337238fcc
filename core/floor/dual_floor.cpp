// Dual floor (TS 24.380 6.3.6): one talker speaks over the others. 'D: Floor Taken' is a burst marked as overriding,
// whose timers are T11 and T12.
#include "floor/floor_server.h"

#include <algorithm>

namespace wf::floor {

// 6.3.6.3.2. False leaves the request to plain arbitration.
bool FloorServer::tryTalkOver(const WaitingRequest& request, Instant now)
{
    if (!m_policy.talkOver || !isPreemptive(request.rank, m_policy) || hasRoomFor(request))
        return false;
    // A higher class takes the floor; it does not share it.
    if (std::ranges::any_of(m_bursts, [&](const Burst& burst) {
            return !burst.overriding && burst.rank.urgency < request.rank.urgency;
        }))
        return false;
    if (Burst* current = overrider()) {
        if (request.rank <= current->rank)
            return false;
        revokeAtOnce(*current, wire::RevokeCause::Preempted, "Pre-empted", now);
    }
    grant(request, true, now);
    return true;
}

// A talker who raises an emergency must be heard by all, so the other half of the dual floor gives way.
void FloorServer::endDualFloorFor(const Burst& urgent, Instant now)
{
    if (!isDualFloor())
        return;
    Burst& other = urgent.overriding ? *burstsByWeakness().front() : *overrider();
    if (other.rank.urgency < urgent.rank.urgency)
        revokeAtOnce(other, wire::RevokeCause::Preempted, "Pre-empted by a more urgent talker", now);
}

// One of the talkers has stopped. A Floor Taken follows for all who do not talk.
void FloorServer::endDualFloor(const Burst& ended)
{
    if (ended.overriding) { // 6.3.6.3.3 to 6.3.6.3.5
        for (Leg& leg : m_legs)
            if (leg.id() == ended.leg || leg.permitted() || audienceOf(leg) != DualAudience::Overridden)
                leg.sendIdle(true, m_effects);
        return;
    }
    // 6.3.4.3.2: the overrider becomes an ordinary talker, with what is left of its timers. Only it gets the plain
    // Floor Idle, which would throw a listener out of the queue (6.2.4.9.8).
    Burst& heir = *overrider();
    heir.overriding = false;
    find(heir.leg)->sendIdle(false, m_effects);
}

Burst* FloorServer::overrider()
{
    return isDualFloor() ? &m_bursts.back() : nullptr;
}

bool FloorServer::isDualFloor() const
{
    return !m_bursts.empty() && m_bursts.back().overriding;
}

DualAudience FloorServer::audienceOf(const Leg& leg) const
{
    // A non-controlling function chooses for its own participants (6.3.6.3.2).
    if (leg.member().function == Function::NonControlling)
        return DualAudience::Both;
    return leg.member().role == Role::Radio ? m_policy.radiosHear : m_policy.dispatchersHear;
}

bool FloorServer::hears(const Leg& listener, const Burst& burst) const
{
    if (listener.id() == burst.leg)
        return false;
    if (!isDualFloor() || listener.permitted())
        return true;
    return audienceOf(listener) != (burst.overriding ? DualAudience::Overridden : DualAudience::Overriding);
}

// 6.3.4.4.14 and 6.3.4.4.15
bool FloorServer::getsMedia(const Leg& listener, const Burst& burst) const
{
    // Speech crosses to another server once, and never goes back the way that it came.
    if (listener.via() || listener.id() == burst.via || listener.member().function == Function::Controlling)
        return false;
    const bool emergency = m_urgency == Urgency::Emergency || burst.rank.urgency == Urgency::Emergency;
    return hears(listener, burst) && (!listener.flowStopped() || emergency);
}

} // namespace wf::floor
