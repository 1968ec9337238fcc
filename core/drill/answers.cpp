#include "drill/answers.h"

namespace wf::drill {
namespace {

// An answer waits this long for a quiet group, and then asks for the floor like anyone.
constexpr auto longestWaitForQuiet = 5s;

} // namespace

Answers::Answers(const Story& story, Units units) : m_operator(story.operatorUser), m_units(std::move(units))
{
    for (const Deed& reply : story.replies)
        m_floors[reply.group].replies.push_back(&reply);
}

void Answers::observe(const desk::Event& event, Instant now)
{
    if (const auto* taken = event.as<event::Taken>()) {
        setTalkers(taken->group, taken->talkers, now);
    } else if (const auto* idle = event.as<event::Idle>()) {
        setTalkers(idle->group, {}, now);
    } else if (const auto* broadcast = event.as<event::Broadcast>()) {
        Floor& floor = m_floors[sharing(broadcast->group).first()];
        floor.broadcast = broadcast->scope != CallScope::Group;
        floor.burstIsBroadcast = floor.burstIsBroadcast || floor.broadcast;
    } else if (const auto* patch = event.as<event::Patch>()) {
        onPatch(*patch, now);
    }
}

void Answers::onPatch(const event::Patch& patch, Instant now)
{
    // The calls that carried these groups until now are over.
    for (const QString& group : patch.groups)
        setTalkers(group, {}, now);
    for (const QString& group : patch.groups) {
        if (patch.active)
            m_patches[group] = patch.groups;
        else
            m_patches.remove(group);
    }
}

void Answers::setTalkers(const QString& group, const std::vector<event::Talker>& talkers, Instant now)
{
    const QStringList groups = sharing(group);
    Floor& floor = m_floors[groups.first()];
    floor.taken = !talkers.empty();
    floor.lastChange = now;
    const bool operatorTalks = std::ranges::any_of(talkers, [&](const event::Talker& talker) {
        return talker.user.isEmpty() ? std::ranges::none_of(groups, m_units.speaksNamelessOn)
                                     : talker.user == m_operator;
    });
    if (operatorTalks && !floor.operatorSince) {
        floor.operatorSince = now;
        floor.burstIsBroadcast = floor.broadcast;
    } else if (!operatorTalks && floor.operatorSince) {
        const Duration length = now - *std::exchange(floor.operatorSince, {});
        if (floor.burstIsBroadcast)
            floor.owedSince.reset();
        else if (length >= shortestBurst && !floor.replies.empty())
            floor.owedSince = now;
    }
}

const Deed* Answers::takeDue(Instant now)
{
    for (auto& [group, floor] : m_floors) {
        if (!floor.owedSince || floor.operatorSince || floor.answering)
            continue;
        const bool quiet = !floor.taken && now >= floor.lastChange + naturalPause;
        if (!quiet && now < *floor.owedSince + longestWaitForQuiet)
            continue;
        if (const Deed* reply = choose(floor)) {
            floor.owedSince.reset();
            floor.answering = true;
            return reply;
        }
    }
    return nullptr;
}

// In turn, passing over units that are busy.
const Deed* Answers::choose(Floor& floor) const
{
    for (std::size_t tried = 0; tried < floor.replies.size(); ++tried) {
        const Deed* reply = floor.replies[floor.nextReply++ % floor.replies.size()];
        if ((reply != floor.lastReply || floor.replies.size() == 1) && m_units.canDo(*reply))
            return floor.lastReply = reply;
    }
    return nullptr;
}

void Answers::answered(const QString& group)
{
    m_floors[group].answering = false;
}

bool Answers::inConversation(const QString& group) const
{
    const auto found = m_floors.find(sharing(group).first());
    return found != m_floors.end() &&
           (found->second.operatorSince || found->second.owedSince || found->second.answering);
}

} // namespace wf::drill
