#include "ui/panels/emergency_banner.h"

#include "ui/dialogs/clear_dialog.h"
#include "ui/input/commander.h"
#include "ui/input/menus.h"
#include "ui/models/rights.h"
#include "ui/models/wording.h"

namespace wf::ui {

EmergencyBanner::EmergencyBanner(const Situation& situation, Commander& commander)
    : m_situation(situation),
      m_commander(commander),
      m_incidents(new IncidentModel(situation, this)),
      m_title(new Label({}, {})),
      m_who(new Label({}, textFont(15, QFont::DemiBold))),
      m_detail(new Label({}, textFont(13))),
      m_others(new Button("otherIncidents", {})),
      m_acknowledge(new Button("acknowledge", tr("Acknowledge  F9"), {Ink::Alarm, Ink::OnAlarm, Ink::OnAlarm})),
      m_goTo(new Button("goToGroup", tr("Go to group"))),
      m_clear(new Button("clearIncident", tr("Clear…")))
{
    identify(this, "banner", tr("Emergencies"));
    m_title->setObjectName("bannerTitle");
    m_who->setObjectName("incidentWho");
    m_detail->setObjectName("incidentDetail");
    m_detail->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_who->setMaximumWidth(px(380));

    setFixedHeight(px(46));
    QBoxLayout* row = makeRow(this, 8, {14, 0, 8, 0});
    for (Label* label : {m_title, m_who, m_detail}) {
        row->addWidget(label, label == m_detail ? 1 : 0);
        row->addSpacing(px(6));
    }
    for (Button* button : {m_others, m_acknowledge, m_goTo, m_clear})
        row->addWidget(button);

    connect(m_incidents, &IncidentModel::refreshed, this, &EmergencyBanner::follow);
    connect(m_others, &Button::clicked, this, &EmergencyBanner::showList);
    connect(m_acknowledge, &Button::clicked, this, &EmergencyBanner::acknowledge);
    connect(m_clear, &Button::clicked, this, &EmergencyBanner::askToClear);
    connect(m_goTo, &Button::clicked, this, [this] {
        if (const OpenIncident* incident = shown())
            emit groupWanted(QString(incident->group));
    });
    follow();
}

const OpenIncident* EmergencyBanner::shown() const
{
    const int row = m_incidents->rowOf(m_shown);
    return row < 0 ? nullptr : &m_incidents->rows()[row];
}

// The one shown stays until it is closed, or until the alarms change and it is not among those that sound.
void EmergencyBanner::follow()
{
    QStringList sounding;
    for (const OpenIncident& incident : m_incidents->rows()) {
        if (incident.sounding)
            sounding << incident.key;
    }
    const bool alarmsChanged = std::exchange(m_sounding, sounding) != sounding;
    if (!shown() || (alarmsChanged && !sounding.isEmpty() && !sounding.contains(m_shown)))
        m_shown = m_incidents->rows().empty() ? QString() : m_incidents->rows().front().key;
    present();
}

void EmergencyBanner::present()
{
    const OpenIncident* incident = shown();
    const int others = m_incidents->rowCount() - 1;
    reveal(m_others, others > 0);
    reveal(m_acknowledge, incident && incident->sounding);
    reveal(m_goTo, incident && !incident->group.isEmpty());
    reveal(m_clear, incident != nullptr);
    m_title->setFont(incident ? textFont(15, QFont::ExtraBold) : textFont(13));
    if (!incident) {
        presentCalm();
        return;
    }

    const bool loud = !m_sounding.isEmpty();
    const Ink ink = loud ? Ink::OnAlarm : Ink::Text;
    const Look look{ink, loud ? Ink::Alarm : Ink::AlarmWash, loud ? Ink::OnAlarm : Ink::AlarmText};
    setSurface(look.fill, Ink::Alarm);
    m_title->setStatus({tr("Emergency").toUpper(), Glyph::Emergency, look.edge});
    m_who->setStatus({incident->name, Glyph::None, ink});
    m_detail->setStatus({Wording::dotted({incident->progress, incident->detail}), Glyph::None, ink});
    setAccessibleDescription(incident->describe());

    const qsizetype othersSounding = m_sounding.size() - (incident->sounding ? 1 : 0);
    m_others->setText(othersSounding > 0 ? tr("%1 more, %2 new").arg(others).arg(othersSounding)
                                         : tr("%1 more").arg(others));
    m_others->setLook(look, Glyph::More);
    m_goTo->setLook(look);
    m_clear->setLook(look);
    const QString whyNot = Rights(m_situation).whyNotAsk();
    // Offline, the desk still silences this console.
    m_acknowledge->setRefusal({}, tr("Stop the alarm on every console"));
    m_clear->setRefusal(whyNot, tr("Close this emergency as real or false"));
    m_goTo->setRefusal(m_situation.group(incident->group) ? QString() : tr("You are not a member of that group"));
}

void EmergencyBanner::presentCalm()
{
    setSurface(Ink::Panel, Ink::Panel);
    m_title->setStatus(m_situation.link() == Link::Connected
                           ? Status{tr("No open emergencies"), Glyph::Check}
                           : Status{tr("Not connected: new emergencies cannot reach you"), Glyph::Offline, Ink::Wait});
    m_who->setText({});
    m_detail->setText({});
    setAccessibleDescription(m_title->text());
}

void EmergencyBanner::acknowledge()
{
    const OpenIncident* incident = shown();
    if (m_sounding.isEmpty() || !incident)
        return;
    m_commander.send(command::Acknowledge{(incident->sounding ? *incident : m_incidents->rows().front()).user});
}

void EmergencyBanner::showList()
{
    QMenu* menu = makeMenu("incidentMenu", this);
    for (const OpenIncident& incident : m_incidents->rows()) {
        const QString text = Wording::dotted({incident.sounding ? tr("NEW") : QString(), incident.describe()});
        const auto choose = [this, key = incident.key] {
            if (m_incidents->rowOf(key) >= 0)
                m_shown = key;
            present();
        };
        tickChoice(addChoice(menu, "incident:" + incident.user, text, choose), incident.key == m_shown);
    }
    popUpUnder(menu, m_others);
}

void EmergencyBanner::askToClear()
{
    const OpenIncident* incident = shown();
    if (!incident)
        return;
    for (ClearDialog* open : window()->findChildren<ClearDialog*>()) {
        if (open->isVisible() && open->incidentKey() == incident->key) {
            open->present();
            return;
        }
    }
    auto* dialog = new ClearDialog(*incident, window());
    connect(dialog, &ClearDialog::cleared, this, [this](const command::Clear& clear) { m_commander.send(clear); });
    // Another console may clear it first.
    connect(m_incidents, &IncidentModel::refreshed, dialog, [this, dialog] {
        if (m_incidents->rowOf(dialog->incidentKey()) < 0)
            dialog->close();
    });
    dialog->present();
}

} // namespace wf::ui
