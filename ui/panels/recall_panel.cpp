#include "ui/panels/recall_panel.h"

#include "ui/input/commander.h"
#include "ui/models/entry_words.h"
#include "ui/models/rights.h"
#include "ui/models/wording.h"
#include "ui/panels/activity_panel.h"
#include "ui/panels/log_panel.h"
#include "ui/panels/timeline.h"

#include <QStackedLayout>
#include <QTabBar>

namespace wf::ui {
namespace {

class RecallTabs : public QTabBar {
protected:
    QSize tabSizeHint(int tab) const override
    {
        return {fontMetrics().horizontalAdvance(tabText(tab)) + px(22), px(30)};
    }
    // In a narrow window the titles are shortened, so that no tool is pushed out.
    QSize minimumTabSizeHint(int tab) const override { return tabSizeHint(tab).boundedTo({px(56), px(30)}); }

    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        for (int tab = 0; tab < count(); ++tab) {
            const QRect rect = tabRect(tab).adjusted(px(2), 0, -px(10), -px(4));
            paint::text(painter, rect, tabText(tab), font(), tab == currentIndex() ? Ink::Text : Ink::Dim,
                        Qt::AlignHCenter);
            if (tab == currentIndex())
                paint::box(painter, QRect(rect.bottomLeft(), QSize(rect.width(), px(3))), 1,
                           colour(hasFocus() ? Ink::Text : Ink::Accent));
        }
    }
};

} // namespace

RecallPanel::RecallPanel(const Situation& situation, Commander& commander, ActivityModel& activity)
    : m_situation(situation),
      m_top(makeRow(nullptr, 8)),
      m_tabs(new RecallTabs),
      m_timeline(new Timeline(situation, commander)),
      m_log(new LogPanel(situation, commander)),
      m_pages(new QStackedLayout),
      m_hint(new Label(tr("Click a burst to replay it · wheel zooms · drag pans"), textFont(12), Ink::Dim)),
      m_playing(new Label({}, textFont(13, QFont::DemiBold))),
      m_now(new Button("backToNow", tr("Back to now"), outlined(Ink::Accent))),
      m_dismiss(new Button("dismissUnheard", tr("Dismiss unheard")))
{
    identify(this, "recall", tr("Timeline, log and activity"));
    identify(m_tabs, "recallTabs", accessibleName());
    m_tabs->setFont(textFont(14, QFont::DemiBold));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    m_tabs->setUsesScrollButtons(false);
    m_tabs->setFocusPolicy(Qt::TabFocus);
    for (const QString& title : {tr("Timeline"), tr("Log"), tr("Activity")})
        m_tabs->addTab(title);
    m_playing->setObjectName("playing");
    m_playing->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_now->setFixedHeight(px(26));
    m_dismiss->setFixedHeight(px(26));

    m_top->addWidget(m_tabs);
    m_top->addWidget(m_playing, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_hint, m_now, m_dismiss})
        m_top->addWidget(widget);
    addTools(m_log, m_log->tools());
    QBoxLayout* column = makeColumn(this, 3, {8, 4, 8, 3});
    column->addLayout(m_top);
    column->addLayout(m_pages, 1);
    m_pages->addWidget(m_timeline);
    m_pages->addWidget(m_log);
    m_pages->addWidget(new ActivityPanel(activity));

    connect(m_tabs, &QTabBar::currentChanged, m_pages, &QStackedLayout::setCurrentIndex);
    connect(m_pages, &QStackedLayout::currentChanged, this, &RecallPanel::refresh);
    connect(m_timeline, &Timeline::viewChanged, this, &RecallPanel::refresh);
    connect(&situation, &Situation::journalChanged, this, &RecallPanel::refresh);
    connect(&situation, &Situation::unheardChanged, this, &RecallPanel::offerDismissal);
    connect(m_now, &Button::clicked, m_timeline, &Timeline::follow);
    connect(m_dismiss, &Button::clicked, this, [&commander] { commander.send(command::Dismiss{}); });
    refresh();
}

void RecallPanel::addPanel(QWidget* panel, const QString& title)
{
    m_tabs->addTab(title);
    m_pages->addWidget(panel);
    if (const auto* page = dynamic_cast<ToolPage*>(panel))
        addTools(panel, page->tools());
    refresh();
}

void RecallPanel::addTools(QWidget* page, QWidget* tools)
{
    tools->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    m_top->addWidget(tools);
    m_toolsByPage.insert(page, tools);
}

void RecallPanel::refresh()
{
    const Rights rights(m_situation);
    const bool onTimeline = m_pages->currentWidget() == m_timeline;
    const QWidget* shownTools = m_toolsByPage.value(m_pages->currentWidget());
    const event::Replaying& playing = m_situation.replaying();
    Status status;
    if (const auto& entry = playing.entry) {
        status = {Wording::dotted(
                      {(playing.catchingUp ? tr("Catching up: %1") : tr("Replaying: %1")).arg(EntryWords::who(*entry)),
                       EntryWords::where(*entry), Wording::timeOfDay(entry->start), tr("Esc stops")}),
                  Glyph::Replay, Ink::Accent};
    }
    m_playing->setStatus(status);
    m_hint->setVisible(onTimeline && !playing.entry && rights.whyNotRecall().isEmpty());
    for (QWidget* tools : std::as_const(m_toolsByPage)) {
        if (tools != shownTools && tools->isAncestorOf(window()->focusWidget()))
            window()->setFocus();
        tools->setVisible(tools == shownTools);
    }
    reveal(m_now, onTimeline && !m_timeline->isFollowing());
    reveal(m_dismiss, shownTools == nullptr);
    offerDismissal();
}

void RecallPanel::offerDismissal()
{
    m_dismiss->setRefusal(Rights(m_situation).whyNotCatchUp(), tr("Count every unheard burst as dealt with"));
}

} // namespace wf::ui
