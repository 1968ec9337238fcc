// What call control and the media distributor call. Each call changes the floor, and finish() then settles and tells.
#include "floor/floor_server.h"

#include "base/overloaded.h"

#include <algorithm>
#include <utility>

namespace wf::floor {
namespace {

template <class Claims>
auto* claimOf(Claims& claims, LegId id)
{
    const auto claim = std::ranges::find(claims, id, &Claim::leg);
    return claim == claims.end() ? nullptr : &*claim;
}

template <class Legs>
auto* legOf(Legs& legs, LegId id)
{
    const auto leg = std::ranges::lower_bound(legs, id, {}, &Leg::id);
    return leg == legs.end() || leg->id() != id ? nullptr : &*leg;
}

bool isAcknowledgedByServer(wire::FloorSubtype subtype)
{
    using enum wire::FloorSubtype;
    return subtype == Release || subtype == MediaFlowControl || subtype == QueuedFloorRequests;
}

} // namespace

FloorServer::FloorServer(const FloorPolicy& policy, std::uint64_t seed) : m_policy(policy), m_ssrcState(seed)
{
    m_policy.maxTalkers = policy.audioCutIn ? 1 : std::max(policy.maxTalkers, 1);
    m_policy.queueing = policy.queueing && !policy.audioCutIn;
}

// 6.3.4.2.2 and 6.3.5.2.2
FloorAnswer FloorServer::join(LegId id, Member member, ImplicitRequest implicit, Instant now)
{
    if (m_releasing)
        return {};
    remove(id, now);
    Leg& leg = *m_legs.emplace(std::ranges::lower_bound(m_legs, id, {}, &Leg::id), id, std::move(member));
    leg.setIndicator(indicatorFor(leg));
    if (!std::exchange(m_started, true))
        startInactivity(now);
    if (!leg.member().bringsTalker)
        m_awaited.erase(id);
    if (leg.member().function == Function::Controlling)
        obey(id);
    if (leg.member().function != Function::Participant && !std::exchange(m_policy.temporaryGroup, true))
        announceCallType(now);
    if (m_bursts.empty())
        m_t7.start(now, m_policy.t7, m_policy.c7); // the newcomer's Floor Idle may be lost too
    if (implicit != ImplicitRequest::OriginatorFollows || !m_bursts.empty())
        m_uninformed = id;
    return answer(&leg, implicit, now);
}

FloorAnswer FloorServer::answer(Leg* leg, ImplicitRequest implicit, Instant now)
{
    FloorAnswer result;
    if (leg && (implicit == ImplicitRequest::Requested || implicit == ImplicitRequest::MayGrantInAnswer)) {
        onRequest(*leg, {.priority = leg->member().defaultPriority, .implicit = true}, now);
        result.accepted = true;
        if (const Burst* burst = burstOf(leg->id())) {
            result.granted = implicit == ImplicitRequest::MayGrantInAnswer;
            result.audioSsrc = burst->audioSsrc;
        } else if (const WaitingRequest* request = requestOf(leg->id())) {
            result.audioSsrc = request->audioSsrc;
        }
    }
    result.effects = finish(now);
    return result;
}

FloorServer::Effects FloorServer::leave(LegId id, Instant now)
{
    m_awaited.erase(id);
    remove(id, now);
    return finish(now);
}

// 6.3.5.8.2 and 6.3.4.4.11
void FloorServer::remove(LegId id, Instant now)
{
    if (!find(id))
        return;
    const Function function = find(id)->member().function;
    if (function != Function::Participant)
        removeBehind(id, now);
    if (function == Function::Controlling)
        resumeControl(now);
    dequeue(id);
    if (burstOf(id))
        endBurst(id, Ending::Imposed, now);
    m_broadcastEnded |= m_scope != CallScope::Group && id == m_originator;
    std::erase_if(m_legs, [id](const Leg& leg) { return leg.id() == id; });
    std::erase_if(m_effects, [id](const auto& effect) {
        const auto* message = std::get_if<ToLeg>(&effect);
        return message && message->leg == id;
    });
    const auto isServer = [](const Leg& leg) { return leg.member().function != Function::Participant; };
    if (function != Function::Participant && std::ranges::none_of(m_legs, isServer)) {
        m_policy.temporaryGroup = false;
        announceCallType(now);
    }
}

FloorServer::Effects FloorServer::receive(LegId id, const wire::FloorPacket& packet, Instant now)
{
    Leg* leg = find(id);
    if (leg && leg->member().function == Function::Controlling) {
        fromController(packet.message, now);
        return finish(now);
    }
    if (leg && leg->member().function == Function::NonControlling)
        leg = participantBehind(id, packet.message, now);
    if (!leg)
        return {};
    id = leg->id();
    // Giving the floor up always counts, or a flood would end in a stuck transmitter.
    const bool givesUp = std::holds_alternative<wire::FloorRelease>(packet.message) && (burstOf(id) || requestOf(id));
    if (!leg->admitMessage(now) && !givesUp)
        return {};
    if (const auto subtype = wire::subtypeOf(packet.message); packet.ackRequired && isAcknowledgedByServer(subtype))
        leg->send(wire::FloorAck{.source = wire::AckSource::ControllingFunction, .acknowledged = subtype}, m_effects);
    std::visit(Overloaded{
                   [&](const wire::FloorRequest& request) {
                       leg->noteRequest(request);
                       onRequest(*leg,
                                 {.priority = leg->priorityFor(request.priority),
                                  .talkOver = request.indicator.has(wire::FloorBit::DualFloor)},
                                 now);
                   },
                   [&](const wire::FloorRelease&) { onRelease(*leg, now); },
                   [&](const wire::QueuePositionRequest&) { onPositionRequest(*leg, now); },
                   [&](const wire::MediaFlowControl& control) { leg->noteMediaFlow(control.flow); },
                   [&](const wire::FloorRevokeRequest& request) {
                       if (m_controller)
                           sendUp(id, request);
                       else
                           onRevokeRequest(*leg, request, now);
                   },
                   [&](const wire::QueuedFloorRequests& request) {
                       if (request.purpose == wire::QueuePurpose::CancelRequest && m_controller)
                           sendUp(id, request);
                       else if (request.purpose == wire::QueuePurpose::CancelRequest)
                           onCancelRequest(*leg, request.users);
                   },
                   [](const auto&) {},
               },
               packet.message);
    return finish(now);
}

// 6.3.4.4.5 and 6.3.4.5.3
MediaVerdict FloorServer::media(LegId id, Instant now, Ssrc ssrc)
{
    const auto relayed =
        std::ranges::find_if(m_bursts, [&](const Burst& burst) { return burst.via == id && burst.audioSsrc == ssrc; });
    MediaVerdict verdict{.talker = relayed == m_bursts.end() ? id : relayed->leg};
    if (m_controller && id == m_controller->leg) {
        verdict.forwardAs = isMerging() ? std::nullopt : std::optional(ssrc);
    } else if (Burst* burst = burstOf(verdict.talker)) {
        verdict.forwardAs = burst->audioSsrc;
        if (m_controller && tracked(id).granted)
            verdict.upward = {m_controller->leg, tracked(id).grantedSsrc};
        burst->endOfMedia = now + (burst->overriding ? m_policy.t11 : m_policy.t1);
        burst->t20.stop();
        if (!burst->stopTalking && !burst->revoked() && talkTime(*burst) > 0s) {
            burst->stopTalking = now + talkTime(*burst);
            verdict.timerStarted = true;
        }
    } else if (Leg* leg = find(id); leg && leg->member().function == Function::Participant) {
        leg->mediaWithoutFloor(now, m_policy, verdict.effects);
        verdict.timerStarted = !verdict.effects.empty();
        if (verdict.timerStarted)
            m_revoking.insert(id);
    }
    return verdict;
}

std::optional<LegId> FloorServer::talkerWith(Ssrc audioSsrc) const
{
    const auto burst = std::ranges::find(m_bursts, audioSsrc, &Claim::audioSsrc);
    return burst == m_bursts.end() ? std::nullopt : std::optional(burst->leg);
}

FloorServer::Effects FloorServer::setCallUrgency(Urgency urgency, Instant now)
{
    if (std::exchange(m_urgency, urgency) != urgency)
        announceCallType(now);
    return finish(now);
}

// 6.3.4.4.12, 6.3.5.3.9 and 6.3.5.4.8
FloorAnswer FloorServer::setLegUrgency(LegId id, Urgency urgency, ImplicitRequest implicit, Instant now)
{
    Leg* leg = find(id);
    if (!leg)
        return {};
    changeUrgency(*leg, urgency, now);
    return answer(leg, implicit, now);
}

void FloorServer::changeUrgency(Leg& leg, Urgency urgency, Instant now)
{
    const LegId id = leg.id();
    const Urgency before = std::exchange(leg.member().urgency, urgency);
    if (WaitingRequest* request = requestOf(id)) {
        request->rank.urgency = urgency;
        m_snapshotChanged |= urgency != before;
    }
    if (Burst* burst = burstOf(id)) {
        burst->rank.urgency = urgency;
        m_snapshotChanged |= urgency != before;
        if (urgency > before) {
            burst->stopTalking.reset(); // the urgent words get a whole T2
            if (!m_controller)
                endDualFloorFor(*burst, now);
        }
    }
    m_floorChanged |= m_scope != CallScope::Group && urgency != before; // its permission to request has changed
}

FloorServer::Effects FloorServer::setIdentity(LegId id, std::string alias, bool privacy, Instant now)
{
    Leg* leg = find(id);
    if (!leg || (leg->member().alias == alias && leg->member().privacy == privacy))
        return {};
    leg->member().alias = std::move(alias);
    leg->member().privacy = privacy;
    m_floorChanged = burstOf(id) != nullptr;
    m_snapshotChanged = m_floorChanged || requestOf(id) != nullptr;
    return finish(now);
}

void FloorServer::setPosition(LegId id, Position position)
{
    if (Leg* leg = find(id))
        leg->setLocation(wire::toLocation(position));
}

FloorAnswer FloorServer::setScope(CallScope scope, LegId originator, ImplicitRequest implicit, Instant now)
{
    if (scope != m_scope || (scope != CallScope::Group && originator != m_originator)) {
        m_scope = scope;
        m_originator = originator;
        for (Leg& leg : m_legs)
            leg.setIndicator(indicatorFor(leg));
        excludeListeners(now);
        announceCallType(now);
    }
    return answer(find(originator), implicit, now);
}

FloorServer::Effects FloorServer::advanceTo(Instant now)
{
    // A burst that ends takes itself out of the list.
    for (std::size_t i = 0; i < m_bursts.size();)
        if (advanceBurst(m_bursts[i], now))
            ++i;
    for (const LegId id : m_revoking)
        if (Leg* leg = find(id))
            leg->advanceTo(now, m_policy, m_effects);
    std::erase_if(m_revoking, [this](LegId id) { return !find(id) || !find(id)->nextDeadline(); });
    advanceAnnouncements(now);
    if (m_controller)
        repeatUpward(now);
    if (expired(m_t4, now)) { // 6.3.4.3.5
        startInactivity(now);
        m_effects.emplace_back(ServerNotice(Inactive{}));
    }
    return finish(now);
}

Deadline FloorServer::nextDeadline() const
{
    Deadline next = earliest(earliest(m_t4, m_t7.deadline()), earliest(m_refresh, m_initialising));
    if (m_controller) {
        for (const auto& [id, each] : m_controller->tracked)
            next = earliest(next, each.repeat.deadline());
    }
    for (const Burst& burst : m_bursts)
        for (const Deadline deadline : {burst.endOfMedia, burst.stopTalking, burst.t3, burst.t20.deadline()})
            next = earliest(next, deadline);
    for (const LegId id : m_revoking)
        if (const Leg* leg = find(id))
            next = earliest(next, leg->nextDeadline());
    return next;
}

// 6.3.4.6.2. With no legs left, no call can cause anything.
void FloorServer::beginCallRelease()
{
    m_releasing = true;
    m_legs.clear();
    m_bursts.clear();
    m_queue.clear();
    m_t4.reset();
    m_t7.stop();
    m_refresh.reset();
    m_initialising.reset();
    m_controller.reset();
}

FloorServer::Effects FloorServer::finish(Instant now)
{
    if (m_initialising)
        mergeFloors(now);
    if (m_controller) {
        mirrorTalkers(now);
        passClaimsUp(now);
    }
    arbitrate(now);
    const auto uninformed = std::exchange(m_uninformed, {});
    if (std::exchange(m_floorChanged, false) && state() != GeneralState::StartStop && !m_releasing)
        announceFloor(now);
    else if (uninformed && find(*uninformed))
        sendFloorState(*find(*uninformed));
    announcePositions();
    if (std::exchange(m_snapshotChanged, false))
        m_effects.emplace_back(ServerNotice(SnapshotChanged{}));
    if (std::exchange(m_broadcastEnded, false))
        m_effects.emplace_back(ServerNotice(BroadcastEnded{}));
    if (m_lastBehind != 0 || m_controller)
        addressEffects();
    return std::exchange(m_effects, {});
}

FloorSnapshot FloorServer::snapshot() const
{
    const auto describe = [this](const Claim& claim) {
        const Member& member = find(claim.leg)->member();
        return FloorSnapshot::Entry{.leg = claim.leg,
                                    .user = member.user,
                                    .alias = member.alias,
                                    .privacy = member.privacy,
                                    .priority = claim.rank.priority,
                                    .urgency = claim.rank.urgency,
                                    .since = claim.since,
                                    .audioSsrc = claim.audioSsrc};
    };
    FloorSnapshot result;
    for (const Burst& burst : m_bursts) {
        FloorSnapshot::Entry& talker = result.talkers.emplace_back(describe(burst));
        talker.overriding = burst.overriding;
        talker.revoked = burst.revoked();
    }
    for (const WaitingRequest& request : m_queue)
        result.queue.push_back(describe(request));
    return result;
}

GeneralState FloorServer::state() const
{
    if (m_releasing)
        return GeneralState::Releasing;
    if (!m_started)
        return GeneralState::StartStop;
    if (m_initialising)
        return GeneralState::Initialising;
    if (m_bursts.empty())
        return GeneralState::FloorIdle;
    return std::ranges::any_of(m_bursts, &Burst::revoked) ? GeneralState::PendingFloorRevoke : GeneralState::FloorTaken;
}

std::optional<LegState> FloorServer::legState(LegId id) const
{
    const Leg* leg = find(id);
    return leg ? std::optional(leg->state(!m_bursts.empty())) : std::nullopt;
}

Leg* FloorServer::find(LegId id)
{
    return legOf(m_legs, id);
}

const Leg* FloorServer::find(LegId id) const
{
    return legOf(m_legs, id);
}

Burst* FloorServer::burstOf(LegId id)
{
    return claimOf(m_bursts, id);
}

const Burst* FloorServer::burstOf(LegId id) const
{
    return claimOf(m_bursts, id);
}

WaitingRequest* FloorServer::requestOf(LegId id)
{
    return claimOf(m_queue, id);
}

} // namespace wf::floor
