#pragma once

#include "ui/dialogs/dialog.h"

namespace wf::ui {

class Situation;

// The confirmation that ambient listening always needs.
class ListenDialog : public Dialog {
    Q_OBJECT

public:
    ListenDialog(const Situation& situation, const QString& user, QWidget* console);
};

} // namespace wf::ui
