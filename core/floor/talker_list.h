#pragma once

#include "base/time.h"
#include "floor/participant_effects.h"

namespace wf::floor {

// The talkers that a Floor Taken names, in whichever of its forms.
std::vector<Talker> talkersIn(const wire::FloorTaken& taken);

// Compares by audio SSRC where both have one, else by user.
bool sameTalker(const Talker& a, const Talker& b);

// The others whom a participant believes to be talking, each with its T103 (End of RTP media).
class TalkerList {
public:
    const std::vector<Talker>& talkers() const { return m_talkers; }

    void replace(std::vector<Talker> talkers, Instant t103);
    void addOverriding(Talker talker, Instant t103);
    void remove(const Talker& talker);
    void removeOverriding();
    void clear();

    void heard(Ssrc ssrc, Instant t103);
    void advanceTo(Instant now);
    Deadline nextDeadline() const;

    // Whether the list has changed since this was last asked.
    bool takeChange();

private:
    template <class Predicate>
    void removeIf(Predicate predicate);

    std::vector<Talker> m_talkers;
    std::vector<Instant> m_t103; // in step with m_talkers
    bool m_changed = false;
};

} // namespace wf::floor
