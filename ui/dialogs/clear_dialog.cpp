#include "ui/dialogs/clear_dialog.h"

#include "ui/models/incident_model.h"

#include <QLineEdit>
#include <QRadioButton>

namespace wf::ui {

ClearDialog::ClearDialog(const OpenIncident& incident, QWidget* console)
    : Dialog("clearDialog", tr("Clear the emergency"), console), m_key(incident.key)
{
    auto* who = new Label({}, textFont(15, QFont::DemiBold));
    who->setStatus({incident.name, Glyph::Emergency, Ink::AlarmText});
    who->setFixedWidth(px(400));
    column()->addWidget(who);
    addText(tr("This closes it on every console, and ends the unit's alert and the group's emergency."));

    auto* real = new QRadioButton(tr("&Real emergency"));
    auto* unfounded = new QRadioButton(tr("&False alarm"));
    auto* note = new QLineEdit;
    auto* confirm = new Button("confirmClear", tr("Clear the emergency"), {Ink::OnAlarm, Ink::Alarm, Ink::Alarm});
    real->setObjectName("real");
    unfounded->setObjectName("false");
    identify(note, "note", tr("Note"));
    note->setPlaceholderText(tr("Note: what happened"));
    note->setMaxLength(400);
    confirm->setRefusal(tr("Choose real or false first"));
    for (QRadioButton* verdict : {real, unfounded}) {
        column()->addWidget(verdict);
        connect(verdict, &QRadioButton::toggled, confirm, [confirm] { confirm->setRefusal({}); });
    }
    column()->addWidget(note);
    addButtons(confirm);
    // Not on the note, so that Space still talks.
    setFocus();

    connect(confirm, &Button::clicked, this, [this, user = incident.user, real, note] {
        emit cleared({user, real->isChecked() ? wire::Verdict::Real : wire::Verdict::False, note->text().trimmed()});
        accept();
    });
}

} // namespace wf::ui
