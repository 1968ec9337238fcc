#include "server/patches.h"

namespace wf::server {

using mcptt::Warning;

// It is in every message about the patch, to every member.
constexpr qsizetype longestPatchUri = 256;

Patches::Patches(const CallContext& context, const Affiliations& affiliations, const Emergencies& emergencies)
    : m_context(context), m_affiliations(affiliations), m_emergencies(emergencies)
{
    connect(&affiliations, &Affiliations::adding, this, &Patches::remind);
}

void Patches::remind(const Device& device, const site::Group& group) const
{
    if (const site::Group* patch = m_patchOf.value(&group))
        tell(device, *patch, wire::RegroupAction::Create);
    else if (m_linked.contains(&group))
        tell(device, m_linked.value(&group));
}

void Patches::link(const site::Group& group, const wire::Regroup& regroup)
{
    reserve(group, regroup);
    for (const Device* device : m_affiliations.devicesIn(group))
        tell(*device, regroup);
}

void Patches::unlink(const site::Group& group)
{
    const wire::Regroup removal{wire::RegroupAction::Remove, m_linked.take(&group).uri};
    for (const Device* device : m_affiliations.devicesIn(group))
        tell(*device, removal);
}

bool Patches::isLinked(const QString& patch) const
{
    return std::ranges::count(m_linked, patch, &wire::Regroup::uri) > 0;
}

const site::Group* Patches::find(const QString& uri) const
{
    const auto found = m_patches.find(uri);
    return found == m_patches.end() ? nullptr : &found->second;
}

void Patches::onMessage(const Request& request)
{
    const wire::Regroup& regroup = *request.bodies.regroup;
    const bool creates = regroup.action == wire::RegroupAction::Create;
    if (request.user->role == Role::Radio)
        request.refuse(creates ? Warning::MayNotRegroup : Warning::MayNotRemoveRegroup);
    else if (creates)
        create(request, regroup);
    else
        dissolve(request, regroup);
}

std::optional<sip::Message> Patches::refusalOfName(const QString& uri) const
{
    const site::Site& site = m_context.site;
    if (uri.size() > longestPatchUri)
        return mcptt::refusal(Warning::NotAllowed, site.domain, "the patch's name is too long");
    const auto isNamesake = [&](const QString& other) { return wire::patchName(other) == wire::patchName(uri); };
    const bool nameInUse = std::ranges::any_of(m_patches, isNamesake, [](const auto& entry) { return entry.first; }) ||
                           std::ranges::any_of(m_linked, isNamesake, &wire::Regroup::uri);
    if (!sip::Uri::parse(uri) || nameInUse || site.group(uri) || site.user(uri))
        return mcptt::refusal(Warning::RegroupInUse, site.domain);
    return {};
}

std::optional<sip::Message> Patches::refusalToPatch(const site::User& user, const site::Group* group) const
{
    const QString& host = m_context.site.domain;
    if (user.role == Role::Radio)
        return mcptt::refusal(Warning::MayNotRegroup, host);
    if (!group || group->scope != CallScope::Group)
        return mcptt::refusal(Warning::NoSuchGroup, host);
    if (!group->hasMember(user))
        return mcptt::refusal(Warning::NotAMember, host);
    // Or a patch would be a way to talk there.
    if (group->mayOnlyListen(user))
        return mcptt::refusal(Warning::NotAllowed, host, "you may only listen to " + group->name);
    if (m_patchOf.contains(group) || m_linked.contains(group))
        return mcptt::refusal(Warning::GroupIsRegrouped, host);
    return {};
}

void Patches::create(const Request& request, const wire::Regroup& regroup)
{
    if (const auto refusal = refusalOfName(regroup.uri))
        return request.incoming.respond(*refusal);
    std::vector<const site::Group*> groups;
    for (const QString& name : regroup.groups) {
        const site::Group* group = m_context.site.group(name);
        if (const auto refusal = refusalToPatch(*request.user, group))
            return request.incoming.respond(*refusal);
        // It would end the call that carries the emergency.
        if (m_emergencies.urgencyOf(*group) != Urgency::Normal)
            return request.refuse(Warning::RegroupInEmergency);
        if (std::ranges::count(groups, group) == 0)
            groups.push_back(group);
    }
    if (groups.size() < 2)
        return request.refuse(Warning::NotAllowed, "a patch needs two groups or more");

    request.incoming.respond(sip::Status::Ok);
    const site::Group& patch = add(regroup, groups);
    qCInfo(serverLog).noquote() << request.user->uri << "patched" << regroup.groups.join(' ') << "as"
                                << forLog(patch.uri);
    for (const Device* device : m_affiliations.devicesIn(patch))
        tell(*device, patch, wire::RegroupAction::Create);
    emit changed(patch, true);
}

const site::Group& Patches::add(const wire::Regroup& regroup, const std::vector<const site::Group*>& groups)
{
    const site::Group& patch = m_patches[regroup.uri] = merge(regroup, groups);
    for (const site::Group* group : groups)
        m_patchOf[group] = &patch;
    return patch;
}

std::vector<KeptState::Patch> Patches::kept() const
{
    std::vector<KeptState::Patch> patches;
    for (const auto& [uri, patch] : m_patches) {
        patches.push_back({uri, m_context.site.uriOf(patch.id)});
        for (const site::Group* group : patch.constituents)
            patches.back().groups << group->uri;
    }
    return patches;
}

void Patches::restore(const KeptState::Patch& patch)
{
    const site::Site& site = m_context.site;
    std::vector<const site::Group*> groups;
    for (const QString& uri : patch.groups) {
        const site::Group* group = site.group(uri);
        if (group && group->scope == CallScope::Group && !m_patchOf.contains(group))
            groups.push_back(group);
        else
            qCWarning(serverLog).noquote() << "The patch" << forLog(patch.uri) << "has lost its group" << forLog(uri);
    }
    if (groups.size() >= 2 && !find(patch.uri) && !site.group(patch.uri) && !site.user(patch.uri))
        add({wire::RegroupAction::Create, patch.uri, patch.model}, groups);
    else
        qCCritical(serverLog).noquote() << "Dropped the patch" << forLog(patch.uri) << "since the site has changed";
}

// The floor is the preconfigured group's. Its rules about members are not, as they were made for that group alone.
site::Group Patches::merge(const wire::Regroup& regroup, const std::vector<const site::Group*>& groups) const
{
    const site::Group* preconfigured = m_context.site.group(regroup.preconfiguredGroup);
    const site::Group& model = preconfigured ? *preconfigured : *groups.front();
    site::Group patch{.id = model.id,
                      .uri = regroup.uri,
                      .queueing = model.queueing,
                      .queueDepth = model.queueDepth,
                      .maxTalkers = model.maxTalkers,
                      .talkOver = model.talkOver,
                      .radiosHear = model.radiosHear,
                      .dispatchersHear = model.dispatchersHear,
                      .audioCutIn = model.audioCutIn,
                      .maxTalk = model.maxTalk,
                      .hangTime = model.hangTime,
                      .retryAfter = model.retryAfter,
                      .constituents = groups};
    const auto consider = [&](const site::User& user) {
        const auto belongs = [&](const site::Group* group) { return group->hasMember(user); };
        const auto talks = [&](const site::Group* group) { return belongs(group) && !group->mayOnlyListen(user); };
        if (std::ranges::any_of(groups, belongs))
            patch.members << user.uri;
        if (std::ranges::any_of(groups, belongs) && std::ranges::none_of(groups, talks))
            patch.receiveOnly << user.uri;
    };
    std::ranges::for_each(m_context.site.users(), consider);
    // Partners' users, by name or all of a domain.
    for (const site::Group* group : groups) {
        for (const QString& member : group->members) {
            if (site::domainOf(member) != m_context.site.domain)
                consider({.uri = member, .visitor = true});
        }
    }
    return patch;
}

void Patches::dissolve(const Request& request, const wire::Regroup& regroup)
{
    const site::Group* patch = find(regroup.uri);
    if (!patch)
        return request.refuse(Warning::RegroupUnknown);
    if (!patch->hasMember(*request.user))
        return request.refuse(Warning::MayNotRemoveRegroup);
    if (m_emergencies.urgencyOf(*patch) != Urgency::Normal)
        return request.refuse(Warning::RegroupInEmergency);

    request.incoming.respond(sip::Status::Ok);
    qCInfo(serverLog).noquote() << request.user->uri << "dissolved" << forLog(patch->uri);
    remove(*patch);
}

void Patches::remove(const site::Group& patch)
{
    for (const site::Group* group : patch.constituents)
        m_patchOf.remove(group);
    for (const Device* device : m_affiliations.devicesIn(patch))
        tell(*device, patch, wire::RegroupAction::Remove);
    emit changed(patch, false);
    m_patches.erase(m_patches.find(patch.uri));
}

void Patches::followSite()
{
    for (auto next = m_patches.begin(); next != m_patches.end();) {
        site::Group& patch = (next++)->second;
        patch = merge({wire::RegroupAction::Create, patch.uri, m_context.site.uriOf(patch.id)}, patch.constituents);
        if (std::ranges::count(patch.constituents, false, &site::Group::retired) < 2 &&
            m_emergencies.urgencyOf(patch) == Urgency::Normal) {
            qCWarning(serverLog).noquote()
                << "Dissolved the patch" << forLog(patch.uri) << "since the site has changed";
            remove(patch);
        }
    }
}

void Patches::tell(const Device& device, const site::Group& patch, wire::RegroupAction action) const
{
    wire::Regroup regroup{action, patch.uri};
    if (action == wire::RegroupAction::Create) {
        regroup.preconfiguredGroup = m_context.site.uriOf(patch.id);
        for (const site::Group* group : patch.constituents)
            regroup.groups << group->uri;
    }
    tell(device, regroup);
}

void Patches::tell(const Device& device, const wire::Regroup& regroup) const
{
    m_context.tell(device, {.info = wire::McpttInfo{.requestUri = device.user->uri}, .regroup = regroup});
}

} // namespace wf::server
