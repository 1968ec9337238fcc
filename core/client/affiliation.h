#pragma once

#include "client/link.h"

#include <QSet>

namespace wf::client {

// The groups that this client listens to, as it wants them and as the server has them (TS 24.379 9.2.1).
class Affiliation : public QObject {
    Q_OBJECT

public:
    explicit Affiliation(Link& link);

    // One of the two signals follows each add(), unless the link goes down or the group is removed first.
    void add(const QString& group);
    void remove(const QString& group, net::Task done);

signals:
    void affiliated(const QString& group);
    void refused(const QString& group, const QString& reason);

private:
    void subscribe();
    void publishSoon();
    void publish();
    void onNotify(const sip::Message& notify);
    void refuseWaiting(const QString& reason);
    void reset();

    Link& m_link;
    std::unique_ptr<sip::Subscriber> m_subscription;
    QSet<QString> m_wanted;
    QStringList m_waiting; // in the order asked for
    std::vector<net::Task> m_afterNextPublish;
    std::vector<net::Task> m_afterThisPublish;
    QString m_publishId;
    bool m_stale = false; // the wanted set has changed since the last PUBLISH
    bool m_publishing = false;
    net::Alarm m_soon;
    net::Alarm m_patience;
};

} // namespace wf::client
