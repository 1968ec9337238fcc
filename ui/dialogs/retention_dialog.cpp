#include "ui/dialogs/retention_dialog.h"

#include <QSpinBox>

namespace wf::ui {

RetentionDialog::RetentionDialog(const journal::Retention& retention, QWidget* console)
    : Dialog("retentionDialog", tr("Retention"), console)
{
    addText(tr("When either limit is passed, the oldest entries and their recordings are deleted for good."));
    const auto addNumber = [this](const QString& name, const QString& title, qint64 value, int most) {
        auto* number = new QSpinBox;
        number->setButtonSymbols(QSpinBox::NoButtons);
        number->setRange(1, most);
        number->setValue(static_cast<int>(std::min<qint64>(value, most)));
        addField(name, title, number);
        return number;
    };
    const QSpinBox* days = addNumber("days", tr("Days"), retention.age.count(), 36'500);
    const QSpinBox* megabytes = addNumber("megabytes", tr("Megabytes"), retention.megabytes, 10'000'000);
    auto* confirm = new Button("confirmRetention", tr("Apply"), filled(Ink::Accent));
    addButtons(confirm);
    setFocus();
    connect(confirm, &Button::clicked, this, [this, days, megabytes] {
        emit chosen({std::chrono::days(days->value()), megabytes->value()});
        accept();
    });
}

} // namespace wf::ui
