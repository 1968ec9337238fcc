#include "ui/dialogs/dialog.h"

namespace wf::ui {

Dialog::Dialog(const QString& objectName, const QString& title, QWidget* console)
    : QDialog(console), m_column(makeColumn(this, 10, {22, 20, 22, 20}))
{
    identify(this, objectName, title);
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setFocusPolicy(Qt::ClickFocus);
    m_column->setSizeConstraint(QLayout::SetFixedSize);
    m_column->addStrut(px(400));
    m_column->addWidget(new Label(title, textFont(17, QFont::Bold)));
}

void Dialog::present()
{
    show();
    raise();
    activateWindow();
}

Label* Dialog::addText(const QString& text, Ink ink)
{
    auto* label = new Label(text, textFont(13), ink);
    label->setWordWrap(true);
    label->setFixedWidth(px(400));
    m_column->addWidget(label);
    return label;
}

QBoxLayout* Dialog::addField(const QString& objectName, const QString& title, QWidget* field)
{
    identify(field, objectName, title);
    field->setFixedHeight(px(32));
    auto* label = new Label(title, textFont(13), Ink::Dim);
    const int width =
        std::max(label->sizeHint().width(), m_fieldTitles.isEmpty() ? px(120) : m_fieldTitles[0]->width());
    m_fieldTitles << label;
    for (Label* one : std::as_const(m_fieldTitles))
        one->setFixedWidth(width);
    QBoxLayout* row = makeRow(nullptr, 8);
    row->addWidget(label);
    row->addWidget(field, 1);
    m_column->addLayout(row);
    return row;
}

void Dialog::addButtons(Button* confirm)
{
    auto* cancel = new Button("cancel", tr("Cancel"));
    connect(cancel, &Button::clicked, this, &Dialog::reject);
    QBoxLayout* row = makeRow(nullptr, 8, {0, 8, 0, 0});
    row->addStretch();
    row->addWidget(cancel);
    row->addWidget(confirm);
    m_column->addLayout(row);
    confirm->setDefault(true);
}

} // namespace wf::ui
