#include "device/plan.h"

namespace wf::device {

Plan::Plan(const SoundSystem::Wanted& wanted)
    : m_lines{Line(LineKind::Capture, Clock::now()), Line(LineKind::Playback, Clock::now()),
              Line(LineKind::Playback, Clock::now()), Line(LineKind::Playback, Clock::now())},
      m_wanted(wanted)
{
    m_targets[Spare].absent = DeviceFault::SwitchedOff;
    m_lines[Spare].closed(DeviceFault::SwitchedOff);
    choose(wanted.choice);
}

void Plan::choose(const Choice& choice)
{
    const std::scoped_lock lock(m_mutex);
    constexpr std::array members{&Choice::microphone, &Choice::select, &Choice::unselect};
    for (std::size_t role = 0; role < members.size(); ++role) {
        const Named& device = choice.*members[role];
        // What was wrong with the last device says nothing of this one.
        if (device.id != (m_wanted.choice.*members[role]).id) {
            m_lines[role].closed(DeviceFault::SwitchedOff);
            m_lines[role].moving(Clock::now());
        }
        m_finders[role].choose(device);
    }
    m_wanted.choice = choice;
    aim();
}

void Plan::learn(const Survey& survey)
{
    const std::scoped_lock lock(m_mutex);
    if (std::exchange(m_survey, survey) != survey)
        aim();
}

void Plan::aim()
{
    const Choice& choice = m_wanted.choice;
    const std::array isWanted{m_wanted.microphone, m_wanted.speaker,
                              m_wanted.speaker && !choice.unselect.id.isEmpty() &&
                                  choice.unselect.id != choice.select.id};
    for (std::size_t role = 0; role < m_finders.size(); ++role) {
        Target target{.absent = DeviceFault::SwitchedOff};
        if (isWanted[role] && !m_survey)
            continue;
        if (isWanted[role])
            target =
                m_finders[role].find(role == Capture ? m_survey->capture : m_survey->playback, m_survey->fromServer);
        m_lines[role].setNaming(target.naming);
        // At once and from here, since the opening thread may be busy while the stream plays on another device.
        if (target.absent)
            m_lines[role].closed(*target.absent);
        else if (!m_survey->fromServer && m_targets[role].serial != 0)
            m_lines[role].closed(DeviceFault::Lost);
        else if (target.pcm != m_targets[role].pcm || target.serial != m_targets[role].serial)
            m_lines[role].moving(Clock::now());
        m_targets[role] = target;
    }
    m_changed = true;
    m_wake.notify_all();
}

Catalogue Plan::catalogue() const
{
    const std::scoped_lock lock(m_mutex);
    Catalogue catalogue;
    if (!m_survey)
        return catalogue;
    for (const bool monitors : {false, true}) {
        for (const Present& present : m_survey->capture.devices) {
            if (present.monitor == monitors)
                catalogue.microphones << present.device;
        }
    }
    for (const Present& present : m_survey->playback.devices)
        catalogue.speakers << present.device;
    return catalogue;
}

void Plan::end()
{
    const std::scoped_lock lock(m_mutex);
    m_ended = true;
    m_wake.notify_all();
}

void Plan::awaitSurvey(Duration longest)
{
    std::unique_lock lock(m_mutex);
    if (m_wake.wait_for(lock, longest, [this] { return m_survey || m_ended; }))
        return;
    m_survey.emplace();
    aim();
}

std::optional<Plan::Targets> Plan::next(Duration longest)
{
    std::unique_lock lock(m_mutex);
    m_wake.wait_for(lock, longest, [this] { return m_changed || m_ended; });
    m_changed = false;
    if (m_ended)
        return {};
    const Instant now = Clock::now();
    const bool deaf = m_wanted.speaker && !m_wanted.choice.select.id.isEmpty() &&
                      m_lines[Select].status(now).isFaulty() && m_lines[Unselect].status(now).isFaulty();
    m_targets[Spare] =
        deaf ? Finder().find(m_survey->playback, m_survey->fromServer) : Target{.absent = DeviceFault::SwitchedOff};
    return m_targets;
}

} // namespace wf::device
