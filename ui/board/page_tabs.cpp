#include "ui/board/page_tabs.h"

#include "ui/board/arrangement.h"
#include "ui/board/page_dialogs.h"
#include "ui/input/menus.h"
#include "ui/models/wording.h"

#include <QMouseEvent>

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

PageTabs::PageTabs(const TileModel& tiles, Arrangement& arrangement) : m_tiles(tiles), m_arrangement(arrangement)
{
    identify(this, "pages", tr("Pages"));
    setFont(textFont(14, QFont::DemiBold));
    setExpanding(false);
    setDrawBase(false);
    setFocusPolicy(Qt::TabFocus);
    connect(&arrangement, &Arrangement::changed, this, &PageTabs::refreshPages);
    connect(&arrangement, &Arrangement::renamed, this, [this](const QString& page, const QString& name) {
        const int tab = static_cast<int>(m_pages.indexOf(page));
        if (tab > 0) {
            m_pages[tab] = name;
            m_marks.clear();
            setTabText(tab, plainMenuText(name));
        }
    });
    connect(&tiles, &TileModel::dataChanged, this, [this](const QModelIndex& tile) {
        // A tile of the page in front marks no tab.
        if (m_tabOfGroup.value(tile.data(KeyRole).toString()) != currentIndex())
            refreshMarks();
    });
    connect(this, &QTabBar::currentChanged, this, [this] {
        refreshMarks();
        emit pageChanged();
    });
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    refreshPages();
}

