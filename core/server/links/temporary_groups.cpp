#include "server/links/temporary_groups.h"

#include "server/links/terms.h"

namespace wf::server {
namespace {

constexpr auto longestRegroup = 5s;
constexpr auto regroupPoll = 100ms;
constexpr auto relinkPause = 1s;
constexpr qsizetype mostConstituents = 32;

} // namespace

TemporaryGroups::TemporaryGroups(const CallContext& context, Hosts& hosts, GroupCalls& calls, Patches& patches,
                                 const Emergencies& emergencies, const Participation& participation)
    : m_context(context),
      m_hosts(hosts),
      m_calls(calls),
      m_patches(patches),
      m_emergencies(emergencies),
      m_participation(participation),
      m_clock([this](Instant now) { advance(now); })
{
    connect(&hosts, &Hosts::down, this, [this](const Host& host) {
        for (const auto& [uri, patch] : m_all) {
            for (const Constituent& constituent : patch.constituents) {
                if (patch.call && site::domainOf(constituent.group) == host.domain())
                    patch.call->drop(constituent.leg);
            }
        }
    });
}

bool TemporaryGroups::takes(const Request& request)
{
    const wire::Regroup& regroup = *request.bodies.regroup;
    if (regroup.action == wire::RegroupAction::Create) {
        const auto isPartners = [this](const QString& group) {
            return m_hosts.partner(site::domainOf(group)) != nullptr;
        };
        const bool spans = std::ranges::any_of(regroup.groups, isPartners);
        if (spans)
            create(request);
        return spans;
    }
    const auto patch = m_all.find(regroup.uri);
    if (patch == m_all.end())
        return false;
    if (request.user->role == Role::Radio || !patch->second.own->hasMember(*request.user)) {
        request.refuse(mcptt::Warning::MayNotRemoveRegroup);
    } else if (m_emergencies.urgencyOf(*patch->second.own) != Urgency::Normal) {
        request.refuse(mcptt::Warning::RegroupInEmergency);
    } else {
        request.incoming.respond(sip::Status::Ok);
        qCInfo(serverLog).noquote() << request.user->uri << "dissolved" << forLog(regroup.uri);
        dissolve(regroup.uri);
    }
    return true;
}

void TemporaryGroups::create(const Request& request)
{
    using mcptt::Warning;
    const site::Site& site = m_context.site;
    const wire::Regroup& regroup = *request.bodies.regroup;
    if (request.user->role == Role::Radio)
        return request.refuse(Warning::MayNotRegroup);
    if (const auto refusal = m_patches.refusalOfName(regroup.uri))
        return request.incoming.respond(*refusal);
    if (regroup.groups.size() > mostConstituents)
        return request.refuse(Warning::NotAllowed,
                              QString("such a patch takes %1 groups at the most").arg(mostConstituents));
    for (const QString& group : regroup.groups) {
        const site::Partner* partner = site.partner(site::domainOf(group));
        if (const auto refusal = partner ? std::nullopt : m_patches.refusalToPatch(*request.user, site.group(group)))
            return request.incoming.respond(*refusal);
        if (partner && !partner->isOpenTo(request.user->uri))
            return request.refuse(Warning::NotAMember);
        if (partner && !m_hosts.partner(partner->domain)->isUp())
            return request.incoming.respond(unreachable(partner->domain, site.domain));
    }
    Patch* patch = add(regroup, request.user->uri);
    if (!patch)
        return request.refuse(Warning::NotAllowed, "one of the groups must be this site's own");
    patch->request = request;
    patch->giveUpAt = Clock::now() + longestRegroup;
    advance(Clock::now());
}

// None if none of its groups is ours.
TemporaryGroups::Patch* TemporaryGroups::add(wire::Regroup regroup, const QString& by)
{
    const site::Site& site = m_context.site;
    regroup.groups.removeDuplicates();
    const auto first =
        std::ranges::find_if(regroup.groups, [&](const QString& uri) { return site.group(uri) != nullptr; });
    if (first == regroup.groups.end())
        return nullptr;
    regroup.preconfiguredGroup = *first;
    Patch& patch = m_all[regroup.uri] = {.regroup = regroup, .by = by, .own = site.group(*first)};
    for (const QString& group : regroup.groups) {
        if (group != patch.own->uri)
            patch.constituents.push_back({group, m_context.registrar.reserveId()});
    }
    m_patches.reserve(*patch.own, regroup);
    return &patch;
}

void TemporaryGroups::advance(Instant now)
{
    QStringList late;
    bool making = false;
    for (auto& [uri, patch] : m_all) {
        if (patch.request && now >= patch.giveUpAt)
            late << uri;
        else if (!m_stopped)
            inviteMissing(patch);
        making = making || patch.request.has_value();
    }
    for (const QString& uri : late)
        dissolve(uri, mcptt::refusal(mcptt::Warning::NotAllowed, m_context.site.domain,
                                     "a group is busy or does not answer"));
    if (!m_all.empty())
        m_clock.setIn(making ? Duration(regroupPoll) : Duration(relinkPause));
}

void TemporaryGroups::inviteMissing(Patch& patch)
{
    if (!patch.call || !patch.call->isOpen()) {
        patch.call = m_calls.hold(*patch.own, patch.by);
        if (!patch.call)
            return;
        connect(patch.call, &Call::linked, this, &TemporaryGroups::onLinked, Qt::UniqueConnection);
        connect(patch.call, &Call::unlinking, this, &TemporaryGroups::onUnlinking, Qt::UniqueConnection);
    }
    for (Constituent& constituent : patch.constituents) {
        if (patch.call->has(constituent.leg))
            continue;
        if (std::exchange(constituent.linked, false))
            qCCritical(serverLog).noquote()
                << "The patch" << forLog(patch.regroup.uri) << "has lost" << forLog(constituent.group);
        Host* host = hostOf(constituent.group);
        if (!host || !host->isUp())
            continue;
        const Party party{.device = constituent.leg,
                          .user = &m_context.site.standIn(constituent.group),
                          .function = floor::Function::NonControlling};
        const wire::McpttInfo info{
            .requestUri = constituent.group, .callingUserId = patch.by, .callingGroupId = patch.own->uri};
        patch.call->link(party, host->endpoint(), host->flow(), host->request(sip::Method::Invite, patch.by),
                         {.info = info, .regroup = patch.regroup});
    }
}

Host* TemporaryGroups::hostOf(const QString& group)
{
    const QString domain = site::domainOf(group);
    return domain == m_context.site.domain ? m_hosts.own() : m_hosts.partner(domain);
}

std::pair<TemporaryGroups::Patch*, TemporaryGroups::Constituent*> TemporaryGroups::find(DeviceId leg)
{
    for (auto& [uri, patch] : m_all) {
        if (const auto found = std::ranges::find(patch.constituents, leg, &Constituent::leg);
            found != patch.constituents.end())
            return {&patch, &*found};
    }
    return {};
}

void TemporaryGroups::onLinked(const Party& party)
{
    const auto [patch, constituent] = find(party.device);
    if (!patch)
        return;
    constituent->linked = true;
    qCInfo(serverLog).noquote() << "The patch" << forLog(patch->regroup.uri) << "has" << forLog(constituent->group);
    if (!patch->request || !std::ranges::all_of(patch->constituents, &Constituent::linked))
        return;
    std::exchange(patch->request, {})->incoming.respond(sip::Status::Ok);
    qCInfo(serverLog).noquote() << patch->by << "patched" << forLog(patch->regroup.groups.join(' '));
    m_patches.link(*patch->own, patch->regroup);
    tellListenersElsewhere(*patch, patch->regroup);
    emit changed();
}

// A group that is busy or out of reach is invited again. One that refuses, or whose dispatcher takes it out, is not.
void TemporaryGroups::onUnlinking(const Party& party, const sip::SessionEnd& end)
{
    const auto [patch, constituent] = find(party.device);
    if (!patch)
        return;
    const bool rejected = end.cause == sip::SessionEnd::Cause::Rejected;
    const sip::Status status = end.message.status();
    const bool refused = rejected && (status == sip::Status::Forbidden || status == sip::Status::NotAcceptableHere ||
                                      mcptt::hasWarning(end.message, mcptt::Warning::NoSuchGroup));
    if (!refused && mcptt::releaseOf(end.message) != mcptt::Release::Regrouped)
        return;
    qCWarning(serverLog).noquote() << forLog(constituent->group) << "ends the patch" << forLog(patch->regroup.uri)
                                   << (refused ? forLog(mcptt::explain(end.message)) : QString());
    // Later, since the call is in the middle of losing that leg.
    m_later.post([this, uri = patch->regroup.uri,
                  refusal = refused ? passedOn(end.message) : sip::Message::response(sip::Status::Forbidden)] {
        if (m_all.contains(uri))
            dissolve(uri, refusal);
    });
}

void TemporaryGroups::dissolve(const QString& uri, const std::optional<sip::Message>& refusal)
{
    const auto entry = m_all.extract(uri);
    const Patch& patch = entry.mapped();
    if (patch.request)
        patch.request->incoming.respond(refusal.value_or(sip::Message::response(sip::Status::RequestTerminated)));
    for (const Constituent& constituent : patch.constituents) {
        if (patch.call)
            patch.call->drop(constituent.leg, mcptt::Release::Regrouped);
    }
    m_patches.unlink(*patch.own);
    tellListenersElsewhere(patch, {wire::RegroupAction::Remove, patch.regroup.uri});
    m_calls.release(*patch.own);
    emit changed();
}

// Those of our users who listen only to a partner's group of it.
void TemporaryGroups::tellListenersElsewhere(const Patch& patch, const wire::Regroup& news) const
{
    for (const Device* device : m_context.registrar.devices()) {
        const auto listens = [&](const QString& group) { return m_participation.listensTo(*device, group); };
        if (std::ranges::any_of(patch.regroup.groups, listens))
            m_patches.tell(*device, news);
    }
}

void TemporaryGroups::followSite()
{
    const site::Site& site = m_context.site;
    const auto stands = [&](const QString& group) { return site.group(group) || site.partner(site::domainOf(group)); };
    QStringList over;
    for (const auto& [uri, patch] : m_all) {
        if (!std::ranges::all_of(patch.regroup.groups, stands) &&
            m_emergencies.urgencyOf(*patch.own) == Urgency::Normal)
            over << uri;
    }
    for (const QString& uri : over) {
        qCWarning(serverLog).noquote() << "Dissolved the patch" << forLog(uri) << "since the site has changed";
        dissolve(uri);
    }
}

void TemporaryGroups::stop()
{
    m_stopped = true;
}

std::vector<KeptState::Patch> TemporaryGroups::kept() const
{
    std::vector<KeptState::Patch> patches;
    for (const auto& [uri, patch] : m_all) {
        if (!patch.request)
            patches.push_back({uri, patch.own->uri, patch.regroup.groups, patch.by});
    }
    return patches;
}

void TemporaryGroups::restore(const KeptState::Patch& patch)
{
    const Patch* restored = add({wire::RegroupAction::Create, patch.uri, {}, patch.groups}, patch.by);
    if (!restored) {
        qCCritical(serverLog).noquote() << "Dropped the patch" << forLog(patch.uri) << "since the site has changed";
        return;
    }
    m_patches.link(*restored->own, restored->regroup);
    followSite();
    m_clock.setIn(0s);
}

} // namespace wf::server
