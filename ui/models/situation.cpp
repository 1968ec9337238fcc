#include "ui/models/situation.h"

#include "base/overloaded.h"
#include "ui/models/wording.h"

namespace wf::ui {
namespace {

template <class Groups>
auto findGroup(Groups& groups, const QString& uri)
{
    return std::ranges::find_if(groups, [&](const Group& group) { return group.entry.uri == uri; });
}

} // namespace

Situation::Situation(const QString& user) : m_user(user)
{
    m_callFloor.entry.uri = directCall;
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Situation::tick);
    tick();
}

void Situation::setClock(std::function<QDateTime()> clock)
{
    m_clock = std::move(clock);
    tick();
}

void Situation::tick()
{
    const QDateTime time = now();
    m_timer.start(1005ms - std::chrono::milliseconds(time.time().msec()));
    const auto age = [&](Group& group) {
        if (group.refusal && group.refusal->until <= time)
            group.refusal.reset();
    };
    std::ranges::for_each(m_groups, age);
    age(m_callFloor);
    constexpr auto endShownFor = 8s;
    if (m_call && !ongoingCall() && m_call->since.secsTo(time) >= endShownFor.count())
        m_call.reset();
    emit ticked();
}

void Situation::apply(const desk::Event& event)
{
    if (applyToSite(event)) {
        // Everyone who is signed in is in the all call, so no Joined comes for it.
        if (const auto all = std::ranges::find_if(m_groups, &Group::isAllCall); all != m_groups.end())
            all->joined = m_link == Link::Connected;
        emit siteChanged();
        emit groupsChanged();
        emit incidentsChanged();
    } else if (applyToCalls(event)) {
        emit groupsChanged();
    } else if (const auto* told = event.as<event::GroupsOf>()) {
        emit groupsOfTold(told->user, told->groups);
    } else if (const auto* selected = event.as<event::Selected>()) {
        m_selection = selected->groups;
        emit groupsChanged();
    } else if (const auto* incidents = event.as<event::Incidents>()) {
        m_incidents = incidents->open;
        emit groupsChanged();
        emit incidentsChanged();
    } else if (const auto* presence = event.as<event::PresenceChanged>()) {
        QStringList users;
        for (const wire::UnitPresence& unit : presence->units) {
            m_presence.insert(unit.user, unit);
            users << unit.user;
        }
        emit presenceChanged(users);
    } else if (!applyToJournal(event)) {
        applyToGroup(event);
    }
}

bool Situation::applyToSite(const desk::Event& event)
{
    if (const auto* registered = event.as<event::Registered>()) {
        m_link = Link::Connected;
        m_encrypted = registered->encrypted;
    } else if (const auto* offline = event.as<event::Offline>()) {
        m_link = Link::Offline;
        m_offlineReason = Wording::oneLine(offline->reason);
        // An emergency belongs to the group and outlives the call, so it stays until an event ends it.
        for (Group& group : m_groups) {
            group.endCall();
            group.floor = {};
        }
    } else if (const auto* failed = event.as<event::SignInFailed>()) {
        m_link = Link::Offline;
        m_offlineReason = Wording::oneLine(failed->message);
    } else if (const auto* changed = event.as<event::DirectoryChanged>()) {
        adopt(changed->directory);
        m_directory = changed->directory;
        m_directoryRefused = false;
        addImported();
    } else if (event.is<event::NoDirectory>()) {
        adopt({});
        m_directory.reset();
        m_directoryRefused = true;
        addImported();
    } else if (const auto* alias = event.as<event::Alias>()) {
        m_alias = alias->alias;
    } else if (const auto* privacy = event.as<event::Privacy>()) {
        m_privacy = privacy->on;
    } else if (const auto* designated = event.as<event::Designated>()) {
        m_designated = designated->on;
    } else {
        return false;
    }
    return true;
}

// News of a group can come before the group has a tile, and must not be lost: it may be an emergency.
template <class Change>
void Situation::change(const QString& uri, const Change& edit)
{
    const std::size_t place = placeOf(uri);
    if (place == m_groups.size() && uri != m_callFloor.entry.uri)
        return edit(m_unshown[uri]);
    Group& group = place < m_groups.size() ? m_groups[place] : m_callFloor;
    const auto hasTurn = [&] { return group.call.turn != Turn::None || group.refusal; };
    const bool hadTurn = hasTurn();
    edit(group);
    const bool worked = hadTurn || hasTurn() || group.isDirectCall() || group.isAllCall() || m_selection.contains(uri);
    emit groupChanged(uri);
    if (worked)
        emit workedGroupChanged();
}

