#pragma once

#include "ui/dialogs/dialog.h"

namespace wf::ui {

class Arrangement;

// Renames `page`, or adds one if that is empty.
class PageNameDialog : public Dialog {
    Q_OBJECT

public:
    PageNameDialog(Arrangement& arrangement, const QString& page, QWidget* console);
};

class ResetBoardDialog : public Dialog {
    Q_OBJECT

public:
    ResetBoardDialog(Arrangement& arrangement, QWidget* console);
};

} // namespace wf::ui
