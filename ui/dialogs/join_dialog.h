#pragma once

#include "ui/dialogs/dialog.h"

namespace wf::ui {

// Asks for a group's id or URI. An id is taken to be in the user's own domain.
class JoinDialog : public Dialog {
    Q_OBJECT

public:
    JoinDialog(const QString& user, QWidget* console);

signals:
    void chosen(const QString& uri);
};

} // namespace wf::ui
