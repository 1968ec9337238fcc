#pragma once

#include "client/events.h"
#include "client/link.h"
#include "wire/dispatch/package.h"

namespace wf::client {

// The console's end of our event package.
class SitePicture : public QObject {
    Q_OBJECT

public:
    SitePicture(Link& link, EventSink sink);

    // From now on, and after each recovery.
    void follow();
    void act(const wire::DispatchAction& action, Done done);

private:
    void subscribe();
    void onNotify(const sip::Message& notify);
    void onEnded(const sip::SubscriberEnd& end);
    void onIncidents(std::vector<wire::Incident> open);

    Link& m_link;
    EventSink m_sink;
    bool m_following = false;
    std::unique_ptr<sip::Subscriber> m_subscription;
    std::optional<wire::Directory> m_partial;
    QStringList m_open;   // the users of the last list of incidents
    QStringList m_atRisk; // those, from a restart of the server until its first list

    net::Alarm m_retry;
};

} // namespace wf::client
