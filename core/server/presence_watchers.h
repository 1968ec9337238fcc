#pragma once

#include "server/registrar.h"
#include "sip/notifier.h"

#include <list>

namespace wf::server {

// The subscriptions to one kind of presence document: affiliations, or functional aliases.
class PresenceWatchers {
public:
    using Describe = std::function<wire::Presence(const site::User&)>;

    PresenceWatchers(const site::Site& site, Describe describe);

    // The user that a PUBLISH or SUBSCRIBE is about. Refuses it, and gives none, if the sender has no right to that
    // user or the Expires is not one that TS 24.379 9.2.2.2 allows.
    const site::User* subject(const Request& request) const;
    void subscribe(const Request& request, const Device& watcher);
    void notify(const site::User& user, const QString& publishId = {});
    void forget(const Device& watcher);
    // After a reload: ends the subscriptions that would now be refused.
    void followSite();

private:
    struct Watch {
        DeviceId watcher{};
        const site::User* user = nullptr;                             // the watcher's
        std::multimap<DeviceId, const site::User*>::iterator watched; // its entry in m_watched
        std::unique_ptr<sip::Notifier> notifier;
    };

    sip::Body document(const site::User& user, const QString& publishId) const;

    const site::Site& m_site;
    Describe m_describe;
    std::map<const site::User*, std::list<Watch>> m_watches;
    std::multimap<DeviceId, const site::User*> m_watched;
};

} // namespace wf::server
