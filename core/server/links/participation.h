#pragma once

#include "server/links/partner_affiliations.h"
#include "server/links/partner_incidents.h"
#include "server/links/relay.h"
#include "server/patches.h"

namespace wf::server {

// The participating function, where the controlling one is in another server (TS 24.379 6.3.2): a partner's for its
// groups and its users, or our own site's controlling server for everything.
class Participation : public QObject {
    Q_OBJECT

public:
    Participation(const CallContext& context, Hosts& hosts, Affiliations& affiliations, Emergencies& emergencies,
                  const Patches& patches);

    // False if the request is for this server's own controlling function.
    bool takes(const Request& request, const Device& sender);
    bool listensTo(const Device& device, const QString& group) const { return m_affiliations.wants(device, group); }
    void followSite();
    void endAll();
    int count() const;

private:
    struct Subject {
        Host* host = nullptr;
        QString group; // empty for a call to users
    };

    Subject subjectOf(const Request& request) const;
    std::optional<sip::Message> judge(const Host& host, const QString& group, const Request& request);
    void forward(Host& host, const Request& request, const Device& sender);
    Relay& addRelay(Host& host, const Device& device, const QString& group, const wire::Sdp& offer);
    void onRequest(Host& host, const sip::IncomingRequest& incoming);
    bool mayTell(const Host& partner, const mcptt::Bodies& bodies) const;
    bool mayInvite(const Host& partner, const Device& device, const mcptt::Bodies& bodies) const;
    void endIf(const std::function<bool(const Relay&)>& over);
    void followControllingServer();

    const CallContext& m_context;
    Hosts& m_hosts;
    const Patches& m_patches;
    PartnerAffiliations m_affiliations;
    PartnerIncidents m_incidents;
    std::multimap<DeviceId, Relay*> m_relays;
    std::map<std::pair<const Host*, QString>, std::weak_ptr<RelayedCall>> m_groupCalls;
};

} // namespace wf::server
