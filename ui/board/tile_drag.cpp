#include "ui/board/tile_drag.h"

#include "ui/board/arrangement.h"
#include "ui/board/page_tabs.h"
#include "ui/board/tile_view.h"

#include <QScrollBar>

namespace wf::ui {

TileDrag::TileDrag(Arrangement& arrangement, PageTabs& tabs, TileView& view, QWidget* board)
    : QWidget(board), m_arrangement(arrangement), m_tabs(tabs), m_view(view)
{
    setObjectName("tileDrag");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    m_scrolling.setInterval(30ms);
    connect(&m_scrolling, &QTimer::timeout, this, &TileDrag::scrollAtTheEdge);
    connect(&view, &TileView::dragged, this, &TileDrag::follow);
    connect(&view, &TileView::dropped, this, &TileDrag::drop);
    connect(&view, &TileView::dragEnded, this, &TileDrag::end);
}

void TileDrag::follow(const QString& group, QPoint pointer)
{
    m_group = group;
    m_pointer = pointer;
    if (isHidden()) {
        setGeometry(parentWidget()->rect());
        raise();
        show();
        m_scrolling.start();
    }
    update();
}

void TileDrag::drop()
{
    const Target to = target();
    if (to.outline.isEmpty())
        return;
    if (to.position)
        m_arrangement.moveTile(m_group, to.page, *to.position);
    else
        m_arrangement.sendTile(m_group, to.page);
}

void TileDrag::end()
{
    m_scrolling.stop();
    hide();
}

void TileDrag::scrollAtTheEdge()
{
    const int edge = px(24);
    const bool up = m_pointer.y() >= 0 && m_pointer.y() < edge;
    const bool down = m_pointer.y() > m_view.viewport()->height() - edge;
    if (!up && !down)
        return;
    QScrollBar* bar = m_view.verticalScrollBar();
    bar->setValue(bar->value() + (up ? -px(12) : px(12)));
    update();
}

TileDrag::Target TileDrag::target() const
{
    const QWidget* viewport = m_view.viewport();
    const QPoint origin = viewport->mapTo(parentWidget(), QPoint());
    if (viewport->rect().contains(m_pointer)) {
        const QModelIndex under = m_view.indexAt(m_pointer);
        const int row = under.isValid() ? under.row() : m_view.model()->rowCount() - 1;
        const QRect card = TileLayout(m_view.visualRect(m_view.model()->index(row, 0))).card;
        return {(card & viewport->rect()).translated(origin), m_tabs.currentPage(), row};
    }
    const QPoint onTabs = origin + m_pointer - m_tabs.pos();
    const int tab = m_tabs.rect().contains(onTabs) ? m_tabs.tabAt(onTabs) : -1;
    if (tab < 1 || m_tabs.pageAt(tab) == m_arrangement.pageOf(m_group))
        return {};
    return {m_tabs.tabRect(tab).translated(m_tabs.pos()), m_tabs.pageAt(tab), std::nullopt};
}

void TileDrag::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    // Amber, since the accent means "selected".
    if (const QRect outline = target().outline; !outline.isEmpty()) {
        QColor wash = colour(Ink::Amber);
        wash.setAlpha(45);
        paint::box(painter, outline, px(8), wash, colour(Ink::Wait), px(2));
    }
    const Status label{m_view.indexOf(m_group).data().toString(), Glyph::Group, Ink::OnAmber};
    const QFont font = textFont(14, QFont::Bold);
    QRect tag(m_view.viewport()->mapTo(parentWidget(), m_pointer) + QPoint(px(12), px(18)),
              QSize(std::min(paint::statusWidth(label, font), px(240)) + px(24), px(32)));
    tag.moveTo(std::max(std::min(tag.left(), width() - tag.width()), 0),
               std::max(std::min(tag.top(), height() - tag.height()), 0));
    paint::box(painter, tag, px(6), colour(Ink::Amber));
    paint::status(painter, tag.adjusted(px(8), 0, -px(8), 0), label, font, Qt::AlignHCenter);
}

} // namespace wf::ui
