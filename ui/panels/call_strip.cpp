#include "ui/panels/call_strip.h"

#include "ui/input/commander.h"
#include "ui/models/wording.h"
#include "ui/theme/meter.h"

namespace wf::ui {

CallStrip::CallStrip(const Situation& situation, Commander& commander)
    : m_situation(situation),
      m_commander(commander),
      m_title(new Label({}, {})),
      m_progress(new Label({}, textFont(12))),
      m_level(new Meter("callMeter", tr("Level"), Ink::Receive)),
      m_answer(new Button("answer", tr("Answer  F7"))),
      m_decline(new Button("decline", tr("Decline"))),
      m_select(new Button("talkOnCall", tr("Talk on call"))),
      m_hangUp(new Button("hangUp", {}))
{
    identify(this, "callStrip", tr("Call"));
    m_title->setObjectName("callTitle");
    m_progress->setObjectName("callProgress");
    m_decline->setRefusal({}, tr("Decline the call (Shift+F7)"));
    m_select->setRefusal({}, tr("Make the talk key go to the call again"));
    m_hangUp->setRefusal({}, tr("End the call (Shift+F7)"));

    setFixedHeight(px(42));
    // Whatever it shows, it must not push the board about.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QBoxLayout* words = makeColumn(nullptr, 0, {0, 3, 0, 3});
    words->addWidget(m_title);
    words->addWidget(m_progress);
    QBoxLayout* row = makeRow(this, 8, {12, 0, 6, 0});
    row->addLayout(words, 1);
    row->addWidget(m_level);
    for (Button* button : {m_answer, m_decline, m_select, m_hangUp}) {
        button->setFixedHeight(px(30));
        row->addWidget(button);
    }

    connect(m_answer, &Button::clicked, this, &CallStrip::answer);
    connect(m_decline, &Button::clicked, this, &CallStrip::end);
    connect(m_hangUp, &Button::clicked, this, &CallStrip::end);
    connect(m_select, &Button::clicked, this, [this] { m_commander.send(command::Select{{directCall}}); });
    connect(&situation, &Situation::groupsChanged, this, &CallStrip::refresh);
    connect(&situation, &Situation::workedGroupChanged, this, &CallStrip::refresh);
    connect(&situation, &Situation::ticked, this, &CallStrip::refresh);
    connect(&situation, &Situation::levelsChanged, this, &CallStrip::showLevel);
    refresh();
}

void CallStrip::answer()
{
    if (const DirectCall* direct = m_situation.ongoingCall(); direct && direct->ringsHere())
        m_commander.send(command::Answer{});
}

void CallStrip::end()
{
    if (const DirectCall* direct = m_situation.ongoingCall())
        m_commander.send(direct->ringsHere() ? desk::Command(command::Decline{}) : command::Hangup{});
}

void CallStrip::refresh()
{
    const DirectCall* direct = m_situation.call();
    Look look{Ink::Accent, Ink::AccentWash, Ink::Accent};
    if (!direct)
        look = {Ink::Dim, Ink::Panel, Ink::Panel};
    else if (direct->stage == DirectCall::Stage::Ended)
        look = {direct->call.emergency ? Ink::AlarmText : Ink::Text, Ink::Panel, Ink::Line};
    else if (direct->call.emergency)
        look = {Ink::OnAlarm, Ink::Alarm, Ink::Alarm};
    setSurface(look.fill, look.edge);

    m_title->setFont(textFont(13, direct ? QFont::DemiBold : QFont::Normal));
    m_title->setStatus({direct ? Wording::dotted({m_situation.group(directCall)->entry.name, direct->kindName()})
                               : tr("No private call"),
                        direct && direct->call.emergency ? Glyph::Emergency : Glyph::Person, look.text});
    m_progress->setStatus(
        {direct ? progressOf(*direct) : QString(), Glyph::None, look.fill == Ink::Alarm ? Ink::OnAlarm : Ink::Text});
    m_progress->setVisible(direct != nullptr);
    setAccessibleDescription(Wording::dotted({m_title->text(), m_progress->text()}));
    showButtons(m_situation.ongoingCall(), look);
    showLevel();
}

QString CallStrip::progressOf(const DirectCall& direct) const
{
    switch (direct.stage) {
    case DirectCall::Stage::Calling:
        return tr("Calling…");
    case DirectCall::Stage::Ringing:
        if (!direct.ringsHere())
            return tr("Ringing there…");
        return direct.opensMicrophone() ? tr("Calling you; answering opens your microphone") : tr("Calling you");
    case DirectCall::Stage::Ended:
        return tr("Ended: %1").arg(direct.reason);
    case DirectCall::Stage::Connected:
        break;
    }
    const QString time = Wording::stopwatch(direct.since, m_situation.now());
    if (direct.opensMicrophone())
        return Wording::dotted({time, tr("Microphone open")});
    const QString talkers = m_situation.talkerNames(*m_situation.group(directCall));
    return Wording::dotted({time, talkers.isEmpty() ? tr("Connected") : tr("Talking: %1").arg(talkers)});
}

void CallStrip::showButtons(const DirectCall* direct, const Look& look)
{
    const bool rings = direct && direct->ringsHere();
    const bool connected = direct && direct->stage == DirectCall::Stage::Connected;
    const bool red = look.fill == Ink::Alarm;
    const Look plain = red ? Look{Ink::OnAlarm, Ink::Alarm, Ink::OnAlarm} : Look{};
    const Look bold = red ? Look{Ink::Alarm, Ink::OnAlarm, Ink::OnAlarm} : filled(Ink::Accent);
    m_answer->setLook(bold);
    m_select->setLook(bold);
    m_decline->setLook(plain);
    m_hangUp->setLook(plain);
    m_hangUp->setText(connected ? tr("Hang up") : tr("Cancel"));
    m_level->setInks(red ? Ink::OnAlarm : Ink::Receive, red ? Ink::OnAlarm : Ink::Dim);
    reveal(m_level, connected);
    reveal(m_answer, rings);
    reveal(m_decline, rings);
    reveal(m_select, connected && !m_situation.isCallSelected() && direct->call.kind != DirectKind::Listening);
    reveal(m_hangUp, direct && !rings);
}

void CallStrip::showLevel()
{
    const Call& call = m_situation.group(directCall)->call;
    float level = call.microphone;
    for (const Speaker& speaker : call.speakers)
        level = std::max(level, speaker.level);
    m_level->setLevel(level);
}

} // namespace wf::ui
