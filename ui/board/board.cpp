#include "ui/board/board.h"

#include "ui/board/page_tabs.h"
#include "ui/board/tile_view.h"

#include <QSortFilterProxyModel>

namespace wf::ui {

class PageFilter : public QSortFilterProxyModel {
public:
    using QSortFilterProxyModel::QSortFilterProxyModel;

    void setPage(const QString& page)
    {
        m_page = page;
        invalidateRowsFilter();
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex&) const override
    {
        return m_page.isEmpty() || rowAt<Tile>(sourceModel()->index(row, 0)).page == m_page;
    }

private:
    QString m_page;
};

Board::Board(const Situation& situation, Commander& commander)
    : m_situation(situation),
      m_tiles(new TileModel(situation, this)),
      m_page(new PageFilter(this)),
      m_tabs(new PageTabs(*m_tiles)),
      m_view(new TileView(situation, commander))
{
    identify(this, "board", tr("Board"));
    m_page->setSourceModel(m_tiles);
    m_view->setModel(m_page);
    setFocusProxy(m_view);
    QBoxLayout* column = makeColumn(this, 0, {0, 4, 0, 0});
    column->addWidget(m_tabs);
    column->addWidget(m_view, 1);

    connect(m_tabs, &PageTabs::pageChanged, this, [this] { m_page->setPage(m_tabs->currentPage()); });
    connect(&situation, &Situation::siteChanged, this, &Board::explainEmptiness);
    explainEmptiness();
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
    if (m_situation.link() != Link::Connected)
        m_view->setPlaceholder(tr("Waiting for the server…"));
    else if (m_situation.directory() || m_situation.directoryRefused())
        m_view->setPlaceholder(tr("No groups yet.\nOpen the menu at the top right and choose “Join a group…”."));
    else
        m_view->setPlaceholder(tr("Asking the server for your groups…"));
}

} // namespace wf::ui
