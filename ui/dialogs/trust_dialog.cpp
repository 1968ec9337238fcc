#include "ui/dialogs/trust_dialog.h"

#include <QCheckBox>

namespace wf::ui {

Label* makeFingerprintLabel(const QString& objectName, const QString& fingerprint, Ink ink)
{
    QFont font = textFont(14);
    font.setFamilies({"DejaVu Sans Mono", "monospace"});
    font.setStyleHint(QFont::Monospace);
    const qsizetype half = (fingerprint.size() + 1) / 2;
    auto* label = new Label(fingerprint.left(half) + '\n' + fingerprint.mid(half), font, ink);
    label->setObjectName(objectName);
    label->setWordWrap(true);
    label->setMinimumSize(label->fontMetrics().size(0, label->text()) + QSize(px(8), px(2)));
    return label;
}

TrustDialog::TrustDialog(const QString& server, const QString& fingerprint, const QString& pinned, QWidget* parent)
    : Dialog("trustDialog", pinned.isEmpty() ? tr("Trust this server?") : tr("The server's certificate has changed"),
             parent)
{
    const bool changed = !pinned.isEmpty();
    if (changed) {
        addText(tr("%1 does not have the certificate that you trusted. Someone may be posing as the server, to listen "
                   "in or to speak in its name. Your password has not been used.")
                    .arg(server),
                Ink::Transmit);
        addText(tr("Do not go on unless whoever runs the server tells you that they replaced the certificate, and "
                   "reads you this new fingerprint."),
                Ink::Text);
        column()->addWidget(makeHeading(tr("Trusted until now")));
        column()->addWidget(makeFingerprintLabel("pinned", pinned, Ink::Dim));
    } else {
        addText(tr("No authority vouches for the certificate of %1. Ask whoever runs the server to read out its "
                   "fingerprint, and go on only if it is this one. You are asked only once.")
                    .arg(server),
                Ink::Text);
    }
    column()->addWidget(makeHeading(changed ? tr("New fingerprint") : tr("Fingerprint")));
    column()->addWidget(makeFingerprintLabel("fingerprint", fingerprint));

    auto* confirm = changed ? new Button("confirmTrust", tr("Trust the new certificate"), outlined(Ink::Transmit))
                            : new Button("confirmTrust", tr("Trust and sign in"), filled(Ink::Accent));
    if (changed) {
        auto* compared = new QCheckBox(tr("I was read this very fingerprint"));
        identify(compared, "compared", compared->text());
        column()->addWidget(compared);
        const auto allow = [confirm](bool ticked) {
            confirm->setRefusal(ticked ? QString() : tr("Compare the fingerprint first, and tick the box"));
        };
        allow(false);
        connect(compared, &QCheckBox::toggled, this, allow);
    }
    addButtons(confirm);
    confirm->setDefault(false);
    findChild<QWidget*>("cancel")->setFocus();
    connect(confirm, &Button::clicked, this, &Dialog::accept);
}

} // namespace wf::ui
