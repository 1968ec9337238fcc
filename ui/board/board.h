#pragma once

#include <QWidget>

namespace wf::ui {

class Commander;
class PageFilter;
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

    // Counting from 0 on the page in front.
    void selectAt(int position, bool add);
    // Selects the group and brings its tile into view.
    void goTo(const QString& group);

private:
    void explainEmptiness();

    const Situation& m_situation;
    TileModel* m_tiles;
    PageFilter* m_page;
    PageTabs* m_tabs;
    TileView* m_view;
};

} // namespace wf::ui
