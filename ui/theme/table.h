#pragma once

#include <QTreeView>

namespace wf::ui {

// Rows with the newest first. At the top it follows what is new; scrolled down, it stays on the lines being read.
class Table : public QTreeView {
public:
    Table(const QString& objectName, const QString& spokenName, QAbstractItemModel& rows);

    void keyboardSearch(const QString&) override {}
};

} // namespace wf::ui
