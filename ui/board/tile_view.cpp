#include "ui/board/tile_view.h"

#include "ui/board/arrangement.h"
#include "ui/board/tile_delegate.h"
#include "ui/input/commander.h"
#include "ui/input/menus.h"
#include "ui/models/rights.h"
#include "ui/models/tile_model.h"

#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

namespace wf::ui {

TileView::TileView(const Situation& situation, Commander& commander, Arrangement& arrangement)
    : List("tiles", tr("Groups")),
      m_situation(situation),
      m_commander(commander),
      m_arrangement(arrangement),
      m_delegate(new TileDelegate(situation, this))
{
    setItemDelegate(m_delegate);
    connect(&situation, &Situation::levelsChanged, this, &TileView::moveMeters);
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(false);
}

void TileView::setModel(QAbstractItemModel* model)
{
    List::setModel(model);
    connect(model, &QAbstractItemModel::rowsInserted, this, &TileView::fitGrid);
    connect(model, &QAbstractItemModel::rowsRemoved, this, &TileView::fitGrid);
    connect(model, &QAbstractItemModel::rowsRemoved, this, &TileView::checkHeldBolt);
    connect(model, &QAbstractItemModel::dataChanged, this, &TileView::checkHeldBolt);
}

QModelIndex TileView::indexOf(const QString& group) const
{
    return model()->match(model()->index(0, 0), KeyRole, group, 1, Qt::MatchExactly).value(0);
}

void TileView::select(const QString& group, bool add)
{
    // A press goes to a person or to groups, never to both.
    QStringList groups = add && !m_situation.isCallSelected() ? m_situation.selection() : QStringList();
    if (!groups.removeOne(group))
        groups << group;
    // Taking the last one away would leave the talk key dead.
    if (!groups.isEmpty())
        m_commander.send(command::Select{groups});
}

// The scroll bar is shown or hidden outright: QListView would keep room for one that is only shown as needed.
void TileView::fitGrid()
{
    const int tiles = model() ? model()->rowCount() : 0;
    QSize space = size() - QSize(2, 0);
    QSize cell = TileLayout::cellFor(space, tiles);
    const int columns = std::max(space.width() / std::max(cell.width(), 1), 1);
    const bool scrolls = (tiles + columns - 1) / columns * cell.height() > space.height();
    if (scrolls) {
        space.rwidth() -= verticalScrollBar()->sizeHint().width();
        cell = TileLayout::cellFor(space, tiles);
    }
    setVerticalScrollBarPolicy(scrolls ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    if (cell != gridSize())
        setGridSize(cell);
}

void TileView::moveMeters()
{
    QRegion meters;
    bool belowView = false; // asking where a tile lies is dear
    for (int row = 0; row < model()->rowCount(); ++row) {
        const QModelIndex index = model()->index(row, 0);
        const QString group = index.data(KeyRole).toString();
        const bool lit = m_delegate->levelOf(group) > 0;
        if (lit)
            m_lit.insert(group);
        const bool moved = lit || m_lit.remove(group);
        if (!moved || belowView)
            continue;
        const QRect cell = visualRect(index);
        belowView = cell.top() >= viewport()->height();
        if (cell.intersects(viewport()->rect()))
            meters += TileLayout(cell).meter;
    }
    viewport()->update(meters);
}

void TileView::paintEvent(QPaintEvent* event)
{
    m_delegate->setExposed(event->region());
    List::paintEvent(event);
}

void TileView::resizeEvent(QResizeEvent* event)
{
    fitGrid();
    List::resizeEvent(event);
}

// QAbstractItemView would make the first tile current, and so ring it although no key has moved there.
void TileView::focusInEvent(QFocusEvent* event)
{
    if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason)
        List::focusInEvent(event);
}

void TileView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::ActivationChange && !isActiveWindow())
        cancelDrag();
    List::changeEvent(event);
}

void TileView::cancelDrag()
{
    m_grip.reset();
    emit dragEnded();
}

void TileView::checkHeldBolt()
{
    if (m_commander.holderOf(command::Key::Pointer) != viewport())
        return;
    const QModelIndex index = indexOf(m_heldBolt);
    if (!index.isValid() || !rowAt<Tile>(index).whyNotTalk.isEmpty())
        m_commander.letGo(command::Key::Pointer);
}

