#pragma once

#include "ui/dialogs/dialog.h"

namespace wf::ui {

class KeysDialog : public Dialog {
    Q_OBJECT

public:
    explicit KeysDialog(QWidget* console);
};

} // namespace wf::ui
