#include "ui/board/page_tabs.h"

#include "ui/theme/controls.h"

namespace wf::ui {
namespace {

Status markFor(const Tile& tile)
{
    if (tile.condition && tile.condition->shape == Glyph::Emergency)
        return {tile.condition->word, Glyph::Emergency, Ink::Transmit};
    if (tile.turn == Turn::Transmitting)
        return tile.status;
    return tile.condition.value_or(tile.quiet ? Status{} : tile.status);
}

// Higher is more pressing.
auto rankOf(const Status& mark)
{
    static constexpr std::array order{Glyph::None, Glyph::Speaker,    Glyph::Broadcast, Glyph::Refused,  Glyph::Waiting,
                                      Glyph::Bolt, Glyph::Microphone, Glyph::Peril,     Glyph::Emergency};
    return std::ranges::find(order, mark.shape) - order.begin();
}

} // namespace

PageTabs::PageTabs(const TileModel& tiles) : m_tiles(tiles)
{
    identify(this, "pages", tr("Pages"));
    setFont(textFont(14, QFont::DemiBold));
    setExpanding(false);
    setDrawBase(false);
    setFocusPolicy(Qt::TabFocus);
    connect(&tiles, &TileModel::rowsInserted, this, &PageTabs::refreshPages);
    connect(&tiles, &TileModel::rowsRemoved, this, &PageTabs::refreshPages);
    connect(&tiles, &TileModel::rowsMoved, this, &PageTabs::refreshPages);
    connect(&tiles, &TileModel::dataChanged, this, &PageTabs::refreshPages);
    connect(this, &QTabBar::currentChanged, this, [this] {
        refreshMarks();
        emit pageChanged();
    });
    refreshPages();
}

void PageTabs::refreshPages()
{
    QStringList pages{QString()};
    for (const Tile& tile : m_tiles.rows()) {
        if (!pages.contains(tile.page))
            pages << tile.page;
    }
    if (pages != m_pages) {
        const QString before = currentPage();
        QSignalBlocker quiet(this);
        m_pages = pages;
        m_marks.clear();
        while (count() > 0)
            removeTab(0);
        for (int tab = 0; tab < pages.size(); ++tab)
            addTab(plainMenuText(titleAt(tab)));
        setCurrentIndex(std::max(static_cast<int>(pages.indexOf(before)), 0));
        quiet.unblock();
        if (currentPage() != before)
            emit pageChanged();
    }
    refreshMarks();
}

void PageTabs::refreshMarks()
{
    QList<Status> marks(m_pages.size());
    for (const Tile& tile : m_tiles.rows()) {
        if (currentIndex() > 0 && tile.page == currentPage())
            continue;
        const Status mark = markFor(tile);
        for (const qsizetype tab : {qsizetype(0), m_pages.indexOf(tile.page)}) {
            if (tab >= 0 && tab != currentIndex() && rankOf(mark) > rankOf(marks[tab]))
                marks[tab] = mark;
        }
    }
    if (std::exchange(m_marks, marks) == marks)
        return;
    for (int tab = 0; tab < count(); ++tab) {
        setTabToolTip(tab, plainTip(marks[tab].word));
        setAccessibleTabName(tab, titleAt(tab) + ' ' + marks[tab].word);
    }
    update();
}

QString PageTabs::titleAt(int tab) const
{
    return tab == 0 ? tr("All") : m_pages.value(tab);
}

// The mark's room is always kept, so that tabs never move.
QSize PageTabs::tabSizeHint(int tab) const
{
    return {std::min(fontMetrics().horizontalAdvance(titleAt(tab)), px(180)) + px(12) + px(30), px(32)};
}

void PageTabs::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    for (int tab = 0; tab < count(); ++tab) {
        const QRect rect = tabRect(tab).adjusted(px(12), 0, -px(30), -px(4));
        const bool current = tab == currentIndex();
        const Status mark = markAt(tab);
        const Ink ink = current ? Ink::Text : mark.shape == Glyph::Emergency ? mark.ink : Ink::Dim;
        paint::text(painter, rect, titleAt(tab), font(), ink);
        paint::shape(painter, QRect(rect.right() + px(7), rect.top(), px(13), rect.height()), mark.shape, mark.ink);
        if (current) {
            paint::box(painter, QRect(rect.left() - px(4), rect.bottom(), rect.width() + px(8), px(3)), 1,
                       colour(hasFocus() ? Ink::Text : Ink::Accent));
        }
    }
}

} // namespace wf::ui
