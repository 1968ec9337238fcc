#pragma once

#include "server/presence_watchers.h"

namespace wf::server {

// Functional aliases (TS 24.379 9A.2.2). An alias names a post, so one user holds it at a time, and holds one alias.
class Aliases : public QObject {
    Q_OBJECT

public:
    Aliases(const site::Site& site, const Registrar& registrar);

    void onPublish(const Request& request);
    void onSubscribe(const Request& request, const Device& sender) { m_watchers.subscribe(request, sender); }

    // After a reload: an alias that the site no longer gives its holder is taken away.
    void followSite();

    QString aliasOf(const site::User& user) const { return m_active.value(&user); }

signals:
    void changed(const wf::site::User& user);

private:
    void set(const site::User& user, const QString& alias, const QString& publishId = {});
    wire::Presence describe(const site::User& user) const;

    PresenceWatchers m_watchers;
    QHash<const site::User*, QString> m_active;
};

} // namespace wf::server
