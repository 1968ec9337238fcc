#include "ui/models/log_model.h"

#include "ui/input/commander.h"
#include "ui/models/entry_words.h"
#include "ui/models/rights.h"
#include "ui/models/wording.h"
#include "ui/theme/controls.h"

namespace wf::ui {
namespace {

constexpr int logPageSize = 200;
constexpr int mostLiveRows = 5 * logPageSize;

} // namespace

LogModel::LogModel(const Situation& situation, Commander& commander, QObject* parent)
    : QAbstractTableModel(parent), m_situation(situation), m_commander(commander)
{
    connect(&situation, &Situation::journalOpened, this, &LogModel::reload);
    connect(&situation, &Situation::found, this, &LogModel::takePage);
    connect(&situation, &Situation::logged, this, [this](const journal::Entry& entry) {
        const int before = rowCount();
        // One that is older than the pages so far comes with its own page.
        put(entry, passes(entry) && (!m_nextPage || entry.id > *m_nextPage));
        // A console stays open for weeks, so the oldest row makes room, and comes back with the next page. Not while
        // a page is on its way, which would leave a gap.
        if (rowCount() > before && before >= mostLiveRows && !m_awaited) {
            beginRemoveRows({}, before, before);
            m_entries.pop_back();
            m_nextPage = m_entries.back().id;
            endRemoveRows();
        }
    });
}

void LogModel::setFilter(const journal::Query& filter)
{
    if (std::exchange(m_filter, filter) != filter)
        reload();
}

void LogModel::reload()
{
    beginResetModel();
    m_entries.clear();
    m_nextPage.reset();
    endResetModel();
    ask();
}

void LogModel::ask()
{
    m_awaited = m_commander.newTicket();
    journal::Query query = m_filter;
    query.before = m_nextPage;
    query.limit = logPageSize;
    if (Rights(m_situation).whyNotRecall().isEmpty())
        m_commander.send(command::Search{query, *m_awaited});
}

void LogModel::takePage(const event::Found& found)
{
    if (found.ticket != m_awaited)
        return;
    for (const journal::Entry& entry : found.entries)
        put(entry, true);
    m_nextPage.reset();
    if (std::ssize(found.entries) >= logPageSize)
        m_nextPage = found.entries.back().id;
    m_awaited.reset();
}

// A row that no longer passes the filter stays, so that replaying it does not take it from under the pointer.
void LogModel::put(const journal::Entry& entry, bool wanted)
{
    const auto place = std::ranges::lower_bound(m_entries, entry.id, std::greater(), &journal::Entry::id);
    const int row = static_cast<int>(place - m_entries.begin());
    if (place != m_entries.end() && place->id == entry.id) {
        *place = entry;
        emit dataChanged(index(row, 0), index(row, Columns - 1));
    } else if (wanted) {
        beginInsertRows({}, row, row);
        m_entries.insert(place, entry);
        endInsertRows();
    }
}

bool LogModel::passes(const journal::Entry& entry) const
{
    if ((m_filter.kind && entry.kind != m_filter.kind) || (m_filter.unheardOnly && !EntryWords::isUnheard(entry)))
        return false;
    const QString all = QStringList{entry.groupName, entry.userName, entry.by, entry.text}.join(' ');
    return std::ranges::all_of(m_filter.words.split(' ', Qt::SkipEmptyParts),
                               [&](const QString& word) { return all.contains(word, Qt::CaseInsensitive); });
}

void LogModel::fetchOlder()
{
    if (m_nextPage && !m_awaited)
        ask();
}

int LogModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_entries.size());
}

QVariant LogModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const journal::Entry& entry = entryAt(index.row());
    if (role == Qt::ToolTipRole)
        return plainTip(EntryWords::tip(entry));
    if (role != Qt::DisplayRole)
        return {};
    switch (index.column()) {
    case TimeColumn:
        return entry.start.toLocalTime().toString(Wording::dateFormat() + " HH:mm:ss");
    case GroupColumn:
        return EntryWords::where(entry);
    case WhoColumn:
        return EntryWords::who(entry);
    case WhatColumn:
        return EntryWords::what(entry).word;
    default:
        return EntryWords::length(entry);
    }
}

QVariant LogModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return (Qt::AlignVCenter | (section == LengthColumn ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Time"), tr("Group"), tr("Who"), tr("What"), tr("Length")}.value(section).toUpper();
}

} // namespace wf::ui
