#include "server/links/hosts.h"

#include "net/srtp.h"
#include "server/links/terms.h"

#include <QDir>

namespace wf::server {

Hosts::Hosts(const site::Site& site, const Registrar& registrar) : m_site(site), m_registrar(registrar)
{
    followSite();
}

// A participating server leaves the partners to its controlling server.
void Hosts::followSite()
{
    std::map<QString, HostLink::Terms> wanted;
    const auto want = [&](const QString& domain, site::ServerAccess access) {
        if (!access.caFile.isEmpty())
            access.caFile = QDir(m_site.folder).filePath(access.caFile);
        wanted[domain] = {domain, m_site.domain, serverName(m_site.domain), access};
    };
    if (m_site.controlling) {
        want(m_site.domain, *m_site.controlling);
    } else {
        for (const site::Partner& partner : m_site.partners)
            want(partner.domain, partner.access);
    }

    for (auto next = m_hosts.begin(); next != m_hosts.end();) {
        const auto each = next++;
        if (each->first == ownLink || (wanted.contains(each->first) && wanted.at(each->first) == each->second->terms()))
            continue;
        each->second->close();
        m_hosts.erase(each);
    }
    for (const auto& [domain, terms] : wanted) {
        if (!find(domain))
            add(domain, terms);
    }
}

Host* Hosts::own()
{
    if (m_ownAccess && !find(ownLink))
        add(ownLink, {m_site.domain, m_site.domain, serverName(ownLink), *m_ownAccess});
    return find(ownLink);
}

std::map<QString, bool> Hosts::standing() const
{
    std::map<QString, bool> links;
    for (const auto& [key, host] : m_hosts) {
        if (key != ownLink)
            links[key] = host->isUp();
    }
    return links;
}

Host* Hosts::find(const QString& key) const
{
    const auto found = m_hosts.find(key);
    return found == m_hosts.end() ? nullptr : found->second.get();
}

void Hosts::add(const QString& key, const HostLink::Terms& terms)
{
    if (terms.access.isSecure())
        net::startSrtp();
    Host* host = (m_hosts[key] = std::make_unique<Host>(terms, m_registrar)).get();
    connect(host, &Host::up, this, [=, this] { emit up(*host); });
    connect(host, &Host::down, this, [=, this] { emit down(*host); });
    connect(host, &Host::requested, this,
            [=, this](const sip::IncomingRequest& request) { emit requested(*host, request); });
    connect(host, &Host::affiliated, this, [=, this](const Device& device, const wire::Presence& presence) {
        emit affiliated(*host, device, presence);
    });
    connect(host, &Host::forgot, this, [=, this](DeviceId device) { emit forgot(*host, device); });
}

} // namespace wf::server
