#pragma once

#include "ui/dialogs/dialog.h"

namespace wf::ui {

// Asks for an id or a URI. An id is taken to be in the user's own domain.
class AddressDialog : public Dialog {
    Q_OBJECT

signals:
    void chosen(const QString& uri);

protected:
    using Dialog::Dialog;

    void ask(const QString& fieldName, const QString& prompt, const QString& example, const QString& user,
             Button* confirm);
};

class JoinDialog : public AddressDialog {
    Q_OBJECT

public:
    JoinDialog(const QString& user, QWidget* console);
};

// Whom to call, when the server lists no units.
class DialDialog : public AddressDialog {
    Q_OBJECT

public:
    DialDialog(const QString& title, const QString& user, QWidget* console);
};

} // namespace wf::ui
