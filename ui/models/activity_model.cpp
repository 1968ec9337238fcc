#include "ui/models/activity_model.h"

#include "base/overloaded.h"
#include "ui/models/wording.h"
#include "ui/theme/controls.h"

namespace wf::ui {

ActivityModel::ActivityModel(const Situation& situation) : m_situation(situation) {}

void ActivityModel::record(const desk::Event& event)
{
    event.visit(Overloaded{
        [&](const event::Registered&) {
            m_offlineReason.clear();
            add({}, {}, {tr("Connected to the server"), Glyph::Check, Ink::Text});
        },
        [&](const event::Offline& e) {
            if (std::exchange(m_offlineReason, e.reason) != e.reason || e.reason.isEmpty())
                add({}, {}, {tr("Offline: %1").arg(e.reason), Glyph::Offline, Ink::Transmit});
        },
        [&](const event::Error& e) {
            add(e.group, {}, {e.message, Glyph::Refused, Ink::Wait});
        },
        [&](const event::Left& e) {
            add(e.group, tr("You"), {tr("Left the group"), Glyph::Offline});
        },
        [&](const event::Heard& e) {
            const QString what =
                e.lostFrames > 0 ? tr("Spoke, with %n frame(s) lost", nullptr, e.lostFrames) : tr("Spoke");
            add(e.group, m_situation.unitName(e.user), {what, Glyph::Speaker, Ink::Receive}, e.length);
        },
        [](const auto&) {},
    });
    recordOwnFloor(event);
    recordCalls(event);
    recordUrgency(event);
}

void ActivityModel::recordOwnFloor(const desk::Event& event)
{
    const auto isNew = [](QSet<QString>& seen, const QString& group) {
        const qsizetype before = seen.size();
        seen.insert(group);
        return seen.size() > before;
    };
    const auto addOwn = [this](const QString& group, const Status& what, std::chrono::milliseconds length = {}) {
        if (!isEchoOfPatch(group))
            add(group, tr("You"), what, length);
    };
    event.visit(Overloaded{
        [&](const event::Queued& e) {
            const QString what = Wording::dotted({tr("Queued"), Wording::place(e.position)});
            if (isNew(m_queued, e.group))
                addOwn(e.group, {what, Glyph::Waiting, Ink::Wait});
        },
        [&](const event::Offered& e) {
            addOwn(e.group, {tr("Your turn"), Glyph::Bolt, Ink::Wait});
        },
        [&](const event::Granted& e) {
            const QString what = e.talkingOver ? tr("Granted a talk-over in %1 ms") : tr("Granted in %1 ms");
            if (isNew(m_granted, e.group))
                addOwn(e.group, {what.arg(e.access.count()), Glyph::Bolt, Ink::Text});
        },
        [&](const event::Denied& e) {
            addOwn(e.group, {tr("Denied: %1").arg(e.reason), Glyph::Refused, Ink::Wait});
        },
        [&](const event::Revoked& e) {
            const QString what = tr("%1: %2").arg(Group::wordFor(e.cause), e.reason);
            addOwn(e.group, {what, Glyph::Refused, Ink::Wait});
        },
        [&](const event::Released& e) {
            m_granted.remove(e.group);
            m_queued.remove(e.group);
            if (e.spoken > 0ms)
                addOwn(e.group, {tr("Transmitted"), Glyph::Microphone, Ink::Text}, e.spoken);
        },
        [](const auto&) {},
    });
}

// A patch's floor events come once for each of its groups that the user has joined. The first of them counts.
bool ActivityModel::isEchoOfPatch(const QString& group) const
{
    const event::Patch* patch = m_situation.patchOf(group);
    if (!patch)
        return false;
    const auto first = std::ranges::find_if(patch->groups, [&](const QString& uri) {
        const Group* member = m_situation.group(uri);
        return member && member->joined;
    });
    return first != patch->groups.end() && *first != group;
}

void ActivityModel::recordCalls(const desk::Event& event)
{
    event.visit(Overloaded{
        [&](const event::Calling&) { recordCall(tr("calling")); },
        [&](const event::Ringing& e) {
            if (e.call.incoming)
                recordCall(tr("ringing here"));
        },
        [&](const event::Connected&) {
            if (!std::exchange(m_callConnected, m_situation.call()->since).isValid())
                recordCall(tr("connected"));
        },
        [&](const event::Ended& e) {
            const std::chrono::milliseconds length(std::exchange(m_callConnected, {}).msecsTo(m_situation.now()));
            const bool missed = e.call.incoming && !e.connected && !e.byUser;
            recordCall((missed ? tr("missed: %1") : tr("ended: %1")).arg(e.reason), missed ? Ink::Wait : Ink::Text,
                       length);
        },
        [&](const event::Patch& e) {
            const QString what = e.active ? tr("%1 joins %2") : tr("%1 no longer joins %2");
            add({}, {},
                {what.arg(Situation::patchName(e), m_situation.groupNames(e.groups)), Glyph::Patch, Ink::Accent});
        },

        [&](const event::Missing& e) {
            add(e.group, {}, {m_situation.describe(e), Glyph::Refused, Ink::Wait});
        },
        [&](const event::Designated& e) {
            add({}, tr("You"),
                {e.on ? tr("Calls ring here only") : tr("Calls ring on all your devices"), Glyph::Person, Ink::Text});
        },
        [](const auto&) {},
    });
}

void ActivityModel::recordCall(const QString& what, Ink ink, std::chrono::milliseconds length)
{
    const DirectCall& direct = *m_situation.call();
    add(directCall, direct.call.incoming ? nameOf(direct.call.user) : tr("You"),
        {Wording::dotted({direct.kindName(), what}), Glyph::Person, direct.call.emergency ? Ink::Transmit : ink},
        length);
}

void ActivityModel::recordUrgency(const desk::Event& event)
{
    event.visit(Overloaded{
        [&](const event::Emergency& e) {
            // That of a direct call may come before the call itself, and so cannot name it.
            if (e.group == QLatin1String(directCall)) {
                const QString what = e.active ? tr("Emergency in a private call") : tr("The call's emergency ended");
                add({}, nameOf(e.user), {what, Glyph::Emergency, e.active ? Ink::Transmit : Ink::Text});
                return;
            }
            add(e.group, nameOf(e.user),
                e.active ? Status{tr("Put the group in emergency"), Glyph::Emergency, Ink::Transmit}
                         : Status{tr("Ended the group's emergency"), Glyph::Emergency, Ink::Text});
        },
        [&](const event::Peril& e) {
            add(e.group, nameOf(e.user),
                e.active ? Status{tr("Declared an imminent peril"), Glyph::Peril, Ink::Peril}
                         : Status{tr("Ended the imminent peril"), Glyph::Peril, Ink::Text});
        },
        [&](const event::Alert& e) {
            const QString sent = Wording::dotted({tr("Sent an emergency alert"), Wording::position(e.position)});
            add(e.group, nameOf(e.user),
                e.active ? Status{sent, Glyph::Emergency, Ink::Transmit}
                         : Status{tr("Emergency alert cancelled"), Glyph::Emergency, Ink::Text});
        },
        [&](const event::Broadcast& e) {
            const QString what = e.scope == CallScope::Group ? tr("Broadcast ended") : tr("Broadcast began");
            add(e.group, {}, {what, Glyph::Broadcast, Ink::Broadcast});
        },
        [&](const event::Incidents& e) { recordIncidents(e.open); },
        [&](const event::Cleared& e) {
            const wire::Clearance& cleared = e.clearance;
            const QString what = cleared.verdict == wire::Verdict::Real ? tr("Cleared the emergency of %1 as real")
                                                                        : tr("Cleared the emergency of %1 as false");
            add(cleared.group, nameOf(cleared.by),
                {Wording::dotted({what.arg(m_situation.unitName(cleared.user)), cleared.note}), Glyph::Check,
                 Ink::Text});
        },
        [](const auto&) {},
    });
}

void ActivityModel::recordIncidents(const std::vector<wire::Incident>& open)
{
    for (const wire::Incident& incident : open) {
        const auto known = std::ranges::find_if(
            m_incidents, [&](auto& one) { return one.user == incident.user && one.group == incident.group; });
        const wire::Incident before = known == m_incidents.end() ? wire::Incident{.repeats = incident.repeats} : *known;
        const QString who = nameOf(incident.user);
        if (known == m_incidents.end()) {
            const QString what = Wording::dotted({tr("Emergency opened"), Wording::position(incident.position)});
            add(incident.group, who, {what, Glyph::Emergency, Ink::Transmit});
        }
        if (incident.repeats > before.repeats)
            add(incident.group, who, {tr("Emergency repeated"), Glyph::Emergency, Ink::Transmit});
        if (before.active && !incident.active)
            add(incident.group, who, {tr("Stood down"), Glyph::Emergency, Ink::Text});
        if (!incident.acknowledgedBy.isEmpty() && incident.acknowledgedBy != before.acknowledgedBy) {
            const QString what = tr("Acknowledged the emergency of %1").arg(m_situation.unitName(incident.user));
            add(incident.group, nameOf(incident.acknowledgedBy), {what, Glyph::Check, Ink::Text});
        }
    }
    m_incidents = open;
}

QString ActivityModel::nameOf(const QString& user) const
{
    return user.isEmpty() ? QString() : m_situation.talkerName({user});
}

void ActivityModel::add(const QString& group, const QString& who, Status what, std::chrono::milliseconds length)
{
    if (rowCount() == capacity) {
        beginRemoveRows({}, capacity - 1, capacity - 1);
        m_lines.pop_back();
        endRemoveRows();
    }
    what.word = Wording::oneLine(what.word);
    const double seconds = std::chrono::duration<double>(length).count();
    QString where = m_situation.groupName(group);
    if (const event::Patch* patch = m_situation.patchOf(group))
        where = Wording::dotted({Situation::patchName(*patch), where});
    beginInsertRows({}, 0, 0);
    m_lines.push_front({Wording::timeOfDay(m_situation.now()), where, who, std::move(what),
                        length > 0ms ? tr("%L1 s").arg(seconds, 0, 'f', 1) : QString()});
    endInsertRows();
}

int ActivityModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_lines.size());
}

int ActivityModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant ActivityModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
        return {};
    const Line& line = m_lines[index.row()];
    const QString text = std::array{line.time, line.group, line.who, line.what.word, line.length}[index.column()];
    return role == Qt::DisplayRole ? text : plainTip(text);
}

QVariant ActivityModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount)
        return {};
    if (role == Qt::TextAlignmentRole)
        return (Qt::AlignVCenter | (section == LengthColumn ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    if (role == Qt::DisplayRole)
        return std::array{tr("Time"), tr("Group"), tr("Who"), tr("Activity"), tr("Length")}[section].toUpper();
    return {};
}

} // namespace wf::ui
