#pragma once

#include "ui/models/incident_model.h"
#include "ui/theme/controls.h"

namespace wf::ui {

class Commander;

// One open emergency at a time, with a menu of them all. The banner keeps its room when there is none,
// so that tiles never move under the operator's hand.
class EmergencyBanner : public Panel {
    Q_OBJECT

public:
    EmergencyBanner(const Situation& situation, Commander& commander);

    // The one shown or, if that has been acknowledged, the oldest that still sounds.
    void acknowledge();

signals:
    void groupWanted(const QString& group);

private:
    const OpenIncident* shown() const;
    void follow();
    void present();
    void presentCalm();
    void showList();
    void askToClear();

    const Situation& m_situation;
    Commander& m_commander;
    IncidentModel* m_incidents;
    QString m_shown;
    QStringList m_sounding;
    Label* m_title;
    Label* m_who;
    Label* m_detail;
    Button* m_others;
    Button* m_acknowledge;
    Button* m_goTo;
    Button* m_clear;
};

} // namespace wf::ui