// The number of groups, if it is not among them.
std::size_t Situation::placeOf(const QString& uri) const
{
    const std::size_t last = m_lastPlaces.value(uri);
    if (last < m_groups.size() && m_groups[last].entry.uri == uri)
        return last;
    const auto place = static_cast<std::size_t>(findGroup(m_groups, uri) - m_groups.begin());
    if (place < m_groups.size())
        m_lastPlaces.insert(uri, place);
    return place;
}

void Situation::applyToGroup(const desk::Event& event)
{
    const QDateTime time = now();
    const auto setTurn = [&](const QString& uri, Turn turn) {
        change(uri, [&](Group& group) { group.setTurn(turn, time); });
    };
    event.visit(Overloaded{
        [&](const event::Joined& e) { join(e.group); },
        [&](const event::Left& e) { leave(e.group); },
        [&](const event::Levels& e) { measure(e); },
        [&](const event::Requesting& e) { setTurn(e.group, Turn::Requesting); },
        [&](const event::Offered& e) { setTurn(e.group, Turn::Offered); },
        [&](const event::Queued& e) {
            change(e.group, [&](Group& group) {
                group.setTurn(Turn::Queued, time);
                group.call.place = e.position;
            });
        },
        [&](const event::Granted& e) { change(e.group, [&](Group& group) { group.grant(e, time); }); },
        [&](const event::Denied& e) {
            change(e.group, [&](Group& group) { group.refuse(tr("Denied"), e.reason, time); });
        },
        [&](const event::Revoked& e) {
            change(e.group, [&](Group& group) { group.refuse(Group::wordFor(e.cause), e.reason, time); });
        },
        [&](const event::Released& e) {
            change(e.group, [&](Group& group) {
                group.setTurn(Turn::None, time);
                if (e.spoken > 0ms) {
                    group.lastTalker = event::Talker{m_user};
                    group.lastTalked = time;
                }
            });
        },
        [&](const event::Taken& e) { change(e.group, [&](Group& group) { group.take(e.talkers, time); }); },
        [&](const event::Idle& e) { change(e.group, [&](Group& group) { group.take({}, time); }); },
        [&](const event::Emergency& e) { change(e.group, [&](Group& group) { group.emergency = e.active; }); },
        [&](const event::Peril& e) { change(e.group, [&](Group& group) { group.peril = e.active; }); },
        [&](const event::Broadcast& e) { change(e.group, [&](Group& group) { group.call.scope = e.scope; }); },
        [&](const event::Roster& e) { change(e.group, [&](Group& group) { group.call.roster = e.users; }); },
        [&](const event::Alert& e) {
            if (e.user == m_user)
                change(e.group, [&](Group& group) { group.ownAlert = e.active; });
        },
        [&](const event::Marker& e) { change(e.group, [&](Group& group) { group.marker = e.on; }); },
        [&](const event::Listening& e) { change(e.group, [&](Group& group) { group.listening = e; }); },
        [&](const event::FloorChanged& e) { change(e.floor.group, [&](Group& group) { group.floor = e.floor; }); },
        [](const auto&) {},
    });
}

void Situation::adopt(const wire::Directory& directory)
{
    m_presence.clear();
    m_units.clear();
    for (const wire::UnitEntry& unit : directory.units)
        m_units.insert(unit.uri, unit);
    if (!directory.self.uri.isEmpty()) {
        m_user = directory.self.uri;
        m_units.insert(m_user, directory.self);
    }

    std::vector<Group> before = std::exchange(m_groups, {});
    for (const wire::GroupEntry& entry : directory.groups) {
        if (group(entry.uri))
            continue;
        const auto known = findGroup(before, entry.uri);
        Group& added = m_groups.emplace_back(known == before.end() ? m_unshown.take(entry.uri) : *known);
        added.entry = entry;
        added.entry.name = entry.name.isEmpty() ? Wording::nameIn(entry.uri) : Wording::oneLine(entry.name);
        added.entry.page = Wording::oneLine(entry.page);
        added.listed = true;
        added.floor = {};
    }
    for (Group& old : before) {
        if (group(old.entry.uri) || (old.listed && !old.joined))
            continue;
        old.entry = {.uri = old.entry.uri, .name = old.entry.name};
        old.listed = false;
        old.floor = {};
        m_groups.push_back(std::move(old));
    }
}

