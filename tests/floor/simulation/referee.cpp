#include "floor/simulation/referee.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace wf::test {
namespace {

using floor::FloorSnapshot;
using floor::LegId;

const FloorSnapshot::Entry* entryOf(const std::vector<FloorSnapshot::Entry>& entries, LegId leg)
{
    const auto entry = std::ranges::find(entries, leg, &FloorSnapshot::Entry::leg);
    return entry == entries.end() ? nullptr : &*entry;
}

} // namespace

void demand(bool holds, const char* rule)
{
    if (!holds)
        throw BrokenRule(rule);
}

void Referee::joined(LegId leg, const floor::Member& member)
{
    m_accounts[leg] = {.member = member};
}

void Referee::left(LegId leg)
{
    m_accounts.erase(leg);
}

void Referee::urgencySet(LegId leg, Urgency urgency)
{
    m_accounts.at(leg).member.urgency = urgency;
}

void Referee::scopeSet(CallScope scope, LegId originator)
{
    m_broadcaster = scope == CallScope::Group ? std::nullopt : std::optional(originator);
}

// Asking again after a Floor Revoke gives up what is left of the burst.
void Referee::requested(LegId leg)
{
    if (const auto account = m_accounts.find(leg); account != m_accounts.end() && account->second.graceEnds)
        released(leg);
}

void Referee::released(LegId leg)
{
    if (const auto account = m_accounts.find(leg); account != m_accounts.end()) {
        account->second.granted.reset();
        account->second.graceEnds.reset();
    }
}

void Referee::sent(const floor::ToLeg& message, Instant now)
{
    demand(m_accounts.contains(message.leg), "nothing is sent to a leg that has left");
    Account& account = m_accounts.at(message.leg);
    if (const auto* granted = std::get_if<wire::FloorGranted>(&message.message)) {
        m_tally.grants += account.granted != granted->audioSsrc;
        account.granted = granted->audioSsrc;
        account.graceEnds.reset();
    } else if (std::holds_alternative<wire::FloorRevoke>(message.message) && account.granted && !account.graceEnds) {
        ++m_tally.revokes;
        account.graceEnds = now + m_policy.t3;
    } else if (std::holds_alternative<wire::FloorDeny>(message.message)) {
        demand(account.member.urgency != Urgency::Emergency || account.member.receiveOnly,
               "an emergency is never denied");
    }
}

void Referee::forwarded(LegId leg, Ssrc ssrc, Instant now)
{
    ++m_tally.forwarded;
    const auto account = m_accounts.find(leg);
    demand(account != m_accounts.end() && account->second.granted == ssrc &&
               now <= account->second.graceEnds.value_or(now) && entryOf(m_snapshot.talkers, leg),
           "no speech is forwarded without the floor");
    demandFewEnoughHeard(ssrc);
}

// A burst is on the air from its first forwarded packet to its last. This one now reaches further, so count those on
// the air at each start that it has newly overlapped.
void Referee::demandFewEnoughHeard(Ssrc ssrc)
{
    ++m_packets;
    const auto span = std::ranges::find(m_spans, ssrc, &Span::ssrc);
    if (span == m_spans.end()) {
        m_spans.push_back({ssrc, m_packets, m_packets});
        return;
    }
    const std::uint64_t before = std::exchange(span->last, m_packets);
    for (auto later = m_spans.rbegin(); later != m_spans.rend() && later->first > before; ++later) {
        const auto onAir = std::ranges::count_if(
            m_spans, [&](const Span& other) { return other.first <= later->first && later->first <= other.last; });
        demand(onAir <= m_policy.maxTalkers + (m_policy.talkOver ? 1 : 0),
               "no more talkers are forwarded than the group allows");
    }
}

void Referee::inspect(FloorSnapshot snapshot, bool announced)
{
    demand(announced || snapshot == m_snapshot, "a changed snapshot is announced");
    inspectTalkers(snapshot);
    inspectQueue(snapshot);
    m_snapshot = std::move(snapshot);
}

