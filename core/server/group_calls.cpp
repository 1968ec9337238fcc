#include "server/group_calls.h"

#include "mcptt/headers.h"
#include "server/roster_watch.h"
#include "wire/packet/floor_fields.h"

#include <QScopedValueRollback>

namespace wf::server {
namespace {

using mcptt::Warning;

wire::InfoSessionType sessionTypeOf(const site::Group& group)
{
    return group.kind == GroupKind::Chat ? wire::InfoSessionType::Chat : wire::InfoSessionType::Prearranged;
}

floor::DualAudience audienceOf(site::Hears hears)
{
    return hears == site::Hears::Both         ? floor::DualAudience::Both
           : hears == site::Hears::Overriding ? floor::DualAudience::Overriding
                                              : floor::DualAudience::Overridden;
}

CallPolicy policyOf(const site::Site& site, const site::Group& group, bool broadcast)
{
    // A chat call is where its members listen, so it lasts for as long as any of them stays.
    const bool chat = group.kind == GroupKind::Chat;
    return {.floor = {.maxTalkers = group.maxTalkers,
                      .talkOver = group.talkOver,
                      .radiosHear = audienceOf(group.radiosHear),
                      .dispatchersHear = audienceOf(group.dispatchersHear),
                      .audioCutIn = group.audioCutIn,
                      .queueing = group.queueing,
                      .queueDepth = group.queueDepth,
                      .preemptivePriority = site.preemptivePriority,
                      .temporaryGroup = !group.constituents.empty(),
                      .retryAfter = group.retryAfter,
                      .t2 = group.maxTalk,
                      .t4 = chat ? 0s : group.hangTime,
                      .t12 = group.maxTalk},
            .scope = group.scope == CallScope::Group && broadcast && !chat ? CallScope::Broadcast : group.scope,
            .endsOnHangTime = !chat,
            .fewestParticipants = chat ? 1 : group.minMembers,
            .endsWithOriginator = !chat && group.endsWithInitiator,
            .longest = chat ? 0s : group.maxCall,
            .setUpTime = group.setUpTime,
            .required = chat ? QSet<QString>{} : group.required,
            .abandonsWithoutRequired = group.withoutRequired == site::WithoutRequired::Abandon};
}

} // namespace

GroupCalls::GroupCalls(const CallContext& context, Affiliations& affiliations, const Aliases& aliases,
                       Emergencies& emergencies, const Patches& patches)
    : m_context(context),
      m_affiliations(affiliations),
      m_aliases(aliases),
      m_emergencies(emergencies),
      m_patches(patches),
      m_urgent(context, affiliations, emergencies)
{
    connect(&affiliations, &Affiliations::added, this, &GroupCalls::onAffiliated);
    connect(&affiliations, &Affiliations::removed, this, [this](const Device& device, const site::Group& left) {
        const site::Group& group = m_patches.carrierOf(left);
        if (callOf(group) && !m_affiliations.has(device, group))
            callOf(group)->drop(device.id);
    });
    // The calls of a patch and of its groups never run together.
    connect(&patches, &Patches::changed, this, [this](const site::Group& patch, bool active) {
        for (const site::Group* group : active ? patch.constituents : std::vector{&patch}) {
            if (Call* call = callOf(*group))
                call->end(mcptt::Release::Regrouped);
        }
    });
    const site::Group& allCall = *context.site.group(context.site.uriOf(allCallId));
    connect(&context.registrar, &Registrar::signedIn, this, [this, &allCall](const Device& device) {
        if (callOf(allCall) && !device.isPhone && !device.user->visitor)
            invite(device, allCall);
    });
    connect(&context.registrar, &Registrar::signedOut, this, [this, &allCall](const Device& device) {
        if (Call* call = callOf(allCall))
            call->drop(device.id);
    });
    connect(&aliases, &Aliases::changed, this, [this] {
        for (const auto& [group, running] : m_calls.asKeyValueRange())
            updateParties(*running.call, *group);
    });
    connect(&emergencies, &Emergencies::groupChanged, this, &GroupCalls::onGroupChanged);
}

// TS 24.379 10.1.1.4.6: late entry.
void GroupCalls::onAffiliated(const Device& device, const site::Group& group)
{
    const site::Group& carrier = m_patches.carrierOf(group);
    if (m_emergencies.urgencyOf(carrier) != Urgency::Normal)
        m_context.tell(device, {.info = m_urgent.stateFor(*device.user, carrier, Urgency::Normal, nullptr)});
    if (callOf(carrier) && invitesMembers(carrier))
        invite(device, carrier);
}

const site::Group* GroupCalls::named(const QString& uri) const
{
    const site::Group* group = m_context.site.group(uri);
    return group ? group : m_patches.find(uri);
}

const site::Group* GroupCalls::withSession(const QString& sessionId) const
{
    for (const auto& [group, running] : m_calls.asKeyValueRange()) {
        if (running.call->sessionId() == sessionId)
            return group;
    }
    return nullptr;
}

// The group that an INVITE is for. To rejoin, it is addressed to the session identity (TS 24.379 10.1.1.4.5).
const site::Group* GroupCalls::target(const Request& request) const
{
    const QString addressee = request.message().requestUri().user;
    const bool rejoins = Call::isSessionId(addressee);
    const site::Group* group = rejoins ? withSession(addressee) : named(request.info.requestUri);
    if (!group)
        request.refuse(rejoins ? Warning::NoSuchCall : Warning::NoSuchGroup);
    return group;
}

// TS 24.379 10.1.3.4.1.
void GroupCalls::onRosterSubscribe(const Request& request)
{
    const site::Group* group = withSession(request.message().requestUri().user);
    if (!group)
        request.refuse(Warning::NoSuchCall);
    else if (!group->hasMember(*request.user) || group->scope == CallScope::System)
        request.refuse(Warning::NoRoster);
    else if (callOf(*group)->beganAsBroadcast())
        request.refuse(Warning::NoRosterForBroadcast);
    // Twice, since a client's new subscription may overtake the end of its last.
    else if (RosterWatch::countOf(*request.user, *callOf(*group)) >= 2 * m_context.site.limits.devicesPerUser)
        request.refuse(Warning::NotAllowed, "too many subscriptions");
    else
        new RosterWatch(request, group->uri, *callOf(*group));
}

// TS 24.379 10.1.1.4.2 and 10.1.2.4.1.
void GroupCalls::onInvite(const Request& request, const Device& caller)
{
    const site::Group* found = target(request);
    if (!found)
        return;
    const site::Group& group = *found;
    if (const auto refusal = refusalOf(request, caller, group)) {
        if (mcptt::hasWarning(*refusal, Warning::GroupIsRegrouped))
            redirectToPatch(request, caller, group);
        return request.incoming.respond(*refusal);
    }
    // Only the answer to an INVITE can say who is missing. This refusal makes our client send one.
    if (request.preEstablished && !callOf(group) && !group.required.isEmpty())
        return request.incoming.respond(sip::Status::NotAcceptableHere);

    const QScopedValueRollback admitting(m_admitting, std::optional(caller.id));
    if (!m_affiliations.has(caller, group))
        m_affiliations.addImplicit(caller, group);
    const bool running = callOf(group) != nullptr;
    const bool anonymous = mcptt::privacyOf(request.message()) == true && raisedBy(request.info) != Urgency::Emergency;
    const QString shown = anonymous ? QString::fromUtf8(wire::anonymousUser.data()) : request.user->uri;
    Call& call = running ? *callOf(group) : start(group, shown, request.info.broadcast == true);
    Call::Acceptance acceptance = m_urgent.apply(request, caller.id, group);
    if (running && !acceptance.warning && group.kind == GroupKind::Prearranged)
        acceptance.warning = Warning::JoinedRunningCall;

    Party party = partyOf(caller, group);
    party.privacy = mcptt::privacyOf(request.message()).value_or(false);
    party.position = request.bodies.position();
    call.admit(request, party, acceptance);
    if (request.info.broadcast == true && call.scope() == CallScope::Group)
        call.makeBroadcast(caller.id);
    if (running)
        return;
    inviteMembers(group);
    call.open();
}

Call* GroupCalls::hold(const site::Group& group, const QString& by)
{
    Call& call = callOf(group) ? *callOf(group) : start(group, by, false);
    if (call.isBeingSetUp() || call.beganAsBroadcast() || call.scope() != CallScope::Group)
        return nullptr;
    call.hold(true);
    inviteMembers(group);
    return &call;
}

void GroupCalls::release(const site::Group& group)
{
    if (Call* call = callOf(group); call && call->isHeld())
        call->hold(false);
}

void GroupCalls::inviteMembers(const site::Group& group)
{
    if (invitesMembers(group)) {
        for (const Device* device : m_affiliations.devicesIn(group))
            invite(*device, group);
    }
}

// The caller has missed the news of the patch. The call cannot go ahead, but a call for help still counts.
void GroupCalls::redirectToPatch(const Request& request, const Device& caller, const site::Group& group)
{
    const site::Group& patch = m_patches.carrierOf(group);
    m_patches.remind(caller, group);
    const Urgency raised = raisedBy(request.info);
    if (raised == Urgency::Normal || m_urgent.refusalOf(request, patch, floorOf(patch)))
        return;
    m_affiliations.addImplicit(caller, group);
    m_emergencies.raise(patch, raised, {request.user, {}}, request.bodies.position());
}

std::optional<sip::Message> GroupCalls::refusalOf(const Request& request, const Device& caller,
                                                  const site::Group& group) const
{
    const wire::McpttInfo& info = request.info;
    if (!group.hasMember(*request.user))
        return request.refusal(Warning::NotAMember);
    const bool patched = &m_patches.carrierOf(group) != &group;
    if (patched &&
        (raisedBy(info) != Urgency::Normal || info.sessionType.value_or(sessionTypeOf(group)) == sessionTypeOf(group)))
        return request.refusal(Warning::GroupIsRegrouped);
    if (info.sessionType && info.sessionType != sessionTypeOf(group))
        return request.refusal(group.kind == GroupKind::Chat ? Warning::GroupIsChat : Warning::GroupIsPrearranged);

    const bool urgent = raisedBy(info) != Urgency::Normal;
    const bool affiliates = (urgent || group.kind == GroupKind::Chat) && group.constituents.empty();
    if (!m_affiliations.has(caller, group) && !affiliates)
        return request.refusal(Warning::NotAffiliated);
    // With two, the caller is let in to learn from the floor that nobody listens, and to wait for a late entry.
    if (!callOf(group) && !urgent && group.kind == GroupKind::Prearranged && group.minMembers > 2) {
        QSet<const site::User*> users;
        for (const Device* device : m_affiliations.devicesIn(group))
            users << device->user;
        if (users.size() < group.minMembers)
            return request.refusal(Warning::NotAllowed, "too few members have joined the group");
    }
    if (auto refusal = broadcastRefusalOf(request, group))
        return refusal;
    return m_urgent.refusalOf(request, group, floorOf(group));
}

std::optional<sip::Message> GroupCalls::broadcastRefusalOf(const Request& request, const site::Group& group) const
{
    const Call* call = callOf(group);
    const bool startsAllCall = group.scope == CallScope::System && !call;
    if (request.info.broadcast != true && !startsAllCall)
        return {};
    const site::User& user = *request.user;
    if (!user.mayBroadcast || group.mayOnlyListen(user))
        return request.refusal(Warning::NotAllowed, "this user may not broadcast");
    if (!call)
        return {};
    if (call->scope() != CallScope::Group)
        return request.refusal(Warning::NotAllowed, "a broadcast is in progress");
    if (call->isControlledElsewhere())
        return request.refusal(Warning::NotAllowed,
                               "another server controls this patch, and only its group can broadcast");
    // A broadcast takes the floor from everyone, so it may not be a way round the order of rank.
    for (const floor::FloorSnapshot::Entry& talker : call->floor().talkers) {
        const site::User* other = m_context.site.userEvenIfRetired(QString::fromStdString(talker.user));
        if (other && other != &user &&
            (other->role > user.role || talker.urgency > m_emergencies.urgencyOf(group, user)))
            return request.refusal(Warning::NotAllowed, "the talker outranks this broadcast");
    }
    return {};
}

Result<Call::Acceptance, sip::Message> GroupCalls::judgeChange(const site::Group& group, const Party& party,
                                                               const Request& request)
{
    if (party.isServer()) {
        m_urgent.mirror(request.info, party, group);
        return Call::Acceptance{.mayAskForFloor = false};
    }
    // On a pre-established session, it may have been meant for the call before this one.
    if (named(request.info.requestUri) && request.info.requestUri != group.uri)
        return Failure{request.refusal(Warning::NoSuchCall)};
    if (auto refusal = broadcastRefusalOf(request, group))
        return Failure{*refusal};
    if (auto refusal = m_urgent.refusalOf(request, group, floorOf(group)))
        return Failure{*refusal};
    if (request.info.broadcast == true)
        callOf(group)->makeBroadcast(party.device);
    return m_urgent.apply(request, party.device, group);
}

Call& GroupCalls::start(const site::Group& group, const QString& caller, bool broadcast)
{
    auto* call = new Call(m_context, policyOf(m_context.site, group, broadcast),
                          std::bind_front(&GroupCalls::judgeChange, this, std::cref(group)), this);
    if (m_context.site.multicast)
        call->useMulticast({group.uri, *m_context.site.multicast, m_bearerPool});
    m_calls.insert(&group, {call, caller});
    updateParties(*call, group);

    connect(call, &Call::floorChanged, this, [this, call, &group] {
        announceFloor(group);
        // No new call will ever invite those who have dropped out of a held one, so each burst does.
        const bool taken = !call->floor().talkers.empty();
        if (!std::exchange(m_calls[&group].taken, taken) && taken && call->isHeld())
            inviteMembers(group);
    });
    connect(call, &Call::linked, this, [this, call, &group](const Party& server) {
        if (m_emergencies.urgencyOf(group) != Urgency::Normal)
            call->tell(server.device, m_urgent.stateFor(*server.user, group, Urgency::Normal, nullptr));
    });
    connect(call, &Call::overridden, this,
            [this, &group](const wire::Override& what) { emit overridden(group, what); });
    connect(call, &Call::ended, this, [this, &group] {
        m_calls.remove(&group);
        announceFloor(group);
    });
    if (group.kind == GroupKind::Chat) {
        connect(call, &Call::left, this, [this, &group](const Party& party) {
            if (const Device* device = m_context.registrar.device(party.device))
                m_affiliations.endImplicit(*device, group);
        });
    }
    return *call;
}

void GroupCalls::announceFloor(const site::Group& group)
{
    for (const site::Group* shown : group.constituents.empty() ? std::vector{&group} : group.constituents)
        emit floorChanged(*shown);
}

// Members of a chat group come by themselves, unless someone needs help.
bool GroupCalls::invitesMembers(const site::Group& group) const
{
    return group.kind == GroupKind::Prearranged || m_emergencies.urgencyOf(group) != Urgency::Normal;
}

void GroupCalls::invite(const Device& device, const site::Group& group)
{
    const auto affiliated = [&](const Device& other) { return m_affiliations.has(other, group); };
    if (device.id == m_admitting || !m_context.registrar.takesCalls(device, affiliated))
        return;
    const Running running = m_calls.value(&group);
    wire::McpttInfo info = m_urgent.stateFor(*device.user, group, Urgency::Normal, nullptr);
    info.sessionType = sessionTypeOf(group);
    info.callingUserId = running.caller;
    if (running.call->scope() != CallScope::Group)
        info.broadcast = true;
    running.call->invite(device, partyOf(device, group), {info});
}

// TS 24.379 10.1.1.4.7: those in the call get a re-INVITE, and the other members a MESSAGE.
void GroupCalls::onGroupChanged(const site::Group& group, Urgency before, const Emergencies::Author& author)
{
    const auto state = [&](const site::User& user) { return m_urgent.stateFor(user, group, before, author.user); };
    Call* call = callOf(group);
    if (call) {
        updateParties(*call, group);
        const auto news = [&](const Party& party) {
            wire::McpttInfo info = state(*party.user);
            // Another server keeps its own list of who is in trouble, so it must learn who has stood down.
            if (party.isServer() && author.user)
                info.callingUserId = author.user->uri;
            return info;
        };
        call->announce(news, author.device);
    }
    const bool rising = m_emergencies.urgencyOf(group) > before;
    for (const Device* device : m_affiliations.devicesIn(group)) {
        if (device->id == author.device || (call && call->isConnected(device->id)))
            continue;
        // Also to one about to be invited, who may decline and must know all the same.
        m_context.tell(*device, {.info = state(*device->user)});
        if (call && rising && call->isOpen())
            invite(*device, group);
    }
}

void GroupCalls::onMessage(const Request& request, const Device& sender)
{
    const site::Group* group = named(request.info.requestUri);
    if (!group)
        return request.refuse(Warning::NoSuchGroup);
    // One who has only just come back may not know yet that the emergency is on a patch.
    const bool onCarrier = !request.info.alert && group->hasMember(*request.user);
    m_urgent.onMessage(request, sender, onCarrier ? m_patches.carrierOf(*group) : *group, floorOf(*group));
}

// TS 24.379 14.2.3. A report may cross the end of its bearer, and is then no fault.
void GroupCalls::onListeningStatus(const Request& request, const Device& sender)
{
    const wire::MbmsListeningStatus& status = *request.bodies.mbms->status;
    for (const wire::Tmgi& tmgi : status.tmgis) {
        const site::Group* group = named(m_bearerPool->groupOf(tmgi));
        if (Call* call = group ? callOf(*group) : nullptr)
            call->setListening(sender.id, tmgi, status.listening);
    }
    request.incoming.respond(sip::Status::Ok);
}

void GroupCalls::updateParties(Call& call, const site::Group& group) const
{
    call.updateParties(m_emergencies.urgencyOf(group), [&](Party& party) {
        party.alias = m_aliases.aliasOf(*party.user);
        party.urgency = m_emergencies.urgencyOf(group, *party.user);
    });
}

Party GroupCalls::partyOf(const Device& device, const site::Group& group) const
{
    return {.device = device.id,
            .user = device.user,
            .alias = m_aliases.aliasOf(*device.user),
            .urgency = m_emergencies.urgencyOf(group, *device.user),
            .receiveOnly = group.mayOnlyListen(*device.user),
            .multiplexed = device.relayed};
}

floor::FloorSnapshot GroupCalls::floorOf(const site::Group& group) const
{
    const Call* call = callOf(m_patches.carrierOf(group));
    return call ? call->floor() : floor::FloorSnapshot{};
}

void GroupCalls::followSite()
{
    for (const site::Group* group : m_calls.keys()) {
        Call& call = *callOf(*group);
        RosterWatch::endForNonMembers(*group, call);
        call.followSite(group);
    }
}

void GroupCalls::endAll()
{
    for (const Running& running : m_calls.values())
        running.call->end();
}

} // namespace wf::server
