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

void Patches::create(const Request& request, const wire::Regroup& regroup)
{
    const site::Site& site = m_context.site;
    if (regroup.uri.size() > longestPatchUri)
        return request.refuse(Warning::NotAllowed, "the patch's name is too long");
    const auto uri = sip::Uri::parse(regroup.uri);
    const bool nameInUse = std::ranges::any_of(
        m_patches, [&](const auto& entry) { return wire::patchName(entry.first) == wire::patchName(regroup.uri); });
    if (!uri || nameInUse || site.group(regroup.uri) || site.user(regroup.uri))
        return request.refuse(Warning::RegroupInUse);
    std::vector<const site::Group*> groups;
    for (const QString& name : regroup.groups) {
        const site::Group* group = site.group(name);
        if (!group || group->scope != CallScope::Group)
            return request.refuse(Warning::NoSuchGroup);
        if (!group->hasMember(*request.user))
            return request.refuse(Warning::NotAMember);
        // Or a patch would be a way to talk there.
        if (group->receiveOnly.contains(request.user->uri))
            return request.refuse(Warning::NotAllowed, "you may only listen to " + group->name);
        if (m_patchOf.contains(group))
            return request.refuse(Warning::GroupIsRegrouped);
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
    for (const site::User& user : m_context.site.users()) {
        const auto belongs = [&](const site::Group* group) { return group->hasMember(user); };
        const auto talks = [&](const site::Group* group) {
            return belongs(group) && !group->receiveOnly.contains(user.uri);
        };
        if (std::ranges::any_of(groups, belongs))
            patch.members << user.uri;
        if (std::ranges::any_of(groups, belongs) && std::ranges::none_of(groups, talks))
            patch.receiveOnly << user.uri;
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
    const mcptt::Bodies bodies{.info = wire::McpttInfo{.requestUri = device.user->uri}, .regroup = regroup};
    m_context.endpoint.post(device.request(sip::Method::Message, m_context.site).setBody(mcptt::writeBodies(bodies)),
                            device.flow);
}

} // namespace wf::server
