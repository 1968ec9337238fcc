#include "ui/dialogs/form.h"

#include "ui/theme/table.h"

#include <QHeaderView>

namespace wf::ui {

QFormLayout* makeForm()
{
    auto* form = new QFormLayout;
    form->setHorizontalSpacing(px(12));
    form->setVerticalSpacing(px(8));
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

void addToForm(QFormLayout* form, const QString& objectName, const QString& title, QWidget* field)
{
    identify(field, objectName, title);
    auto* label = new Label(title, textFont(13), Ink::Dim);
    label->setMinimumWidth(label->sizeHint().width());
    label->setFixedHeight(px(32));
    field->setFixedHeight(px(32));
    form->addRow(label, field);
}

Label* makeParagraph(const QString& objectName, const QString& text, int width, Ink ink)
{
    auto* label = new Label(text, textFont(13), ink);
    label->setObjectName(objectName);
    label->setWordWrap(true);
    label->setFixedWidth(px(width));
    if (text.isEmpty())
        label->hide();
    return label;
}

void setParagraph(Label* paragraph, const QString& text)
{
    paragraph->setText(text);
    paragraph->setVisible(!text.isEmpty());
}

void TextRows::setRows(const QList<Row>& rows)
{
    beginResetModel();
    m_rows = rows;
    endResetModel();
}

QTreeView* TextRows::makeView(const QString& objectName, const QString& spokenName, const QList<int>& widths,
                              int height)
{
    auto* view = new Table(objectName, spokenName, *this);
    view->setFont(textFont(13));
    view->setAllColumnsShowFocus(true);
    view->header()->setStretchLastSection(true);
    int width = 0;
    for (int column = 0; column < widths.size(); ++column) {
        view->setColumnWidth(column, px(widths[column]));
        width += widths[column];
    }
    view->setFixedSize(px(width), px(height));
    // The last one stretches, and so gives way to a scroll bar.
    view->setColumnWidth(static_cast<int>(widths.size()) - 1, px(40));
    return view;
}

int TextRows::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int TextRows::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_headings.size());
}

QVariant TextRows::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Row& row = m_rows.at(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return row.cells.value(index.column());
    case Qt::ToolTipRole:
        return plainTip(row.cells.value(index.column()));
    case Qt::SizeHintRole:
        return QSize(0, px(24));
    case Qt::ForegroundRole:
        return colour(row.ink);
    default:
        return {};
    }
}

QVariant TextRows::headerData(int section, Qt::Orientation orientation, int role) const
{
    return role == Qt::DisplayRole && orientation == Qt::Horizontal ? m_headings.value(section) : QVariant();
}

} // namespace wf::ui
