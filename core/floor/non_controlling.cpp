// The non-controlling function (TS 24.380 6.5). The floor keeps its legs, bursts and queue, but decides nothing: each
// request is passed up, and what comes down is carried out. Talkers elsewhere get legs behind the controlling function,
// so that they are announced like our own. When that function goes, the passive queue is served from where it stands.
#include "floor/floor_server.h"

#include "base/overloaded.h"
#include "floor/sequence.h"

#include <algorithm>
#include <utility>

namespace wf::floor {
namespace {

// As many as a Floor Taken can list.
constexpr int mostTalkersAbove = 8;
constexpr std::string_view lostInMerge = "Patched to a group that has a talker";

std::vector<Controller::Talker> talkersAboveIn(const wire::FloorTaken& taken)
{
    const bool dual = taken.indicator.has(wire::FloorBit::DualFloor);
    if (taken.audioSsrcs.empty() && taken.audioSsrc)
        return {{*taken.audioSsrc, taken.grantedParty, taken.alias, taken.location.value_or(wire::Location())}};
    const auto entry = []<class Value>(const std::vector<Value>& list, std::size_t i) {
        return i < list.size() ? list[i] : Value();
    };
    std::vector<Controller::Talker> talkers;
    for (std::size_t i = 0; i < taken.audioSsrcs.size(); ++i) {
        talkers.push_back({taken.audioSsrcs[i], entry(taken.grantedUsers, i), entry(taken.aliases, i),
                           entry(taken.locations, i), dual && i > 0 && i + 1 == taken.audioSsrcs.size()});
    }
    return talkers;
}

} // namespace

void FloorServer::obey(LegId controller)
{
    m_controller = {.leg = controller, .ownPolicy = m_policy, .idle = m_bursts.empty()};
}

void FloorServer::resumeControl(Instant now)
{
    m_policy = std::exchange(m_controller, {})->ownPolicy;
    // One who spoke over a talker elsewhere now speaks alone.
    if (m_bursts.size() == 1)
        m_bursts.front().overriding = false;
    while (std::ranges::count(m_bursts, false, &Burst::overriding) > m_policy.maxTalkers)
        revokeAtOnce(*burstsByWeakness().front(), wire::RevokeCause::Preempted, "The patch has ended", now);
    m_floorChanged = true;
}

// 6.5.4
void FloorServer::fromController(const wire::FloorMessage& message, Instant now)
{
    if (const wire::TrackInfo* track = trackOf(message)) {
        const auto addressee = std::ranges::find(m_controller->tracked, track->references.back(),
                                                 [](const auto& entry) { return entry.second.reference; });
        if (addressee != m_controller->tracked.end())
            onAnswerFromAbove(addressee->first, message, now);
    } else if (const auto* taken = std::get_if<wire::FloorTaken>(&message)) {
        if (advanceSequence(m_controller->sequence, taken->sequence))
            onTalkersAbove(talkersAboveIn(*taken), taken->indicator, now);
    } else if (const auto* idle = std::get_if<wire::FloorIdle>(&message)) {
        // One that only ends a dual floor is followed by a Floor Taken.
        if (advanceSequence(m_controller->sequence, idle->sequence) && !idle->indicator.has(wire::FloorBit::DualFloor))
            onTalkersAbove({}, idle->indicator, now);
    }
}

void FloorServer::onTalkersAbove(std::vector<Controller::Talker> talkers, wire::FloorIndicator indicator, Instant now)
{
    const int most = indicator.has(wire::FloorBit::MultiTalker) ? mostTalkersAbove : 1;
    if (std::exchange(m_policy.maxTalkers, most) != most)
        announceCallType(now);
    m_floorChanged |= std::exchange(m_controller->idle, talkers.empty()) != talkers.empty();
    m_controller->talkers = std::move(talkers);
    for (const auto& [id, each] : m_controller->tracked) {
        Burst* burst = each.granted ? burstOf(id) : nullptr;
        if (burst && std::ranges::count(m_controller->talkers, each.grantedSsrc, &Controller::Talker::audioSsrc) == 0)
            revokeAtOnce(*burst, wire::RevokeCause::Preempted, "Pre-empted", now);
    }
}

void FloorServer::onAnswerFromAbove(LegId id, const wire::FloorMessage& message, Instant now)
{
    Controller::Tracked& above = tracked(id);
    Burst* burst = burstOf(id);
    const WaitingRequest* request = requestOf(id);
    // A talker of ours who is refused or queued has lost the merge, and cannot be kept waiting with an open microphone.
    const auto turnDown = [&] {
        above.repeat.stop();
        if (burst && !above.granted)
            revokeAtOnce(*burst, wire::RevokeCause::Preempted, lostInMerge, now);
    };
    std::visit(Overloaded{[&](const wire::FloorGranted& granted) { onGrantFromAbove(id, granted, now); },
                          [&](const wire::FloorDeny& denial) {
                              if (request)
                                  deny(id, denial.cause);
                              if (above.claim)
                                  turnDown();
                          },
                          [&](const wire::QueuePositionInfo& position) {
                              above.place = position.info;
                              if (request && position.info.position == wire::QueueInfo::notQueued) {
                                  dequeue(id);
                                  find(id)->sendPosition({}, m_effects);
                              }
                              if (above.claim)
                                  turnDown();
                          },
                          [&](const wire::FloorRevoke& revocation) {
                              if (burst)
                                  revoke(*burst, revocation.cause, revocation.phrase, now);
                              else if (!request)
                                  sendClaimUp(id);
                          },
                          [&](wire::QueuedFloorRequests news) {
                              news.track.reset();
                              if (const Leg* leg = find(id))
                                  leg->send(std::move(news), m_effects);
                          },
                          [&](const wire::FloorAck&) {
                              if (!above.claim)
                                  above.repeat.stop();
                          },
                          [](const auto&) {}},
               message);
}

void FloorServer::onGrantFromAbove(LegId id, const wire::FloorGranted& granted, Instant now)
{
    Controller::Tracked& above = tracked(id);
    above.grantedSsrc = granted.audioSsrc.value_or(Ssrc{});
    if (!claimBy(id))
        return sendClaimUp(id);
    above.repeat.stop();
    if (std::exchange(above.granted, true))
        return;
    m_controller->idle = false;
    const bool overriding = granted.indicator.has(wire::FloorBit::DualFloor);
    // The Floor Taken that says so is still on its way.
    if (!overriding && !granted.indicator.has(wire::FloorBit::MultiTalker)) {
        m_controller->talkers.clear();
        removeBehind(m_controller->leg, now);
        for (std::size_t i = m_bursts.size(); i-- > 0;)
            if (m_bursts[i].leg != id)
                revokeAtOnce(m_bursts[i], wire::RevokeCause::Preempted, "Pre-empted", now);
    }
    m_policy.t2 = m_policy.t12 = granted.duration;
    if (const WaitingRequest* request = requestOf(id))
        grant(*request, overriding && !m_bursts.empty() && !isDualFloor(), now);
}

// A talker from before the patch goes on until the controlling function has chosen.
bool FloorServer::isMerging() const
{
    return std::ranges::any_of(m_bursts, [this](const Burst& burst) {
        const auto above = m_controller->tracked.find(burst.leg);
        return !burst.via && (above == m_controller->tracked.end() || !above->second.granted);
    });
}

void FloorServer::mirrorTalkers(Instant now)
{
    if (isMerging())
        return;
    const std::vector<Controller::Talker>& talkers = m_controller->talkers;
    for (std::size_t i = m_bursts.size(); i-- > 0;)
        if (m_bursts[i].via && std::ranges::count(talkers, m_bursts[i].audioSsrc, &Controller::Talker::audioSsrc) == 0)
            remove(m_bursts[i].leg, now);
    for (const Controller::Talker& talker : talkers) {
        const auto isOurs = [&](const auto& entry) { return entry.second.grantedSsrc == talker.audioSsrc; };
        if (std::ranges::any_of(m_controller->tracked, isOurs))
            continue;
        if (!talkerWith(talker.audioSsrc)) {
            const LegId id = addBehind(m_controller->leg, {.references = {0}}, now).id();
            const bool overriding = talker.overriding && !m_bursts.empty() && !isDualFloor();
            m_bursts.insert(m_bursts.end() - (isDualFloor() ? 1 : 0),
                            {{id, {}, now, talker.audioSsrc, m_controller->leg}, overriding});
            m_floorChanged = m_snapshotChanged = true;
            m_t7.stop();
        }
        Leg& leg = *find(*talkerWith(talker.audioSsrc));
        leg.member().user = talker.user;
        leg.member().alias = talker.alias;
        leg.member().privacy = talker.user.empty() || talker.user == wire::anonymousUser;
        leg.setLocation(talker.location);
    }
}

// Tells the controlling function of whatever differs from what it was last told: releases, talkers, then the queue.
void FloorServer::passClaimsUp(Instant now)
{
    const auto pass = [&](LegId id, Controller::Tracked& above, const Claim* claim) {
        const auto ssrc = claim ? std::optional(claim->audioSsrc) : std::nullopt;
        if (above.claim == ssrc && (!claim || above.rank == claim->rank))
            return;
        if (std::exchange(above.claim, ssrc) != ssrc) {
            above.granted = false;
            above.place.reset();
        }
        above.rank = claim ? claim->rank : Rank{};
        above.repeat.start(now, m_policy.upwardRepeat, m_policy.upwardLimit);
        sendClaimUp(id);
    };
    for (auto& [id, above] : m_controller->tracked)
        if (above.claim && !claimBy(id))
            pass(id, above, nullptr);
    for (const Burst& burst : m_bursts)
        if (!burst.via)
            pass(burst.leg, tracked(burst.leg), &burst);
    for (const WaitingRequest& request : m_queue)
        pass(request.leg, tracked(request.leg), &request);
    std::erase_if(m_controller->tracked,
                  [this](const auto& entry) { return !find(entry.first) && !entry.second.repeat.running(); });
}

void FloorServer::repeatUpward(Instant now)
{
    bool silent = false;
    for (auto& [id, above] : m_controller->tracked) {
        const Repeater::Expiry expiry = above.repeat.advanceTo(now);
        if (expiry == Repeater::Expiry::Repeat)
            sendClaimUp(id);
        silent = silent || expiry == Repeater::Expiry::Limit;
    }
    if (silent)
        m_effects.emplace_back(ServerNotice(ControllerSilent{m_controller->leg}));
}

// The indicator says what call control has allowed the participant, never what it claimed.
void FloorServer::sendClaimUp(LegId id)
{
    const Claim* claim = claimBy(id);
    if (!claim)
        return sendUp(id, wire::FloorRelease{}, true);
    const Leg& leg = *find(id);
    const Member& member = leg.member();
    const WaitingRequest* request = requestOf(id);
    sendUp(id, wire::FloorRequest{.priority = claim->rank.priority,
                                  .user = std::string(member.privacy ? wire::anonymousUser : member.user),
                                  .indicator = wire::FloorIndicator::of(claim->rank.urgency, CallScope::Group)
                                                   .with(wire::FloorBit::DualFloor, request && request->talkOver),
                                  .alias = member.privacy ? std::string() : member.alias,
                                  .location = leg.shownLocation()});
}

void FloorServer::sendUp(LegId id, wire::FloorMessage message, bool ackRequired)
{
    const Leg* leg = find(id);
    const Role role = leg ? leg->member().role : Role::Radio;
    setTrack(message, wire::TrackInfo{.queueing = leg && mayQueue(*leg),
                                      .participantType = std::string(participantTypes.at(static_cast<int>(role))),
                                      .references = {tracked(id).reference}});
    m_effects.emplace_back(ToLeg{m_controller->leg, std::move(message), ackRequired});
}

Controller::Tracked& FloorServer::tracked(LegId id)
{
    const auto [entry, fresh] = m_controller->tracked.try_emplace(id);
    if (fresh)
        entry->second.reference = static_cast<std::uint32_t>(newSsrc());
    return entry->second;
}

const Claim* FloorServer::claimBy(LegId id)
{
    const Claim* burst = burstOf(id);
    return burst ? burst : requestOf(id);
}

} // namespace wf::floor
