#include "ui/dialogs/listen_dialog.h"

#include "ui/models/rights.h"

namespace wf::ui {

ListenDialog::ListenDialog(const Situation& situation, const QString& user, QWidget* console)
    : Dialog("listenDialog", tr("Listen in"), console)
{
    addText(tr("This opens the microphone of %1, who gets no sign of it.").arg(situation.unitName(user)), Ink::Text)
        ->setObjectName("listenWarning");
    addText(tr("The server logs every use, with your name and the time."));
    auto* confirm = new Button("confirmListen", tr("Listen in"), filled(Ink::Wait));
    addButtons(confirm);
    setFocus();

    const auto check = [&situation, user, confirm] { confirm->setRefusal(Rights(situation).whyNotListen({user})); };
    connect(&situation, &Situation::groupsChanged, this, check);
    connect(&situation, &Situation::presenceChanged, this, check);
    connect(confirm, &Button::clicked, this, &ListenDialog::accept);
    check();
}

} // namespace wf::ui
