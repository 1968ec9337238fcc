#include "server/links/participation.h"

#include "server/direct_calls.h"
#include "server/links/relayed_subscription.h"
#include "server/links/terms.h"
#include "server/urgent_requests.h"

namespace wf::server {
namespace {

constexpr std::size_t mostRelaysOfDevice = 2000;

} // namespace

Participation::Participation(const CallContext& context, Hosts& hosts, Affiliations& affiliations,
                             Emergencies& emergencies, const Patches& patches)
    : m_context(context),
      m_hosts(hosts),
      m_patches(patches),
      m_affiliations(context.site, context.registrar, affiliations, hosts),
      m_incidents(context.site, emergencies)
{
    connect(&hosts, &Hosts::requested, this, &Participation::onRequest);
    connect(&hosts, &Hosts::down, this, [this, &emergencies](const Host& host) {
        endIf([&](const Relay& relay) { return &relay.host() == &host; });
        emergencies.doubtElsewhere(host.domain());
    });
    connect(&context.registrar, &Registrar::signedOut, this, [this](const Device& device) {
        while (m_relays.contains(device.id))
            m_relays.find(device.id)->second->end();
    });
    if (hosts.controlling())
        followControllingServer();
}

// A device is signed in here only while it is so there, or it would seem to be on line and hear nothing.
void Participation::followControllingServer()
{
    Host& host = *m_hosts.controlling();
    Registrar& registrar = m_context.registrar;
    connect(&registrar, &Registrar::signedIn, this, [&host](const Device& device) {
        if (!device.isPhone)
            host.enrol(device, [](const auto&) {});
    });
    connect(&host, &Host::up, this, [&] { registrar.recall(host.memory()); });
    connect(&host, &Host::forgot, &registrar, &Registrar::remove);
    connect(&host, &Host::down, this, [&registrar] {
        for (const Device* device : registrar.devices())
            registrar.remove(device->id);
    });
}

// TS 24.379 10.1.1.3.1.1 and 11.1.1.3.1.1: the group's server controls a group call, and the callee's a private one.
Participation::Subject Participation::subjectOf(const Request& request) const
{
    const bool direct = DirectCalls::handles(request.info);
    const QString target =
        mcptt::identity(direct ? request.bodies.list.value_or(QStringList{}).value(0, request.info.requestUri)
                               : request.info.requestUri);
    const QString group = direct ? QString() : target;
    if (m_hosts.controlling())
        return {m_hosts.controlling(), group};
    const sip::Method method = request.message().method();
    const bool aboutCall = method == sip::Method::Invite ||
                           (method == sip::Method::Message && !request.bodies.regroup) ||
                           request.message().headerValue(u"Event").value == "conference";
    // A partner's user reaches a third system through their own.
    return {aboutCall && !request.user->visitor ? m_hosts.partner(site::domainOf(target)) : nullptr, group};
}

bool Participation::takes(const Request& request, const Device& sender)
{
    const auto [host, group] = subjectOf(request);
    if (!host)
        return false;
    const sip::Method method = request.message().method();
    if (const auto refusal = judge(*host, group, request)) {
        request.incoming.respond(*refusal);
        // Or the user's next emergency call would pass for this one, and sound no alarm.
        if (group.isEmpty() && request.info.emergency == true)
            m_incidents.endPrivateCall(*request.user);
    } else if (m_relays.count(sender.id) >= mostRelaysOfDevice) {
        request.refuse(mcptt::Warning::TooManyGroupCalls);
    } else if (method == sip::Method::Invite) {
        addRelay(*host, sender, group, *request.bodies.sdp).call(request);
    } else if (method == sip::Method::Subscribe) {
        new RelayedSubscription(*host, m_context.registrar, request, sender, this);
    } else {
        forward(*host, request, sender);
    }
    return true;
}

// A partner knows nothing of what this site lets its user do. Our own controlling server does.
std::optional<sip::Message> Participation::judge(const Host& host, const QString& group, const Request& request)
{
    using mcptt::Warning;
    if (!host.isPartner())
        return {};
    const site::User& user = *request.user;
    const wire::McpttInfo& info = request.info;
    const bool urgent = raisedBy(info) != Urgency::Normal || info.alert == true;
    if (urgent && !user.mayRaiseEmergency)
        return request.refusal(Warning::NotAllowed, "this user may not raise an emergency here");
    m_incidents.noteRequest(request, group);
    if (!m_context.site.partner(host.domain())->isOpenTo(user.uri))
        return request.refusal(group.isEmpty() ? Warning::MayNotCallUser : Warning::NotAMember);
    if (info.broadcast == true && !user.mayBroadcast)
        return request.refusal(Warning::NotAllowed, "this user may not broadcast");
    if (info.sessionType == wire::InfoSessionType::AmbientListening)
        return request.refusal(Warning::NoAmbientListening);
    if (DirectCalls::handles(info) && !user.privateCalls && !urgent)
        return request.refusal(Warning::NoPrivateCalls);
    if (mcptt::commencementOf(request.message()) == Commencement::Forced && !user.mayForceAnswer)
        return request.refusal(Warning::MayNotForceAnswer);
    return {};
}

void Participation::forward(Host& host, const Request& request, const Device& sender)
{
    host.enrol(sender, [&host, &sender, incoming = request.incoming](const auto& refusal) {
        if (refusal)
            return incoming.respond(*refusal);
        const sip::Message& message = incoming.message();
        host.send(withHeadersOf(message, host.requestOf(sender, message.method())).setBody(message.body()),
                  [&host, incoming](const sip::Reply& reply) { incoming.respond(host.responseFor(reply)); });
    });
}

Relay& Participation::addRelay(Host& host, const Device& device, const QString& group, const wire::Sdp& offer)
{
    const std::pair key(static_cast<const Host*>(&host), group);
    std::erase_if(m_groupCalls, [](const auto& entry) { return entry.second.expired(); });
    auto call = m_groupCalls.contains(key)
                    ? m_groupCalls.at(key).lock()
                    : std::make_shared<RelayedCall>(m_context, !group.isEmpty() || offersFloorControl(offer));
    if (!group.isEmpty())
        m_groupCalls[key] = call;

    auto* relay = new Relay(m_context, host, device, std::move(call),
                            std::bind_front(&Participation::judge, this, std::cref(host), group), this);
    const auto entry = m_relays.emplace(device.id, relay);
    const site::User& user = *device.user;
    if (host.isPartner()) {
        connect(relay, &Relay::told, this,
                [this, &user, group](const mcptt::Bodies& bodies) { m_incidents.noteNews(bodies, user, group); });
    }
    connect(relay, &Relay::ended, this, [this, entry, &user, direct = group.isEmpty()] {
        m_relays.erase(entry);
        if (direct)
            m_incidents.endPrivateCall(user);
    });
    return *relay;
}

void Participation::onRequest(Host& host, const sip::IncomingRequest& incoming)
{
    const sip::Message& message = incoming.message();
    const Device* device = host.addressee(message);
    const auto bodies = mcptt::readBodies(message);
    const bool invites = message.method() == sip::Method::Invite;
    if (!device)
        return incoming.respond(sip::Status::TemporarilyUnavailable);
    if (!bodies || !bodies->info || (!invites && message.method() != sip::Method::Message))
        return incoming.respond(sip::Status::BadRequest);
    if (invites && (!bodies->sdp || !mcptt::readPeerMedia(*bodies->sdp, incoming.flow())))
        return incoming.respond(sip::Status::NotAcceptableHere);

    const QString group = DirectCalls::handles(*bodies->info) ? QString() : bodies->info->callingGroupId;
    if (host.isPartner()) {
        if (!mayTell(host, *bodies))
            return incoming.respond(sip::Status::Forbidden);
        if (!group.isEmpty())
            m_incidents.noteNews(*bodies, *device->user, group);
        if (invites && !mayInvite(host, *device, *bodies))
            return incoming.respond(sip::Status::TemporarilyUnavailable);
    }
    if (invites)
        return addRelay(host, *device, group, *bodies->sdp).invite(incoming, *bodies);
    incoming.respond(sip::Status::Ok);
    // Only what has been judged. A bearer's announcement, for one, would take the device off that of a group of ours.
    m_context.tell(*device, {.info = bodies->info, .location = bodies->location, .regroup = bodies->regroup});
}

// A call from one of a partner's users comes by that partner's own link, where our controlling function judges it.
bool Participation::mayTell(const Host& partner, const mcptt::Bodies& bodies) const
{
    const auto isTheirs = [&](const QString& uri) { return partner.speaksFor(uri); };
    if (const auto& regroup = bodies.regroup; regroup && !bodies.sdp && bodies.info->callingGroupId.isEmpty()) {
        // One that spans servers leaves each group its own call, so the news of it changes no routing.
        const bool spans =
            std::ranges::any_of(regroup->groups, isTheirs) && !std::ranges::all_of(regroup->groups, isTheirs);
        if (regroup->action == wire::RegroupAction::Remove)
            return !m_patches.find(regroup->uri) && !m_patches.isLinked(regroup->uri);
        return spans ? m_patches.isLinked(regroup->uri)
                     : isTheirs(regroup->uri) && std::ranges::all_of(regroup->groups, isTheirs);
    }
    return !DirectCalls::handles(*bodies.info) && isTheirs(bodies.info->callingGroupId) && !bodies.regroup;
}

// TS 23.179 10.8.2.1.1.4.2 step 2: which of a user's devices take a call is for the user's own server to say.
bool Participation::mayInvite(const Host& partner, const Device& device, const mcptt::Bodies& bodies) const
{
    const QString& group = bodies.info->callingGroupId;
    // The call of one of its patches goes by the patch's name, and only the partner knows which groups are in that.
    const bool isPatch = group.startsWith("sip:" + serverName({}));
    const auto listens = [&](const Device& other) {
        return isPatch ? m_affiliations.wantsAnyOf(other, partner) : m_affiliations.wants(other, group);
    };
    return offersFloorControl(*bodies.sdp) && m_context.site.partner(partner.domain())->isOpenTo(device.user->uri) &&
           listens(device) && m_context.registrar.takesCalls(device, listens);
}

void Participation::endIf(const std::function<bool(const Relay&)>& over)
{
    for (auto next = m_relays.begin(); next != m_relays.end();) {
        if (Relay* relay = (next++)->second; over(*relay))
            relay->end();
    }
}

void Participation::followSite()
{
    m_affiliations.followSite();
    endIf([this](const Relay& relay) {
        const site::Partner* partner = m_context.site.partner(relay.host().domain());
        return partner && !partner->isOpenTo(m_context.registrar.device(relay.device())->user->uri);
    });
}

void Participation::endAll()
{
    endIf([](const Relay&) { return true; });
}

int Participation::count() const
{
    std::set<const RelayedCall*> calls;
    for (const auto& [device, relay] : m_relays)
        calls.insert(&relay->relayedCall());
    return static_cast<int>(calls.size());
}

} // namespace wf::server
