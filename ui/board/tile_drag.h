#pragma once

#include <QTimer>
#include <QWidget>

namespace wf::ui {

class Arrangement;
class PageTabs;
class TileView;

// Lies over the board while a tile is dragged, and shows where it would land. QDrag would take the keyboard, and with
// it the talk key.
class TileDrag : public QWidget {
    Q_OBJECT

public:
    TileDrag(Arrangement& arrangement, PageTabs& tabs, TileView& view, QWidget* board);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Target {
        QRect outline; // empty if a drop would do nothing
        QString page;
        std::optional<int> position; // on the page in front; none on a tab
    };

    void follow(const QString& group, QPoint pointer);
    void drop();
    void end();
    void scrollAtTheEdge();
    Target target() const;

    Arrangement& m_arrangement;
    PageTabs& m_tabs;
    TileView& m_view;
    QString m_group;
    QPoint m_pointer; // in the view's viewport
    QTimer m_scrolling;
};

} // namespace wf::ui
