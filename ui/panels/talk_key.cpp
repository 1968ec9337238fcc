#include "ui/panels/talk_key.h"

#include "ui/models/rights.h"
#include "ui/models/wording.h"

namespace wf::ui {

TalkKey::TalkKey(const Situation& situation, Commander& commander)
    : HoldButton("talk", {}, commander, command::Press{{}, PressKind::Normal, command::Key::Pointer}),
      m_situation(situation)
{
    setFixedHeight(px(80));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(&situation, &Situation::groupsChanged, this, &TalkKey::refresh);
    connect(&situation, &Situation::workedGroupChanged, this, &TalkKey::refresh);
    connect(&situation, &Situation::ticked, this, &TalkKey::refresh);
    refresh();
}

QString TalkKey::namesOf(const std::vector<const Group*>& groups)
{
    QStringList names;
    for (const Group* group : groups)
        names << group->entry.name;
    return names.join(", ");
}

void TalkKey::refresh()
{
    const Rights rights(m_situation);
    const QString whyNot = rights.whyNotTalkOnSelection();
    std::vector<const Group*> targets = m_situation.selectedGroups();
    std::erase_if(targets, [&](const Group* group) { return !rights.whyNotTalk(*group).isEmpty(); });
    const bool toCall = m_situation.isCallSelected();
    setRefusal(whyNot, (toCall ? tr("Hold to talk to %1") : tr("Hold to talk on %1")).arg(namesOf(targets)));
    followPress();
    if (showOwnTurn())
        return;

    const Look ready{Ink::Text, Ink::Raised, Ink::Accent};
    if (!whyNot.isEmpty())
        present(tr("Cannot talk"), whyNot, ready, Glyph::Offline);
    else if (toCall && m_situation.ongoingCall())
        showCall();
    else if (targets.size() == 1)
        present(tr("Talk on %1").arg(namesOf(targets)), hintFor(*targets.front()), ready, Glyph::Bolt);
    else
        present(tr("Talk on %n group(s)", nullptr, static_cast<int>(targets.size())), namesOf(targets), ready,
                Glyph::Bolt);
}

QString TalkKey::hintFor(const Group& group) const
{
    if (const event::Patch* patch = m_situation.patchOf(group.entry.uri))
        return tr("%1: heard on %2").arg(Situation::patchName(*patch), m_situation.groupNames(patch->groups));
    return m_situation.group(directCall)->joined ? tr("to the whole group, not to your call")
                                                 : tr("hold here, or hold Space");
}

// Unlike a group in word, shape and colour, so that private words are never said to a group by mistake.
void TalkKey::showCall()
{
    const DirectCall& direct = *m_situation.call();
    const QString& name = m_situation.group(directCall)->entry.name;
    if (direct.opensMicrophone()) {
        setRefusal({}, tr("No key is needed in this call"));
        present(tr("Microphone open"), tr("to %1 until you hang up").arg(name), filled(Ink::Transmit), Glyph::Person);
    } else {
        present(tr("Talk to %1").arg(name), Wording::dotted({direct.kindName(), tr("no group hears you")}),
                filled(Ink::Accent), Glyph::Person);
    }
}

// A refusal is remembered for as long as the press goes on elsewhere: the operator must know who does not hear.
void TalkKey::followPress()
{
    const auto isUnderWay = [](const Group* group) {
        return group->call.turn == Turn::Requesting || group->call.turn == Turn::Transmitting;
    };
    // One of the selection may be refused before the next has even asked.
    const bool onSelection = std::ranges::any_of(m_situation.selectedGroups(), isUnderWay);
    bool underWay = false;
    for (const Group& group : m_situation.groups()) {
        if (group.call.turn != Turn::None)
            m_asked.insert(group.entry.uri, {});
        else if (group.refusal && (m_asked.contains(group.entry.uri) ||
                                   (onSelection && m_situation.selection().contains(group.entry.uri))))
            m_asked.insert(group.entry.uri, group.refusal->word);
        underWay |= isUnderWay(&group);
    }
    if (!underWay)
        m_asked.clear();
}

// Such as "Queued: Highway · Denied: Command, Hospitals".
QString TalkKey::othersThan(Turn turn) const
{
    QMap<QString, QStringList> byWord;
    for (const Group& group : m_situation.groups()) {
        const bool selected = m_situation.selection().contains(group.entry.uri);
        QString word = m_asked.value(group.entry.uri);
        if (group.call.turn == Turn::Requesting)
            word = tr("Requesting");
        else if (group.call.turn == Turn::Queued && selected)
            word = tr("Queued");
        else if (group.refusal && selected && turn == Turn::Queued)
            word = group.refusal->word;
        if (group.call.turn != turn && !word.isEmpty())
            byWord[word] << group.entry.name;
    }
    QStringList parts;
    for (const auto& [word, names] : byWord.asKeyValueRange())
        parts << tr("%1: %2").arg(word, names.join(", "));
    return Wording::dotted(parts);
}

// A burst stays with the groups that it began on, so one under way is shown even if they are not selected.
bool TalkKey::showOwnTurn()
{
    std::vector<const Group*> groups;
    const auto consider = [&](const Group& group) {
        const bool underWay = group.call.turn == Turn::Transmitting || group.call.turn == Turn::Requesting;
        if (underWay || (group.ownStatus() && m_situation.selection().contains(group.entry.uri)))
            groups.push_back(&group);
    };
    std::ranges::for_each(m_situation.groups(), consider);
    if (const DirectCall* direct = m_situation.ongoingCall(); direct && !direct->opensMicrophone())
        consider(*m_situation.group(directCall));
    if (groups.empty())
        return false;
    const Group& first = *std::ranges::max(groups, {}, [](const Group* group) { return group->call.turn; });
    std::erase_if(groups, [&](const Group* group) { return group->call.turn != first.call.turn; });

    // Of several limits, the one that runs out first.
    QDateTime ends;
    for (const Group* group : groups) {
        if (group->call.turnEnds.isValid() && (!ends.isValid() || group->call.turnEnds < ends))
            ends = group->call.turnEnds;
    }
    const Status status = *first.ownStatus();
    const QString where = Wording::dotted(
        {(first.isDirectCall() ? tr("to %1") : tr("on %1")).arg(namesOf(groups)), othersThan(first.call.turn)});
    switch (first.call.turn) {
    case Turn::Transmitting:
        present(Wording::dotted({status.word, Wording::timeLeft(m_situation.now(), ends)}), where,
                filled(Ink::Transmit), status.shape);
        break;
    case Turn::Offered:
        present(status.word, tr("hold now to talk %1").arg(where), filled(Ink::Wait), status.shape);
        break;
    case Turn::Requesting:
    case Turn::Queued:
        present(status.word, where, {Ink::Wait, Ink::WaitWash, Ink::Wait}, status.shape);
        break;
    case Turn::None:
        present(tr("%1 on %2").arg(status.word, m_situation.groupName(first.entry.uri)), first.refusal->reason,
                outlined(Ink::Wait), status.shape);
        break;
    }
    return true;
}

void TalkKey::present(const QString& title, const QString& hint, Look look, Glyph shape)
{
    setText(title);
    setShortcut({}); // an & in a name would have made one
    setAccessibleName(Wording::dotted({title, hint}));
    setLook(look);
    if (hint == m_hint && shape == m_sign)
        return;
    m_hint = hint;
    m_sign = shape;
    update();
}

void TalkKey::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    const Ink ink = paintFace(painter, px(8), px(2));
    const QRect inner = rect().adjusted(px(10), 0, -px(10), 0);
    const QFont small = textFont(12);
    const int line = QFontMetrics(small).lineSpacing();
    const int hintHeight =
        std::clamp(QFontMetrics(small).boundingRect(inner, Qt::TextWordWrap, m_hint).height(), line, 3 * line);
    const QRect title(inner.left(), (height() - px(26) - hintHeight) / 2 - px(1), inner.width(), px(26));
    paint::status(painter, title, {text(), m_sign, ink}, textFont(16, QFont::Bold), Qt::AlignHCenter);
    painter.setFont(small);
    painter.setPen(colour(ink == Ink::Text || ink == Ink::Faint ? Ink::Dim : ink));
    painter.drawText(QRect(inner.left(), title.bottom() + 1, inner.width(), hintHeight),
                     Qt::AlignHCenter | Qt::TextWordWrap, m_hint);
}

} // namespace wf::ui