void PageTabs::refreshPages()
{
    const QStringList pages = QStringList{QString()} + m_arrangement.pages();
    m_tabOfGroup.clear();
    for (int tab = 1; tab < pages.size(); ++tab) {
        for (const QString& group : m_arrangement.groupsOn(pages[tab]))
            m_tabOfGroup.insert(group, tab);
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
    const int current = currentIndex();
    for (const Tile& tile : m_tiles.rows()) {
        const int home = m_tabOfGroup.value(tile.key);
        if (home == current)
            continue;
        const Status mark = markFor(tile);
        for (const int tab : {0, home}) {
            if (tab != current && rankOf(mark) > rankOf(marks[tab]))
                marks[tab] = mark;
        }
    }
    if (std::exchange(m_marks, marks) == marks)
        return;
    for (int tab = 0; tab < count(); ++tab) {
        setTabToolTip(tab, plainTip(Wording::dotted({titleAt(tab), marks[tab].word})));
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

// Names are shortened before any tab is scrolled away, and its mark with it.
QSize PageTabs::minimumTabSizeHint(int tab) const
{
    return tabSizeHint(tab).boundedTo({px(76), px(32)});
}

void PageTabs::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    for (int tab = 0; tab < count(); ++tab) {
        const bool current = tab == currentIndex();
        const Status mark = markAt(tab);
        // A squeezed tab gives up its blank space before its name.
        QRect rect = tabRect(tab).adjusted(px(12), 0, mark.shape == Glyph::None ? 0 : -px(20), -px(4));
        rect.setWidth(std::min(rect.width(), tabSizeHint(tab).width() - px(12) - px(30)));
        const Ink ink = current ? Ink::Text : mark.shape == Glyph::Emergency ? mark.ink : Ink::Dim;
        paint::text(painter, rect, titleAt(tab), font(), ink);
        paint::shape(painter, QRect(rect.right() + px(7), rect.top(), px(13), rect.height()), mark.shape, mark.ink);
        if (current) {
            paint::box(painter, QRect(rect.left() - px(4), rect.bottom(), rect.width() + px(8), px(3)), 1,
                       colour(hasFocus() ? Ink::Text : Ink::Accent));
        }
        if (tab == m_dropTab)
            paint::box(painter, tabRect(tab), px(8), Qt::transparent, colour(Ink::Wait), px(2));
    }
}

void PageTabs::askForName(const QString& page)
{
    presentAfresh<PageNameDialog>(window(), m_arrangement, page);
}

void PageTabs::askToReset()
{
    presentAfresh<ResetBoardDialog>(window(), m_arrangement);
}

void PageTabs::cancelDrag()
{
    m_heldPage.clear();
    m_dropTab = -1;
    update();
}

void PageTabs::mousePressEvent(QMouseEvent* event)
{
    cancelDrag();
    QTabBar::mousePressEvent(event);
    if (event->button() == Qt::LeftButton && !m_arrangement.isLocked())
        m_heldPage = pageAt(tabAt(event->pos()));
}

void PageTabs::mouseDoubleClickEvent(QMouseEvent* event)
{
    mousePressEvent(event);
    if (!m_heldPage.isEmpty())
        askForName(std::exchange(m_heldPage, {}));
}

void PageTabs::mouseMoveEvent(QMouseEvent* event)
{
    if (m_heldPage.isEmpty() || !event->buttons().testFlag(Qt::LeftButton))
        return;
    const int x = std::clamp(event->pos().x(), tabRect(1).left(), tabRect(count() - 1).right());
    const int tab = tabAt({x, height() / 2});
    m_dropTab = pageAt(tab) == m_heldPage ? -1 : tab;
    update();
}

void PageTabs::mouseReleaseEvent(QMouseEvent* event)
{
    QTabBar::mouseReleaseEvent(event);
    if (m_dropTab > 0)
        m_arrangement.movePage(m_heldPage, m_dropTab - 1);
    cancelDrag();
}

void PageTabs::keyPressEvent(QKeyEvent* event)
{
    const int step = event->key() == Qt::Key_Left ? -1 : event->key() == Qt::Key_Right ? 1 : 0;
    if (step != 0 && event->modifiers().testFlag(Qt::ShiftModifier))
        m_arrangement.movePage(currentPage(), currentIndex() - 1 + step);
    else
        QTabBar::keyPressEvent(event);
}

void PageTabs::contextMenuEvent(QContextMenuEvent* event)
{
    if (event->reason() == QContextMenuEvent::Mouse)
        showMenu(tabAt(event->pos()), event->globalPos());
    else
        showMenu(currentIndex(), mapToGlobal(tabRect(currentIndex()).bottomLeft()));
}

void PageTabs::showMenu(int tab, QPoint where)
{
    const QString page = pageAt(tab);
    const QString locked = m_arrangement.whyNotEdit();
    const QString fixed = page.isEmpty() ? tr("“All” always comes first and holds every group") : locked;
    QMenu* menu = makeMenu("pageMenu", this);
    const auto addMove = [&](const QString& name, const QString& text, int to, const QString& atTheEnd) {
        addChoice(
            menu, name, text, [this, page, to] { m_arrangement.movePage(page, to - 1); },
            fixed.isEmpty() && (to < 1 || to >= count()) ? atTheEnd : fixed);
    };
    addChoice(
        menu, "renamePage", tr("Rename…"), [this, page] { askForName(page); }, fixed);
    addMove("pageLeft", tr("Move left"), tab - 1, tr("It is the first page"));
    addMove("pageRight", tr("Move right"), tab + 1, tr("It is the last page"));
    addChoice(
        menu, "removePage", tr("Remove the page"), [this, page] { m_arrangement.removePage(page); }, fixed);
    menu->addSeparator();
    addChoice(
        menu, "newPage", tr("Add page…"), [this] { askForName({}); }, locked);
    addChoice(
        menu, "resetPages", tr("Reset the board…"), [this] { askToReset(); }, m_arrangement.whyNotReset());
    const bool isLocked = m_arrangement.isLocked();
    addChoice(menu, "lockBoard", isLocked ? tr("Unlock the board") : tr("Lock the board"),
              [this, isLocked] { m_arrangement.setLocked(!isLocked); });
    menu->popup(where);
}

} // namespace wf::ui
