#pragma once

#include "server/kept_state.h"
#include "server/registrar.h"
#include "wire/dispatch/incident_list.h"

#include <map>

namespace wf::server {

// Who is in emergency or imminent peril on which group, who has raised an alert, and the incidents that dispatchers
// have yet to clear. None of it depends on a call (TS 24.379 6.3.3.1.16 and 12.1.3).
class Emergencies : public QObject {
    Q_OBJECT

public:
    struct Alert {
        const site::User* user = nullptr;
        const site::Group* group = nullptr;
        std::optional<Position> position;
    };

    // Who made a change, and the device that has been told already by the answer to its request.
    struct Author {
        const site::User* user = nullptr;
        std::optional<DeviceId> device;
    };

    Urgency urgencyOf(const site::Group& group) const;
    Urgency urgencyOf(const site::Group& group, const site::User& user) const;
    // The latest to have raised the group's present urgency; none in the normal state.
    const site::User* originator(const site::Group& group) const;
    std::vector<Alert> alertsOn(const site::Group& group) const;
    bool hasAlert(const site::User& user) const { return m_alerts.contains(&user); }
    const wire::IncidentList& incidents() const { return m_incidents; }

    // An emergency replaces an imminent peril; an imminent peril during an emergency changes nothing.
    void raise(const site::Group& group, Urgency urgency, const Author& author,
               const std::optional<Position>& position);
    // Ends that urgency for one user, or with none for all. The group is back to normal when nobody is left.
    void cancel(const site::Group& group, Urgency urgency, const site::User* user, const Author& author);
    // An emergency private call, for as long as it is one.
    void setPrivate(const site::User& user, bool on, const std::optional<Position>& position);
    // An emergency or an alert that another server keeps, and that our dispatchers must see all the same. The group is
    // empty for a private call. With no user, it is over for everyone there.
    enum class Elsewhere { Emergency, Alert };
    void raiseElsewhere(const site::User& user, const QString& group, Elsewhere kind,
                        const std::optional<Position>& position);
    void endElsewhere(const site::User* user, const QString& group, Elsewhere kind);
    // The link to that partner is lost. What its users raised may end and be raised again unheard, so the next news of
    // it counts as a new call for help.
    void doubtElsewhere(const QString& domain);

    void raiseAlert(const Alert& alert);
    void cancelAlert(const site::User& user, const site::User& by);

    // These two say whether the user has an open incident.
    bool acknowledge(const site::User& user, const site::User& by);
    bool clear(const site::User& user, const site::User& by, wire::Clearance clearance);

    // For when nobody is signed in, and the groups have gone to other servers.
    void keepOnlyIncidents();

    KeptState kept() const;
    // Before anyone is signed in, so it tells nobody. `carrierOf` gives the group or patch that now carries a user's
    // emergency on a group, if any does.
    void restore(const KeptState& state, const site::Site& site,
                 const std::function<const site::Group*(const QString&, const site::User&)>& carrierOf);

signals:
    // `before` is the urgency that the group had; it may have it still, if one more user has raised it or one has left.
    void groupChanged(const wf::site::Group& group, wf::Urgency before, const wf::server::Emergencies::Author& author);
    void alertChanged(const wf::server::Emergencies::Alert& alert, bool active, const wf::site::User& by);
    void incidentsChanged();
    void cleared(const wf::wire::Clearance& clearance);

private:
    struct GroupState {
        Urgency urgency = Urgency::Normal;
        QList<const site::User*> users; // never empty; the latest last
    };

    struct RaisedElsewhere {
        const site::User* user = nullptr;
        QString group;
        Elsewhere kind = Elsewhere::Emergency;
        bool operator<(const RaisedElsewhere& other) const
        {
            return std::tie(user, group, kind) < std::tie(other.user, other.group, other.kind);
        }
    };
    enum class Knowledge { Current, Doubted };

    void standDownIfQuiet(const site::User& user);

    QHash<const site::Group*, GroupState> m_groups;
    QHash<const site::User*, Alert> m_alerts;
    QSet<const site::User*> m_private;
    std::map<RaisedElsewhere, Knowledge> m_elsewhere;
    wire::IncidentList m_incidents;
};

} // namespace wf::server
