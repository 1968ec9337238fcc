#pragma once

#include "ui/models/situation.h"

#include <QAbstractTableModel>

#include <deque>

namespace wf::ui {

class Commander;

// The journal's entries that pass a filter, the newest first, fetched a page at a time.
class LogModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { TimeColumn, GroupColumn, WhoColumn, WhatColumn, LengthColumn, Columns };

    LogModel(const Situation& situation, Commander& commander, QObject* parent);

    const journal::Query& filter() const { return m_filter; }
    void setFilter(const journal::Query& filter);
    const journal::Entry& entryAt(int row) const { return m_entries[row]; }
    // Not fetchMore(), which a QTreeView calls at each layout until it has the whole journal.
    void fetchOlder();

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : Columns; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void reload();
    void ask();
    void takePage(const event::Found& found);
    void put(const journal::Entry& entry, bool wanted);
    bool passes(const journal::Entry& entry) const;

    const Situation& m_situation;
    Commander& m_commander;
    journal::Query m_filter;
    std::deque<journal::Entry> m_entries;
    std::optional<journal::EntryId> m_nextPage; // none when the last has come
    std::optional<quint64> m_awaited;
};

} // namespace wf::ui
