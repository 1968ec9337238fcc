#include "ui/signalling/ladder_model.h"

#include "trace/description.h"
#include "ui/models/situation.h"
#include "ui/models/wording.h"
#include "ui/theme/controls.h"

namespace wf::signalling {
namespace {

QString searchableText(const trace::Record& record)
{
    if (!record.isFloor())
        return QString::fromUtf8(record.bytes) + '\n' + record.group;
    const trace::Description description = trace::describe(record);
    QString text = description.title + '\n' + record.group;
    for (const trace::Field& field : description.fields)
        text += '\n' + field.name + ' ' + field.value;
    return text;
}

} // namespace

bool Filter::admits(const trace::Record& record) const
{
    if (!(record.isFloor() ? floor : sip) || (record.routine && !routine))
        return false;
    // Affiliations and the site's state belong to no call, but name their groups.
    if (!group.isEmpty() && record.group != group && (group == directCall || !record.bytes.contains(group.toUtf8())))
        return false;
    if (words.isEmpty())
        return true;
    const QString text = searchableText(record);
    return std::ranges::all_of(words.split(' '),
                               [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

LadderModel::LadderModel(const trace::History& history, const ui::Situation& situation, QObject* parent)
    : QAbstractListModel(parent), m_history(history), m_situation(situation)
{}

void LadderModel::catchUp()
{
    const trace::Records& all = m_history.records();
    if (all.empty() || all.back()->number == m_seen)
        return;
    const auto number = [](const auto& record) { return record->number; };
    if (const auto kept = std::ranges::lower_bound(m_rows, all.front()->number, {}, number); kept != m_rows.begin()) {
        beginRemoveRows({}, 0, static_cast<int>(kept - m_rows.begin()) - 1);
        m_rows.erase(m_rows.begin(), kept);
        endRemoveRows();
    }
    trace::Records fresh;
    std::copy_if(std::ranges::upper_bound(all, m_seen, {}, number), all.end(), std::back_inserter(fresh),
                 [this](const auto& record) { return m_filter.admits(*record); });
    m_seen = all.back()->number;
    if (fresh.empty())
        return;
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(fresh.size()) - 1);
    m_rows.insert(m_rows.end(), fresh.begin(), fresh.end());
    endInsertRows();
}

void LadderModel::setFilter(const Filter& filter)
{
    if (std::exchange(m_filter, filter) != filter)
        reload();
}

void LadderModel::reload()
{
    beginResetModel();
    m_rows.clear();
    std::ranges::copy_if(m_history.records(), std::back_inserter(m_rows),
                         [this](const auto& record) { return record->number <= m_seen && m_filter.admits(*record); });
    endResetModel();
}

QString LadderModel::timeAt(int row) const
{
    const auto time = std::chrono::floor<std::chrono::milliseconds>(recordAt(row).time.time_since_epoch());
    return QDateTime::fromMSecsSinceEpoch(time.count()).toString("HH:mm:ss.zzz");
}

QString LadderModel::gapAt(int row) const
{
    if (row == 0)
        return {};
    const auto gap =
        std::max(0ms, std::chrono::round<std::chrono::milliseconds>(recordAt(row).time - recordAt(row - 1).time));
    return gap < 10s ? tr("+%1 ms").arg(gap.count()) : tr("+%1 s").arg(gap / 1s);
}

QString LadderModel::groupAt(int row) const
{
    const QString& group = recordAt(row).group;
    // The situation would name today's call, which may not be this one.
    if (group == directCall)
        return tr("Direct call");
    return group.isEmpty() ? group : ui::Wording::oneLine(m_situation.groupName(group));
}

int LadderModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

QVariant LadderModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::AccessibleTextRole && role != Qt::ToolTipRole))
        return {};
    const trace::Record& record = recordAt(index.row());
    const trace::Description description = trace::describe(record);
    const QString title = ui::Wording::oneLine(description.title);
    const QString words =
        ui::Wording::dotted({(record.outgoing ? tr("Sent %1") : tr("Received %1")).arg(title),
                             ui::Wording::oneLine(description.summary), groupAt(index.row()), timeAt(index.row())});
    return role == Qt::ToolTipRole ? ui::plainTip(words + '\n' + description.meaning) : words;
}

} // namespace wf::signalling
