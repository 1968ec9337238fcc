#include "server/affiliations.h"

namespace wf::server {

Affiliations::Affiliations(const site::Site& site, const Registrar& registrar)
    : m_site(site), m_registrar(registrar), m_watchers(site, [this](const site::User& user) { return describe(user); })
{
    connect(&registrar, &Registrar::signedOut, this, [this](const Device& device) {
        m_watchers.forget(device);
        change(device, {});
    });
}

// 9.2.2.2.3: the document is the complete set that is wanted. A group that is refused is just missing from the NOTIFY.
void Affiliations::onPublish(const Request& request, const Device& sender)
{
    const site::User* user = m_watchers.subject(request);
    if (!user)
        return;
    const bool leavingAll = request.message().expires() == 0s;
    if (!leavingAll && !request.bodies.presence)
        return request.incoming.respond(sip::Message::response(sip::Status::BadRequest, "No pidf body"));
    const bool own = user == sender.user;
    const std::vector<const Device*> devices = own ? std::vector{&sender} : m_registrar.devicesOf(*user);
    if (user->role > sender.user->role)
        return request.refuse(mcptt::Warning::NotAllowed, "that user outranks you");
    if (devices.empty())
        return request.refuse(mcptt::Warning::CalleeSettingsUnknown);
    request.incoming.respond(published(sip::randomToken(), leavingAll ? 0s : sip::maxExpires));

    const wire::Presence wanted = request.bodies.presence.value_or(wire::Presence{});
    for (const Device* device : devices) {
        Groups groups = own && !leavingAll ? groupsOf(*device) : Groups{};
        std::erase_if(groups, [](const auto& entry) { return entry.second == Origin::Published; });
        QStringList foreign;
        const auto tuple = std::ranges::find(wanted.tuples, device->clientId, &wire::PresenceTuple::id);
        if (!leavingAll && !wanted.tuples.empty()) {
            for (const wire::AffiliationEntry& entry :
                 (tuple == wanted.tuples.end() ? wanted.tuples.front() : *tuple).affiliations) {
                if (const site::Group* group = m_site.group(entry.group); group && group->hasMember(*user))
                    groups[group] = Origin::Published;
                else if (!group)
                    foreign << entry.group;
            }
        }
        emit wantsForeign(*device, foreign, wanted.publishId);
        change(*device, groups, wanted.publishId);
    }
}

void Affiliations::addImplicit(const Device& device, const site::Group& group)
{
    if (Groups groups = groupsOf(device); groups.emplace(&group, Origin::Implicit).second)
        change(device, groups);
}

void Affiliations::endImplicit(const Device& device, const site::Group& group)
{
    Groups groups = groupsOf(device);
    if (const auto found = groups.find(&group); found != groups.end() && found->second == Origin::Implicit) {
        groups.erase(found);
        change(device, groups);
    }
}

void Affiliations::followSite()
{
    m_watchers.followSite();
    for (const Device* device : m_registrar.devices()) {
        Groups groups = groupsOf(*device);
        // With an id, the client takes it as it would a dispatcher's order to leave.
        if (std::erase_if(groups, [&](const auto& entry) { return !entry.first->hasMember(*device->user); }) > 0)
            change(*device, groups, sip::randomToken());
    }
}

void Affiliations::change(const Device& device, const Groups& groups, const QString& publishId)
{
    const Groups before = std::exchange(m_groups[device.id], groups);
    if (groups.empty())
        m_groups.erase(device.id);
    for (const auto& [group, origin] : before)
        m_devices[group].erase(device.id);
    for (const auto& [group, origin] : groups) {
        m_devices[group].insert(device.id);
        if (!before.contains(group))
            emit adding(device, *group);
    }
    m_watchers.notify(*device.user, publishId);

    for (const auto& [group, origin] : before) {
        if (!groups.contains(group))
            emit removed(device, *group);
    }
    for (const auto& [group, origin] : groups) {
        if (!before.contains(group))
            emit added(device, *group);
    }
}

Affiliations::Groups Affiliations::groupsOf(const Device& device) const
{
    const auto found = m_groups.find(device.id);
    return found == m_groups.end() ? Groups{} : found->second;
}

bool Affiliations::has(const Device& device, const site::Group& group) const
{
    if (!group.constituents.empty())
        return std::ranges::any_of(group.constituents, [&](const site::Group* part) { return has(device, *part); });
    const auto found = m_devices.find(&group);
    return (group.scope == CallScope::System && !device.user->visitor) ||
           (found != m_devices.end() && found->second.contains(device.id));
}

std::vector<const Device*> Affiliations::devicesIn(const site::Group& group) const
{
    if (group.scope == CallScope::System) {
        std::vector<const Device*> own = m_registrar.devices();
        std::erase_if(own, [](const Device* device) { return device->user->visitor; });
        return own;
    }
    std::set<DeviceId> ids;
    for (const site::Group* part : group.constituents.empty() ? std::vector{&group} : group.constituents) {
        if (const auto found = m_devices.find(part); found != m_devices.end())
            ids.insert(found->second.begin(), found->second.end());
    }
    std::vector<const Device*> devices;
    for (const DeviceId id : ids) {
        if (const Device* device = m_registrar.device(id))
            devices.push_back(device);
    }
    return devices;
}

wire::Presence Affiliations::describe(const site::User& user) const
{
    wire::Presence presence{.kind = wire::PresenceKind::Affiliation};
    for (const Device* device : m_registrar.devicesOf(user)) {
        wire::PresenceTuple& tuple = presence.tuples.emplace_back(wire::PresenceTuple{.id = device->clientId});
        for (const auto& [group, origin] : groupsOf(*device))
            tuple.affiliations.push_back({.group = group->uri, .status = wire::AffiliationStatus::Affiliated});
        if (m_foreign)
            std::ranges::copy(m_foreign(*device), std::back_inserter(tuple.affiliations));
    }
    return presence;
}

} // namespace wf::server
