#include "server/dispatch_feed.h"

#include "base/overloaded.h"

namespace wf::server {
namespace {

// So that a NOTIFY fits a datagram, however large the site.
constexpr std::size_t entriesPerNotify = 50;
constexpr std::size_t floorsPerNotify = 4;

template <class Entry>
std::vector<Entry> takeSome(std::deque<Entry>& entries)
{
    const auto end = entries.begin() + static_cast<std::ptrdiff_t>(std::min(entries.size(), entriesPerNotify));
    std::vector<Entry> taken(entries.begin(), end);
    entries.erase(entries.begin(), end);
    return taken;
}

wire::UnitEntry entryOf(const site::User& user)
{
    return {user.uri, user.name, user.role};
}

bool refuseRadio(const Request& request)
{
    if (request.user->role == Role::Radio)
        request.refuse(mcptt::Warning::NotAllowed, "only for dispatchers and supervisors");
    return request.user->role == Role::Radio;
}

} // namespace

DispatchFeed::DispatchFeed(const site::Site& site, Registrar& registrar, const Aliases& aliases,
                           const GroupCalls& calls, Emergencies& emergencies)
    : m_site(site), m_registrar(registrar), m_aliases(aliases), m_calls(calls), m_emergencies(emergencies)
{
    const auto notePresence = [this](const site::User& user) {
        if (!user.visitor)
            change([&](Console& console) { console.presence.insert(&user); });
    };
    connect(&aliases, &Aliases::changed, this, notePresence);
    connect(&registrar, &Registrar::signedIn, this, [=](const Device& device) { notePresence(*device.user); });
    connect(&registrar, &Registrar::signedOut, this, [=, this](const Device& device) {
        m_consoles.erase(device.id);
        notePresence(*device.user);
    });
    connect(&calls, &GroupCalls::floorChanged, this, [this](const site::Group& group) {
        change([&](Console& console) {
            if (group.hasMember(*console.user))
                console.floors.insert(&group);
        });
    });
    connect(&calls, &GroupCalls::overridden, this, [this](const site::Group& group, wire::Override what) {
        change([&](Console& console) {
            what.group = group.ownGroupOf(*console.user).uri;
            if (group.hasMember(*console.user) && console.overrides.size() < entriesPerNotify)
                console.overrides.push_back(what);
        });
    });
    // Every console gets every incident, member of the group or not: an emergency must not go unseen.
    connect(&emergencies, &Emergencies::incidentsChanged, this,
            [this] { change([](Console& console) { console.incidents = true; }); });
    connect(&emergencies, &Emergencies::cleared, this, [this](const wire::Clearance& clearance) {
        change([&](Console& console) {
            console.cleared.push_back(clearance);
            console.incidents = true;
        });
    });
}

void DispatchFeed::onSubscribe(const Request& request, const Device& console)
{
    if (refuseRadio(request))
        return;
    const DeviceId id = console.id;
    m_consoles[id] = {
        .user = request.user,
        .notifier = sip::Notifier::accept(request.incoming, {.refreshed = [this, id] { restart(m_consoles.at(id)); },
                                                             .ready = [this, id] { flush(m_consoles.at(id)); },
                                                             .ended =
                                                                 [this, id](sip::NotifierEnd end) {
                                                                     m_consoles.erase(id);
                                                                     // It would miss emergencies and not know. This way
                                                                     // it signs in afresh.
                                                                     if (end == sip::NotifierEnd::Failed)
                                                                         m_registrar.remove(id);
                                                                 }})};
    restart(m_consoles.at(id));
}

void DispatchFeed::followSite()
{
    std::erase_if(m_consoles, [](const auto& entry) { return entry.second.user->role == Role::Radio; });
    for (auto& [id, console] : m_consoles)
        restart(console);
}

void DispatchFeed::restart(Console& console)
{
    console.startsAfresh = true;
    flush(console);
}

void DispatchFeed::startAfresh(Console& console) const
{
    console.directory = directoryFor(*console.user);
    std::ranges::move(std::exchange(console.directory->groups, {}), std::back_inserter(console.groups));
    std::ranges::move(std::exchange(console.directory->units, {}), std::back_inserter(console.units));
    console.incidents = true;
    console.presence.clear();
    console.floors.clear();
    for (const auto& devices : {m_registrar.devices(), m_registrar.phones()}) {
        for (const Device* device : devices) {
            if (!device->user->visitor)
                console.presence.insert(device->user);
        }
    }
    for (const site::Group& group : m_site.groups()) {
        if (group.hasMember(*console.user) && !m_calls.floorOf(group).talkers.empty())
            console.floors.insert(&group);
    }
}

void DispatchFeed::change(const std::function<void(Console&)>& note)
{
    for (auto& [id, console] : m_consoles) {
        note(console);
        flush(console);
    }
}

void DispatchFeed::flush(Console& console)
{
    if (!console.notifier->isReady())
        return;
    if (!console.directory && std::exchange(console.startsAfresh, false))
        startAfresh(console);
    wire::PictureUpdate update{.cleared = std::exchange(console.cleared, {}),
                               .overrides = std::exchange(console.overrides, {})};
    if (std::exchange(console.incidents, false))
        update.incidents = m_emergencies.incidents().open();
    if (console.directory) {
        update.directory = console.directory;
        update.directory->groups = takeSome(console.groups);
        update.directory->units = takeSome(console.units);
        update.moreDirectory = !console.groups.empty() || !console.units.empty();
        if (!update.moreDirectory)
            console.directory.reset();
    }
    while (!console.directory && !console.floors.empty() && update.floors.size() < floorsPerNotify)
        update.floors.push_back(floorOf(*console.floors.extract(console.floors.begin()).value()));
    while (!console.directory && !console.presence.empty() && update.presence.size() < entriesPerNotify) {
        const site::User& user = *console.presence.extract(console.presence.begin()).value();
        const std::size_t devices = m_registrar.devicesOf(user).size() + m_registrar.phonesOf(user).size();
        update.presence.push_back({user.uri, static_cast<int>(devices), m_aliases.aliasOf(user)});
    }
    if (update != wire::PictureUpdate{})
        console.notifier->notify({wire::dispatchMediaType, wire::writePictureUpdate(update)});
}

wire::Directory DispatchFeed::directoryFor(const site::User& user) const
{
    wire::Directory directory{.self = entryOf(user),
                              .mayPreempt = user.priority >= m_site.preemptivePriority,
                              .aliases = user.aliases,
                              .mayCall = user.privateCalls,
                              .mayForceAnswer = user.mayForceAnswer,
                              .mayListen = user.ambientListening};
    std::ranges::transform(m_site.users(), std::back_inserter(directory.units), entryOf);
    for (const site::Group& group : m_site.groups()) {
        if (!group.hasMember(user))
            continue;
        const bool mayNotTalk =
            group.scope == CallScope::System ? !user.mayBroadcast : group.receiveOnly.contains(user.uri);
        directory.groups.push_back({.uri = group.uri,
                                    .name = group.name,
                                    .page = group.page,
                                    .kind = group.kind,
                                    .scope = group.scope,
                                    .members = m_site.memberCount(group),
                                    .maxTalkers = group.maxTalkers,
                                    .queueing = group.queueing && !group.audioCutIn,
                                    .talkOver = group.talkOver,
                                    .audioCutIn = group.audioCutIn,
                                    .receiveOnly = mayNotTalk});
    }
    for (const site::Partner& partner : m_site.partners) {
        for (const site::PartnerGroup& group : partner.groups) {
            if (partner.isOpenTo(user.uri))
                directory.groups.push_back(
                    {.uri = group.uri, .name = group.name, .page = group.page, .kind = group.kind});
        }
    }
    return directory;
}

wire::GroupFloor DispatchFeed::floorOf(const site::Group& group) const
{
    const QDateTime wallClock = QDateTime::currentDateTimeUtc();
    const Instant now = Clock::now();
    const auto place = [&](const floor::FloorSnapshot::Entry& entry) {
        const auto age = std::chrono::duration_cast<std::chrono::milliseconds>(now - entry.since);
        return wire::FloorPlace{entry.privacy ? QString() : QString::fromStdString(entry.user), entry.priority,
                                entry.urgency, wallClock.addMSecs(-age.count())};
    };
    const floor::FloorSnapshot snapshot = m_calls.floorOf(group);
    wire::GroupFloor floor{.group = group.uri};
    std::ranges::transform(snapshot.talkers, std::back_inserter(floor.talkers), place);
    std::ranges::transform(snapshot.queue, std::back_inserter(floor.queue), place);
    return floor;
}

void DispatchFeed::onAction(const Request& request, const Device& sender)
{
    const auto action = wire::parseDispatchAction(request.message().body().bytes);
    if (!action)
        return request.incoming.respond(badBody(action.error()));
    if (!std::holds_alternative<wire::Designation>(*action) && refuseRadio(request))
        return;
    const auto perform = Overloaded{[&](const wire::Acknowledgement& acknowledgement) {
                                        const site::User* user = m_site.userEvenIfRetired(acknowledgement.user);
                                        return user && m_emergencies.acknowledge(*user, *request.user);
                                    },
                                    [&](const wire::Clearance& clearance) {
                                        const site::User* user = m_site.userEvenIfRetired(clearance.user);
                                        return user && m_emergencies.clear(*user, *request.user, clearance);
                                    },
                                    [&](wire::Designation designation) {
                                        m_registrar.designate(sender, designation.on);
                                        return true;
                                    }};
    if (std::visit(perform, *action))
        request.incoming.respond(sip::Status::Ok);
    else
        request.refuse(mcptt::Warning::NotAllowed, "that unit has no open emergency");
}

} // namespace wf::server
