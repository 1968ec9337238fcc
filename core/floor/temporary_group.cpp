// The controlling function of a temporary group. Each constituent group is one leg, and whoever asks for something
// through it gets a leg of their own, known by the reference in Track Info (TS 24.380 6.3.5.2.2 and 8.2.3.13).
#include "floor/floor_server.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace wf::floor {
namespace {

// Call control numbers its legs from below.
constexpr std::uint32_t firstLegBehind = 0x8000'0000;
constexpr std::ptrdiff_t mostIdleBehind = 256;

bool isForEveryone(const wire::FloorMessage& message)
{
    using enum wire::FloorSubtype;
    const wire::FloorSubtype subtype = wire::subtypeOf(message);
    return subtype == Taken || subtype == Idle || subtype == ReleaseMultiTalker;
}

// A server speaks for the users of its own domain alone. Anyone else goes by the name of the group.
void identify(Member& member, const wire::FloorRequest& request, const std::string& group)
{
    const bool vouched = request.user.ends_with(group.substr(std::min(group.find('@'), group.size())));
    member.privacy = request.user == wire::anonymousUser;
    member.user = member.privacy ? group + '#' + std::to_string(request.track->references.back())
                  : vouched      ? request.user
                                 : group;
    member.alias = vouched ? request.alias : std::string();
}

} // namespace

const wire::TrackInfo* trackOf(const wire::FloorMessage& message)
{
    return std::visit(
        [](const auto& specific) -> const wire::TrackInfo* {
            if constexpr (requires { specific.track; })
                return specific.track && !specific.track->references.empty() ? &*specific.track : nullptr;
            return nullptr;
        },
        message);
}

void setTrack(wire::FloorMessage& message, const std::optional<wire::TrackInfo>& track)
{
    std::visit(
        [&](auto& specific) {
            if constexpr (requires { specific.track; })
                specific.track = track;
        },
        message);
}

// 6.3.4.2.2: 'G: Initialising'.
FloorServer::Effects FloorServer::awaitConstituent(LegId id, Instant now)
{
    if (m_releasing)
        return {};
    m_awaited.insert(id);
    if (!m_initialising)
        m_initialising = now + m_policy.initialising;
    return finish(now);
}

// Of the talkers that the groups had, the highest in rank goes on; among equals, our own. An emergency waits for
// nobody.
void FloorServer::mergeFloors(Instant now)
{
    const auto isEmergency = [](const Claim& claim) { return claim.rank.urgency == Urgency::Emergency; };
    if (!m_awaited.empty() && !expired(m_initialising, now) && std::ranges::none_of(m_queue, isEmergency))
        return;
    m_initialising.reset();
    m_awaited.clear();
    if (m_legs.size() == 1 && !m_queue.empty()) {
        if (const auto cause = refusal(m_legs.front(), now))
            deny(m_legs.front().id(), *cause);
    }
    std::ranges::stable_sort(m_queue, std::greater(), &Claim::rank);
    for (WaitingRequest& request : m_queue) {
        if (!std::exchange(request.wasTalking, false) || hasRoomFor(request))
            continue;
        if (Burst& weakest = *burstsByWeakness().front(); weakest.rank < request.rank)
            revokeAtOnce(weakest, wire::RevokeCause::Preempted, "Patched to a group with a higher talker", now);
    }
}

Leg* FloorServer::participantBehind(LegId constituent, const wire::FloorMessage& message, Instant now)
{
    const wire::TrackInfo* track = trackOf(message);
    if (!track)
        return nullptr;
    const auto known = std::ranges::find_if(m_legs, [&](const Leg& leg) {
        return leg.via() == constituent && leg.track()->references.back() == track->references.back();
    });
    Leg& leg = known == m_legs.end() ? addBehind(constituent, *track, now) : *known;

    // Its own server has held the participant to their rights, so they keep their rank.
    Member& member = leg.member();
    const auto* type = std::ranges::find(participantTypes, track->participantType);
    member.role = type == participantTypes.end() ? Role::Radio : static_cast<Role>(type - participantTypes.begin());
    member.queueing = track->queueing;
    member.maxPriority = std::numeric_limits<FloorPriority>::max();
    leg.setIndicator(indicatorFor(leg));
    if (const auto* request = std::get_if<wire::FloorRequest>(&message)) {
        identify(member, *request, find(constituent)->member().user);
        changeUrgency(leg, request->indicator.urgency(), now);
    }
    return &leg;
}

Leg& FloorServer::addBehind(LegId server, const wire::TrackInfo& track, Instant now)
{
    const auto isSpent = [&](const Leg& leg) {
        return leg.via() == server && !claimBy(leg.id()) && !leg.nextDeadline() && !leg.mustWait(now);
    };
    std::vector<LegId> spent;
    for (const Leg& leg : m_legs) {
        if (isSpent(leg))
            spent.push_back(leg.id());
    }
    if (std::ssize(spent) > mostIdleBehind)
        std::erase_if(m_legs, [&](const Leg& leg) { return std::ranges::binary_search(spent, leg.id()); });

    const Member member{.user = find(server)->member().user};
    Leg& leg = m_legs.emplace_back(LegId{firstLegBehind + ++m_lastBehind}, member);
    leg.setBehind(server, track);
    return leg;
}

void FloorServer::removeBehind(LegId server, Instant now)
{
    for (std::size_t i = m_legs.size(); i-- > 0;)
        if (m_legs[i].via() == server)
            remove(m_legs[i].id(), now);
}

// What is meant for one behind a constituent group goes to that group, with their Track Info. What everyone is told,
// the group is told once, and the controlling function not at all.
void FloorServer::addressEffects()
{
    Effects addressed;
    for (auto& effect : m_effects) {
        auto* out = std::get_if<ToLeg>(&effect);
        const Leg* leg = out ? find(out->leg) : nullptr;
        if (leg && leg->via()) {
            if (m_controller || isForEveryone(out->message))
                continue;
            setTrack(out->message, leg->track());
            out->leg = *leg->via();
        } else if (leg && leg->member().function == Function::Controlling && isForEveryone(out->message)) {
            continue;
        }
        addressed.push_back(std::move(effect));
    }
    m_effects = std::move(addressed);
}

} // namespace wf::floor
