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

// A page of the bottom panel whose tools stand beside the tabs while it is shown.
class ToolPage : public QWidget {
public:
    QWidget* tools() const { return m_tools; }

private:
    QWidget* m_tools = new QWidget(this);
};

// The bottom panel: the timeline, the log, the activity list and the fittings' pages, and what is being replayed.
class RecallPanel : public Panel {
    Q_OBJECT

public:
    RecallPanel(const Situation& situation, Commander& commander, ActivityModel& activity);

    void addPanel(QWidget* panel, const QString& title);

private:
    void addTools(QWidget* page, QWidget* tools);
    void refresh();
    void offerDismissal();

    const Situation& m_situation;
    QBoxLayout* m_top;
    QTabBar* m_tabs;
    Timeline* m_timeline;
    LogPanel* m_log;
    QStackedLayout* m_pages;
    Label* m_hint;
    Label* m_playing;
    Button* m_now;
    Button* m_dismiss;
    QHash<QWidget*, QWidget*> m_toolsByPage;
};

} // namespace wf::ui
