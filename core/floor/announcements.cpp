// Tells the participants how the floor stands. Each Floor Taken names all whom its receiver hears, so any one of them
// mends the loss of those before it. Clause numbers are of TS 24.380.
#include "floor/floor_server.h"

#include <algorithm>

namespace wf::floor {

void FloorServer::announceFloor(Instant now)
{
    m_refresh.reset();
    if (m_bursts.empty())
        m_t7.start(now, m_policy.t7, m_policy.c7);
    else if (m_policy.takenRefresh > 0s)
        m_refresh = now + m_policy.takenRefresh;
    m_effects.reserve(m_effects.size() + m_legs.size() + 1);
    for (Leg& leg : m_legs)
        sendFloorState(leg);
}

void FloorServer::advanceAnnouncements(Instant now)
{
    if (m_t7.advanceTo(now) == Repeater::Expiry::Repeat && isIdle()) // 6.3.4.3.4
        for (Leg& leg : m_legs)
            leg.sendIdle(false, m_effects);
    if (expired(m_refresh, now)) {
        m_floorChanged = true;
        for (WaitingRequest& request : m_queue)
            request.told.reset();
    }
}

// A talker gets a Floor Taken only to learn of other talkers.
void FloorServer::sendFloorState(Leg& leg)
{
    if (isIdle()) {
        leg.sendIdle(false, m_effects);
        return;
    }
    // The single fields name the overrider, or else the latest other talker.
    const auto named = std::find_if(m_bursts.rbegin(), m_bursts.rend(), [&](const Burst& burst) {
        return hears(leg, burst) || (burst.overriding && burst.leg == leg.id());
    });
    if (named != m_bursts.rend())
        leg.sendTaken(takenFor(leg, *named), named->overriding, m_effects);
}

// 6.3.4.4.2 step 3, and 8.2.9
wire::FloorTaken FloorServer::takenFor(const Leg& leg, const Burst& named) const
{
    wire::FloorTaken taken{.mayRequest = mayTalk(leg)};
    const bool multiTalker = !named.overriding && m_bursts.size() > 1 && m_policy.maxTalkers > 1;
    const Leg& talker = *find(named.leg);
    if (!talker.member().privacy) {
        taken.grantedParty = talker.member().user;
        taken.alias = talker.member().alias;
    }
    if (!multiTalker) {
        taken.audioSsrc = named.audioSsrc;
        taken.location = talker.shownLocation();
    }
    if (!multiTalker && !named.overriding)
        return taken;

    for (const Burst& burst : m_bursts) {
        if (burst.leg != leg.id() && !hears(leg, burst))
            continue;
        const Leg& listed = *find(burst.leg);
        const Member& member = listed.member();
        const bool hidden = member.privacy && burst.leg != leg.id();
        taken.grantedUsers.emplace_back(hidden ? wire::anonymousUser : member.user);
        taken.aliases.push_back(hidden ? std::string() : member.alias);
        taken.locations.push_back(listed.shownLocation());
        taken.audioSsrcs.push_back(burst.audioSsrc);
    }
    if (std::ranges::all_of(taken.aliases, &std::string::empty))
        taken.aliases.clear();
    return taken;
}

// 8.2.14. It goes to the one who stopped too, whose Floor Release it answers (6.2.4.6.9).
void FloorServer::announceMultiTalkerRelease(const Burst& ended)
{
    const Member& talker = find(ended.leg)->member();
    for (const Leg& leg : m_legs) {
        const bool hidden = talker.privacy && leg.id() != ended.leg;
        leg.send(wire::FloorReleaseMultiTalker{.user = std::string(hidden ? wire::anonymousUser : talker.user),
                                               .audioSsrc = ended.audioSsrc,
                                               .indicator = leg.indicator()},
                 m_effects);
    }
}

void FloorServer::announcePositions()
{
    for (WaitingRequest& request : m_queue) {
        // A pre-emptor without queueing is told nothing (6.3.4.4.7), but an emergency that has to wait must know.
        const bool wantsNews = mayQueue(*find(request.leg)) || !request.preempting;
        if (wantsNews && request.told != placeOf(request))
            sendPosition(request);
    }
}

// 6.3.5.4.7
void FloorServer::onPositionRequest(const Leg& leg, Instant now)
{
    const Burst* burst = burstOf(leg.id());
    if (WaitingRequest* request = requestOf(leg.id()))
        sendPosition(*request);
    else if (burst && !burst->revoked())
        sendGranted(*burst, now); // it has missed its grant
    else
        leg.sendPosition({}, m_effects);
}

void FloorServer::sendPosition(WaitingRequest& request)
{
    if (m_initialising || (m_controller && !tracked(request.leg).place))
        return;
    request.told = placeOf(request);
    find(request.leg)->sendPosition(*request.told, m_effects);
}

wire::QueueInfo FloorServer::placeOf(const WaitingRequest& request) const
{
    if (m_controller) {
        const auto above = m_controller->tracked.find(request.leg);
        return above == m_controller->tracked.end() ? wire::QueueInfo{}
                                                    : above->second.place.value_or(wire::QueueInfo{});
    }
    const auto position = &request - m_queue.data() + 1;
    const bool fits = position <= wire::QueueInfo::lastPosition;
    return {fits ? static_cast<std::uint8_t>(position) : wire::QueueInfo::unknownPosition, request.rank.priority};
}

// Talkers learn of it from a repeated Floor Granted.
void FloorServer::announceCallType(Instant now)
{
    for (Leg& leg : m_legs)
        leg.setIndicator(indicatorFor(leg));
    for (const Burst& burst : m_bursts)
        if (!burst.revoked())
            sendGranted(burst, now);
    m_floorChanged = true;
}

wire::FloorIndicator FloorServer::indicatorFor(const Leg& leg) const
{
    return wire::FloorIndicator::of(m_urgency, m_scope)
        .with(wire::FloorBit::Queueing, mayQueue(leg))
        .with(wire::FloorBit::TemporaryGroup, m_policy.temporaryGroup)
        .with(wire::FloorBit::MultiTalker, m_policy.maxTalkers > 1);
}

} // namespace wf::floor
