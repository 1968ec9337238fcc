#pragma once

#include "trace/history.h"

#include <QAbstractListModel>

namespace wf::ui {
class Situation;
}

namespace wf::signalling {

struct Filter {
    bool sip = true;
    bool floor = true;
    bool routine = false;
    QString group; // empty for all
    QString words; // each must be found

    bool admits(const trace::Record& record) const;
    bool operator==(const Filter&) const = default;
};

// The messages of a history that pass a filter, the oldest first. It stands still until it is told to catch up.
class LadderModel : public QAbstractListModel {
    Q_OBJECT

public:
    LadderModel(const trace::History& history, const ui::Situation& situation, QObject* parent);

    void catchUp();
    const Filter& filter() const { return m_filter; }
    void setFilter(const Filter& filter);
    // After the history has been cleared.
    void reload();

    const trace::Record& recordAt(int row) const { return *m_rows.at(static_cast<std::size_t>(row)); }
    QString timeAt(int row) const;
    // Since the row above, such as "+12 ms".
    QString gapAt(int row) const;
    QString groupAt(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    const trace::History& m_history;
    const ui::Situation& m_situation;
    Filter m_filter;
    trace::Records m_rows;
    quint64 m_seen = 0; // the number of the last record that was considered
};

} // namespace wf::signalling
