#include "ui/theme/table.h"

#include "ui/theme/controls.h"

#include <QHeaderView>
#include <QScrollBar>

namespace wf::ui {

Table::Table(const QString& objectName, const QString& spokenName, QAbstractItemModel& rows)
{
    identify(this, objectName, spokenName);
    QTreeView::setModel(&rows);
    setFrameShape(QFrame::NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerItem);
    setMinimumHeight(px(30));
    header()->setFont(textFont(11, QFont::DemiBold));
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);

    connect(&rows, &QAbstractItemModel::rowsInserted, this, [this](const QModelIndex&, int first, int last) {
        QScrollBar* bar = verticalScrollBar();
        if (const int top = bar->value(); top > 0 && first <= top) {
            doItemsLayout();
            bar->setValue(top + last - first + 1);
        }
    });
}

} // namespace wf::ui
