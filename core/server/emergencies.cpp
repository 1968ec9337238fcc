#include "server/emergencies.h"

#include "wire/dispatch/words.h"

namespace wf::server {

Urgency Emergencies::urgencyOf(const site::Group& group) const
{
    return m_groups.value(&group).urgency;
}

Urgency Emergencies::urgencyOf(const site::Group& group, const site::User& user) const
{
    const GroupState state = m_groups.value(&group);
    return state.users.contains(&user) ? state.urgency : Urgency::Normal;
}

const site::User* Emergencies::originator(const site::Group& group) const
{
    const GroupState state = m_groups.value(&group);
    return state.users.isEmpty() ? nullptr : state.users.last();
}

std::vector<Emergencies::Alert> Emergencies::alertsOn(const site::Group& group) const
{
    std::vector<Alert> alerts;
    std::ranges::copy_if(m_alerts, std::back_inserter(alerts),
                         [&](const Alert& alert) { return alert.group == &group; });
    return alerts;
}

void Emergencies::raise(const site::Group& group, Urgency urgency, const Author& author,
                        const std::optional<Position>& position)
{
    const Urgency before = urgencyOf(group);
    if (urgency < before)
        return;
    GroupState& state = m_groups[&group];
    if (urgency > before)
        state = {urgency, {}};
    state.users.removeOne(author.user);
    state.users << author.user;
    qCWarning(serverLog).noquote() << author.user->uri << "raised" << wire::toWord(urgency) << "on"
                                   << forLog(group.uri);
    emit groupChanged(group, before, author);
    if (urgency == Urgency::Emergency) {
        m_incidents.raise(author.user->uri, group.ownGroupOf(*author.user).uri, position);
        emit incidentsChanged();
    }
}

void Emergencies::cancel(const site::Group& group, Urgency urgency, const site::User* user, const Author& author)
{
    const auto state = m_groups.find(&group);
    if (state == m_groups.end() || state->urgency != urgency || (user && !state->users.contains(user)))
        return;
    const QList<const site::User*> leaving = user ? QList{user} : state->users;
    state->users.removeIf([&](const site::User* other) { return leaving.contains(other); });
    if (state->users.isEmpty())
        m_groups.erase(state);
    qCWarning(serverLog).noquote() << author.user->uri << "cancelled" << wire::toWord(urgency) << "on"
                                   << forLog(group.uri);
    emit groupChanged(group, urgency, author);
    for (const site::User* other : leaving)
        standDownIfQuiet(*other);
}

void Emergencies::setPrivate(const site::User& user, bool on, const std::optional<Position>& position)
{
    if (on) {
        m_private << &user;
        m_incidents.raise(user.uri, {}, position);
        qCWarning(serverLog).noquote() << user.uri << "raised emergency in a private call";
        emit incidentsChanged();
    } else if (m_private.remove(&user)) {
        standDownIfQuiet(user);
    }
}

void Emergencies::raiseElsewhere(const site::User& user, const QString& group, Elsewhere kind,
                                 const std::optional<Position>& position)
{
    const auto [entry, fresh] = m_elsewhere.try_emplace({&user, group, kind}, Knowledge::Current);
    if (std::exchange(entry->second, Knowledge::Current) == Knowledge::Doubted)
        m_incidents.standDown(user.uri); // so that it must be acknowledged again
    else if (!fresh)
        return;
    m_incidents.raise(user.uri, group, position);
    qCWarning(serverLog).noquote() << user.uri << "called for help at a partner"
                                   << (group.isEmpty() ? "in a private call" : "on " + forLog(group));
    emit incidentsChanged();
}

void Emergencies::endElsewhere(const site::User* user, const QString& group, Elsewhere kind)
{
    for (const auto& [raised, knowledge] : std::map(m_elsewhere)) {
        if ((!user || raised.user == user) && raised.group == group && raised.kind == kind) {
            m_elsewhere.erase(raised);
            standDownIfQuiet(*raised.user);
        }
    }
}

void Emergencies::doubtElsewhere(const QString& domain)
{
    for (auto& [raised, knowledge] : m_elsewhere) {
        if (raised.user->visitor && site::domainOf(raised.group) == domain)
            knowledge = Knowledge::Doubted;
    }
}

void Emergencies::raiseAlert(const Alert& alert)
{
    // A user has one alert, so the group that had it must hear that it has moved.
    if (const Alert old = m_alerts.value(alert.user); old.group && old.group != alert.group)
        emit alertChanged(old, false, *alert.user);
    m_alerts.insert(alert.user, alert);
    m_incidents.raise(alert.user->uri, alert.group->uri, alert.position);
    qCWarning(serverLog).noquote() << alert.user->uri << "raised an alert on" << alert.group->uri;
    emit alertChanged(alert, true, *alert.user);
    emit incidentsChanged();
}

void Emergencies::cancelAlert(const site::User& user, const site::User& by)
{
    if (!hasAlert(user))
        return;
    qCWarning(serverLog).noquote() << by.uri << "cancelled the alert of" << user.uri;
    emit alertChanged(m_alerts.take(&user), false, by);
    standDownIfQuiet(user);
}

void Emergencies::standDownIfQuiet(const site::User& user)
{
    const bool inEmergency = std::ranges::any_of(m_groups, [&](const GroupState& state) {
        return state.urgency == Urgency::Emergency && state.users.contains(&user);
    });
    const bool elsewhere =
        std::ranges::any_of(m_elsewhere, [&](const auto& entry) { return entry.first.user == &user; });
    if (!inEmergency && !elsewhere && !m_private.contains(&user) && !hasAlert(user) && m_incidents.standDown(user.uri))
        emit incidentsChanged();
}

bool Emergencies::acknowledge(const site::User& user, const site::User& by)
{
    if (!m_incidents.acknowledge(user.uri, by.uri))
        return false;
    qCWarning(serverLog).noquote() << by.uri << "acknowledged the emergency of" << user.uri;
    emit incidentsChanged();
    return true;
}

bool Emergencies::clear(const site::User& user, const site::User& by, wire::Clearance clearance)
{
    const wire::Incident* incident = m_incidents.find(user.uri);
    if (!incident)
        return false;
    clearance.group = incident->group;
    clearance.by = by.uri;
    m_incidents.close(user.uri);
    std::erase_if(m_elsewhere, [&](const auto& entry) { return entry.first.user == &user; });
    qCWarning(serverLog).noquote() << by.uri << "cleared the emergency of" << user.uri << "as"
                                   << wire::toWord(clearance.verdict) << forLog(clearance.note);
    cancelAlert(user, by);
    for (const site::Group* group : m_groups.keys())
        cancel(*group, Urgency::Emergency, &user, {&by, {}});
    emit cleared(clearance);
    emit incidentsChanged();
    return true;
}

void Emergencies::keepOnlyIncidents()
{
    m_groups.clear();
    m_alerts.clear();
}

KeptState Emergencies::kept() const
{
    KeptState state{.incidents = m_incidents.open()};
    for (const auto& [group, urgent] : m_groups.asKeyValueRange()) {
        state.groups.push_back({group->uri, urgent.urgency});
        for (const site::User* user : urgent.users)
            state.groups.back().users << user->uri;
    }
    for (const Alert& alert : m_alerts)
        state.alerts.push_back({alert.user->uri, alert.group->uri, alert.position});
    return state;
}

void Emergencies::restore(const KeptState& state, const site::Site& site,
                          const std::function<const site::Group*(const QString&, const site::User&)>& carrierOf)
{
    const auto find = [&](const QString& uri) { return site.user(uri) ? site.user(uri) : site.visitor(uri); };
    const auto drop = [](const QString& what, const QString& user, const QString& group) {
        qCCritical(serverLog).noquote() << "Dropped the" << what << "of" << forLog(user) << "on" << forLog(group)
                                        << "since the site no longer has that user in that group";
    };
    for (const KeptState::UrgentGroup& urgent : state.groups) {
        for (const QString& uri : urgent.users) {
            const site::User* user = find(uri);
            const site::Group* group = user ? carrierOf(urgent.group, *user) : nullptr;
            if (group && urgent.urgency != Urgency::Normal) {
                m_groups[group].urgency = urgent.urgency;
                m_groups[group].users << user;
            } else {
                drop(wire::toWord(urgent.urgency) + QString(" state"), uri, urgent.group);
            }
        }
    }
    for (const KeptState::Alert& alert : state.alerts) {
        const site::User* user = find(alert.user);
        const site::Group* group = site.group(alert.group);
        if (user && group && group->hasMember(*user))
            m_alerts.insert(user, {user, group, alert.position});
        else
            drop("alert", alert.user, alert.group);
    }
    // An incident outlives its group. Without its user, nobody could clear it.
    std::vector<wire::Incident> open;
    for (const wire::Incident& incident : state.incidents) {
        if (find(incident.user))
            open.push_back(incident);
        else
            drop("open emergency", incident.user, incident.group);
    }
    m_incidents.replace(open);
    // A private call ended with the server.
    for (const wire::Incident& incident : open) {
        if (incident.group.isEmpty())
            standDownIfQuiet(*find(incident.user));
    }
}

} // namespace wf::server
