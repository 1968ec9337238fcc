#pragma once

#include "desk/command.h"
#include "ui/models/situation.h"

namespace wf::ui {

// Why the link, the group or the user's role does not allow something; empty if they do.
// What the window cannot know is allowed here, and left to the server to refuse.
class Rights {
    Q_DECLARE_TR_FUNCTIONS(wf::ui::Rights)

public:
    explicit Rights(const Situation& situation) : m_situation(situation) {}

    QString whyNotAsk() const; // anything of the server
    QString whyNotUse(const Group& group) const;
    QString whyNotTalk(const Group& group, PressKind kind = PressKind::Normal) const;
    // It is enough that one of the selected groups allows it.
    QString whyNotTalkOnSelection(PressKind kind = PressKind::Normal) const;
    QString whyNotQueue(const Group& group) const;
    QString whyNotCutOff(const wire::FloorPlace& place) const;
    QString whyNotRemove(const wire::FloorPlace& place) const; // from the queue
    QString whyNotClearQueue(const Group& group) const;

    // With no users, they are yet to be typed.
    QString whyNotCall(const QStringList& users, const command::Call& form = {}) const;
    QString whyNotListen(const QStringList& users) const;
    QString whyNotAssign(const QStringList& users) const;
    QString whyNotPatch() const; // the selection
    // What only dispatchers and supervisors may ask.
    QString whyNotDispatch() const;
    // Replay, search and export, which need the journal but not the server.
    QString whyNotRecall() const;
    QString whyNotCatchUp() const;

private:
    const Situation& m_situation;
};

} // namespace wf::ui
