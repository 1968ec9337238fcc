#include "ui/dialogs/address_dialog.h"

#include <QLineEdit>
#include <QRegularExpression>

namespace wf::ui {
namespace {

// Empty if the text is neither an id nor a URI.
QString typedUri(const QString& text, const QString& domain)
{
    static const QRegularExpression form(R"(\A(?:sip:)?([\w.!~*'()&=+$%-]+)(?:@([\w.:\[\]-]+))?\z)");
    const QRegularExpressionMatch match = form.match(text.trimmed());
    if (!match.hasMatch())
        return {};
    return QString("sip:%1@%2").arg(match.captured(1), match.captured(2).isEmpty() ? domain : match.captured(2));
}

} // namespace

JoinDialog::JoinDialog(const QString& user, QWidget* console) : AddressDialog("joinDialog", tr("Join a group"), console)
{
    ask("group", tr("Group id or URI"), "fire1", user, new Button("confirmJoin", tr("Join"), filled(Ink::Accent)));
}

DialDialog::DialDialog(const QString& title, const QString& user, QWidget* console)
    : AddressDialog("dialDialog", title, console)
{
    ask("callee", tr("User id or URI"), "car34", user, new Button("confirmCall", tr("Call"), filled(Ink::Accent)));
}

void AddressDialog::ask(const QString& fieldName, const QString& prompt, const QString& example, const QString& user,
                        Button* confirm)
{
    const QString domain = user.section('@', 1);
    const QString advice = tr("Give an id such as %1, or a URI such as sip:%1@%2").arg(example, domain);
    auto* field = new QLineEdit;
    identify(field, fieldName, prompt);
    field->setPlaceholderText(prompt);
    field->setMaxLength(200);
    column()->addWidget(field);
    Label* hint = addText(advice);
    confirm->setRefusal(advice);
    addButtons(confirm);
    field->setFocus();

    connect(field, &QLineEdit::textChanged, this, [=](const QString& text) {
        const bool usable = !typedUri(text, domain).isEmpty();
        confirm->setRefusal(usable ? QString() : advice);
        hint->setStatus({advice, Glyph::None, usable || text.isEmpty() ? Ink::Dim : Ink::Wait});
    });
    connect(confirm, &Button::clicked, this, [this, field, domain] {
        emit chosen(typedUri(field->text(), domain));
        accept();
    });
}

} // namespace wf::ui
