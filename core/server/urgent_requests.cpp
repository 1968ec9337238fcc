#include "server/urgent_requests.h"

#include "mcptt/headers.h"

namespace wf::server {

Urgency raisedBy(const wire::McpttInfo& info)
{
    return info.emergency == true       ? Urgency::Emergency
           : info.imminentPeril == true ? Urgency::ImminentPeril
                                        : Urgency::Normal;
}

UrgentRequests::UrgentRequests(const CallContext& context, Affiliations& affiliations, Emergencies& emergencies)
    : m_context(context), m_affiliations(affiliations), m_emergencies(emergencies)
{
    connect(&emergencies, &Emergencies::alertChanged, this,
            [this](const Emergencies::Alert& alert, bool active, const site::User& by) {
                for (const Device* device : m_affiliations.devicesIn(*alert.group)) {
                    // The sender has its receipt instead.
                    if (device->user != alert.user || &by != alert.user)
                        tellOfAlert(*device, alert, active, by);
                }
            });
    connect(&affiliations, &Affiliations::added, this, [this](const Device& device, const site::Group& group) {
        for (const Emergencies::Alert& alert : m_emergencies.alertsOn(group))
            tellOfAlert(device, alert, true, *alert.user);
    });
}

// TS 24.379 6.3.3.1.13 and 6.3.3.1.17.
std::optional<sip::Message> UrgentRequests::refusalOf(const Request& request, const site::Group& group,
                                                      const floor::FloorSnapshot& floor) const
{
    const wire::McpttInfo& info = request.info;
    const site::User& user = *request.user;
    const Urgency now = m_emergencies.urgencyOf(group);
    const Urgency raised = raisedBy(info);
    const bool message = request.message().method() == sip::Method::Message;

    // An alert outlives a patch, so it is raised on one of the site's own groups.
    const bool contradictory = (info.alert == true && message && !group.constituents.empty()) ||
                               (info.imminentPeril == true && (info.emergency == true || info.alert == true)) ||
                               (info.alert == true && info.emergency != true && !message) ||
                               (message && raised != Urgency::Normal);
    if (contradictory)
        return request.refusal(mcptt::Warning::BadCombination);
    if ((raised != Urgency::Normal || info.alert == true) &&
        (!user.mayRaiseEmergency || group.scope == CallScope::System))
        return forbid(request, group, "this user may not raise an emergency here");
    if (!message && mcptt::claimsMoreThan(request.message(), std::max(raised, now)))
        return forbid(request, group, "the Resource-Priority does not fit the call");
    if (info.alert == false && alertOwner(request) != &user && user.role == Role::Radio)
        return forbid(request, group, "only a dispatcher may end another user's alert");
    if (info.alert == false && isHiddenFrom(user, alertOwner(request), group))
        return forbid(request, group, "that user has no alert on this group");

    const bool cancels = raised == Urgency::Normal && ((now == Urgency::Emergency && info.emergency == false) ||
                                                       (now == Urgency::ImminentPeril && info.imminentPeril == false));
    if (!cancels)
        return {};
    if (user.role == Role::Radio) {
        if (m_emergencies.urgencyOf(group, user) == Urgency::Normal)
            return forbid(request, group, "only the user who raised it, or a dispatcher, may end it");
        return {};
    }
    const bool anotherTalks = std::ranges::any_of(floor.talkers, [&](const floor::FloorSnapshot::Entry& talker) {
        return talker.urgency == Urgency::Emergency && talker.user != user.uri.toStdString();
    });
    return anotherTalks ? std::optional(forbid(request, group, "a unit in emergency is talking")) : std::nullopt;
}

// TS 24.379 6.3.3.1.14: the body gives the true state.
sip::Message UrgentRequests::forbid(const Request& request, const site::Group& group, const QString& why) const
{
    const Urgency now = m_emergencies.urgencyOf(group);
    const site::User* owner = alertOwner(request);
    const wire::McpttInfo state{.emergency = now == Urgency::Emergency,
                                .alert = owner && m_emergencies.hasAlert(*owner) &&
                                         !isHiddenFrom(*request.user, owner, group),
                                .imminentPeril = now == Urgency::ImminentPeril};
    return request.refusal(mcptt::Warning::NotAllowed, why).setBody(mcptt::writeBodies({.info = state}));
}

const site::User* UrgentRequests::alertOwner(const Request& request) const
{
    return request.info.originatedBy.isEmpty() ? request.user
                                               : m_context.site.userEvenIfRetired(request.info.originatedBy);
}

// Our own dispatchers see every incident. A partner's users have to do only with the alerts on the groups they are in.
bool UrgentRequests::isHiddenFrom(const site::User& user, const site::User* owner, const site::Group& group) const
{
    return user.visitor && owner != &user &&
           std::ranges::count(m_emergencies.alertsOn(group), owner, &Emergencies::Alert::user) == 0;
}

Call::Acceptance UrgentRequests::apply(const Request& request, DeviceId device, const site::Group& group)
{
    const wire::McpttInfo& info = request.info;
    const site::User& user = *request.user;
    const Urgency before = m_emergencies.urgencyOf(group);
    const Urgency raised = raisedBy(info);
    const Emergencies::Author author{&user, device};
    // A radio ends its own part; a dispatcher ends it for the group.
    const site::User* whose = user.role == Role::Radio ? &user : nullptr;

    if (raised != Urgency::Normal)
        m_emergencies.raise(group, raised, author, request.bodies.position());
    else if (info.emergency == false)
        m_emergencies.cancel(group, Urgency::Emergency, whose, author);
    if (raised == Urgency::Normal && info.imminentPeril == false)
        m_emergencies.cancel(group, Urgency::ImminentPeril, whose, author);

    // With an emergency, alert-ind false only says that no alert comes with it.
    if (info.alert == true)
        m_emergencies.raiseAlert({&user, &group.ownGroupOf(user), request.bodies.position()});
    else if (const site::User* owner = alertOwner(request); owner && info.alert == false && raised == Urgency::Normal)
        m_emergencies.cancelAlert(*owner, user);

    const Urgency after = m_emergencies.urgencyOf(group);
    Call::Acceptance acceptance{.mayAskForFloor = raised != Urgency::Normal};
    if (info.emergency || info.imminentPeril || after != Urgency::Normal) {
        const Urgency named = info.emergency       ? Urgency::Emergency
                              : info.imminentPeril ? Urgency::ImminentPeril
                                                   : before;
        acceptance.info = stateFor(user, group, std::max(before, named), &user);
    }
    if (raised != Urgency::Normal && raised < after)
        acceptance.warning = mcptt::Warning::InfoFollows;
    return acceptance;
}

void UrgentRequests::onMessage(const Request& request, const Device& sender, const site::Group& group,
                               const floor::FloorSnapshot& floor)
{
    if (!group.hasMember(*request.user))
        return request.refuse(mcptt::Warning::NotAffiliated);
    if (const auto refusal = refusalOf(request, group, floor))
        return request.incoming.respond(*refusal);
    if (request.info.alert == true)
        m_affiliations.addImplicit(sender, group);
    request.incoming.respond(sip::Status::Ok);
    const Call::Acceptance acceptance = apply(request, sender.id, group);

    if (request.info.emergency || request.info.imminentPeril)
        m_context.tell(sender, {.info = acceptance.info});
    if (request.info.alert) {
        m_context.tell(sender, {.info = wire::McpttInfo{.requestUri = sender.user->uri,
                                                        .callingGroupId = group.uri,
                                                        .alert = request.info.alert,
                                                        .originatedBy = request.info.originatedBy,
                                                        .clientId = sender.clientId,
                                                        .alertReceived = true}});
    }
}

void UrgentRequests::mirror(const wire::McpttInfo& info, const Party& server, const site::Group& group)
{
    const site::Site& site = m_context.site;
    // A server speaks for the users of its own domain alone. Anyone else goes by the name of its group.
    const auto vouched = [&](const QString& uri) {
        const bool own = site::domainOf(uri) == site::domainOf(server.user->uri);
        const site::User* user = !own ? nullptr : site.user(uri) ? site.user(uri) : site.visitor(uri);
        return user ? user : server.user;
    };
    const Urgency raised = raisedBy(info);
    if (raised == Urgency::Normal) {
        const site::User* author = vouched(info.callingUserId);
        const Urgency now = m_emergencies.urgencyOf(group);
        if (now == Urgency::Normal || (now == Urgency::Emergency ? info.emergency : info.imminentPeril) != false)
            return;
        // A radio ends only its own part. If the latest to raise it is of another system, the two have crossed.
        const bool crossed = author != server.user && author->role == Role::Radio &&
                             m_emergencies.urgencyOf(group, *author) == now &&
                             site::domainOf(m_emergencies.originator(group)->uri) != site::domainOf(author->uri);
        return m_emergencies.cancel(group, now, crossed ? author : nullptr, {author, server.device});
    }
    const site::User* named = site.userEvenIfRetired(info.originatedBy);
    const bool othersGoOn = info.callingUserId != info.originatedBy;
    const bool known = named && m_emergencies.urgencyOf(group, *named) == raised;
    if (!known || (!othersGoOn && vouched(info.originatedBy) == named))
        m_emergencies.raise(group, raised, {vouched(info.originatedBy), server.device}, {});
    if (const site::User* author = vouched(info.callingUserId); othersGoOn && author != server.user)
        m_emergencies.cancel(group, raised, author, {author, server.device});
}

wire::McpttInfo UrgentRequests::stateFor(const site::User& recipient, const site::Group& group, Urgency before,
                                         const site::User* author) const
{
    const Urgency now = m_emergencies.urgencyOf(group);
    const site::User* originator = m_emergencies.originator(group);
    const site::User* user = originator ? originator : author;
    const auto indication = [&](Urgency urgency) {
        return now == urgency || before == urgency ? std::optional(now == urgency) : std::nullopt;
    };
    return {.requestUri = recipient.uri,
            .callingUserId = user ? user->uri : QString(),
            .callingGroupId = group.uri,
            .emergency = indication(Urgency::Emergency),
            .imminentPeril = indication(Urgency::ImminentPeril),
            // In an INVITE the calling user is whoever pressed, so the one in trouble is named here.
            .originatedBy = originator ? originator->uri : QString()};
}

// TS 24.379 6.3.3.1.12.
void UrgentRequests::tellOfAlert(const Device& device, const Emergencies::Alert& alert, bool active,
                                 const site::User& by) const
{
    mcptt::Bodies bodies{.info = wire::McpttInfo{.requestUri = device.user->uri,
                                                 .callingUserId = by.uri,
                                                 .callingGroupId = alert.group->uri,
                                                 .alert = active,
                                                 .organisation = m_context.site.domain,
                                                 .originatedBy = &by == alert.user ? QString() : alert.user->uri}};
    if (active && alert.position)
        bodies.location = wire::LocationReport{.emergency = true, .position = alert.position};
    m_context.tell(device, bodies);
}

} // namespace wf::server
