#include "ui/board/board.h"

#include "ui/board/arrangement.h"
#include "ui/board/page_tabs.h"
#include "ui/board/tile_drag.h"
#include "ui/board/tile_view.h"

namespace wf::ui {

// The tiles of the page in front.
class PageModel : public RowModel<Tile> {
public:
    PageModel(const TileModel& tiles, QObject* parent) : RowModel(parent), m_tiles(tiles)
    {
        connect(&tiles, &TileModel::dataChanged, this, [this](const QModelIndex& index) {
            const Tile& tile = m_tiles.rows()[index.row()];
            setRow(rowOf(tile.key), tile);
        });
    }

    void setGroups(const QStringList& groups)
    {
        std::vector<Tile> shown;
        for (const QString& group : groups) {
            if (const int row = m_tiles.rowOf(group); row >= 0)
                shown.push_back(m_tiles.rows()[row]);
        }
        setRows(shown);
    }

private:
    const TileModel& m_tiles;
};

// The tiles are made first, so that they hear of new groups before the arrangement does.
Board::Board(const Situation& situation, Commander& commander)
    : m_situation(situation),
      m_tiles(new TileModel(situation, this)),
      m_arrangement(new Arrangement(situation, this)),
      m_page(new PageModel(*m_tiles, this)),
      m_tabs(new PageTabs(*m_tiles, *m_arrangement)),
      m_view(new TileView(situation, commander, *m_arrangement)),
      m_addPage(new Button("addPage", tr("Add page…"))),
      m_reset(new Button("resetBoard", tr("Reset…"))),
      m_lock(new Button("arrange", {}))
{
    identify(this, "board", tr("Board"));
    m_view->setModel(m_page);
    m_reset->setAccessibleName(tr("Reset the board…"));
    QBoxLayout* top = makeRow(nullptr, 6, {0, 0, 6, 0});
    top->addWidget(m_tabs);
    top->addStretch();
    for (Button* button : {m_addPage, m_reset, m_lock}) {
        button->setFont(textFont(12, QFont::DemiBold));
        button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        button->setFixedHeight(px(26));
        top->addWidget(button);
    }
    QBoxLayout* column = makeColumn(this, 0, {0, 4, 0, 0});
    column->addLayout(top);
    column->addWidget(m_view, 1);
    new TileDrag(*m_arrangement, *m_tabs, *m_view, this);

    connect(m_lock, &Button::clicked, this, [this] { m_arrangement->setLocked(!m_arrangement->isLocked()); });
    connect(m_addPage, &Button::clicked, this, [this] { m_tabs->askForName({}); });
    connect(m_reset, &Button::clicked, m_tabs, &PageTabs::askToReset);
    connect(m_view, &TileView::moveWanted, this, [this](const QString& group, int position) {
        m_arrangement->moveTile(group, m_tabs->currentPage(), position);
        m_view->scrollTo(m_view->indexOf(group));
    });
    connect(m_tabs, &PageTabs::pageChanged, this, &Board::refresh);
    connect(m_arrangement, &Arrangement::changed, this, &Board::refresh);
    refresh();
}

void Board::refresh()
{
    m_page->setGroups(m_arrangement->groupsOn(m_tabs->currentPage()));
    explainEmptiness();
    const bool locked = m_arrangement->isLocked();
    m_lock->setText(locked ? tr("Arrange") : tr("Lock"));
    m_lock->setAccessibleName(locked ? tr("Arrange: unlock the board") : tr("Lock the board"));
    m_lock->setLook(locked ? Look{Ink::Dim, Ink::Window, Ink::Line} : filled(Ink::Wait));
    m_lock->setRefusal({}, locked ? tr("Unlock the board, to drag tiles and tabs")
                                  : tr("Keep tiles and pages where they are"));
    m_addPage->setRefusal(m_arrangement->whyNotEdit());
    m_reset->setRefusal(m_arrangement->whyNotReset(), tr("Go back to the site's arrangement"));
    for (Button* tool : {m_addPage, m_reset})
        reveal(tool, !locked);
}

void Board::focusPages()
{
    m_tabs->setFocus(Qt::TabFocusReason);
}

void Board::cancelDrag()
{
    m_view->cancelDrag();
    m_tabs->cancelDrag();
}

void Board::selectAt(int position, bool add)
{
    const QModelIndex index = m_page->index(position, 0);
    if (!index.isValid())
        return;
    m_view->scrollTo(index);
    m_view->select(index.data(KeyRole).toString(), add);
}

void Board::goTo(const QString& group)
{
    if (!m_view->indexOf(group).isValid())
        m_tabs->setCurrentIndex(0);
    m_view->scrollTo(m_view->indexOf(group));
    m_view->select(group, false);
}

void Board::explainEmptiness()
{
    if (m_tiles->rowCount() > 0)
        m_view->setPlaceholder(m_page->rowCount() > 0
                                   ? QString()
                                   : tr("This page is empty.\nDrag a tile from another page onto its tab."));
    else if (m_situation.link() != Link::Connected)
        m_view->setPlaceholder(tr("Waiting for the server…"));
    else if (m_situation.directory() || m_situation.directoryRefused())
        m_view->setPlaceholder(tr("No groups yet.\nOpen the menu at the top right and choose “Join a group…”."));
    else
        m_view->setPlaceholder(tr("Asking the server for your groups…"));
}

} // namespace wf::ui
