#include "ui/dialogs/join_dialog.h"

#include <QLineEdit>
#include <QRegularExpression>

namespace wf::ui {
namespace {

// Empty if the text is neither an id nor a URI.
QString groupUriFrom(const QString& text, const QString& domain)
{
    static const QRegularExpression form(R"(\A(?:sip:)?([\w.!~*'()&=+$%-]+)(?:@([\w.:\[\]-]+))?\z)");
    const QRegularExpressionMatch match = form.match(text.trimmed());
    if (!match.hasMatch())
        return {};
    return QString("sip:%1@%2").arg(match.captured(1), match.captured(2).isEmpty() ? domain : match.captured(2));
}

} // namespace

JoinDialog::JoinDialog(const QString& user, QWidget* console) : Dialog("joinDialog", tr("Join a group"), console)
{
    const QString domain = user.section('@', 1);
    const QString advice = tr("Give an id such as fire1, or a URI such as sip:fire1@%1").arg(domain);
    auto* field = new QLineEdit;
    auto* confirm = new Button("confirmJoin", tr("Join"), filled(Ink::Accent));
    identify(field, "group", tr("Group"));
    field->setPlaceholderText(tr("Group id or URI"));
    field->setMaxLength(200);
    column()->addWidget(field);
    Label* hint = addText(advice);
    confirm->setRefusal(advice);
    addButtons(confirm);
    field->setFocus();

    connect(field, &QLineEdit::textChanged, this, [=](const QString& text) {
        const bool usable = !groupUriFrom(text, domain).isEmpty();
        confirm->setRefusal(usable ? QString() : advice);
        hint->setStatus({advice, Glyph::None, usable || text.isEmpty() ? Ink::Dim : Ink::Wait});
    });
    connect(confirm, &Button::clicked, this, [this, field, domain] {
        emit chosen(groupUriFrom(field->text(), domain));
        accept();
    });
}

} // namespace wf::ui
