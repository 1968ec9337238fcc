#include "ui/models/incident_model.h"

#include "ui/models/wording.h"
#include "ui/theme/controls.h"

namespace wf::ui {

QString OpenIncident::describe() const
{
    return Wording::dotted({name, detail, progress});
}

QString OpenIncident::tip() const
{
    return plainTip(describe());
}

IncidentModel::IncidentModel(const Situation& situation, QObject* parent) : RowModel(parent), m_situation(situation)
{
    connect(&situation, &Situation::incidentsChanged, this, &IncidentModel::refresh);
    connect(&situation, &Situation::ticked, this, &IncidentModel::refresh);
    refresh();
}

void IncidentModel::refresh()
{
    std::vector<OpenIncident> open;
    for (const wire::Incident& incident : m_situation.incidents()) {
        const QString who = m_situation.unitName(incident.user);
        const bool sounding = incident.acknowledgedBy.isEmpty();
        open.push_back({
            .key = incident.user + ' ' + incident.group,
            .name = incident.group.isEmpty() ? tr("%1 in a private call").arg(who)
                                             : tr("%1 on %2").arg(who, m_situation.groupName(incident.group)),
            .user = incident.user,
            .group = incident.group,
            .detail =
                Wording::dotted({Wording::timeOfDay(incident.since), Wording::ago(incident.since, m_situation.now()),
                                 Wording::position(incident.position)}),
            .progress = Wording::dotted(
                {sounding ? QString() : tr("Acknowledged by %1").arg(m_situation.unitName(incident.acknowledgedBy)),
                 incident.active ? QString() : tr("Stood down"),
                 incident.repeats > 0 ? tr("%n repeat(s)", nullptr, incident.repeats) : QString()}),
            .sounding = sounding,
        });
    }
    std::ranges::stable_partition(open, &OpenIncident::sounding);
    setRows(open);
    emit refreshed();
}

} // namespace wf::ui
