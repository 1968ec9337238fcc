#pragma once

#include "ui/theme/controls.h"

#include <QDialog>

namespace wf::ui {

// A window beside the console: never modal, never waited for, and deleted when it closes.
class Dialog : public QDialog {
    Q_OBJECT

public:
    void present();

protected:
    Dialog(const QString& objectName, const QString& title, QWidget* console);

    QBoxLayout* column() const { return m_column; }
    Label* addText(const QString& text, Ink ink = Ink::Dim);
    // A row with the title on the left.
    QBoxLayout* addField(const QString& objectName, const QString& title, QWidget* field);
    // The last row: Cancel and `confirm`, which Enter presses.
    void addButtons(Button* confirm);

private:
    QBoxLayout* m_column;
    QList<Label*> m_fieldTitles;
};

// Shows the console's dialog of this kind, making it if none is open. Returns it only if it is new.
template <class Kind, class... Arguments>
Kind* presentOnce(QWidget* console, const Arguments&... arguments)
{
    for (Kind* open : console->findChildren<Kind*>()) {
        if (open->isVisible()) {
            open->present();
            return nullptr;
        }
    }
    auto* dialog = new Kind(arguments..., console);
    dialog->present();
    return dialog;
}

// For a dialog that is about one unit: the new one takes the place of any that is open.
template <class Kind, class... Arguments>
Kind* presentAfresh(QWidget* console, Arguments&... arguments)
{
    for (Kind* open : console->findChildren<Kind*>())
        open->close();
    auto* dialog = new Kind(arguments..., console);
    dialog->present();
    return dialog;
}

} // namespace wf::ui
