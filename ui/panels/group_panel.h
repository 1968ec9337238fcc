#pragma once

#include "ui/models/situation.h"
#include "ui/theme/controls.h"

namespace wf::ui {

class Commander;
class FloorList;

// The floor of the call or of the group selected last, and the keys that transmit on the whole selection.
class GroupPanel : public Panel {
    Q_OBJECT

public:
    GroupPanel(const Situation& situation, Commander& commander);

private:
    void arrange(Commander& commander);
    void refresh();
    void refreshKeys(const Group* group);
    void refreshDeclarations(const Group* group);
    void showRoster();
    QString summaryOf(const Group& group) const;

    const Situation& m_situation;
    QString m_group;
    Label* m_name;
    Label* m_condition;
    Label* m_summary;
    Button* m_roster;
    FloorList* m_talkers;
    FloorList* m_queue;
    Button* m_clearQueue;
    Button* m_preempt;
    Button* m_talkOver;
    Button* m_broadcast;
    Button* m_emergency;
    Button* m_peril;
};

} // namespace wf::ui
