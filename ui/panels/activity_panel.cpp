#include "ui/panels/activity_panel.h"

#include "ui/models/activity_model.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTreeView>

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

ActivityPanel::ActivityPanel(ActivityModel& activity)
{
    identify(this, "activityPanel", tr("Activity"));
    auto* view = new QTreeView;
    identify(view, "activity", tr("Activity"));
    view->setModel(&activity);
    view->setItemDelegate(new ActivityDelegate(view));
    view->setFrameShape(QFrame::NoFrame);
    view->setRootIsDecorated(false);
    view->setUniformRowHeights(true);
    view->setSelectionMode(QAbstractItemView::NoSelection);
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view->setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    view->setMinimumHeight(px(50));
    view->setAutoScroll(false);

    QHeaderView* header = view->header();
    header->setFont(textFont(11, QFont::DemiBold));
    header->setStretchLastSection(false);
    header->setSectionsMovable(false);
    header->setSectionResizeMode(ActivityModel::WhatColumn, QHeaderView::Stretch);
    header->resizeSection(ActivityModel::TimeColumn, px(84));
    header->resizeSection(ActivityModel::GroupColumn, px(150));
    header->resizeSection(ActivityModel::WhoColumn, px(140));
    header->resizeSection(ActivityModel::LengthColumn, px(76));
    makeColumn(this, 0, {8, 6, 8, 6})->addWidget(view);

    connect(&activity, &ActivityModel::rowsInserted, view, [view](const QModelIndex&, int first, int last) {
        QScrollBar* bar = view->verticalScrollBar();
        if (const int top = bar->value(); top > 0) {
            view->doItemsLayout();
            bar->setValue(top + last - first + 1);
        }
    });
}

} // namespace wf::ui
