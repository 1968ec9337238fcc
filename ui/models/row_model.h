#pragma once

#include <QAbstractListModel>
#include <QSet>

#include <algorithm>
#include <vector>

namespace wf::ui {

enum ItemRole { KeyRole = Qt::UserRole, RowRole };

// The whole row, for a delegate to paint.
template <class Row>
Row rowAt(const QModelIndex& index)
{
    return index.data(RowRole).value<Row>();
}

// A list of values, each with a `key`, a `name`, a `describe()` and a `tip()`. It is given what the rows should be,
// and signals only the difference, so views keep their place and repaint no more than they must.
template <class Row>
class RowModel : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    const std::vector<Row>& rows() const { return m_rows; }

    int rowOf(const QString& key, int from = 0) const
    {
        const auto found = std::find_if(m_rows.begin() + from, m_rows.end(), [&](auto& row) { return row.key == key; });
        return found == m_rows.end() ? -1 : static_cast<int>(found - m_rows.begin());
    }

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : size(); }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid())
            return {};
        const Row& row = m_rows[index.row()];
        switch (role) {
        case Qt::DisplayRole:
            return row.name;
        case Qt::AccessibleTextRole:
            return row.describe();
        case Qt::ToolTipRole:
            return row.tip();
        case KeyRole:
            return row.key;
        case RowRole:
            return QVariant::fromValue(row);
        default:
            return {};
        }
    }

protected:
    void setRow(int at, const Row& row)
    {
        if (at < 0 || m_rows[at] == row)
            return;
        m_rows[at] = row;
        emit dataChanged(index(at), index(at));
    }

    void setRows(const std::vector<Row>& rows)
    {
        QSet<QString> keys;
        for (const Row& row : rows)
            keys.insert(row.key);
        for (int at = size() - 1; at >= 0; --at) {
            if (!keys.contains(m_rows[at].key))
                erase(at);
        }
        const int wanted = static_cast<int>(rows.size());
        for (int at = 0; at < wanted; ++at) {
            const int from = rowOf(rows[at].key, at);
            if (from < 0) {
                const int last = at == size() ? wanted - 1 : at;
                beginInsertRows({}, at, last);
                m_rows.insert(m_rows.begin() + at, rows.begin() + at, rows.begin() + last + 1);
                endInsertRows();
                continue;
            }
            if (from != at) {
                beginMoveRows({}, from, from, {}, at);
                std::rotate(m_rows.begin() + at, m_rows.begin() + from, m_rows.begin() + from + 1);
                endMoveRows();
            }
            setRow(at, rows[at]);
        }
        // Left over when keys repeat, as those of withheld names do.
        while (size() > wanted)
            erase(size() - 1);
    }

private:
    int size() const { return static_cast<int>(m_rows.size()); }

    void erase(int at)
    {
        beginRemoveRows({}, at, at);
        m_rows.erase(m_rows.begin() + at);
        endRemoveRows();
    }

    std::vector<Row> m_rows;
};

} // namespace wf::ui
