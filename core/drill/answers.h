#pragma once

#include "desk/event.h"
#include "drill/story.h"

namespace wf::drill {

// A burst shorter than this is a tap, and gets no answer.
inline constexpr auto shortestBurst = 300ms;
inline constexpr auto naturalPause = 700ms;

// Decides who answers the operator, and when, from what another console sees of the floors.
class Answers {
public:
    struct Units {
        std::function<bool(const Deed&)> canDo;
        // Whether a talker with no name is one of ours. If not, it is the operator.
        std::function<bool(const QString& group)> speaksNamelessOn;
    };

    Answers(const Story& story, Units units);

    void observe(const desk::Event& event, Instant now);
    // The next reply that is due, if any. Its group stays in conversation until answered() is called.
    const Deed* takeDue(Instant now);
    void answered(const QString& group);

    // Whether the operator is talking there, or an answer is still to come or to end.
    bool inConversation(const QString& group) const;
    bool isPatched(const QString& group) const { return m_patches.contains(group); }

private:
    struct Floor {
        std::optional<Instant> operatorSince;
        Instant lastChange;
        bool taken = false;
        bool broadcast = false;
        bool burstIsBroadcast = false;
        Deadline owedSince;
        bool answering = false;
        std::size_t nextReply = 0;
        std::vector<const Deed*> replies;
        const Deed* lastReply = nullptr;
    };

    void setTalkers(const QString& group, const std::vector<event::Talker>& talkers, Instant now);
    void onPatch(const event::Patch& patch, Instant now);
    // The groups that share a floor with this one. The first stands for them all, so that one answer comes.
    QStringList sharing(const QString& group) const { return m_patches.value(group, {group}); }
    const Deed* choose(Floor& floor) const;

    QString m_operator;
    Units m_units;
    std::map<QString, Floor> m_floors;
    QHash<QString, QStringList> m_patches; // by each of their groups
};

} // namespace wf::drill