void Situation::join(const QString& uri)
{
    if (group(uri)) {
        change(uri, [](Group& group) { group.joined = true; });
        return;
    }
    Group& added = m_groups.emplace_back(m_unshown.take(uri));
    added.entry = m_importedEntries.value(uri, {.uri = uri, .name = Wording::nameIn(uri)});
    added.joined = true;
    emit groupsChanged();
}

void Situation::leave(const QString& uri)
{
    const auto group = findGroup(m_groups, uri);
    if (group == m_groups.end())
        return;
    group->endCall();
    if (!group->listed && !m_importedEntries.contains(uri)) {
        m_unshown.insert(uri, *group);
        m_groups.erase(group);
    }
    emit groupsChanged();
}

void Situation::measure(const event::Levels& levels)
{
    std::vector<std::vector<const event::TalkerLevel*>> byPlace(m_groups.size() + 1);
    for (const event::TalkerLevel& talker : levels.talkers) {
        if (const std::size_t place = placeOf(talker.group); place < m_groups.size() || talker.group == directCall)
            byPlace[place].push_back(&talker);
    }
    bool moved = false;
    const auto set = [&](float& meter, float level) { moved |= std::exchange(meter, level) != level; };
    for (std::size_t place = 0; place < byPlace.size(); ++place) {
        Call& call = (place < m_groups.size() ? m_groups[place] : m_callFloor).call;
        set(call.microphone, call.turn == Turn::Transmitting ? levels.microphone : 0);
        for (Speaker& speaker : call.speakers) {
            const auto heard = std::ranges::find(byPlace[place], speaker.talker.user, &event::TalkerLevel::user);
            set(speaker.level, heard == byPlace[place].end() ? 0 : (*heard)->level);
        }
    }
    if (moved)
        emit levelsChanged();
}

const Group* Situation::group(const QString& uri) const
{
    if (uri == m_callFloor.entry.uri)
        return &m_callFloor;
    const std::size_t place = placeOf(uri);
    return place < m_groups.size() ? &m_groups[place] : nullptr;
}

bool Situation::isCrowded() const
{
    constexpr int crowd = 10;
    return std::ranges::count_if(m_groups, [](const Group& one) { return !one.call.speakers.empty(); }) >= crowd;
}

std::vector<const Group*> Situation::selectedGroups() const
{
    std::vector<const Group*> groups;
    for (const QString& uri : m_selection) {
        if (const Group* selected = group(uri))
            groups.push_back(selected);
    }
    return groups;
}

std::optional<Status> Situation::conditionOf(const Group& group) const
{
    if (group.emergency)
        return Status{tr("Emergency"), Glyph::Emergency, Ink::AlarmText};
    if (std::ranges::any_of(m_incidents, [&](auto& one) { return one.active && one.group == group.entry.uri; }))
        return Status{tr("Emergency alert"), Glyph::Emergency, Ink::AlarmText};
    if (group.peril)
        return Status{tr("Imminent peril"), Glyph::Peril, Ink::Peril};
    if (group.call.scope != CallScope::Group)
        return Status{tr("Broadcast"), Glyph::Broadcast, Ink::Broadcast};
    return std::nullopt;
}

std::optional<Role> Situation::roleOf(const QString& user) const
{
    const auto unit = m_units.find(user);
    return unit == m_units.end() ? std::nullopt : std::optional(unit->role);
}

QString Situation::unitName(const QString& user) const
{
    if (user.isEmpty())
        return tr("Name withheld");
    QString name = Wording::oneLine(m_units.value(user).name);
    if (name.isEmpty())
        name = m_importedNames.value(user);
    return name.isEmpty() ? Wording::nameIn(user) : name;
}

QString Situation::groupName(const QString& uri) const
{
    const Group* known = group(uri);
    if (known && known->isDirectCall())
        return known->entry.name.isEmpty() ? tr("Call") : tr("Call with %1").arg(known->entry.name);
    return known ? known->entry.name : Wording::nameIn(uri);
}

QString Situation::talkerName(const event::Talker& talker) const
{
    if (talker.user == m_user)
        return tr("You");
    return talker.user.isEmpty() && !talker.alias.isEmpty() ? Wording::nameIn(talker.alias) : unitName(talker.user);
}

QString Situation::talkerNames(const Group& group) const
{
    QStringList names;
    if (group.call.turn == Turn::Transmitting)
        names << tr("You");
    for (const Speaker& speaker : group.call.speakers)
        names << talkerName(speaker.talker);
    return names.join(", ");
}

} // namespace wf::ui
