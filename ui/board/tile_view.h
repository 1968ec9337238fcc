#pragma once

#include "ui/board/tile_layout.h"
#include "ui/theme/controls.h"

namespace wf::ui {

class Commander;
class Situation;

// The grid of tiles, and what the mouse does on them.
class TileView : public List {
    Q_OBJECT

public:
    TileView(const Situation& situation, Commander& commander);

    void setModel(QAbstractItemModel* model) override;

    // Invalid if the group is not on this page.
    QModelIndex indexOf(const QString& group) const;
    // In the coordinates of viewport().
    TileLayout partsOf(const QString& group) const { return TileLayout(visualRect(indexOf(group))); }

    // With `add`, the group joins the selection, or leaves it if it is in it.
    void select(const QString& group, bool add);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    void fitGrid();
    void checkHeldBolt();
    void slideTo(int x);
    void showMenu(const QString& uri, QPoint where);

    const Situation& m_situation;
    Commander& m_commander;
    QString m_heldBolt;
    QString m_heldSlider;
};

} // namespace wf::ui
