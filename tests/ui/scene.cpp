#include "ui/scene.h"

namespace wf::test::scene {

QString uri(const QString& id)
{
    return id.isEmpty() ? id : QString("sip:%1@example.org").arg(id);
}

QDateTime now()
{
    return QDateTime(QDate(2025, 3, 4), QTime(14, 32, 7));
}

wire::Directory directory(Role role)
{
    wire::Directory site{.self = {uri("dispatch1"), "Dispatch 1", role},
                         .mayPreempt = true,
                         .aliases = {uri("fire-desk"), uri("duty-officer")},
                         .mayForceAnswer = role != Role::Radio,
                         .mayListen = role == Role::Supervisor};
    const auto addGroup = [&](const char* id, const char* name, const char* page, int members) -> wire::GroupEntry& {
        return site.groups.emplace_back(
            wire::GroupEntry{.uri = uri(id), .name = name, .page = page, .members = members});
    };
    wire::GroupEntry& fireground = addGroup("fire1", "Fireground 1", "Fire", 12);
    fireground.maxTalkers = 2;
    fireground.talkOver = true;
    addGroup("fire", "Fire Dispatch", "Fire", 14);
    addGroup("ems", "EMS Dispatch", "Medical", 6);
    addGroup("north", "Police North", "Police", 8);
    addGroup("south", "Police South", "Police", 7);
    addGroup("command", "Command", "Fire", 5);
    addGroup("highway", "Highway", "Public works", 9);
    addGroup("hospitals", "Hospitals", "Medical", 4);
    addGroup("aid", "Mutual Aid", "Public works", 11).receiveOnly = true;
    addGroup("all", "All Call", "", 48).scope = CallScope::System;

    site.units.push_back(site.self);
    for (const QString name :
         {"Battalion 2", "Engine 3", "Engine 12", "Ladder 4", "Rescue 1", "Medic 2", "Medic 7", "Car 21", "Car 34",
          "Plow 9", "Car 40", "Car 52", "Plow 4", "County 5", "Mercy General", "Tanker 6", "Air 1", "Utility 8"})
        site.units.push_back({uri(name.toLower().remove(' ')), name});
    site.units.push_back({uri("dispatch2"), "Dispatch 2", Role::Dispatcher});
    site.units.push_back({uri("chief"), "Watch Chief", Role::Supervisor});
    return site;
}

event::Taken taken(const QString& group, const QStringList& users)
{
    event::Taken taken{uri(group)};
    for (const QString& user : users)
        taken.talkers.push_back({uri(user)});
    return taken;
}

wire::FloorPlace place(const QString& user, Urgency urgency)
{
    return {uri(user), 3, urgency, now().addSecs(-4)};
}

wire::Incident incident(const QString& user, const QString& group, const QString& acknowledgedBy)
{
    return {.user = uri(user),
            .group = uri(group),
            .since = now().addSecs(-12),
            .position = Position{48.2082, 16.3738},
            .acknowledgedBy = uri(acknowledgedBy)};
}

journal::Entry burst(int id, int secondsAgo, const QString& group, const QString& user)
{
    static const wire::Directory site = directory();
    return {.id = journal::EntryId{id},
            .start = now().addSecs(-secondsAgo),
            .length = 4s,
            .kind = user == "dispatch1" ? journal::EntryKind::Sent : journal::EntryKind::Heard,
            .group = uri(group),
            .groupName =
                group.isEmpty() ? QString() : std::ranges::find(site.groups, uri(group), &wire::GroupEntry::uri)->name,
            .user = uri(user),
            .userName = std::ranges::find(site.units, uri(user), &wire::UnitEntry::uri)->name,
            .recorded = true};
}

std::vector<journal::Entry> history()
{
    std::vector<journal::Entry> entries;
    const auto add = [&](int secondsAgo, const char* group, const char* user,
                         std::chrono::seconds length) -> journal::Entry& {
        entries.push_back(burst(static_cast<int>(entries.size()) + 1, secondsAgo, group, user));
        entries.back().length = length;
        return entries.back();
    };
    add(115, "fire1", "engine12", 9s);
    add(112, "ems", "dispatch1", 11s);
    add(100, "ems", "medic7", 9s);
    journal::Entry& preempted = add(90, "fire1", "ladder4", 28s);
    preempted.outcome = journal::Outcome::Preempted;
    preempted.by = "Watch Chief";
    add(62, "fire1", "chief", 12s);
    add(60, "south", "car52", 8s);
    add(58, "north", "car21", 10s).missed = journal::Missed::Muted;
    add(46, "north", "car34", 8s).missed = journal::Missed::Overlapped;
    add(40, "command", "dispatch1", 7s);
    add(34, "ems", "medic7", 10s).urgency = Urgency::Emergency;
    return entries;
}

void signIn(ui::MainWindow& window, const wire::Directory& site)
{
    window.setClock([] { return now().addSecs(-600); });
    window.apply(event::Registered{});
    window.apply(event::DirectoryChanged{site});
    event::PresenceChanged presence;
    for (const wire::UnitEntry& unit : site.units)
        presence.units.push_back({unit.uri, unit.uri == uri("plow9") ? 0 : unit.uri == uri("medic2") ? 2 : 1});
    window.apply(presence);
    for (const wire::GroupEntry& group : site.groups) {
        if (group.scope != CallScope::System)
            window.apply(event::Joined{group.uri});
    }
    window.apply(event::Selected{{site.groups.front().uri}});
    window.setClock(now);
}

void playBusyShift(ui::MainWindow& window)
{
    const auto at = [&](int secondsAgo, const std::vector<desk::Event>& events) {
        window.setClock([secondsAgo] { return now().addSecs(-secondsAgo); });
        for (const desk::Event& event : events)
            window.apply(event);
    };
    const auto burst = [&](int secondsAgo, const char* group, const char* user, std::chrono::milliseconds length) {
        at(secondsAgo, {taken(group, {user}), event::Idle{uri(group)}, event::Heard{uri(group), uri(user), length}});
    };
    burst(400, "aid", "county5", 5200ms);
    burst(230, "highway", "plow4", 3400ms);
    at(228, {event::Peril{uri("highway"), true, uri("plow4")}, event::Alias{uri("fire-desk")},
             event::Listening{.group = uri("aid"), .volume = 0.6F, .muted = true},
             event::Listening{.group = uri("north"), .volume = 0.7F}});
    burst(95, "fire", "engine3", 4100ms);
    at(60,
       {event::Requesting{uri("north")}, event::Denied{uri("north"), wire::DenyCause::QueueFull, "The queue is full"},
        event::Released{uri("north")}});
    at(41, {event::Released{uri("ems"), 6300ms}});
    burst(25, "north", "car34", 2700ms);

    at(12, {event::Emergency{uri("ems"), true, uri("medic7")}, taken("ems", {"medic7"}),
            event::Incidents{{incident("medic7", "ems")}}});
    at(9, {taken("south", {"car52"}), event::Requesting{uri("south")}, event::Queued{uri("south"), 2},
           event::FloorChanged{{uri("south"), {place("car52")}, {place("car40"), place("dispatch1"), place("air1")}}}});
    const event::Talker attack{uri("engine12"), uri("Attack%20crew"), Position{48.2101, 16.3695}};
    at(6, {event::Taken{uri("fire1"), {attack}}});
    at(4, {event::Requesting{uri("command")}, event::Granted{uri("command"), 30s, 42ms}, taken("north", {"car21"}),
           event::Broadcast{uri("hospitals"), CallScope::Broadcast}, taken("hospitals", {"mercygeneral"})});
    at(2, {event::Taken{uri("fire1"), {attack, {uri("ladder4"), uri("Roof")}}},
           event::FloorChanged{
               {uri("fire1"), {place("engine12"), place("ladder4")}, {place("battalion2"), place("engine3")}}}});
    at(0, {event::Levels{0.6F,
                         0.8F,
                         0.4F,
                         {{uri("fire1"), uri("engine12"), 0.72F},
                          {uri("fire1"), uri("ladder4"), 0.45F},
                          {uri("ems"), uri("medic7"), 0.86F},
                          {uri("north"), uri("car21"), 0.5F},
                          {uri("south"), uri("car52"), 0.4F},
                          {uri("hospitals"), uri("mercygeneral"), 0.55F}}}});
}

} // namespace wf::test::scene
