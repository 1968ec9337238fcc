#include "ui/dialogs/groups_dialog.h"

#include "ui/input/commander.h"
#include "ui/models/rights.h"

#include <QCheckBox>
#include <QScrollArea>

namespace wf::ui {

namespace {

constexpr int tickHeight = 28;

class ConfirmedTick : public QCheckBox {
public:
    using QCheckBox::QCheckBox;

protected:
    void nextCheckState() override {}
};

} // namespace

GroupsDialog::GroupsDialog(const Situation& situation, Commander& commander, const QString& user, QWidget* console)
    : Dialog("groupsDialog", tr("Groups of %1").arg(situation.unitName(user)), console),
      m_situation(situation),
      m_commander(commander),
      m_user(user),
      m_advice(addText({})),
      m_scroller(new QScrollArea)
{
    auto* ticks = new QWidget;
    m_list = makeColumn(ticks, 0);
    m_list->setAlignment(Qt::AlignTop);
    for (const Group& group : situation.groups()) {
        if (!group.isAllCall())
            addTick(group.entry.uri);
    }
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setFocusPolicy(Qt::NoFocus);
    m_scroller->setWidgetResizable(true);
    m_scroller->setWidget(ticks);
    column()->addWidget(m_scroller);
    auto* close = new Button("close", tr("Close"));
    column()->addWidget(close, 0, Qt::AlignRight);
    setFocus();

    connect(close, &Button::clicked, this, &GroupsDialog::accept);
    connect(&situation, &Situation::groupsOfTold, this, &GroupsDialog::learn);
    connect(&situation, &Situation::siteChanged, this, &GroupsDialog::refresh);
    refresh();
    commander.send(command::AskGroups{user});
}

void GroupsDialog::addTick(const QString& group)
{
    if (m_ticks.contains(group))
        return;
    auto* tick = new ConfirmedTick(plainMenuText(m_situation.groupName(group)));
    tick->setFixedHeight(px(tickHeight));
    tick->setObjectName("assign:" + group);
    connect(tick, &QCheckBox::clicked, this, [this, group](bool on) {
        m_commander.send(command::Assign{m_user, group, !on});
    });
    m_ticks.insert(group, tick);
    m_list->addWidget(tick);
}

void GroupsDialog::learn(const QString& user, const QStringList& groups)
{
    if (user != m_user)
        return;
    m_joined = groups;
    for (const QString& uri : groups) {
        if (!m_situation.group(uri))
            addTick(uri);
    }
    refresh();
}

void GroupsDialog::refresh()
{
    constexpr int mostShown = 12;
    m_scroller->setFixedHeight(std::min(static_cast<int>(m_ticks.size()), mostShown) * px(tickHeight));
    QString whyNot = Rights(m_situation).whyNotDispatch();
    if (whyNot.isEmpty() && !m_joined)
        whyNot = tr("The server has not told this unit's groups yet");
    m_advice->setText(whyNot.isEmpty() ? tr("A click makes the unit join or leave the group at once.") : whyNot);
    for (auto tick = m_ticks.cbegin(); tick != m_ticks.cend(); ++tick) {
        (*tick)->setChecked(m_joined && m_joined->contains(tick.key()));
        (*tick)->setEnabled(whyNot.isEmpty());
        (*tick)->setToolTip(plainTip(whyNot));
    }
}

} // namespace wf::ui
