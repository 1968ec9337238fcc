#pragma once

#include "site/list_import.h"
#include "ui/dialogs/dialog.h"
#include "ui/dialogs/form.h"
#include "ui/lists/list_store.h"

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace wf::lists {

// Shows what a file would add, and lets the user say which column holds what.
class ImportDialog : public ui::Dialog {
    Q_OBJECT

public:
    ImportDialog(ListStore& store, const site::Sheet& sheet, QWidget* parent);

private:
    void addMapping(const site::Mapping& guess);
    QComboBox* addColumnChoice(QFormLayout* form, const QString& name, const QString& title, int chosen);
    site::Mapping mapping() const;
    void preview();
    void import();

    ListStore& m_store;
    const site::Sheet m_sheet;
    QList<site::ListEntry> m_good;
    QComboBox* m_address = nullptr;
    QComboBox* m_name = nullptr;
    QComboBox* m_kind = nullptr;
    QComboBox* m_page = nullptr;
    QComboBox* m_usualKind = nullptr;
    QSpinBox* m_firstLine = nullptr;
    QLineEdit* m_template = nullptr;
    ui::TextRows* m_rows;
    ui::Label* m_summary;
    ui::Button* m_confirm;
};

} // namespace wf::lists
