#pragma once

#include "trace/quality.h"
#include "ui/theme/paint.h"

#include <QAbstractTableModel>

namespace wf::ui {
class Situation;
}

namespace wf::signalling {

// A row for all groups together, then one for each group that has figures.
class QualityModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Name, Access, Grants, Median, P95, P99, Worst, Waits, Speech, Bursts, Loss, Jitter, Peak, Columns };

    QualityModel(const ui::Situation& situation, QObject* parent);

    void show(const trace::Quality& quality);
    const ui::Status& cellAt(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : Columns; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    static bool isFigure(int column) { return column != Name && column != Access && column != Speech; }

private:
    using Row = std::array<ui::Status, Columns>;

    static Row rowOf(const QString& name, const trace::Figures& figures);
    static ui::Status speechOf(const trace::Figures& figures);

    const ui::Situation& m_situation;
    std::vector<Row> m_rows;
};

} // namespace wf::signalling
