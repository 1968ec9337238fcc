#pragma once

#include "server/direct_calls.h"
#include "server/dispatch_feed.h"
#include "server/links/constituents.h"
#include "server/pre_established_sessions.h"
#include "server/server.h"
#include "server/sip_core.h"
#include "server/state_keeper.h"
#include "sip/guard.h"

namespace wf::server {

// The signalling thread's side of a server: authenticates each request and hands it to the part that it is for.
class Service {
public:
    Service(site::Site site, const QString& dataFolder, net::Worker& mediaThread);

    sip::Endpoint& endpoint() { return m_endpoint; }
    // Once it listens: where, and by which certificate.
    void start(const QString& localUri, const QString& fingerprint);
    // Gives what must wait for a restart.
    Result<QStringList, QString> reload(const site::Site& newer);
    // Ends every call, and calls back once the clients have heard or had their chance.
    void close(net::Task closed);
    Statistics statistics() const;

private:
    void onRequest(const sip::IncomingRequest& incoming);
    void route(const Request& request);
    void routeInvite(const Request& request, const Device& caller);
    void routeMessage(const Request& request, const Device& sender);
    void routeRegroup(const Request& request);
    void routeEvent(const Request& request, const Device& sender);

    site::Site m_site;
    sip::Endpoint m_endpoint;
    sip::Guard m_guard;
    MediaCounters m_counters;
    Registrar m_registrar;
    Guests m_guests;
    Hosts m_hosts;
    Affiliations m_affiliations;
    Aliases m_aliases;
    Emergencies m_emergencies;
    PreEstablishedSessions m_preEstablished;
    const CallContext m_context;
    Patches m_patches;
    GroupCalls m_groupCalls;
    DirectCalls m_directCalls;
    Participation m_participation;
    TemporaryGroups m_temporaryGroups;
    Constituents m_constituents;
    DispatchFeed m_feed;
    StateKeeper m_keeper;
    SipCore m_core;
    std::optional<net::Alarm> m_closing;
};

} // namespace wf::server
