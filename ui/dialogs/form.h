#pragma once

#include "ui/theme/controls.h"

#include <QAbstractTableModel>
#include <QFormLayout>

class QTreeView;

// Parts of the larger dialogs.
namespace wf::ui {

// Its titles take the width that their language needs.
QFormLayout* makeForm();
void addToForm(QFormLayout* form, const QString& objectName, const QString& title, QWidget* field);

Label* makeParagraph(const QString& objectName, const QString& text, int width, Ink ink = Ink::Dim);
// Hides it if there is nothing to say.
void setParagraph(Label* paragraph, const QString& text);

// Rows of plain text under headings.
class TextRows : public QAbstractTableModel {
public:
    struct Row {
        QStringList cells;
        Ink ink = Ink::Text;
    };

    TextRows(const QStringList& headings, QObject* parent) : QAbstractTableModel(parent), m_headings(headings) {}

    void setRows(const QList<Row>& rows);
    // A view whose columns have these widths, before zooming.
    QTreeView* makeView(const QString& objectName, const QString& spokenName, const QList<int>& widths, int height);

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QStringList m_headings;
    QList<Row> m_rows;
};

} // namespace wf::ui
