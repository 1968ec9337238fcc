#include "floor/participating.h"

#include "base/overloaded.h"
#include "floor/sequence.h"

namespace wf::floor {

void Participating::join(LegId participant, LegId server, std::optional<Ssrc> granted)
{
    m_pairs[participant] = {.server = server, .own = granted};
    m_participantOf[server] = participant;
}

void Participating::leave(LegId id)
{
    if (const auto pair = m_pairs.extract(isServer(id) ? m_participantOf.at(id) : id))
        m_participantOf.erase(pair.mapped().server);
}

// 6.4.2
std::optional<ToLeg> Participating::receive(LegId id, const wire::FloorPacket& packet)
{
    if (isServer(id)) {
        const LegId participant = m_participantOf.at(id);
        if (!learn(m_pairs.at(participant), packet.message))
            return {};
        return ToLeg{participant, packet.message, packet.ackRequired};
    }
    const auto pair = m_pairs.find(id);
    if (pair == m_pairs.end())
        return {};
    if (const auto* control = std::get_if<wire::MediaFlowControl>(&packet.message))
        pair->second.flowStopped = control->flow == wire::MediaFlow::Stop;
    return ToLeg{pair->second.server, packet.message, packet.ackRequired};
}

bool Participating::learn(Pair& pair, const wire::FloorMessage& message)
{
    const auto note = [&](wire::FloorIndicator indicator) {
        pair.informed = true;
        pair.dual = indicator.has(wire::FloorBit::DualFloor);
        pair.emergency = indicator.urgency() == Urgency::Emergency;
        return true;
    };
    return std::visit(Overloaded{[&](const wire::FloorGranted& granted) {
                                     pair.own = granted.audioSsrc;
                                     return note(granted.indicator);
                                 },
                                 [&](const wire::FloorTaken& taken) {
                                     if (!advanceSequence(pair.sequence, taken.sequence))
                                         return false;
                                     pair.talkers = taken.audioSsrcs;
                                     if (taken.audioSsrc)
                                         pair.talkers.push_back(*taken.audioSsrc);
                                     return note(taken.indicator);
                                 },
                                 [&](const wire::FloorIdle& idle) {
                                     return advanceSequence(pair.sequence, idle.sequence) &&
                                            note(idle.indicator.with(wire::FloorBit::DualFloor, false));
                                 },
                                 [](const auto&) { return true; }},
                      message);
}

std::optional<Upward> Participating::upward(LegId participant) const
{
    const auto pair = m_pairs.find(participant);
    if (pair == m_pairs.end() || !pair->second.own)
        return {};
    return Upward{pair->second.server, *pair->second.own};
}

std::optional<LegId> Participating::talkerWith(Ssrc audioSsrc) const
{
    const auto pair = std::ranges::find(m_pairs, audioSsrc, [](const auto& entry) { return entry.second.own; });
    return pair == m_pairs.end() ? std::nullopt : std::optional(pair->first);
}

bool Participating::isInformed(LegId participant) const
{
    const auto pair = m_pairs.find(participant);
    return pair != m_pairs.end() && pair->second.informed;
}

bool Participating::wasToldOf(LegId participant, Ssrc audioSsrc) const
{
    const auto pair = m_pairs.find(participant);
    return pair != m_pairs.end() && std::ranges::count(pair->second.talkers, audioSsrc) > 0;
}

} // namespace wf::floor
