#pragma once

#include "wire/dispatch/picture.h"

namespace wf::wire {

// The open incidents, one for each unit. The server keeps it for all consoles; without our server a console keeps its
// own.
class IncidentList {
public:
    // A repeat joins the unit's open incident. It sounds the alarm again if the unit had stood down.
    void raise(const QString& user, const QString& group, const std::optional<Position>& position);
    // These three say whether there was such an incident.
    bool standDown(const QString& user);
    bool acknowledge(const QString& user, const QString& by);
    bool close(const QString& user);

    const Incident* find(const QString& user) const;
    const std::vector<Incident>& open() const { return m_open; }
    void replace(std::vector<Incident> open) { m_open = std::move(open); }

private:
    Incident* edit(const QString& user);

    std::vector<Incident> m_open;
};

} // namespace wf::wire
