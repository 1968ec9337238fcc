#pragma once

#include "client/events.h"
#include "client/link.h"
#include "wire/dispatch/incident_list.h"
#include "wire/dispatch/package.h"

namespace wf::client {

// The console's end of our event package. Behind a core it subscribes to each server, since each knows only its own
// groups' floors and incidents, and makes one picture of them.
class SitePicture : public QObject {
    Q_OBJECT

public:
    SitePicture(Link& link, EventSink sink);

    // From now on, and after each recovery.
    void follow();
    void act(const wire::DispatchAction& action, const Done& done);

private:
    struct Feed {
        std::unique_ptr<sip::Subscriber> subscription;
        wire::IncidentList incidents;
        std::map<QString, wire::GroupFloor> floors; // those that have a talker
    };

    void followServers();
    void retire(Feed& feed);
    void emptyFloors(Feed& feed);
    void subscribe();
    void onNotify(const QString& server, const sip::Message& notify);
    void onDirectory(const wire::Directory& piece, bool more);
    void onEnded(const QString& server, const sip::SubscriberEnd& end);
    void onIncidents(const QString& server, std::vector<wire::Incident> open);
    void reportIncidents() const;
    void send(const wire::DispatchAction& action, const QString& server, Done done);

    Link& m_link;
    EventSink m_sink;
    bool m_following = false;
    std::map<QString, Feed> m_feeds; // by server; with no core there is one, with no name
    QString m_lead;                  // the one whose directory and presence we take: all have the same
    std::optional<wire::Directory> m_partial;
    wire::IncidentList m_orphans; // of servers that have stopped, until they are raised again or cleared
    QStringList m_atRisk;         // the users with incidents, from a restart of the server until its first list
    std::optional<wire::Designation> m_designation;

    net::Alarm m_retry;
};

} // namespace wf::client
