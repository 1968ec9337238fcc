#pragma once

#include <QRegion>
#include <QStyledItemDelegate>

namespace wf::ui {

class Situation;
struct Tile;
struct TileLayout;

// Paints a Tile into a cell of its list view's grid.
class TileDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    TileDelegate(const Situation& situation, QObject* view) : QStyledItemDelegate(view), m_situation(situation) {}

    float levelOf(const QString& group) const;
    // What is about to be painted. Of a tile where that is only the meter, the rest is left out.
    void setExposed(const QRegion& region) { m_exposed = region; }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    static void paintCard(QPainter& painter, const TileLayout& at, const Tile& tile);
    static void paintBolt(QPainter& painter, const TileLayout& at, const Tile& tile, int position);
    static void paintWords(QPainter& painter, const TileLayout& at, const Tile& tile);
    static void paintListening(QPainter& painter, const TileLayout& at, const Tile& tile);

    const Situation& m_situation;
    QRegion m_exposed;
};

} // namespace wf::ui
