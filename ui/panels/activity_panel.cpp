#include "ui/panels/activity_panel.h"

#include "ui/models/activity_model.h"
#include "ui/theme/paint.h"

#include <QHeaderView>
#include <QStyledItemDelegate>

namespace wf::ui {
namespace {

class ActivityDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override { return {1, px(24)}; }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const QRect rect = option.rect.adjusted(px(6), 0, -px(6), 0);
        const int column = index.column();
        if (column == ActivityModel::WhatColumn) {
            paint::status(*painter, rect, static_cast<const ActivityModel*>(index.model())->whatAt(index.row()),
                          textFont(13));
            return;
        }
        const bool figure = column == ActivityModel::TimeColumn || column == ActivityModel::LengthColumn;
        paint::text(*painter, rect, index.data().toString(), textFont(13), figure ? Ink::Dim : Ink::Text,
                    column == ActivityModel::LengthColumn ? Qt::AlignRight : Qt::AlignLeft);
    }
};

} // namespace

ActivityPanel::ActivityPanel(ActivityModel& activity) : Table("activity", ActivityModel::tr("Activity"), activity)
{
    setItemDelegate(new ActivityDelegate(this));
    setSelectionMode(NoSelection);
    setAutoScroll(false);
    header()->setSectionResizeMode(ActivityModel::WhatColumn, QHeaderView::Stretch);
    header()->resizeSection(ActivityModel::TimeColumn, px(84));
    header()->resizeSection(ActivityModel::GroupColumn, px(150));
    header()->resizeSection(ActivityModel::WhoColumn, px(140));
    header()->resizeSection(ActivityModel::LengthColumn, px(76));
}

} // namespace wf::ui
