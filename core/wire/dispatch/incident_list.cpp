#include "wire/dispatch/incident_list.h"

namespace wf::wire {

const Incident* IncidentList::find(const QString& user) const
{
    const auto found = std::ranges::find(m_open, user, &Incident::user);
    return found == m_open.end() ? nullptr : &*found;
}

Incident* IncidentList::edit(const QString& user)
{
    return const_cast<Incident*>(find(user));
}

void IncidentList::raise(const QString& user, const QString& group, const std::optional<Position>& position)
{
    Incident* incident = edit(user);
    if (!incident) {
        m_open.push_back({.user = user, .group = group, .since = QDateTime::currentDateTime(), .position = position});
        return;
    }
    if (!incident->active || incident->group != group)
        incident->acknowledgedBy.clear();
    incident->active = true;
    incident->group = group;
    ++incident->repeats;
    if (position)
        incident->position = position;
}

bool IncidentList::standDown(const QString& user)
{
    Incident* incident = edit(user);
    if (incident)
        incident->active = false;
    return incident != nullptr;
}

bool IncidentList::acknowledge(const QString& user, const QString& by)
{
    Incident* incident = edit(user);
    if (incident && incident->acknowledgedBy.isEmpty())
        incident->acknowledgedBy = by;
    return incident != nullptr;
}

bool IncidentList::close(const QString& user)
{
    return std::erase_if(m_open, [&](const Incident& incident) { return incident.user == user; }) > 0;
}

} // namespace wf::wire
