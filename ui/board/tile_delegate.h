#pragma once

#include <QStyledItemDelegate>

namespace wf::ui {

struct Tile;
struct TileLayout;

// Paints a Tile into a cell of its list view's grid.
class TileDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    static void paintCard(QPainter& painter, const TileLayout& at, const Tile& tile);
    static void paintBolt(QPainter& painter, const TileLayout& at, const Tile& tile, int position);
    static void paintWords(QPainter& painter, const TileLayout& at, const Tile& tile);
    static void paintListening(QPainter& painter, const TileLayout& at, const Tile& tile);
};

} // namespace wf::ui
