#pragma once

#include "base/result.h"
#include "wire/dispatch/picture.h"

namespace wf::server {

// What must outlive a server. Users and groups are named by URI, since the site may have changed by then.
struct KeptState {
    struct Patch {
        QString uri;
        QString model; // the group whose floor settings it has
        QStringList groups;
        QString by; // who made it, if it is one across servers
    };
    struct UrgentGroup {
        QString group; // or patch
        Urgency urgency = Urgency::Normal;
        QStringList users; // the latest last
    };
    struct Alert {
        QString user;
        QString group;
        std::optional<Position> position;
    };

    // Registrar::memory(), if the server stopped in good order and so is sure that nothing is missing here.
    QString memory;
    std::vector<Patch> patches;
    std::vector<UrgentGroup> groups;
    std::vector<Alert> alerts;
    std::vector<wire::Incident> incidents;
};

QByteArray writeKeptState(const KeptState& state);
// The error goes on from "The file ...".
Result<KeptState, QString> parseKeptState(const QByteArray& json);

} // namespace wf::server
