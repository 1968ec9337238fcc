#pragma once

#include "client/events.h"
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

    // Another user's groups, and changing them (9.2.1.2 in mandatory mode).
    void fetch(const QString& user, std::function<void(const Result<wire::Presence, QString>&)> done);
    void assign(const QString& user, const QString& group, bool on, const Done& done);

signals:
    // A dispatcher has done it for us.
    void assigned(const QString& group, bool on);
    void affiliated(const QString& group);
    void refused(const QString& group, const QString& reason);
    // Our server cannot reach the one that hosts the group. One of the two above follows when it can.
    void interrupted(const QString& group);

private:
    void subscribe();
    void publishSoon();
    void publish();
    sip::Message publication(const QString& user, std::vector<wire::PresenceTuple> tuples,
                             const QString& publishId) const;
    void onNotify(const sip::Message& notify);
    void onEnded(const sip::SubscriberEnd& end);
    void refuseWaiting(const QString& reason);
    void interrupt(const QString& group);
    void reset();

    Link& m_link;
    std::unique_ptr<sip::Subscriber> m_subscription;
    QSet<QString> m_wanted;
    QStringList m_waiting;     // in the order asked for
    QSet<QString> m_undecided; // as the server last had it
    QSet<QString> m_interrupted;
    std::vector<net::Task> m_afterNextPublish;
    std::vector<net::Task> m_afterThisPublish;
    const QString m_ownPrefix = sip::randomToken(); // of our p-ids
    QString m_publishId;
    std::list<std::unique_ptr<sip::Subscriber>> m_fetches;
    bool m_stale = false; // the wanted set has changed since the last PUBLISH
    bool m_publishing = false;
    net::Alarm m_soon;
    net::Alarm m_patience;
    net::Alarm m_resubscribe;
};

} // namespace wf::client
