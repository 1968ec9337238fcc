#include "ui/signalling/quality_panel.h"

#include "ui/models/situation.h"
#include "ui/models/wording.h"
#include "ui/signalling/quality_model.h"
#include "ui/theme/table.h"

#include <QHeaderView>
#include <QStyledItemDelegate>

namespace wf::signalling {
namespace {

class QualityDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex& index) const override
    {
        return {ui::paint::statusWidth(cellAt(index), fontAt(index)) + marginsAt(index).left() + ui::px(8), ui::px(22)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, colour(ui::Ink::AccentWash));
        if (index.column() == QualityModel::Access || index.column() == QualityModel::Speech)
            painter->fillRect(QRect(option.rect.topLeft(), QSize(1, option.rect.height())), colour(ui::Ink::Line));
        ui::paint::status(*painter, option.rect - marginsAt(index), cellAt(index), fontAt(index),
                          QualityModel::isFigure(index.column()) ? Qt::AlignRight : Qt::AlignLeft);
    }

private:
    static const ui::Status& cellAt(const QModelIndex& index)
    {
        return static_cast<const QualityModel*>(index.model())->cellAt(index);
    }
    static QFont fontAt(const QModelIndex& index)
    {
        return ui::textFont(13, index.row() == 0 ? QFont::DemiBold : QFont::Normal);
    }
    static QMargins marginsAt(const QModelIndex& index)
    {
        return {ui::px(QualityModel::isFigure(index.column()) ? 10 : 6), 0, ui::px(6), 0};
    }
};

} // namespace

QualityPanel::QualityPanel(const ui::Situation& situation)
    : m_situation(situation),
      m_model(new QualityModel(situation, this)),
      m_since(new ui::Label({}, ui::textFont(12), ui::Ink::Dim))
{
    ui::identify(this, "quality", tr("Quality"));
    auto* table = new ui::Table("qualityTable", tr("Access time, loss and jitter by group"), *m_model);
    table->setItemDelegate(new QualityDelegate(table));
    table->setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    table->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->header()->setSectionResizeMode(QualityModel::Name, QHeaderView::Stretch);
    table->header()->setMinimumSectionSize(ui::px(52));
    ui::makeColumn(this, 0)->addWidget(table);

    auto* resetButton = new ui::Button("qualityReset", tr("Reset"));
    resetButton->setFixedHeight(ui::px(28));
    resetButton->setRefusal({}, tr("Forget the figures so far, and count afresh"));
    m_since->setObjectName("qualitySince");
    QBoxLayout* row = ui::makeRow(tools(), 8);
    row->addWidget(m_since);
    row->addWidget(resetButton);
    connect(resetButton, &ui::Button::clicked, this, &QualityPanel::reset);
    reset();
}

void QualityPanel::apply(const desk::Event& event)
{
    event.visit([this](const auto& happened) {
        if constexpr (requires(trace::Quality quality) { quality.apply(happened); }) {
            m_quality.apply(happened);
            if (isVisible())
                m_model->show(m_quality);
        }
    });
}

void QualityPanel::showEvent(QShowEvent*)
{
    m_model->show(m_quality);
}

void QualityPanel::reset()
{
    m_quality.reset();
    m_model->show(m_quality);
    m_since->setText(ui::Wording::dotted({tr("Target: p95 below %1 ms").arg(trace::accessTarget.count()),
                                          tr("since %1").arg(ui::Wording::timeOfDay(m_situation.now()))}));
}

} // namespace wf::signalling
