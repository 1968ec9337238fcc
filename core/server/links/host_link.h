#pragma once

#include "net/alarm.h"
#include "sip/endpoint.h"
#include "site/partner.h"

#include <QObject>

#include <list>

namespace wf::server {

// Our connection to another server. It is up only while that server has proved itself and answers, and it comes back by
// itself.
class HostLink : public QObject {
    Q_OBJECT

public:
    struct Terms {
        QString domain; // its
        QString ownDomain;
        QString name; // ours, to sign by
        site::ServerAccess access;
        bool operator==(const Terms&) const = default;
    };

    explicit HostLink(Terms terms);

    const Terms& terms() const { return m_terms; }
    bool isUp() const { return m_up; }
    sip::Endpoint& endpoint() { return m_endpoint; }
    const sip::Flow& flow() const { return m_flow; }
    // Registrar::memory() there.
    const QString& memory() const { return m_memory; }

    // To its service address, in the name of one of our users or of our own service.
    sip::Message request(sip::Method method, const QString& from) const;
    void send(const sip::Message& request, sip::ReplyHandler done = {});
    // Call it before destroying one that others may be using.
    void close() { lose("the site file has changed", 1h); }

signals:
    void up();
    void down();
    void requested(const wf::sip::IncomingRequest& request);

private:
    void dial();
    void probe();
    void onProbed(const sip::Reply& reply, const QString& challenge);
    void lose(const QString& reason, Duration pause);

    const Terms m_terms;
    QString m_offeredFingerprint;
    sip::Endpoint m_endpoint;
    sip::Flow m_flow;
    bool m_up = false;
    QString m_memory;
    QString m_lastProblem;
    sip::PendingPtr m_attempt;
    std::list<sip::PendingPtr> m_requests;
    net::Alarm m_next;
    net::Alarm m_patience;
};

} // namespace wf::server
