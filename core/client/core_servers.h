#pragma once

#include "net/alarm.h"
#include "sip/endpoint.h"

#include <QObject>

namespace wf::client {

// Follows the servers behind a Watchfloor site's SIP core (docs/deployment.md), which come and go while the link stays
// up. With any other server or core it does nothing.
class CoreServers : public QObject {
    Q_OBJECT

public:
    struct Requests {
        sip::Message question; // an OPTIONS
        sip::Message registration;
        std::optional<sip::Message> settings;
    };

    explicit CoreServers(sip::Endpoint& endpoint);

    // `registered` is the 200 for the first REGISTER, which lists the servers that it went to.
    void watch(const sip::Message& registered, const sip::Flow& flow, Requests requests);
    void stop();

    // Those that know this client. None unless we are behind a core.
    const QStringList& names() const { return m_known; }
    bool isRunning(const QString& name) const { return m_listed.contains(name); }

signals:
    // Its calls and subscriptions are about to end by themselves.
    void lost(const QString& name);
    // It now knows this client, but not yet what the client has published.
    void added();
    // No server that knows us is left.
    void allLost();

private:
    void ask();
    void onList(const sip::Message& answer);
    void introduceTo(const QString& name);

    sip::Endpoint& m_endpoint;
    sip::Flow m_flow;
    Requests m_requests;
    QStringList m_listed;
    QStringList m_known;
    const int m_turn; // how far into a server's warming up we introduce ourselves, in percent
    sip::PendingPtr m_asked;
    sip::PendingPtr m_introduction;
    net::Alarm m_poll;
};

} // namespace wf::client
