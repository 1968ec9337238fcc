#include "server/service.h"

#include "mcptt/headers.h"
#include "server/links/terms.h"
#include "server/phone.h"

namespace wf::server {
namespace {

constexpr auto longestClosing = 500ms;
constexpr auto closingPoll = 5ms;

sip::Settings serverSettings()
{
    return {.product = "Watchfloor",
            .supported = {"tdialog", "norefersub", "multiple-refer", "resource-priority"},
            .sessionTimer = {.preferToRefresh = false}};
}

std::optional<sip::DigestSecret> secretOf(const site::Site& site, const QString& digestName)
{
    const bool hasDomain = digestName.contains('@');
    const site::User* user = site.user(hasDomain ? "sip:" + digestName : site.uriOf(digestName));
    if (!user)
        return std::nullopt;
    if (!user->passwordHash)
        return user->password;
    const site::PasswordHash::Digests& digests = hasDomain ? user->passwordHash->ofOwner : user->passwordHash->ofId;
    return sip::DigestSecret(digests.md5, digests.sha256);
}

} // namespace

Service::Service(site::Site site, const QString& dataFolder, net::Worker& mediaThread)
    : m_site(std::move(site)),
      m_endpoint(serverSettings(), {.request = [this](const sip::IncomingRequest& request) { onRequest(request); },
                                    .flowClosed =
                                        [this](const sip::Flow& flow) {
                                            m_core.onFlowClosed(flow);
                                            m_registrar.onFlowClosed(flow);
                                            m_guests.onFlowClosed(flow);
                                        }}),
      m_guard(m_endpoint, {.realm = m_site.domain,
                           .secrets =
                               [this](const QString& name) {
                                   return Guests::isServer(name) ? m_guests.passwordOf(name) : secretOf(m_site, name);
                               },
                           .isServer = &Guests::isServer,
                           .requestsPerSecond = m_site.limits.requestsPerSecond,
                           .report = [](const QString& line) { qCWarning(serverLog).noquote() << line; }}),
      m_registrar(m_site.limits),
      m_guests(m_site, m_registrar),
      m_hosts(m_site, m_registrar),
      m_affiliations(m_site, m_registrar),
      m_aliases(m_site, m_registrar),
      m_preEstablished(m_site, m_registrar, mediaThread, std::bind_front(&Service::routeInvite, this)),
      m_context{m_site, m_endpoint, m_registrar, m_preEstablished, mediaThread, m_counters},
      m_patches(m_context, m_affiliations, m_emergencies),
      m_groupCalls(m_context, m_affiliations, m_aliases, m_emergencies, m_patches),
      m_directCalls(m_context, m_aliases, m_emergencies),
      m_participation(m_context, m_hosts, m_affiliations, m_emergencies, m_patches),
      m_temporaryGroups(m_context, m_hosts, m_groupCalls, m_patches, m_emergencies, m_participation),
      m_constituents(m_context, m_guests, m_groupCalls, m_patches, m_emergencies),
      m_feed(m_site, m_registrar, m_aliases, m_groupCalls, m_emergencies),
      m_keeper(dataFolder, m_site, m_registrar, m_emergencies, m_patches, m_temporaryGroups),
      m_core(m_context, m_guard, m_groupCalls, m_directCalls, m_emergencies)
{}

void Service::start(const QString& localUri, const QString& fingerprint)
{
    m_hosts.setOwnAccess({.server = localUri, .password = m_guests.ownPassword(), .fingerprint = fingerprint});
}

void Service::onRequest(const sip::IncomingRequest& incoming)
{
    if (m_closing)
        return incoming.respond(sip::Status::ServiceUnavailable);
    const sip::Message& message = incoming.message();
    if (Guests::isServer(m_guard.sender())) {
        if (const auto request = m_guests.admit(incoming, m_guard.sender()))
            route(*request);
        return;
    }
    const site::User* sender = m_site.user(m_site.uriOf(m_guard.sender()));
    if (!sender)
        return incoming.respond(sip::Status::Forbidden);

    // A client may write the server's address for the domain, but never another user's name.
    const site::User& user = *sender;
    const sip::Uri claimed = (message.method() == sip::Method::Register ? message.to() : message.from()).uri;
    const bool ourDomain = claimed.host == m_site.domain || QHostAddress(claimed.host) == incoming.flow().local.host;
    if (claimed.user != user.id || !ourDomain) {
        return incoming.respond(
            mcptt::refusal(mcptt::Warning::NotAllowed, m_site.domain, "that password belongs to " + user.uri));
    }
    if (const auto request = Request::read(incoming, user, m_site.domain))
        route(*request);
}

void Service::route(const Request& request)
{
    const sip::Message& message = request.message();
    const sip::Method method = message.method();
    if (m_core.intercept(request))
        return;
    // Not a 503, which would tell a client to stay as it is.
    if (method == sip::Method::Register && m_hosts.controlling() && !m_hosts.controlling()->isUp())
        return request.incoming.respond(withHeadersOf(unreachable(m_site.domain, m_site.domain),
                                                      sip::Message::response(sip::Status::TemporarilyUnavailable)));
    if (method == sip::Method::Register)
        return m_registrar.onRegister(request);
    if (method == sip::Method::Publish && message.headerValue(u"Event").value == "poc-settings")
        return m_registrar.onSettings(request);

    const Device* device = m_registrar.sender(request);
    if (!device || (device->isPhone && !isPhoneCall(request)))
        request.refuse(mcptt::Warning::UserUnknown);
    else if (device->isPhone)
        m_directCalls.onPhoneCall(request, *device);
    else if (method == sip::Method::Invite)
        routeInvite(request, *device);
    else if (method == sip::Method::Refer)
        m_preEstablished.onRefer(request, *device);
    else if (m_participation.takes(request, *device))
        return;
    else if (method == sip::Method::Publish || method == sip::Method::Subscribe)
        routeEvent(request, *device);
    else if (method == sip::Method::Message)
        routeMessage(request, *device);
    else
        request.incoming.respond(sip::Status::MethodNotAllowed);
}

void Service::routeMessage(const Request& request, const Device& sender)
{
    if (request.message().headerValue(u"Content-Type").value == wire::dispatchMediaType)
        m_feed.onAction(request, sender);
    else if (request.bodies.mbms && request.bodies.mbms->status)
        m_groupCalls.onListeningStatus(request, sender);
    else if (request.bodies.regroup)
        routeRegroup(request);
    else if (request.info.alert || request.info.emergency || request.info.imminentPeril)
        m_groupCalls.onMessage(request, sender);
    else
        request.incoming.respond(sip::Status::UnsupportedMediaType);
}

void Service::routeRegroup(const Request& request)
{
    if (!m_temporaryGroups.takes(request) && !m_constituents.takes(request))
        m_patches.onMessage(request);
}

void Service::routeInvite(const Request& request, const Device& caller)
{
    if (!mcptt::asksForMcptt(request.message()))
        return request.refuse(mcptt::Warning::NotAllowed, "Accept-Contact lacks the MCPTT feature tags");
    const auto& offer = request.bodies.sdp;
    if (!offer || !mcptt::readPeerMedia(*offer, request.flow()))
        return request.incoming.respond(sip::Status::NotAcceptableHere);
    if (request.message().requestUri().user == preEstablishedId)
        m_preEstablished.onInvite(request, caller);
    else if (m_participation.takes(request, caller))
        return;
    else if (DirectCalls::handles(request.info))
        m_directCalls.onInvite(request, caller);
    else
        m_groupCalls.onInvite(request, caller);
}

void Service::routeEvent(const Request& request, const Device& sender)
{
    const QString event = request.message().headerValue(u"Event").value;
    const bool subscribes = request.message().method() == sip::Method::Subscribe;
    const auto& presence = request.bodies.presence;
    if (event == wire::dispatchEvent && subscribes)
        m_feed.onSubscribe(request, sender);
    else if (event == "conference" && subscribes)
        m_groupCalls.onRosterSubscribe(request);
    else if (event != "presence")
        request.incoming.respond(sip::Status::BadEvent);
    else if (subscribes && request.info.requestType == wire::aliasStatusRequest)
        m_aliases.onSubscribe(request, sender);
    else if (subscribes)
        m_affiliations.onSubscribe(request, sender);
    else if (presence && presence->kind == wire::PresenceKind::FunctionalAlias)
        m_aliases.onPublish(request);
    else
        m_affiliations.onPublish(request, sender);
}

// Emergencies are left as they are: only a person may end one.
Result<QStringList, QString> Service::reload(const site::Site& newer)
{
    if (newer.domain != m_site.domain)
        return Failure{
            QString("The domain cannot change from %1 to %2 while the server runs").arg(m_site.domain, newer.domain)};
    QStringList unchanged;
    if (newer.core != m_site.core)
        unchanged << "core";
    for (const site::Group& group : newer.groups()) {
        if (const site::Group* before = m_site.group(group.uri); before && before->kind != group.kind)
            unchanged << "kind of " + group.id;
    }

    if (newer.controlling != m_site.controlling)
        unchanged << "controlling";

    const QSet<const site::User*> lockedOut = m_site.update(newer);
    m_guard.setRequestsPerSecond(m_site.limits.requestsPerSecond);
    m_patches.followSite();
    m_hosts.followSite();
    m_guests.followSite();
    m_temporaryGroups.followSite();
    m_constituents.followSite();
    for (const site::User* user : lockedOut)
        m_registrar.signOut(*user);
    m_affiliations.followSite();
    m_aliases.followSite();
    m_groupCalls.followSite();
    m_directCalls.followSite();
    m_participation.followSite();
    m_feed.followSite();
    return unchanged;
}

void Service::close(net::Task closed)
{
    m_temporaryGroups.stop();
    m_participation.endAll();
    m_groupCalls.endAll();
    m_directCalls.endAll();
    m_preEstablished.endAll();
    m_closing.emplace([this, closed = std::move(closed), limit = Clock::now() + longestClosing](Instant now) {
        if (m_endpoint.isIdle() || now >= limit)
            closed();
        else
            m_closing->setIn(closingPoll);
    });
    m_closing->setIn(0s);
}

Statistics Service::statistics() const
{
    std::map<QString, bool> links = m_hosts.standing();
    if (m_site.core)
        links[m_site.domain] = m_core.isLinked();
    return {.droppedSip = m_endpoint.counters().malformed,
            .droppedFloor = m_counters.droppedFloor,
            .droppedMedia = m_counters.droppedMedia,
            .forwardedMedia = m_counters.forwardedMedia,
            .transcodedMedia = m_counters.transcodedMedia,
            .devices = static_cast<int>(m_registrar.devices().size() + m_registrar.phones().size()),
            .calls = m_groupCalls.count() + m_directCalls.count() + m_participation.count(),
            .preEstablished = m_preEstablished.count(),
            .preEstablishedInUse = m_preEstablished.countInUse(),
            .callsStarted = m_counters.calls,
            .denied = m_counters.denied,
            .talkers = m_counters.talkers,
            .queued = m_counters.queued,
            .multicastListeners = m_counters.multicastListeners,
            .multicastFallBacks = m_counters.multicastFallBacks,
            .access = m_counters.access.copy(),
            .queueWait = m_counters.queueWait.copy(),
            .links = std::move(links)};
}

} // namespace wf::server
