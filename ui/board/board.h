#pragma once

#include <QWidget>

namespace wf::ui {

class Arrangement;
class Button;
class Commander;
class PageModel;
class PageTabs;
class Situation;
class TileModel;
class TileView;

// The pages of tiles.
class Board : public QWidget {
    Q_OBJECT

public:
    Board(const Situation& situation, Commander& commander);

    TileModel& tiles() const { return *m_tiles; }
    Arrangement& arrangement() const { return *m_arrangement; }

    // Counting from 0 on the page in front.
    void selectAt(int position, bool add);
    // Selects the group and brings its tile into view.
    void goTo(const QString& group);
    void focusPages();
    void cancelDrag();

private:
    void refresh();
    void explainEmptiness();

    const Situation& m_situation;
    TileModel* m_tiles;
    Arrangement* m_arrangement;
    PageModel* m_page;
    PageTabs* m_tabs;
    TileView* m_view;
    Button* m_addPage;
    Button* m_reset;
    Button* m_lock;
};

} // namespace wf::ui