void Referee::inspectTalkers(const FloorSnapshot& next) const
{
    const auto overriding = std::ranges::count(next.talkers, true, &FloorSnapshot::Entry::overriding);
    const auto ordinary = std::ssize(next.talkers) - overriding;
    demand(ordinary <= m_policy.maxTalkers && overriding <= (m_policy.talkOver && ordinary > 0 ? 1 : 0),
           "no more talkers hold the floor than the group allows");
    m_tally.dualFloors += overriding;
    m_tally.multiTalkers += ordinary > 1;

    for (const auto& talker : next.talkers) {
        const floor::Member& member = m_accounts.at(talker.leg).member;
        demand(!member.receiveOnly &&
                   (m_broadcaster.value_or(talker.leg) == talker.leg || member.urgency == Urgency::Emergency),
               "a listener never holds the floor");
    }
    for (const auto& before : m_snapshot.talkers) {
        const auto account = m_accounts.find(before.leg);
        if (account != m_accounts.end() && !entryOf(next.talkers, before.leg))
            demand(!account->second.granted || account->second.graceEnds, "a talker who loses the floor is told why");
    }
}

void Referee::inspectQueue(const FloorSnapshot& next)
{
    demand(next.queue.empty() || !next.talkers.empty(), "nobody waits for an idle floor");
    for (const auto& request : next.queue)
        if (std::ranges::find(m_arrivals, request.audioSsrc) == m_arrivals.end())
            m_arrivals.push_back(request.audioSsrc);
    const auto precedence = [this](const FloorSnapshot::Entry& request) {
        const auto earliness = m_arrivals.end() - std::ranges::find(m_arrivals, request.audioSsrc);
        return std::tuple(urgencyOf(request.leg), request.priority, earliness);
    };
    demand(std::ranges::is_sorted(next.queue, std::greater(), precedence),
           "the queue is in order of urgency, priority and arrival");

    if (next.queue.empty() || urgencyOf(next.queue.front().leg) != Urgency::Emergency)
        return;
    ++m_tally.emergenciesWaiting;
    const auto emergencies = std::ranges::count_if(next.talkers, [this](const FloorSnapshot::Entry& talker) {
        return !talker.overriding && urgencyOf(talker.leg) == Urgency::Emergency;
    });
    demand(emergencies == m_policy.maxTalkers, "an emergency waits only for other emergencies");
}

bool Referee::hears(LegId listener, const FloorSnapshot::Entry& talker) const
{
    if (listener == talker.leg)
        return false;
    if (!m_snapshot.talkers.back().overriding || entryOf(m_snapshot.talkers, listener))
        return true;
    const bool radio = m_accounts.at(listener).member.role == Role::Radio;
    const floor::DualAudience audience = radio ? m_policy.radiosHear : m_policy.dispatchersHear;
    return audience == floor::DualAudience::Both || talker.overriding == (audience == floor::DualAudience::Overriding);
}

void Referee::demandAgreement(LegId leg, const floor::Participant& participant) const
{
    using enum floor::ParticipantState;
    const auto state = participant.state();
    demand(participant.grant().has_value() == (entryOf(m_snapshot.talkers, leg) != nullptr),
           "a participant and the server agree on whether it has the floor");
    demand((!participant.grant() && (state == Queued || state == PendingRequest)) ==
               (entryOf(m_snapshot.queue, leg) != nullptr),
           "a participant and the server agree on whether it waits");

    std::size_t heard = 0;
    for (const auto& talker : m_snapshot.talkers) {
        if (!hears(leg, talker))
            continue;
        ++heard;
        demand(std::ranges::any_of(participant.talkers(),
                                   [&](const floor::Talker& known) {
                                       return known.audioSsrc == talker.audioSsrc &&
                                              known.overriding == talker.overriding &&
                                              known.user == (talker.privacy ? "" : talker.user);
                                   }),
               "everyone knows who talks");
    }
    demand(participant.talkers().size() == heard, "nobody shows a talker who has stopped");
    m_tally.agreementsOnTalkers += heard > 0;
}

} // namespace wf::test
