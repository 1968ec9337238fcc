// The floor words a message for each leg. This finds those that can go once on a bearer instead (TS 24.380 6.4.2).
#include "server/call_bearers.h"

namespace wf::server {
namespace {

// A client takes a number that is 32768 ahead for an old one. So a leg that draws answers without end is not followed.
constexpr std::uint16_t furthestLead = 16384;

// The message without its number. None if it is not one that a bearer carries.
std::optional<wire::FloorMessage> shareable(const floor::ToLeg& out)
{
    if (const auto* taken = std::get_if<wire::FloorTaken>(&out.message)) {
        wire::FloorTaken copy = *taken;
        copy.sequence = 0;
        return copy;
    }
    if (const auto* idle = std::get_if<wire::FloorIdle>(&out.message))
        return wire::FloorIdle{.indicator = idle->indicator, .track = idle->track};
    if (std::holds_alternative<wire::FloorReleaseMultiTalker>(out.message))
        return out.message;
    return {};
}

// What it says of the floor, without what it says of its receiver's rights.
wire::FloorMessage newsIn(wire::FloorMessage message)
{
    std::visit(
        [](auto& specific) {
            if constexpr (requires { specific.indicator; })
                specific.indicator = specific.indicator.with(wire::FloorBit::Queueing, false);
            if constexpr (requires { specific.mayRequest; })
                specific.mayRequest.reset();
        },
        message);
    return message;
}

// The messages that give the same news, by their exact wording.
struct FloorNews {
    struct Wording {
        wire::FloorMessage message;
        std::vector<const floor::ToLeg*> copies;
    };

    wire::FloorMessage news;
    std::set<floor::LegId> legs;
    std::vector<Wording> wordings;

    void add(const floor::ToLeg& out, const wire::FloorMessage& message)
    {
        if (!legs.insert(out.leg).second)
            return;
        const auto same = std::ranges::find(wordings, message, &Wording::message);
        (same == wordings.end() ? wordings.emplace_back(Wording{message}) : *same).copies.push_back(&out);
    }
};

bool changesSnapshot(const floor::ServerEffects::value_type& effect)
{
    const auto* notice = std::get_if<floor::ServerNotice>(&effect);
    return notice && std::holds_alternative<floor::SnapshotChanged>(*notice);
}

bool isNumbered(const floor::ServerEffects::value_type& effect)
{
    const auto* out = std::get_if<floor::ToLeg>(&effect);
    return out && (std::holds_alternative<wire::FloorTaken>(out->message) ||
                   std::holds_alternative<wire::FloorIdle>(out->message));
}

} // namespace

void CallBearers::plan(const floor::ServerEffects& effects)
{
    m_sendAt.clear();
    m_spared.clear();
    m_formerClaimants.clear();
    if (std::ranges::any_of(effects, changesSnapshot)) {
        const floor::FloorSnapshot snapshot = m_floor.snapshot();
        m_talkers.clear();
        for (const floor::FloorSnapshot::Entry& talker : snapshot.talkers)
            m_talkers.insert(talker.leg);
        m_formerClaimants = std::exchange(m_claimants, m_talkers);
        for (const floor::FloorSnapshot::Entry& request : snapshot.queue)
            m_claimants.insert(request.leg);
    }
    if (std::ranges::count_if(effects, isNumbered) > 1)
        alignSequences();
    for (const auto& subchannel : m_subchannels)
        planFor(*subchannel, effects);
}

// Talkers are told other things than listeners, and heed no floor message on a bearer.
void CallBearers::planFor(Subchannel& subchannel, const floor::ServerEffects& effects)
{
    std::vector<FloorNews> all;
    for (const auto& effect : effects) {
        const auto* out = std::get_if<floor::ToLeg>(&effect);
        if (!out || !subchannel.listeners.contains(out->leg) || m_talkers.contains(out->leg))
            continue;
        if (const auto message = shareable(*out)) {
            const wire::FloorMessage news = newsIn(*message);
            const auto same = std::ranges::find(all, news, &FloorNews::news);
            (same == all.end() ? all.emplace_back(FloorNews{news}) : *same).add(*out, *message);
        }
    }
    std::size_t audience = subchannel.listeners.size();
    for (const floor::LegId talker : m_talkers)
        audience -= subchannel.listeners.count(talker);

    for (const FloorNews& each : all) {
        if (each.legs.size() != audience)
            continue;
        const auto usual = std::ranges::max_element(
            each.wordings, {}, [](const FloorNews::Wording& wording) { return wording.copies.size(); });
        const std::size_t sparedBefore = m_spared.size();
        // A transmitter or a place in the queue never depends on multicast.
        for (const floor::ToLeg* copy : usual->copies) {
            if (!m_claimants.contains(copy->leg) && !m_formerClaimants.contains(copy->leg))
                m_spared.insert(copy);
        }
        // What is only for one who has just talked may give a name that is withheld from the others.
        if (m_spared.size() == sparedBefore)
            continue;
        // Ahead of every copy, so that one in other words has the last word.
        m_sendAt.emplace(each.wordings.front().copies.front(), Shared{&subchannel, usual->message});
    }
}

bool CallBearers::carry(const floor::ToLeg& out)
{
    if (auto planned = m_sendAt.extract(&out)) {
        auto& [subchannel, message] = planned.mapped();
        alignSequences();
        ++m_sequence;
        for (auto& [id, member] : m_members)
            member.sequence = m_sequence;
        if (auto* taken = std::get_if<wire::FloorTaken>(&message))
            taken->sequence = m_sequence;
        else if (auto* idle = std::get_if<wire::FloorIdle>(&message))
            idle->sequence = m_sequence;
        subchannel->send(message, Clock::now());
    }
    return m_spared.contains(&out);
}

// Brings every leg's count up to the highest. Gaps are allowed.
void CallBearers::alignSequences()
{
    std::uint16_t lead = 0;
    for (const auto& [id, member] : m_members) {
        if (const auto own = static_cast<std::uint16_t>(member.sequence - m_sequence); own < furthestLead)
            lead = std::max(lead, own);
    }
    m_sequence = static_cast<std::uint16_t>(m_sequence + lead);
    for (auto& [id, member] : m_members)
        member.sequence = m_sequence;
}

// An old Floor Taken would cost a talker the floor, and an old Floor Idle would cost a place in the queue.
std::vector<Subchannel::Sent> CallBearers::fitForResending(floor::LegId id, std::vector<Subchannel::Sent> missed) const
{
    std::erase_if(missed, [&](const Subchannel::Sent& sent) {
        return sent.floor && (m_talkers.contains(id) ||
                              (m_claimants.contains(id) && std::holds_alternative<wire::FloorIdle>(*sent.floor)));
    });
    return missed;
}

} // namespace wf::server
