#include "drill/director.h"

namespace wf::drill {
namespace {

constexpr auto tickTime = 50ms;
// How long a cue gives way to the operator, or waits for its unit to join.
constexpr auto patience = 15s;
// For the operator to try what the scene has shown.
constexpr auto quietAfterScene = 15s;

template <class... Commands>
bool isAnyOf(const Deed& deed)
{
    return (deed.command.is<Commands>() || ...);
}

// It turns a call for help of this kind on, or off.
template <class Call>
bool turns(const Deed& deed, bool on)
{
    const auto* call = deed.command.as<Call>();
    return call && call->on == on;
}

// The last of these ends a call for help that was raised before the first.
template <class Call>
bool endsEarlier(std::span<const Cue> cues)
{
    const Deed& last = cues.back().deed;
    const auto raises = [&](const Cue& cue) { return cue.deed.user == last.user && turns<Call>(cue.deed, true); };
    return turns<Call>(last, false) && std::ranges::none_of(cues, raises);
}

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
    const Cab::Talk cabTalk = Cab::talkOf(m_story.cabTalk);
    const Handset::Company company = [this](const QString& caller) {
        const auto speaks = [&](const auto& entry) { return entry.second.handset().speaksInAdHocOf(caller); };
        // The one who asks is among them.
        return static_cast<int>(std::ranges::count_if(m_cast, speaks)) - 1;
    };
    for (const Part& part : m_story.parts) {
        const auto added = m_cast.emplace(std::piecewise_construct, std::tie(part.user),
                                          std::tie(threads, scenario, part, server, cabTalk, company));
        if (part.console)
            QObject::connect(&added->second.station(), &desk::Station::happened,
                             [this](const desk::Event& event) { observe(event); });
    }
}

void Director::observe(const desk::Event& event)
{
    const Instant now = Clock::now();
    m_answers.observe(event, now);
    if (const auto* incidents = event.as<event::Incidents>())
        m_incidents = incidents->open;
    const auto* patch = event.as<event::Patch>();
    if (patch && !patch->active && patch->groups.contains(m_ownPatch.value(0)))
        m_ownPatch.clear();

    const auto* presence = event.as<event::PresenceChanged>();
    const auto isOperator = [this](const wire::UnitPresence& unit) {
        return unit.user == m_story.operatorUser && unit.devices > 0;
    };
    if (presence && !m_begun && std::ranges::any_of(presence->units, isOperator)) {
        m_begun = true;
        m_lastBegan = m_lastEnded = now;
        tick(now);
    }
}

void Director::play(std::optional<Scene> scene, net::Task sceneEnded)
{
    for (auto& [user, actor] : m_cast)
        actor.interrupt();
    if (m_scene)
        tidyUp(*m_scene);
    else if (scene)
        tidyUp(std::span(m_story.cues).subspan(m_next));
    m_sceneEnded = std::move(sceneEnded);
    const auto found = scene ? m_story.scenes.find(*scene) : m_story.scenes.end();
    m_scene = found == m_story.scenes.end() ? std::nullopt : std::optional(std::span(found->second));
    m_lastBegan = m_lastEnded = Clock::now();
}

// Puts back what the cues before these have changed, so that a scene starts on a quiet site.
void Director::tidyUp(std::span<const Cue> unplayed)
{
    for (std::size_t count = 1; count <= unplayed.size(); ++count) {
        const auto cues = unplayed.first(count);
        const Deed& deed = cues.back().deed;
        const bool undoes = endsEarlier<command::Emergency>(cues) || endsEarlier<command::Peril>(cues) ||
                            endsEarlier<command::Alert>(cues) || isAnyOf<command::Clear, command::Unpatch>(deed);
        if (undoes && !isMoot(deed))
            actorOf(m_cast, deed).station().submit(deed.command);
    }
}

void Director::endScene(Instant now)
{
    m_scene.reset();
    m_lastBegan = m_lastEnded = now;
    m_sceneEnded();
}

void Director::tick(Instant now)
{
    for (auto& [user, actor] : m_cast)
        actor.attendToCall(now);
    // No more than one round at a time, even of a story with no delays.
    while (playCue(now) && (m_scene || m_next != 0)) {
    }
    if (m_scene && m_scene->empty() && m_playing == 0 && now >= std::max(m_lastBegan, m_lastEnded) + quietAfterScene)
        endScene(now);
    while (const Deed* reply = m_answers.takeDue(now))
        actorOf(m_cast, *reply).perform(*reply, [this, reply](const QString&) { m_answers.answered(reply->group); });
    m_tick.setIn(tickTime);
}

bool Director::playCue(Instant now)
{
    if (m_scene && m_scene->empty())
        return false;
    const Cue& cue = m_scene ? m_scene->front() : m_story.cues[m_next];
    const bool afterAll = cue.after == Cue::After::AllEnded;
    const Instant due = (afterAll ? std::max(m_lastBegan, m_lastEnded) : m_lastBegan) + cue.delay;
    Actor& actor = actorOf(m_cast, cue.deed);
    if (now < due || (afterAll && m_playing > 0) || actor.isBusy())
        return false;
    const bool skipped = isMoot(cue.deed) || (cue.ifUnanswered && !m_unanswered);
    const bool ready = canDo(cue.deed) || actor.isOff(cue.deed.group);
    if (!skipped && now < due + patience && (!ready || yields(cue.deed)))
        return false;

    m_lastBegan = now;
    if (m_scene)
        m_scene = m_scene->subspan(1);
    else
        m_next = (m_next + 1) % m_story.cues.size();
    if (isAnyOf<command::Call>(cue.deed))
        m_unanswered = false;
    if (!skipped) {
        // Already now, since a scene may break the deed off after the patch has been made.
        if (isAnyOf<command::Patch>(cue.deed))
            m_ownPatch = cue.deed.groups;
        ++m_playing;
        actor.perform(cue.deed, [this, &cue](const QString& error) { onCueEnded(cue.deed, error.isEmpty()); });
    }
    return true;
}

void Director::onCueEnded(const Deed& deed, bool succeeded)
{
    --m_playing;
    m_lastEnded = Clock::now();
    if (isAnyOf<command::Call>(deed))
        m_unanswered = !succeeded;
}

bool Director::canDo(const Deed& deed)
{
    const Actor& actor = actorOf(m_cast, deed);
    return !actor.isBusy() &&
           actor.hasJoined(deed.group == m_allCall || deed.group == directCall ? QString() : deed.group);
}

bool Director::yields(const Deed& deed)
{
    if (deed.group == directCall)
        return actorOf(m_cast, deed).handset().inConversation();
    const auto inConversation = [this](const QString& group) { return m_answers.inConversation(group); };
    // Making or dissolving a patch would cut the operator off.
    if (isAnyOf<command::Patch, command::Unpatch>(deed))
        return inConversation(deed.group) || std::ranges::any_of(deed.groups, inConversation);
    return !deed.clip.isEmpty() && (inConversation(deed.group) || inConversation(m_allCall));
}

bool Director::isInCall(const QString& user) const
{
    return std::ranges::any_of(
        m_cast, [&](const auto& entry) { return entry.first == user && entry.second.handset().hasCall(); });
}

// What the operator has seen to already is left as the operator did it.
bool Director::isMoot(const Deed& deed)
{
    const Actor& actor = actorOf(m_cast, deed);
    if (deed.group == directCall)
        return !actor.handset().isInStoryCall();
    if (isAnyOf<command::Call, command::AdHoc>(deed))
        return isInCall(deed.user) || isInCall(deed.subject);
    if (isAnyOf<command::Patch>(deed))
        return std::ranges::any_of(deed.groups, [this](const QString& group) { return m_answers.isPatched(group); });
    if (isAnyOf<command::Unpatch>(deed))
        return !m_ownPatch.contains(deed.group);
    // A call for help needs no affiliation.
    if (actor.isOff(deed.group))
        return !isAnyOf<command::Emergency, command::Peril, command::Alert>(deed);

    const auto isOpen = [&](const wire::Incident& incident) {
        return deed.subject.isEmpty() || incident.user == deed.subject;
    };
    if (deed.command.is<command::Acknowledge>())
        return std::ranges::none_of(m_incidents, [&](const wire::Incident& incident) {
            return isOpen(incident) && incident.acknowledgedBy.isEmpty();
        });
    return deed.command.is<command::Clear>() && std::ranges::none_of(m_incidents, isOpen);
}

} // namespace wf::drill
