#pragma once

#include "server/registrar.h"

namespace wf::server {

// The servers that have dialled this one: says whom each may speak for, and notices when one has gone.
class Guests : public QObject {
    Q_OBJECT

public:
    Guests(const site::Site& site, Registrar& registrar);

    static bool isServer(const QString& digestName);
    std::optional<QString> passwordOf(const QString& digestName) const;
    const QString& ownPassword() const { return m_ownPassword; }

    // Gives the request, as from the user that it is for, unless it has been answered here.
    std::optional<Request> admit(const sip::IncomingRequest& incoming, const QString& digestName);
    void onFlowClosed(const sip::Flow& flow);
    // After a reload: a server whose password has changed or gone is cut off.
    void followSite();

signals:
    // The invitation of one of our groups into a patch that the sender controls. Its user made the patch.
    void regrouping(const wf::server::Request& request, const QString& domain);
    void lost(const wf::sip::Flow& flow);

private:
    struct Link {
        QString name;
        QString password;
        Instant heard;
    };

    void onProbe(const sip::IncomingRequest& incoming, const QString& name);
    const site::User* asserted(const sip::Message& message, const QString& domain) const;
    void dropIf(const std::function<bool(const Link&)>& over);

    const site::Site& m_site;
    Registrar& m_registrar;
    const QString m_ownPassword = sip::randomToken() + sip::randomToken();
    QHash<sip::Flow, Link> m_links;
    net::Alarm m_sweep;
};

} // namespace wf::server
