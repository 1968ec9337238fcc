#pragma once

#include "server/links/host.h"

namespace wf::server {

// The servers that this one dials, as the site has them.
class Hosts : public QObject {
    Q_OBJECT

public:
    Hosts(const site::Site& site, const Registrar& registrar);

    void followSite();
    // None unless this server is a participating function alone.
    Host* controlling() const { return m_site.controlling ? find(m_site.domain) : nullptr; }
    Host* partner(const QString& domain) const { return domain == m_site.domain ? nullptr : find(domain); }
    // This very server, dialled when it is first asked for. None until it listens.
    Host* own();
    void setOwnAccess(const site::ServerAccess& access) { m_ownAccess = access; }
    // For each partner's domain, or the site's own for its controlling server.
    std::map<QString, bool> standing() const;

signals:
    void up(wf::server::Host& host);
    // Also just before it is destroyed.
    void down(wf::server::Host& host);
    void requested(wf::server::Host& host, const wf::sip::IncomingRequest& request);
    void affiliated(wf::server::Host& host, const wf::server::Device& device, const wf::wire::Presence& presence);
    void forgot(wf::server::Host& host, wf::server::DeviceId device);

private:
    Host* find(const QString& key) const;
    void add(const QString& key, const HostLink::Terms& terms);

    const site::Site& m_site;
    const Registrar& m_registrar;
    std::optional<site::ServerAccess> m_ownAccess;
    std::map<QString, std::unique_ptr<Host>> m_hosts;
};

} // namespace wf::server
