#include "ui/board/tile_view.h"

#include "ui/board/tile_delegate.h"
#include "ui/input/commander.h"
#include "ui/input/menus.h"
#include "ui/models/rights.h"
#include "ui/models/tile_model.h"

#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

namespace wf::ui {

TileView::TileView(const Situation& situation, Commander& commander)
    : List("tiles", tr("Groups")), m_situation(situation), m_commander(commander)
{
    setItemDelegate(new TileDelegate(this));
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
        select(tile.key, event->modifiers().testFlag(Qt::ControlModifier));
    }
}

void TileView::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons().testFlag(Qt::LeftButton) && indexOf(m_heldSlider).isValid())
        slideTo(event->pos().x());
}

void TileView::mouseReleaseEvent(QMouseEvent*)
{
    m_heldSlider.clear();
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
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid())
        select(currentIndex().data(KeyRole).toString(), event->modifiers().testFlag(Qt::ControlModifier));
    else
        List::keyPressEvent(event);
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
    if (group.joined)
        add("leave", tr("Leave %1").arg(group.entry.name), command::Leave{uri}, rights.whyNotAsk());
    else
        add("join", tr("Join %1").arg(group.entry.name), command::Join{uri}, rights.whyNotAsk());
    menu->popup(where);
}

} // namespace wf::ui
