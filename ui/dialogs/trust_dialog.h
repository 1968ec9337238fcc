#pragma once

#include "ui/dialogs/dialog.h"

namespace wf::ui {

// Asks whether to trust a certificate that no authority vouches for. Enter alone never says yes.
class TrustDialog : public Dialog {
    Q_OBJECT

public:
    // `pinned` is the fingerprint that was trusted for this server before, if any.
    TrustDialog(const QString& server, const QString& fingerprint, const QString& pinned, QWidget* parent);
};

// A fingerprint in two lines, laid out alike for the host who reads it out and the user who compares it.
Label* makeFingerprintLabel(const QString& objectName, const QString& fingerprint, Ink ink = Ink::Text);

} // namespace wf::ui
