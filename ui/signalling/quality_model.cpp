#include "ui/signalling/quality_model.h"

#include "ui/models/situation.h"
#include "ui/models/wording.h"
#include "ui/theme/controls.h"

#include <QLocale>

namespace wf::signalling {
namespace {

constexpr double noticeableLoss = 1; // percent
constexpr double harmfulLoss = 3;
constexpr auto noticeableJitter = 60ms;

} // namespace

QualityModel::QualityModel(const ui::Situation& situation, QObject* parent)
    : QAbstractTableModel(parent), m_situation(situation)
{}

void QualityModel::show(const trace::Quality& quality)
{
    std::vector<Row> rows{rowOf(tr("All groups"), quality.overall())};
    for (const auto& [group, figures] : quality.groups()) {
        rows.push_back(rowOf(
            group == directCall ? tr("Direct calls") : ui::Wording::oneLine(m_situation.groupName(group)), figures));
    }
    std::stable_sort(rows.begin() + 1, rows.end(),
                     [](const Row& a, const Row& b) { return a[Name].word.localeAwareCompare(b[Name].word) < 0; });

    const int wanted = static_cast<int>(rows.size());
    if (wanted > rowCount()) {
        beginInsertRows({}, rowCount(), wanted - 1);
        m_rows.resize(rows.size());
        endInsertRows();
    } else if (wanted < rowCount()) {
        beginRemoveRows({}, wanted, rowCount() - 1);
        m_rows.resize(rows.size());
        endRemoveRows();
    }
    m_rows = std::move(rows);
    emit dataChanged(index(0, 0), index(wanted - 1, Columns - 1));
}

QualityModel::Row QualityModel::rowOf(const QString& name, const trace::Figures& figures)
{
    using ui::Glyph;
    using ui::Ink;
    const auto plain = [](const QString& text) { return ui::Status{text, Glyph::None, Ink::Text}; };
    const auto time = [&](Duration length) {
        return plain(tr("%1 ms").arg(std::chrono::round<std::chrono::milliseconds>(length).count()));
    };
    Row row;
    row.fill({"–"});
    row[Name] = plain(name);
    row[Grants] = plain(QString::number(figures.grants()));
    row[Waits] = plain(QString::number(figures.waits()));
    row[Bursts] = plain(QString::number(figures.bursts()));
    if (figures.grants() > 0) {
        row[Access] = figures.access(95) < trace::accessTarget ? ui::Status{tr("In time"), Glyph::Check, Ink::Receive}
                                                               : ui::Status{tr("Too slow"), Glyph::Peril, Ink::Peril};
        for (const auto& [column, percentile] : {std::pair{Median, 50}, {P95, 95}, {P99, 99}, {Worst, 100}}) {
            row.at(column) = time(figures.access(percentile));
            if (figures.access(percentile) >= trace::accessTarget)
                row.at(column).ink = Ink::Peril;
        }
    }
    if (figures.bursts() > 0) {
        row[Speech] = speechOf(figures);
        row[Loss] = plain(tr("%1 %").arg(QLocale().toString(figures.lossPercent(), 'f', 1)));
        row[Jitter] = time(figures.jitter());
        row[Peak] = time(figures.worstJitter());
    }
    return row;
}

ui::Status QualityModel::speechOf(const trace::Figures& figures)
{
    if (figures.lossPercent() >= harmfulLoss)
        return {tr("Poor"), ui::Glyph::Peril, ui::Ink::Peril};
    if (figures.lossPercent() >= noticeableLoss || figures.jitter() >= noticeableJitter)
        return {tr("Fair"), ui::Glyph::Ring, ui::Ink::Wait};
    return {tr("Good"), ui::Glyph::Check, ui::Ink::Receive};
}

const ui::Status& QualityModel::cellAt(const QModelIndex& index) const
{
    return m_rows.at(static_cast<std::size_t>(index.row())).at(static_cast<std::size_t>(index.column()));
}

int QualityModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

QVariant QualityModel::data(const QModelIndex& index, int role) const
{
    return index.isValid() && role == Qt::DisplayRole ? cellAt(index).word : QVariant();
}

QVariant QualityModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= Columns)
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((isFigure(section) ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const std::array<std::pair<QString, QString>, Columns> headings{{
        {tr("Group"), {}},
        {tr("Access"),
         tr("The time from a press to its grant. It is in time if 95 % of grants take less than 300 ms.")},
        {tr("Grants"), tr("Presses that were granted without waiting in the queue")},
        {tr("Median"), tr("Half of the grants took no longer than this")},
        {tr("p95"), tr("95 % of the grants took no longer than this")},
        {tr("p99"), tr("99 % of the grants took no longer than this")},
        {tr("Worst"), tr("The longest that a grant took")},
        {tr("Queued"), tr("Presses that waited in the queue. They do not count as access time.")},
        {tr("Speech"), tr("Fair from 1 % loss or 60 ms of jitter, and poor from 3 % loss")},
        {tr("Bursts"), tr("Bursts that were received")},
        {tr("Loss"), tr("The share of the speech that did not arrive in time to be played")},
        {tr("Jitter"), tr("How unevenly packets came: the mean of each burst's worst")},
        {tr("Peak"), tr("The worst jitter of any burst")},
    }};
    const auto& [title, tip] = headings.at(static_cast<std::size_t>(section));
    return role == Qt::DisplayRole ? title : ui::plainTip(tip);
}

} // namespace wf::signalling
