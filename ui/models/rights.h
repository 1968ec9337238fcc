#pragma once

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
    // To cut off a talker, or remove a queued request.
    QString whyNotOverrule(const wire::FloorPlace& place) const;
    QString whyNotClearQueue(const Group& group) const;

private:
    const Situation& m_situation;
};

} // namespace wf::ui
