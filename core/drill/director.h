#pragma once

#include "drill/actor.h"
#include "drill/answers.h"

namespace wf::drill {

// Plays a story round and round, from when the operator has signed in. Every wait of a cue has a limit, so nothing
// that the operator does can stop it.
class Director {
public:
    Director(net::Threads& threads, const Scenario& scenario, const QString& server);

private:
    void observe(const desk::Event& event);
    void tick(Instant now);
    // False if the cue has to wait.
    bool playCue(Instant now);
    bool canDo(const Deed& deed);
    bool yields(const Deed& deed) const;
    bool isMoot(const Deed& deed) const;

    const Story& m_story;
    const QString m_allCall;
    Answers m_answers;
    std::vector<wire::Incident> m_incidents;
    bool m_begun = false;
    std::size_t m_next = 0;
    int m_playing = 0;
    Instant m_lastBegan;
    Instant m_lastEnded;
    net::Alarm m_tick;
    Cast m_cast;
};

} // namespace wf::drill
