#pragma once

#include "ui/theme/controls.h"

class QStackedLayout;
class QTabBar;

namespace wf::ui {

class ActivityModel;
class Commander;
class LogPanel;
class Situation;
class Timeline;

// The bottom panel: the timeline, the log and the activity list, and what is being replayed.
class RecallPanel : public Panel {
    Q_OBJECT

public:
    RecallPanel(const Situation& situation, Commander& commander, ActivityModel& activity);

    void addPanel(QWidget* panel, const QString& title);

private:
    void refresh();

    const Situation& m_situation;
    QTabBar* m_tabs;
    Timeline* m_timeline;
    LogPanel* m_log;
    QStackedLayout* m_pages;
    Label* m_hint;
    Label* m_playing;
    Button* m_now;
    Button* m_dismiss;
};

} // namespace wf::ui
