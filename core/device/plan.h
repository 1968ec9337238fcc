#pragma once

#include "device/finder.h"
#include "device/sound_system.h"

#include <condition_variable>

namespace wf::device {

// The lines, and where each should be open. The media thread chooses, the watching thread surveys, and the opening
// thread follows.
class Plan {
public:
    enum Role : std::size_t { Capture, Select, Unselect, Spare, RoleCount };
    using Targets = std::array<Target, RoleCount>;

    explicit Plan(const SoundSystem::Wanted& wanted);

    Line& line(std::size_t role) { return m_lines.at(role); }
    void choose(const Choice& choice);
    void learn(const Survey& survey);
    Catalogue catalogue() const;
    void end();

    // Waits for a change, or as long as given. None after end().
    std::optional<Targets> next(Duration longest);
    // Until the first survey, or as long as given.
    void awaitSurvey(Duration longest);

private:
    void aim();

    std::array<Line, RoleCount> m_lines;
    mutable std::mutex m_mutex; // never held across a call to a device
    std::condition_variable m_wake;
    SoundSystem::Wanted m_wanted;
    std::optional<Survey> m_survey;
    std::array<Finder, Spare> m_finders;
    Targets m_targets;
    bool m_changed = true;
    bool m_ended = false;
};

} // namespace wf::device
