#pragma once

#include "journal/entry.h"
#include "ui/dialogs/dialog.h"

namespace wf::ui {

// How long the journal keeps its entries, and how large it may grow.
class RetentionDialog : public Dialog {
    Q_OBJECT

public:
    RetentionDialog(const journal::Retention& retention, QWidget* console);

signals:
    void chosen(const wf::journal::Retention& retention);
};

} // namespace wf::ui