void TileView::mousePressEvent(QMouseEvent* event)
{
    cancelDrag();
    const QModelIndex index = indexAt(event->pos());
    if (event->button() != Qt::LeftButton || !index.isValid())
        return;
    selectionModel()->clearCurrentIndex();
    m_heldSlider.clear();
    const auto tile = rowAt<Tile>(index);
    const TileLayout parts(visualRect(index));
    if (parts.bolt.contains(event->pos())) {
        if (!tile.whyNotTalk.isEmpty())
            return;
        m_heldBolt = tile.key;
        m_commander.hold(command::Key::Pointer, command::Press{tile.key, PressKind::Normal, command::Key::Pointer},
                         viewport());
    } else if (parts.mute.contains(event->pos())) {
        m_commander.send(command::Mute{tile.key, !tile.listening.muted});
    } else if (parts.replay.contains(event->pos())) {
        if (tile.whyNotReplay.isEmpty())
            m_commander.send(command::Replay{{}, tile.key});
    } else if (parts.volume.contains(event->pos())) {
        m_heldSlider = tile.key;
        slideTo(event->pos().x());
    } else if (parts.card.contains(event->pos())) {
        m_grip = {tile.key, event->pos()};
    }
}

void TileView::mouseMoveEvent(QMouseEvent* event)
{
    const bool held = event->buttons().testFlag(Qt::LeftButton);
    if (held && indexOf(m_heldSlider).isValid())
        slideTo(event->pos().x());
    if (!m_grip)
        return;
    if (!held || !indexOf(m_grip->group).isValid()) {
        cancelDrag();
    } else if (!m_arrangement.isLocked()) {
        m_grip->dragging |= (event->pos() - m_grip->from).manhattanLength() >= px(16);
        if (m_grip->dragging)
            emit dragged(m_grip->group, event->pos());
    }
}

// On a locked board a click may slide as far as the tile reaches.
void TileView::mouseReleaseEvent(QMouseEvent* event)
{
    m_heldSlider.clear();
    const auto grip = std::exchange(m_grip, std::nullopt);
    if (!grip)
        return;
    if (grip->dragging) {
        emit dragged(grip->group, event->pos());
        emit dropped();
    } else if (const int slack = px(16);
               visualRect(indexOf(grip->group)).adjusted(-slack, -slack, slack, slack).contains(event->pos())) {
        select(grip->group, event->modifiers().testFlag(Qt::ControlModifier));
    } else {
        QToolTip::showText(event->globalPosition().toPoint(), plainTip(m_arrangement.whyNotEdit()), this);
    }
    emit dragEnded();
}

void TileView::stepVolume(const QString& uri, int steps)
{
    if (const Group* group = m_situation.group(uri)) {
        const int tenths = std::clamp(qRound(group->listening.volume * 10) + steps, 0, 10);
        m_commander.send(command::Volume{uri, static_cast<float>(tenths) / 10});
    }
}

void TileView::slideTo(int x)
{
    constexpr int steps = 20;
    const QRect track = partsOf(m_heldSlider).volume;
    const int step = std::clamp(qRound(steps * static_cast<double>(x - track.left()) / (track.width() - 1)), 0, steps);
    m_commander.send(command::Volume{m_heldSlider, static_cast<float>(step) / steps});
}

void TileView::keyPressEvent(QKeyEvent* event)
{
    const QString group = currentIndex().data(KeyRole).toString();
    const int key = event->key();
    const bool arrow = key == Qt::Key_Left || key == Qt::Key_Right || key == Qt::Key_Up || key == Qt::Key_Down;
    if (!group.isEmpty() && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        select(group, event->modifiers().testFlag(Qt::ControlModifier));
    } else if (!group.isEmpty() && (key == Qt::Key_Plus || key == Qt::Key_Minus)) {
        stepVolume(group, key == Qt::Key_Plus ? 1 : -1);
    } else if (!group.isEmpty() && arrow && event->modifiers().testFlag(Qt::ShiftModifier)) {
        const int columns = std::max(viewport()->width() / gridSize().width(), 1);
        const int step = key == Qt::Key_Left || key == Qt::Key_Right ? 1 : columns;
        const int position = currentIndex().row() + (key == Qt::Key_Left || key == Qt::Key_Up ? -step : step);
        if (m_arrangement.isLocked())
            QToolTip::showText(mapToGlobal(partsOf(group).card.center()), plainTip(m_arrangement.whyNotEdit()), this);
        else if (position >= 0)
            emit moveWanted(group, position);
    } else {
        List::keyPressEvent(event);
    }
}

