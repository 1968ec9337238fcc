#include "server/links/constituents.h"

namespace wf::server {

Constituents::Constituents(const CallContext& context, const Guests& guests, GroupCalls& calls, Patches& patches,
                           const Emergencies& emergencies)
    : m_context(context), m_calls(calls), m_patches(patches), m_emergencies(emergencies)
{
    connect(&guests, &Guests::regrouping, this, &Constituents::onInvite);
    connect(&guests, &Guests::lost, this, [this](const sip::Flow& flow) {
        leaveIf([&](const site::Group&, const Membership& membership) { return membership.flow == flow; });
    });
}

// TS 24.379 10.1.1.5.2.2.
void Constituents::onInvite(const Request& request, const QString& domain)
{
    const wire::Regroup& regroup = *request.bodies.regroup;
    const site::Group* group = m_context.site.group(request.info.requestUri);
    const auto& offer = request.bodies.sdp;
    const QString& controlling = request.info.callingGroupId;
    if (!offer || !offer->floor() || !mcptt::readPeerMedia(*offer, request.flow()))
        return request.incoming.respond(sip::Status::NotAcceptableHere);
    if (site::domainOf(controlling) != domain || site::domainOf(regroup.uri) != domain ||
        regroup.action != wire::RegroupAction::Create || !regroup.groups.contains(controlling) ||
        !regroup.groups.contains(request.info.requestUri))
        return request.refuse(mcptt::Warning::BadCombination);

    // That server has lost the session, and we have yet to notice.
    leaveIf(
        [&](const site::Group& other, const Membership& old) { return &other == group && old.patch == regroup.uri; });
    if (const auto refusal = m_patches.refusalToPatch(*request.user, group))
        return request.incoming.respond(*refusal);
    Call* call = m_calls.hold(*group, request.user->uri);
    if (!call)
        return request.incoming.respond(sip::Status::BusyHere);

    const Party party{.device = m_context.registrar.reserveId(),
                      .user = &m_context.site.standIn(controlling),
                      .function = floor::Function::Controlling};
    m_groups.insert(group, {regroup.uri, request.user, request.flow(), party.device, call});
    connect(call, &Call::left, this, &Constituents::onLeft, Qt::UniqueConnection);
    const char* floorState = call->floor().talkers.empty() ? wire::floorIdle : wire::floorTaken;
    call->admit(request, party, {.info = wire::McpttInfo{.floorState = floorState}});
    m_patches.link(*group, regroup);
    qCInfo(serverLog).noquote() << request.user->uri << "patched" << group->uri << "into" << forLog(regroup.uri);
    if (!call->has(party.device))
        onLeft(party);
}

void Constituents::onLeft(const Party& party)
{
    for (const site::Group* group : m_groups.keys()) {
        if (m_groups.value(group).leg != party.device)
            continue;
        qCWarning(serverLog).noquote() << group->uri << "is out of the patch" << forLog(m_groups.take(group).patch);
        m_patches.unlink(*group);
        // Later, since the call is in the middle of losing that leg.
        m_later.post([this, group] {
            if (!m_groups.contains(group))
                m_calls.release(*group);
        });
    }
}

bool Constituents::takes(const Request& request)
{
    const wire::Regroup& regroup = *request.bodies.regroup;
    const auto found = std::ranges::find(m_groups, regroup.uri, &Membership::patch);
    if (regroup.action != wire::RegroupAction::Remove || found == m_groups.end())
        return false;
    const site::Group& group = *found.key();
    if (request.user->role == Role::Radio || !group.hasMember(*request.user)) {
        request.refuse(mcptt::Warning::MayNotRemoveRegroup);
    } else if (m_emergencies.urgencyOf(group) != Urgency::Normal) {
        request.refuse(mcptt::Warning::RegroupInEmergency);
    } else {
        request.incoming.respond(sip::Status::Ok);
        leaveIf([&](const site::Group&, const Membership& each) { return each.patch == regroup.uri; },
                mcptt::Release::Regrouped);
    }
    return true;
}

void Constituents::followSite()
{
    leaveIf(
        [this](const site::Group& group, const Membership& membership) {
            const bool allowed = membership.by->role != Role::Radio && group.hasMember(*membership.by);
            return !allowed && m_emergencies.urgencyOf(group) == Urgency::Normal;
        },
        mcptt::Release::Regrouped);
}

void Constituents::leaveIf(const std::function<bool(const site::Group&, const Membership&)>& over,
                           std::optional<mcptt::Release> release)
{
    for (const site::Group* group : m_groups.keys()) {
        if (const Membership membership = m_groups.value(group); membership.call && over(*group, membership))
            membership.call->drop(membership.leg, release);
    }
}

} // namespace wf::server
