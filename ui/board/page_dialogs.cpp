#include "ui/board/page_dialogs.h"

#include "ui/board/arrangement.h"
#include "ui/models/wording.h"

#include <QLineEdit>

namespace wf::ui {

PageNameDialog::PageNameDialog(Arrangement& arrangement, const QString& page, QWidget* console)
    : Dialog("pageDialog", page.isEmpty() ? tr("Add a page") : tr("Rename the page"), console)
{
    auto* field = new QLineEdit(page);
    field->setMaxLength(Arrangement::longestName);
    addField("pageName", tr("Name"), field);
    Label* advice = addText({});
    auto* confirm = new Button("confirmPage", page.isEmpty() ? tr("Add") : tr("Rename"), filled(Ink::Accent));
    addButtons(confirm);
    field->setFocus();
    field->selectAll();

    const auto name = [field] { return Wording::oneLine(field->text()).simplified(); };
    const auto check = [&arrangement, page, name, advice, confirm] {
        const QString whyNot = arrangement.whyNotName(name(), page);
        confirm->setRefusal(whyNot);
        advice->setStatus({whyNot.isEmpty() ? tr("Drag a tile onto the page's tab to move it there.") : whyNot,
                           Glyph::None, whyNot.isEmpty() || name().isEmpty() ? Ink::Dim : Ink::Wait});
    };
    check();
    connect(field, &QLineEdit::textChanged, this, check);
    connect(&arrangement, &Arrangement::changed, this, check);
    connect(confirm, &Button::clicked, this, [this, &arrangement, page, name] {
        if (page.isEmpty())
            arrangement.addPage(name());
        else
            arrangement.renamePage(page, name());
        accept();
    });
}

ResetBoardDialog::ResetBoardDialog(Arrangement& arrangement, QWidget* console)
    : Dialog("resetDialog", tr("Reset the board"), console)
{
    addText(tr("Every tile goes back to where the site puts it, and the pages that you added are removed."));
    auto* confirm = new Button("confirmReset", tr("Reset"), filled(Ink::Wait));
    addButtons(confirm);
    setFocus();
    connect(&arrangement, &Arrangement::changed, this,
            [&arrangement, confirm] { confirm->setRefusal(arrangement.whyNotReset()); });
    connect(confirm, &Button::clicked, this, [this, &arrangement] {
        arrangement.reset();
        accept();
    });
}

} // namespace wf::ui
