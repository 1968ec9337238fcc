#include "ui/panels/group_panel.h"

#include "ui/input/commander.h"
#include "ui/input/menus.h"
#include "ui/models/rights.h"
#include "ui/models/wording.h"
#include "ui/panels/floor_list.h"
#include "ui/panels/talk_key.h"

namespace wf::ui {

GroupPanel::GroupPanel(const Situation& situation, Commander& commander)
    : m_situation(situation),
      m_name(new Label({}, textFont(17, QFont::Bold))),
      m_condition(new Label({}, textFont(11, QFont::Bold))),
      m_summary(new Label({}, textFont(12), Ink::Dim)),
      m_roster(new Button("roster", {})),
      m_talkers(new FloorList(situation, FloorModel::Side::Talkers)),
      m_queue(new FloorList(situation, FloorModel::Side::Queue)),
      m_clearQueue(new Button("clearQueue", tr("Clear"))),
      m_preempt(new HoldButton("preempt", tr("Pre-empt"), commander,
                               command::Press{{}, PressKind::Preempt, command::Key::Pointer})),
      m_talkOver(new HoldButton("talkOver", tr("Talk over"), commander,
                                command::Press{{}, PressKind::TalkOver, command::Key::Pointer})),
      m_broadcast(
          new HoldButton("broadcast", tr("Broadcast"), commander, command::Broadcast{{}, command::Key::Pointer})),
      m_emergency(new Button("emergency", tr("Emergency"))),
      m_peril(new Button("peril", tr("Peril")))
{
    identify(this, "groupPanel", tr("Selected group"));
    m_name->setObjectName("groupName");
    m_summary->setObjectName("groupSummary");
    m_clearQueue->setAccessibleName(tr("Clear the queue"));
    m_emergency->setCheckable(true);
    m_peril->setCheckable(true);
    m_broadcast->setLook(outlined(Ink::Broadcast));
    arrange(commander);

    connect(m_talkers, &FloorList::overruled, this, [this, &commander](const QString& user) {
        commander.send(command::Cutoff{m_group, user});
    });
    connect(m_queue, &FloorList::overruled, this, [this, &commander](const QString& user) {
        commander.send(command::Dequeue{m_group, user});
    });
    connect(m_clearQueue, &Button::clicked, this, [this, &commander] { commander.send(command::Dequeue{m_group}); });
    connect(m_roster, &Button::clicked, this, &GroupPanel::showRoster);
    connect(m_emergency, &Button::clicked, this, [this, &commander](bool on) {
        commander.send(command::Emergency{m_group, !on});
    });
    connect(m_peril, &Button::clicked, this, [this, &commander](bool on) {
        commander.send(command::Peril{m_group, !on});
    });
    connect(&situation, &Situation::groupsChanged, this, &GroupPanel::refresh);
    connect(&situation, &Situation::workedGroupChanged, this, &GroupPanel::refresh);
    refresh();
}

void GroupPanel::arrange(Commander& commander)
{
    setFixedWidth(px(312));
    QBoxLayout* column = makeColumn(this, 6, {12, 12, 12, 12});
    const auto addRow = [&](std::initializer_list<QWidget*> widgets) {
        QBoxLayout* row = makeRow(nullptr, 6);
        for (QWidget* widget : widgets)
            row->addWidget(widget, 1);
        column->addLayout(row);
        return row;
    };
    addRow({m_name, m_condition})->setStretch(1, 0);
    column->addWidget(m_summary);
    QBoxLayout* talking = addRow({makeHeading(tr("Talking")), m_roster});
    talking->setStretch(1, 0);
    talking->addStrut(px(24));
    m_talkers->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_talkers->setPlaceholder(tr("Nobody is talking"));
    column->addWidget(m_talkers);
    for (Button* button : {m_roster, m_clearQueue}) {
        button->setFont(textFont(12, QFont::DemiBold));
        button->setFixedHeight(px(24));
    }
    addRow({makeHeading(tr("Queue")), m_clearQueue})->setStretch(1, 0);
    m_queue->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    column->addWidget(m_queue);
    column->addStretch();

    column->addWidget(makeHeading(tr("Declare")));
    addRow({m_emergency, m_peril});
    column->addSpacing(px(4));
    column->addWidget(makeHeading(tr("Hold to override")));
    addRow({m_preempt, m_talkOver, m_broadcast});
    for (Button* button : {m_emergency, m_peril, m_preempt, m_talkOver, m_broadcast}) {
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        button->setFixedHeight(px(34));
    }
    column->addSpacing(px(4));
    column->addWidget(new TalkKey(m_situation, commander));
}

void GroupPanel::refresh()
{
    const std::vector<const Group*> selected = m_situation.selectedGroups();
    const Group* group = selected.empty() ? nullptr : selected.back();
    m_group = group ? group->entry.uri : QString();
    m_talkers->setGroup(m_group);
    m_queue->setGroup(m_group);

    const bool direct = group && group->isDirectCall();
    m_name->setStatus({group ? group->entry.name : tr("No group selected"), direct ? Glyph::Person : Glyph::None,
                       direct ? Ink::Accent : Ink::Text});
    setSurface(Ink::Panel, direct ? Ink::Accent : Ink::Panel);
    const qsizetype inCall = group ? group->call.roster.size() : 0;
    reveal(m_roster, !direct);
    m_roster->setText(inCall > 0 ? tr("%1 in call").arg(inCall) : tr("No roster"));
    m_roster->setRefusal(inCall > 0 ? QString() : tr("The server lists nobody in a group call here"),
                         tr("Show their names"));
    m_summary->setText(group ? summaryOf(*group) : tr("Click a tile, or press 1 to 9"));
    Status condition = group ? m_situation.conditionOf(*group).value_or(Status{}) : Status{};
    condition.word = condition.word.toUpper();
    m_condition->setStatus(condition);
    if (group && !group->listed && !direct)
        m_queue->setPlaceholder(tr("This server tells only your own place"));
    else
        m_queue->setPlaceholder(group && !group->entry.queueing ? tr("This group has no queue")
                                                                : tr("Nobody is waiting"));
    refreshKeys(group);
    refreshDeclarations(group);
}

void GroupPanel::showRoster()
{
    const Group* group = m_situation.group(m_group);
    if (!group)
        return;
    QMenu* menu = makeMenu("rosterMenu", this);
    for (const QString& user : group->call.roster)
        addChoice(menu, "member:" + user, m_situation.talkerName({user}), [] {});
    popUpUnder(menu, m_roster);
}

void GroupPanel::refreshKeys(const Group* group)
{
    const Rights rights(m_situation);
    m_preempt->setRefusal(rights.whyNotTalkOnSelection(PressKind::Preempt),
                          tr("Hold to take the floor from the talker (Shift+Space)"));
    m_talkOver->setRefusal(rights.whyNotTalkOnSelection(PressKind::TalkOver),
                           tr("Hold to speak while the talker goes on"));
    m_broadcast->setRefusal(m_situation.isCallSelected() ? tr("A broadcast is for groups only")
                                                         : rights.whyNotTalkOnSelection(),
                            tr("Hold to speak with nobody able to answer or interrupt"));
    m_clearQueue->setRefusal(group ? rights.whyNotClearQueue(*group) : rights.whyNotTalkOnSelection(),
                             tr("Remove everyone from the queue"));
}

void GroupPanel::refreshDeclarations(const Group* group)
{
    const Rights rights(m_situation);
    const bool emergency = group && group->emergency;
    const bool peril = group && group->peril;
    QString whyNot = group ? rights.whyNotUse(*group) : rights.whyNotTalkOnSelection();
    const DirectCall* direct = group && group->isDirectCall() ? m_situation.ongoingCall() : nullptr;
    if (direct && direct->call.kind != DirectKind::Private && direct->call.kind != DirectKind::Duplex)
        whyNot = tr("Only a group or a private call can be put in emergency");
    m_emergency->setChecked(emergency);
    m_emergency->setText(emergency ? tr("End emergency") : tr("Emergency"));
    m_emergency->setLook(emergency ? Look{Ink::OnAlarm, Ink::Alarm, Ink::Alarm} : outlined(Ink::Transmit),
                         Glyph::Emergency);
    m_emergency->setRefusal(whyNot, emergency ? QString() : tr("Declare an emergency, and open your microphone"));
    if (direct)
        whyNot = tr("An imminent peril is for groups only");
    m_peril->setChecked(peril);
    m_peril->setText(peril ? tr("End peril") : tr("Peril"));
    m_peril->setLook(peril ? filled(Ink::Peril) : outlined(Ink::Peril), Glyph::Peril);
    m_peril->setRefusal(whyNot.isEmpty() && emergency ? tr("The group is in emergency, which ranks higher") : whyNot,
                        peril ? QString() : tr("Declare an imminent peril, and open your microphone"));
}

QString GroupPanel::summaryOf(const Group& group) const
{
    if (group.isDirectCall())
        return m_situation.call() ? m_situation.call()->kindName() : QString();
    const wire::GroupEntry& entry = group.entry;
    const event::Patch* patch = m_situation.patchOf(entry.uri);
    const qsizetype others = m_situation.selection().size() - 1;
    return Wording::dotted(
        {others > 0 ? tr("+%1 selected").arg(others) : QString(), patch ? Situation::patchName(*patch) : QString(),
         group.listed ? tr("%n member(s)", nullptr, entry.members) : Wording::oneLine(entry.uri),
         entry.maxTalkers > 1 ? tr("up to %n talker(s)", nullptr, entry.maxTalkers) : QString(),
         entry.audioCutIn ? tr("any press cuts in") : QString(), entry.receiveOnly ? tr("listen only") : QString()});
}

} // namespace wf::ui
