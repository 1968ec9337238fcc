#pragma once

#include "client/events.h"
#include "client/link.h"

namespace wf::client {

// The user's functional alias (TS 24.379 9A.2.1). It is activated again after a recovery.
class Alias : public QObject {
    Q_OBJECT

public:
    explicit Alias(Link& link);

    // An empty one gives up the active alias.
    void activate(const QString& alias, Done done);

signals:
    void changed(const QString& alias);

private:
    void subscribe();
    void onNotify(const sip::Message& notify);
    void finish(const QString& error);

    Link& m_link;
    std::unique_ptr<sip::Subscriber> m_subscription;
    QString m_active;
    QString m_wanted;
    Done m_done;
    net::Alarm m_patience;
};

} // namespace wf::client
