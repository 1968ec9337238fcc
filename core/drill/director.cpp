#include "drill/director.h"

namespace wf::drill {
namespace {

constexpr auto tickTime = 50ms;
// How long a cue gives way to the operator, or waits for its unit to join.
constexpr auto patience = 15s;

} // namespace

Director::Director(net::Threads& threads, const Scenario& scenario, const QString& server)
    : m_story(scenario.story),
      m_allCall(scenario.site.uriOf(allCallId)),
      m_answers(m_story, {.canDo = [this](const Deed& deed) { return canDo(deed); },
                          .speaksNamelessOn =
                              [this](const QString& group) {
                                  return std::ranges::any_of(
                                      m_cast, [&](const auto& entry) { return entry.second.speaksNamelessOn(group); });
                              }}),
      m_tick([this](Instant now) { tick(now); })
{
    for (const Part& part : m_story.parts) {
        const auto added =
            m_cast.emplace(std::piecewise_construct, std::tie(part.user), std::tie(threads, scenario, part, server));
        if (part.console)
            QObject::connect(&added->second.station(), &desk::Station::happened,
                             [this](const desk::Event& event) { observe(event); });
    }
}

void Director::observe(const desk::Event& event)
{
    const Instant now = Clock::now();
    m_answers.observe(event, now);
    if (const auto* incidents = std::get_if<event::Incidents>(&event))
        m_incidents = incidents->open;

    const auto* presence = std::get_if<event::PresenceChanged>(&event);
    const auto isOperator = [this](const wire::UnitPresence& unit) {
        return unit.user == m_story.operatorUser && unit.devices > 0;
    };
    if (presence && !m_begun && std::ranges::any_of(presence->units, isOperator)) {
        m_begun = true;
        m_lastBegan = m_lastEnded = now;
        tick(now);
    }
}

void Director::tick(Instant now)
{
    // No more than one round at a time, even of a story with no delays.
    while (playCue(now) && m_next != 0) {
    }
    while (const Deed* reply = m_answers.takeDue(now))
        actorOf(m_cast, *reply).perform(*reply, [this, reply] { m_answers.answered(reply->group); });
    m_tick.setIn(tickTime);
}

bool Director::playCue(Instant now)
{
    const Cue& cue = m_story.cues[m_next];
    const bool afterAll = cue.after == Cue::After::AllEnded;
    const Instant due = (afterAll ? std::max(m_lastBegan, m_lastEnded) : m_lastBegan) + cue.delay;
    Actor& actor = actorOf(m_cast, cue.deed);
    if (now < due || (afterAll && m_playing > 0) || actor.isBusy())
        return false;
    if (now < due + patience && (!canDo(cue.deed) || yields(cue.deed)))
        return false;

    m_lastBegan = now;
    m_next = (m_next + 1) % m_story.cues.size();
    if (!isMoot(cue.deed)) {
        ++m_playing;
        actor.perform(cue.deed, [this] {
            --m_playing;
            m_lastEnded = Clock::now();
        });
    }
    return true;
}

bool Director::canDo(const Deed& deed)
{
    const Actor& actor = actorOf(m_cast, deed);
    return !actor.isBusy() && actor.hasJoined(deed.group == m_allCall ? QString() : deed.group);
}

bool Director::yields(const Deed& deed) const
{
    return !deed.clip.isEmpty() && (m_answers.inConversation(deed.group) || m_answers.inConversation(m_allCall));
}

// What the operator has seen to already is left as the operator did it.
bool Director::isMoot(const Deed& deed) const
{
    const auto isOpen = [&](const wire::Incident& incident) {
        return deed.subject.isEmpty() || incident.user == deed.subject;
    };
    if (std::holds_alternative<command::Acknowledge>(deed.command))
        return std::ranges::none_of(m_incidents, [&](const wire::Incident& incident) {
            return isOpen(incident) && incident.acknowledgedBy.isEmpty();
        });
    return std::holds_alternative<command::Clear>(deed.command) && std::ranges::none_of(m_incidents, isOpen);
}

} // namespace wf::drill
