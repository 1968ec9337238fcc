#pragma once

#include "desk/command.h"
#include "ui/dialogs/dialog.h"

namespace wf::ui {

struct OpenIncident;

// Closes an emergency. Real or false must be chosen: neither is a default.
class ClearDialog : public Dialog {
    Q_OBJECT

public:
    ClearDialog(const OpenIncident& incident, QWidget* console);

    const QString& incidentKey() const { return m_key; }

signals:
    void cleared(const wf::command::Clear& clear);

private:
    QString m_key;
};

} // namespace wf::ui
