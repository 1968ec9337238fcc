#pragma once

#include "ui/models/situation.h"
#include "ui/theme/controls.h"

namespace wf::ui {

class Commander;
class Meter;

// The direct call, from its first ring to the reason for its end. Its room is kept when there is none.
class CallStrip : public Panel {
    Q_OBJECT

public:
    CallStrip(const Situation& situation, Commander& commander);

    // Each does nothing if no call is at that stage.
    void answer();
    void end(); // declines, cancels or hangs up

private:
    void refresh();
    void showLevel();
    void showButtons(const DirectCall* direct, const Look& look);
    QString progressOf(const DirectCall& direct) const;

    const Situation& m_situation;
    Commander& m_commander;
    Label* m_title;
    Label* m_progress;
    Meter* m_level;
    Button* m_answer;
    Button* m_decline;
    Button* m_select;
    Button* m_hangUp;
};

} // namespace wf::ui
