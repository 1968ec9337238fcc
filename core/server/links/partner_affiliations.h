#pragma once

#include "server/affiliations.h"
#include "server/links/hosts.h"

namespace wf::server {

// Which of our devices listen to which of the partners' groups (TS 24.379 9.2.2.2.6). A group is "affiliating" until
// its host has agreed, and again for as long as that host cannot be reached.
class PartnerAffiliations : public QObject {
    Q_OBJECT

public:
    PartnerAffiliations(const site::Site& site, const Registrar& registrar, Affiliations& affiliations, Hosts& hosts);

    bool wants(const Device& device, const QString& group) const;
    bool wantsAnyOf(const Device& device, const Host& partner) const;
    // After a reload: each device leaves the groups of partners that are no longer open to its user.
    void followSite();

private:
    using Groups = std::map<QString, wire::AffiliationStatus>;
    struct Wishes {
        Groups groups;
        QString publishId;                  // of the client's PUBLISH, which the outcome must name
        std::map<QString, QString> awaited; // by domain: the id of our own latest PUBLISH there
    };

    void onWanted(const Device& device, const QStringList& groups, const QString& publishId);
    bool isOpen(const Device& device, const QString& group) const;
    void publish(Host& host, const Device& device);
    void onAffiliated(const Host& host, const Device& device, const wire::Presence& presence);
    void doubt(const Host& host, DeviceId id);
    void publishDoubted();

    const site::Site& m_site;
    const Registrar& m_registrar;
    Affiliations& m_affiliations;
    Hosts& m_hosts;
    std::map<DeviceId, Wishes> m_devices;
    std::set<std::pair<DeviceId, QString>> m_doubted; // with the domain
    net::Alarm m_retry;
};

} // namespace wf::server
