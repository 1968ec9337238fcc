#pragma once

#include "base/mcptt.h"

#include <QSet>
#include <QString>

#include <vector>

namespace wf::site {

// How to reach another server, and how the two know each other.
struct ServerAccess {
    QString server; // sip:HOST:PORT or sips:HOST:PORT
    QString password;
    QString caFile; // relative to the site file
    QString fingerprint;

    bool isSecure() const { return server.startsWith("sips:"); }
    bool operator==(const ServerAccess&) const = default;
};

// A group that a partner hosts, for our consoles to show.
struct PartnerGroup {
    QString uri;
    QString name;
    QString page;
    GroupKind kind = GroupKind::Prearranged;
};

// Another MCPTT system (TS 23.179 10.8.2.1.1.4 and 10.10.2).
struct Partner {
    QString domain;
    ServerAccess access;
    // Which of our users may use its groups, call its users and be called by them.
    bool forEveryone = true;
    QSet<QString> users;
    // What its users may do here.
    QSet<QString> dispatchers;
    FloorPriority priority = 3;
    bool privateCalls = true;
    std::vector<PartnerGroup> groups;

    bool isOpenTo(const QString& ownUser) const { return forEveryone || users.contains(ownUser); }
};

inline QString domainOf(const QString& uri)
{
    return uri.section('@', 1);
}

} // namespace wf::site
