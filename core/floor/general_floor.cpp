// The general machine (TS 24.380 6.3.4): a request, the burst that it becomes, and that burst's timers.
#include "floor/floor_server.h"

#include <algorithm>
#include <utility>

namespace wf::floor {

// 6.3.4.3.3 and 6.3.5.4.4. Every request enters the queue; arbitrate() then grants it, or admit() decides if it may
// stay.
void FloorServer::onRequest(Leg& leg, Ask ask, Instant now)
{
    if (Burst* burst = burstOf(leg.id())) {
        if (!burst->revoked()) {
            raiseBurst(*burst, ask, now);
            return;
        }
        // It has stopped and wants to start again, so its Floor Release was lost.
        endBurst(leg.id(), Ending::Released, now);
    }
    // Not for an implicit request, whose sender may not have seen the Floor Revoke; a grant ends the repeats anyway.
    if (!ask.implicit)
        leg.noteStoppedSending(now, m_policy);
    if (const auto cause = refusal(leg, now)) {
        deny(leg.id(), *cause);
        return;
    }

    if (!takeOverFromOtherDevice(leg, ask, now))
        return deny(leg.id(), wire::DenyCause::AnotherHasPermission);

    const bool repeated = requestOf(leg.id()) != nullptr;
    const WaitingRequest& request = enqueue(leg, ask, now);
    if (ask.talkOver && !m_controller && !m_initialising && tryTalkOver(request, now))
        return;
    arbitrate(now);
    if (!repeated && !m_controller)
        admit(leg.id());

    // Without queueing a pre-emptor is told nothing at first (6.3.4.4.7), but T101 must not give up during T3.
    if (WaitingRequest* waiting = requestOf(leg.id())) {
        waiting->waited = waiting->repeatGrant = true;
        m_snapshotChanged |= !repeated;
        if (repeated)
            sendPosition(*waiting);
    }
}

// A user is one talker and one entry in the queue, on however many devices. A place in the queue passes to the device
// that asked last. A burst does so only for an urgent upgrade; otherwise this is false.
bool FloorServer::takeOverFromOtherDevice(const Leg& leg, Ask ask, Instant now)
{
    const auto isOtherDevice = [&](const Claim& claim) {
        return claim.leg != leg.id() && find(claim.leg)->member().user == leg.member().user;
    };
    if (const auto burst = std::ranges::find_if(m_bursts, isOtherDevice); burst != m_bursts.end()) {
        if (!ask.implicit || leg.member().urgency == Urgency::Normal)
            return false;
        revokeAtOnce(*burst, wire::RevokeCause::Preempted, "Pre-empted by your other device", now);
    }
    if (const auto request = std::ranges::find_if(m_queue, isOtherDevice); request != m_queue.end()) {
        find(std::exchange(request->leg, leg.id()))->deny(wire::DenyCause::AnotherHasPermission, m_effects);
        request->via = leg.via();
        m_snapshotChanged = true;
    }
    return true;
}

// A request that is already there keeps its turn among equals, and is never lowered by a stale repeat.
WaitingRequest& FloorServer::enqueue(const Leg& leg, Ask ask, Instant now)
{
    if (WaitingRequest* request = requestOf(leg.id())) {
        m_snapshotChanged |= ask.priority > request->rank.priority;
        request->rank.priority = std::max(request->rank.priority, ask.priority);
        return *request;
    }
    WaitingRequest& request = m_queue.emplace_back();
    request.leg = leg.id();
    request.rank = {leg.member().urgency, ask.priority};
    request.since = now;
    request.audioSsrc = newSsrc();
    request.arrival = ++m_arrivals;
    request.repeatGrant = ask.implicit;
    request.via = leg.via();
    request.talkOver = ask.talkOver;
    // A constituent group passes its talker's request up first.
    request.wasTalking = leg.via() && m_awaited.erase(*leg.via()) > 0;
    if (request.wasTalking)
        request.arrival = 0;
    return request;
}

// 6.3.4.4.8
void FloorServer::raiseBurst(Burst& burst, Ask ask, Instant now)
{
    m_snapshotChanged |= ask.priority > burst.rank.priority;
    burst.rank.priority = std::max(burst.rank.priority, ask.priority);
    sendGranted(burst, now);
}

std::optional<wire::DenyCause> FloorServer::refusal(const Leg& leg, Instant now) const
{
    if (!mayTalk(leg))
        return wire::DenyCause::ReceiveOnly;
    if (leg.member().urgency == Urgency::Emergency)
        return std::nullopt;
    // While initialising, a constituent group is about to join.
    if (m_legs.size() == 1 && !m_policy.grantWhenAlone && !m_initialising)
        return wire::DenyCause::OnlyOneParticipant;
    if (leg.mustWait(now))
        return wire::DenyCause::RetryAfter;
    return std::nullopt;
}

bool FloorServer::mayTalk(const Leg& leg) const
{
    const Member& member = leg.member();
    return !member.receiveOnly &&
           (m_scope == CallScope::Group || leg.id() == m_originator || member.urgency == Urgency::Emergency);
}

// 6.3.4.4.6 and 6.3.4.5.4 from a talker; 6.3.5.3.7, 6.3.5.4.5 and 6.3.5.7.4 from anyone else
void FloorServer::onRelease(Leg& leg, Instant now)
{
    leg.noteStoppedSending(now, m_policy);
    if (burstOf(leg.id())) {
        endBurst(leg.id(), Ending::Released, now);
    } else {
        dequeue(leg.id());
        m_uninformed = leg.id();
    }
}

// 6.3.4.4.2
void FloorServer::grant(WaitingRequest request, bool overriding, Instant now)
{
    dequeue(request.leg);
    Burst& burst = m_bursts.emplace_back();
    static_cast<Claim&>(burst) = static_cast<const Claim&>(request);
    burst.since = now;
    burst.overriding = overriding;
    burst.endOfMedia = now + (overriding ? m_policy.t11 : m_policy.t1);
    if (request.repeatGrant)
        burst.t20.start(now, m_policy.t20, m_policy.c20);
    m_t4.reset();
    m_t7.stop();
    sendGranted(burst, now);
    m_floorChanged = m_snapshotChanged = true;
}

void FloorServer::sendGranted(const Burst& burst, Instant now)
{
    // The Duration field cannot say "no limit", so it says the most it can.
    const Duration whole = talkTime(burst) > 0s ? talkTime(burst) : 65535s;
    const Duration left = burst.stopTalking ? *burst.stopTalking - now : whole;
    find(burst.leg)->grant({.duration = std::max(std::chrono::ceil<std::chrono::seconds>(left), 1s),
                            .audioSsrc = burst.audioSsrc,
                            .priority = burst.rank.priority},
                           burst.overriding, m_effects);
}

Duration FloorServer::talkTime(const Burst& burst) const
{
    return burst.overriding ? m_policy.t12 : m_policy.t2;
}

// 6.3.4.5.2. The talker is still heard for T3.
void FloorServer::revoke(Burst& burst, wire::RevokeCause cause, std::string_view phrase, Instant now)
{
    if (burst.revoked())
        return;
    burst.t3 = now + m_policy.t3;
    burst.endOfMedia.reset();
    burst.stopTalking.reset();
    burst.t20.stop();
    const auto indicator = wire::FloorIndicator{}.with(wire::FloorBit::DualFloor, burst.overriding);
    find(burst.leg)->revoke({.cause = cause, .phrase = std::string(phrase), .indicator = indicator}, now, m_policy,
                            m_effects);
    m_revoking.insert(burst.leg);
    m_snapshotChanged = true;
}

void FloorServer::revokeAtOnce(Burst& burst, wire::RevokeCause cause, std::string_view phrase, Instant now)
{
    revoke(burst, cause, phrase, now);
    endBurst(burst.leg, Ending::Imposed, now);
}

// 6.3.4.3.2. finish() hands the floor on, or says that it is idle.
void FloorServer::endBurst(LegId id, Ending ending, Instant now)
{
    const Burst ended = *burstOf(id);
    std::erase_if(m_bursts, [id](const Burst& burst) { return burst.leg == id; });
    Leg& leg = *find(id);
    leg.endPermission(now, m_policy);
    if (ended.overran && (ending == Ending::Released || ending == Ending::GraceOver))
        leg.noteOverrun(ending == Ending::Released, now, m_policy);
    else if (ending == Ending::Released)
        leg.noteTimelyRelease();

    if (m_policy.maxTalkers > 1 && !ended.overriding)
        announceMultiTalkerRelease(ended);
    if (ended.overriding || overrider())
        endDualFloor(ended);
    if (m_bursts.empty())
        startInactivity(now);
    m_broadcastEnded |= m_scope != CallScope::Group && id == m_originator;
    m_floorChanged = m_snapshotChanged = true;
}

// False if the burst has ended.
bool FloorServer::advanceBurst(Burst& burst, Instant now)
{
    if (expired(burst.t3, now) || (burst.revoked() && expired(burst.endOfMedia, now))) { // 6.3.4.5.5 and 6.3.4.5.6
        endBurst(burst.leg, Ending::GraceOver, now);
        return false;
    }
    if (expired(burst.endOfMedia, now)) {
        // 6.3.4.4.3 sends no Floor Revoke, which would leave a talker with a dead microphone believing in its floor.
        revokeAtOnce(burst, wire::RevokeCause::Other, "No speech arrived", now);
        return false;
    }
    if (expired(burst.stopTalking, now)) { // 6.3.4.4.4, and 6.3.6.3.4 with no grace
        burst.overran = true;
        revoke(burst, wire::RevokeCause::BurstTooLong, "Talk time is up", now);
        if (burst.overriding) {
            endBurst(burst.leg, Ending::Imposed, now);
            return false;
        }
    }
    if (burst.t20.advanceTo(now) == Repeater::Expiry::Repeat) // 6.3.4.4.9; at the limit T1 takes over
        sendGranted(burst, now);
    return true;
}

void FloorServer::startInactivity(Instant now)
{
    if (m_policy.t4 > 0s)
        m_t4 = now + m_policy.t4;
}

// SplitMix64. RFC 3550 8.1 wants SSRCs to be random, and here they must not clash within the call.
Ssrc FloorServer::newSsrc()
{
    for (;;) {
        std::uint64_t bits = m_ssrcState += 0x9e3779b97f4a7c15;
        bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
        const auto ssrc = static_cast<Ssrc>(bits >> 32);
        const auto uses = [ssrc](const Claim& claim) { return claim.audioSsrc == ssrc; };
        if (ssrc != Ssrc{} && std::ranges::none_of(m_bursts, uses) && std::ranges::none_of(m_queue, uses))
            return ssrc;
    }
}

} // namespace wf::floor