bool TileView::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return List::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QModelIndex index = indexAt(help->pos());
    if (!index.isValid())
        return true;
    const auto tile = rowAt<Tile>(index);
    const TileLayout parts(visualRect(index));
    QString tip = tile.tip();
    if (parts.bolt.contains(help->pos()))
        tip = plainTip(tile.whyNotTalk.isEmpty() ? tr("Hold to talk on %1").arg(tile.name) : tile.whyNotTalk);
    else if (parts.volume.contains(help->pos()))
        tip = plainTip(tr("Volume %1 %").arg(qRound(tile.listening.volume * 100)));
    else if (parts.mute.contains(help->pos()))
        tip = plainTip(tr("A muted group is still heard in an emergency"));
    else if (parts.replay.contains(help->pos()))
        tip = plainTip(tile.whyNotReplay.isEmpty() ? tr("Replay the last burst on %1").arg(tile.name)
                                                   : tile.whyNotReplay);
    QToolTip::showText(help->globalPos(), tip, viewport(), parts.card);
    return true;
}

void TileView::contextMenuEvent(QContextMenuEvent* event)
{
    const bool byMouse = event->reason() == QContextMenuEvent::Mouse;
    const QModelIndex index = byMouse ? indexAt(event->pos()) : currentIndex();
    if (index.isValid()) {
        showMenu(index.data(KeyRole).toString(),
                 byMouse ? event->globalPos() : viewport()->mapToGlobal(visualRect(index).center()));
    }
}

void TileView::addMoves(QMenu* menu, const QString& uri)
{
    const QString locked = m_arrangement.whyNotEdit();
    QMenu* moves = menu->addMenu(tr("Move"));
    moves->setToolTipsVisible(true);
    moves->menuAction()->setObjectName("move");
    moves->menuAction()->setEnabled(locked.isEmpty());
    moves->menuAction()->setToolTip(plainTip(locked));
    const int row = indexOf(uri).row();
    addChoice(
        moves, "earlier", tr("One place earlier"), [this, uri, row] { emit moveWanted(uri, row - 1); },
        row > 0 ? QString() : tr("It is the first tile"));
    addChoice(
        moves, "later", tr("One place later"), [this, uri, row] { emit moveWanted(uri, row + 1); },
        row + 1 < model()->rowCount() ? QString() : tr("It is the last tile"));
    moves->addSeparator();
    for (const QString& page : m_arrangement.pages()) {
        addChoice(
            moves, "page:" + page, tr("To %1").arg(page), [this, uri, page] { m_arrangement.sendTile(uri, page); },
            page == m_arrangement.pageOf(uri) ? tr("It is on this page") : QString());
    }
}

void TileView::showMenu(const QString& uri, QPoint where)
{
    const Group& group = *m_situation.group(uri);
    const Rights rights(m_situation);
    QMenu* menu = makeMenu("tileMenu", this);
    const auto add = [&](const QString& name, const QString& text, const desk::Command& command,
                         const QString& whyNot) {
        return addChoice(
            menu, name, text, [this, command] { m_commander.send(command); }, whyNot);
    };
    const event::Listening& listening = group.listening;
    add("mute", listening.muted ? tr("Unmute") : tr("Mute"), command::Mute{uri, !listening.muted}, {});
    addChoice(
        menu, "louder", tr("Louder"), [this, uri] { stepVolume(uri, 2); },
        listening.volume < 1 ? QString() : tr("It is at full volume"));
    addChoice(
        menu, "quieter", tr("Quieter"), [this, uri] { stepVolume(uri, -2); },
        listening.volume > 0 ? QString() : tr("It is silent"));
    add("replay", tr("Replay the last burst"), command::Replay{{}, uri}, rights.whyNotRecall());
    add("pause", listening.paused ? tr("Resume speech") : tr("Pause speech"), command::Pause{uri, !listening.paused},
        rights.whyNotUse(group));
    menu->addSeparator();
    add("queue", tr("Join the queue"), command::Queue{uri}, rights.whyNotQueue(group));
    add("askPosition", tr("Ask my position"), command::AskPosition{uri},
        group.call.turn == Turn::Queued ? QString() : tr("You are not in the queue"));
    menu->addSeparator();
    add("alert", group.ownAlert ? tr("End my alert") : tr("Raise alert"), command::Alert{uri, !group.ownAlert},
        rights.whyNotUse(group));
    menu->addSeparator();
    addMoves(menu, uri);
    menu->addSeparator();
    if (group.joined)
        add("leave", tr("Leave %1").arg(group.entry.name), command::Leave{uri}, rights.whyNotAsk());
    else
        add("join", tr("Join %1").arg(group.entry.name), command::Join{uri}, rights.whyNotAsk());
    menu->popup(where);
}

} // namespace wf::ui
