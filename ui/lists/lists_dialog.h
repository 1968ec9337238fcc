#pragma once

#include "ui/dialogs/dialog.h"
#include "ui/dialogs/form.h"
#include "ui/lists/list_store.h"

namespace wf::lists {

// What has been imported, and the way to import more or remove some.
class ListsDialog : public ui::Dialog {
    Q_OBJECT

public:
    ListsDialog(ListStore* store, QWidget* console);

    static QStringList headings();
    static QStringList cellsOf(const site::ListEntry& entry);

private:
    void refresh();
    void showSelection();
    void removeSelected();
    void chooseFile();

    ListStore& m_store;
    ui::TextRows* m_rows;
    QTreeView* m_view;
    ui::Label* m_count;
    ui::Label* m_problem;
    ui::Button* m_selectAll;
    ui::Button* m_remove;
};

} // namespace wf::lists
