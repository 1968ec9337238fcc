#pragma once

#include "drill/actor.h"
#include "drill/answers.h"

namespace wf::drill {

// Plays a story round and round, from when the operator has signed in. Every wait of a cue has a limit, so nothing
// that the operator does can stop it.
class Director {
public:
    Director(net::Threads& threads, const Scenario& scenario, const QString& server);

    // Breaks off whatever is playing. The story goes on when the scene is over, or at once if there is none.
    // `sceneEnded` is called only if the scene runs to its end.
    void play(std::optional<Scene> scene, net::Task sceneEnded);

private:
    void observe(const desk::Event& event);
    void tick(Instant now);
    void tidyUp(std::span<const Cue> unplayed);
    void endScene(Instant now);
    // False if the cue has to wait.
    bool playCue(Instant now);
    void onCueEnded(const Deed& deed, bool succeeded);
    bool canDo(const Deed& deed);
    bool yields(const Deed& deed);
    bool isMoot(const Deed& deed);
    bool isInCall(const QString& user) const;

    const Story& m_story;
    const QString m_allCall;
    Answers m_answers;
    std::vector<wire::Incident> m_incidents;
    QStringList m_ownPatch; // the groups that the story has patched
    bool m_unanswered = false;
    bool m_begun = false;
    std::size_t m_next = 0;                      // in the story
    std::optional<std::span<const Cue>> m_scene; // what is left of it
    net::Task m_sceneEnded;
    int m_playing = 0;
    Instant m_lastBegan;
    Instant m_lastEnded;
    net::Alarm m_tick;
    Cast m_cast;
};

} // namespace wf::drill
