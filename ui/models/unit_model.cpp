#include "ui/models/unit_model.h"

#include "ui/models/wording.h"
#include "ui/theme/controls.h"

namespace wf::ui {

QString Unit::describe() const
{
    return Wording::dotted({name, alias, status.word});
}

QString Unit::tip() const
{
    return plainTip(describe() + '\n' + Wording::oneLine(key));
}

UnitModel::UnitModel(const Situation& situation, QObject* parent) : RowModel(parent), m_situation(situation)
{
    connect(&situation, &Situation::siteChanged, this, &UnitModel::rebuild);
    connect(&situation, &Situation::groupsChanged, this, &UnitModel::followFloors);
    connect(&situation, &Situation::groupChanged, this, &UnitModel::followFloor);
    connect(&situation, &Situation::presenceChanged, this, &UnitModel::refresh);
    rebuild();
}

void UnitModel::rebuild()
{
    m_busy = whoIsBusy();
    m_rowOfUser.clear();
    std::vector<Unit> units;
    const auto add = [&](const QString& user) {
        if (user == m_situation.user() || m_rowOfUser.contains(user))
            return;
        m_rowOfUser.insert(user, static_cast<int>(units.size()));
        units.push_back(unitFor(user));
    };
    const wire::Directory* directory = m_situation.directory();
    if (directory) {
        for (const wire::UnitEntry& unit : directory->units)
            add(unit.uri);
    }
    std::ranges::for_each(m_situation.importedUnits(), add);
    if (!directory)
        std::ranges::for_each(m_heard, add);
    setRows(units);
}

void UnitModel::followFloors()
{
    const QStringList before = std::exchange(m_busy, whoIsBusy()).keys();
    const QStringList busy = m_busy.keys();
    noteHeard(busy);
    refresh(before + busy);
}

// Only those who were or are on this floor can have changed.
void UnitModel::followFloor(const QString& uri)
{
    const Group& group = *m_situation.group(uri);
    if (group.isDirectCall())
        return followFloors();
    QStringList users;
    for (const auto& [user, doing] : std::as_const(m_busy).asKeyValueRange()) {
        if (doing.group == uri)
            users << user;
    }
    for (const Speaker& speaker : group.call.speakers)
        users << speaker.talker.user;
    for (const auto* places : {&group.floor.talkers, &group.floor.queue}) {
        for (const wire::FloorPlace& place : *places)
            users << place.user;
    }
    if (users.isEmpty())
        return;
    users.removeDuplicates();
    const QHash<QString, Doing> busy = whoIsBusy(users);
    for (const QString& user : users)
        m_busy.remove(user);
    m_busy.insert(busy);
    noteHeard(busy.keys());
    refresh(users);
}

void UnitModel::noteHeard(const QStringList& users)
{
    bool isAnyNew = false;
    for (const QString& user : users) {
        if ((!m_situation.directory() || m_situation.isOnlyImported(user)) && !m_heard.contains(user)) {
            m_heard << user;
            isAnyNew |= !m_rowOfUser.contains(user);
        }
    }
    if (isAnyNew)
        rebuild();
}

void UnitModel::refresh(const QStringList& users)
{
    for (const QString& user : users)
        setRow(m_rowOfUser.value(user, -1), unitFor(user));
}

// Later entries overwrite earlier ones, so the most pressing state wins.
QHash<QString, UnitModel::Doing> UnitModel::whoIsBusy(const QStringList& among) const
{
    QHash<QString, Doing> busy;
    const auto counts = [&](const QString& user) { return among.isEmpty() || among.contains(user); };
    for (const Group& group : m_situation.groups()) {
        int position = 0;
        for (const wire::FloorPlace& place : group.floor.queue) {
            ++position;
            if (counts(place.user))
                busy[place.user] = {{tr("Queued %1").arg(position), Glyph::Waiting, Ink::Wait}, group.entry.uri};
        }
    }
    const Status talking{tr("Talking"), Glyph::Speaker, Ink::Receive};
    for (const Group& group : m_situation.groups()) {
        const auto talks = [&](const QString& user) {
            if (counts(user))
                busy[user] = {talking, group.entry.uri};
        };
        for (const Speaker& speaker : group.call.speakers)
            talks(speaker.talker.user);
        if (!group.joined) {
            for (const wire::FloorPlace& place : group.floor.talkers)
                talks(place.user);
        }
    }
    if (const DirectCall* direct = m_situation.ongoingCall(); direct && direct->stage == DirectCall::Stage::Connected) {
        const QString word = direct->call.kind == DirectKind::Listening ? tr("Listened to") : tr("In your call");
        // Not everyone who was asked into an ad hoc call is in it.
        if (direct->call.users.isEmpty())
            busy[direct->call.user] = {{word, Glyph::Person, Ink::Accent}, {}};
        for (const Speaker& speaker : m_situation.group(directCall)->call.speakers)
            busy[speaker.talker.user] = {{word, Glyph::Speaker, Ink::Accent}, {}};
    }
    for (const wire::Incident& incident : m_situation.incidents()) {
        if (incident.active)
            busy[incident.user] = {{tr("Emergency"), Glyph::Emergency, Ink::Transmit}, incident.group};
    }
    busy.remove(QString());
    return busy;
}

Unit UnitModel::unitFor(const QString& user) const
{
    const wire::UnitPresence presence = m_situation.presence(user);
    Unit unit{.key = user, .name = m_situation.unitName(user), .alias = Wording::nameIn(presence.alias)};
    if (const auto busy = m_busy.find(user); busy != m_busy.end()) {
        unit.status = busy->status;
        unit.group = busy->group;
    } else if (m_situation.link() != Link::Connected) {
        unit.status = {tr("Unknown"), Glyph::Offline};
    } else if (m_situation.isOnlyImported(user) && !m_heard.contains(user)) {
        unit.status = {tr("Listed"), Glyph::Ring};
    } else if (!m_situation.directory() || m_situation.isOnlyImported(user)) {
        unit.status = {tr("Heard"), Glyph::Dot};
    } else if (presence.devices == 0) {
        unit.status = {tr("Offline"), Glyph::Ring};
    } else {
        unit.status = {presence.devices == 1 ? tr("Available") : tr("%n device(s)", nullptr, presence.devices),
                       Glyph::Dot};
    }
    return unit;
}

} // namespace wf::ui
