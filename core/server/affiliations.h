#pragma once

#include "server/presence_watchers.h"

#include <set>

namespace wf::server {

// Which devices listen to which groups (TS 24.379 9.2.2).
class Affiliations : public QObject {
    Q_OBJECT

public:
    Affiliations(const site::Site& site, const Registrar& registrar);

    void onPublish(const Request& request, const Device& sender);
    void onSubscribe(const Request& request, const Device& sender) { m_watchers.subscribe(request, sender); }

    // 9.2.2.2.12: by joining a chat, or raising an emergency or an alert. It stands until endImplicit(), or until the
    // device has published the group and then left it out, so that a PUBLISH already on its way cannot undo it.
    void addImplicit(const Device& device, const site::Group& group);
    void endImplicit(const Device& device, const site::Group& group);

    // Groups that other servers host are kept elsewhere, and only listed here.
    using Foreign = std::function<std::vector<wire::AffiliationEntry>(const Device&)>;
    void listAlso(Foreign foreign) { m_foreign = std::move(foreign); }
    void notify(const site::User& user, const QString& publishId) { m_watchers.notify(user, publishId); }

    // After a reload: each device leaves the groups that its user is no longer in.
    void followSite();

    bool has(const Device& device, const site::Group& group) const;
    // Every signed-in device of our own users is in the all call, and a patch has those of its groups.
    std::vector<const Device*> devicesIn(const site::Group& group) const;

signals:
    // The whole set of groups that are not ours, before the device is told.
    void wantsForeign(const wf::server::Device& device, const QStringList& groups, const QString& publishId);
    // Before the device is told, for what it must know by then.
    void adding(const wf::server::Device& device, const wf::site::Group& group);
    void added(const wf::server::Device& device, const wf::site::Group& group);
    void removed(const wf::server::Device& device, const wf::site::Group& group);

private:
    enum class Origin { Published, Implicit };
    using Groups = std::map<const site::Group*, Origin>;

    void change(const Device& device, const Groups& groups, const QString& publishId = {});
    wire::Presence describe(const site::User& user) const;
    Groups groupsOf(const Device& device) const;

    const site::Site& m_site;
    const Registrar& m_registrar;
    PresenceWatchers m_watchers;
    Foreign m_foreign;
    std::map<DeviceId, Groups> m_groups;
    std::map<const site::Group*, std::set<DeviceId>> m_devices;
};

} // namespace wf::server
