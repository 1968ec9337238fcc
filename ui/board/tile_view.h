#pragma once

#include "ui/board/tile_layout.h"
#include "ui/theme/controls.h"

class QMenu;

namespace wf::ui {

class Arrangement;
class Commander;
class Situation;
class TileDelegate;

// The grid of tiles, and what the mouse does on them.
class TileView : public List {
    Q_OBJECT

public:
    TileView(const Situation& situation, Commander& commander, Arrangement& arrangement);

    void setModel(QAbstractItemModel* model) override;

    // Invalid if the group is not on this page.
    QModelIndex indexOf(const QString& group) const;
    // In the coordinates of viewport().
    TileLayout partsOf(const QString& group) const { return TileLayout(visualRect(indexOf(group))); }

    // With `add`, the group joins the selection, or leaves it if it is in it.
    void select(const QString& group, bool add);
    void cancelDrag();

signals:
    // The pointer is in the coordinates of viewport(). dragEnded() follows, whether or not dropped() came before it.
    void dragged(const QString& group, QPoint pointer);
    void dropped();
    void dragEnded();
    void moveWanted(const QString& group, int position);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    // A press on a tile's body, which is a click unless it becomes a drag.
    struct Grip {
        QString group;
        QPoint from;
        bool dragging = false;
    };

    void fitGrid();
    void moveMeters();
    void checkHeldBolt();
    void slideTo(int x);
    void stepVolume(const QString& uri, int steps);
    void addMoves(QMenu* menu, const QString& uri);
    void showMenu(const QString& uri, QPoint where);

    const Situation& m_situation;
    Commander& m_commander;
    Arrangement& m_arrangement;
    TileDelegate* m_delegate;
    QSet<QString> m_lit; // groups whose meter shows something
    std::optional<Grip> m_grip;
    QString m_heldBolt;
    QString m_heldSlider;
};

} // namespace wf::ui
