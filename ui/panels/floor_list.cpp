#include "ui/panels/floor_list.h"

#include <QMouseEvent>
#include <QStyledItemDelegate>
#include <QToolTip>

namespace wf::ui {
namespace {

using Side = FloorModel::Side;

int contenderHeight(Side side, bool hasPosition)
{
    return px(side == Side::Queue ? 46 : hasPosition ? 78 : 62);
}

QString overruleWord(Side side)
{
    return side == Side::Talkers ? FloorList::tr("Cut off") : FloorList::tr("Remove");
}

QRect overruleButton(Side side, const QRect& row)
{
    const int width =
        std::max(px(68), paint::statusWidth({overruleWord(side)}, textFont(12, QFont::DemiBold)) + px(12));
    return {row.right() - px(6) - width, row.top() + (row.height() - px(4) - px(28)) / 2, width, px(28)};
}

class ContenderDelegate : public QStyledItemDelegate {
public:
    ContenderDelegate(Side side, QObject* parent) : QStyledItemDelegate(parent), m_side(side) {}

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex& index) const override
    {
        return {1, contenderHeight(m_side, !rowAt<Contender>(index).position.isEmpty())};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const auto contender = rowAt<Contender>(index);
        const bool talks = m_side == Side::Talkers;
        const QRect card = option.rect.adjusted(0, 0, 0, -px(4));
        const QRect button = overruleButton(m_side, option.rect);
        const bool hasButton = !talks || !contender.self;
        const bool ringed = option.state.testFlag(QStyle::State_HasFocus) &&
                            option.widget->window()->testAttribute(Qt::WA_KeyboardFocusChange);
        paint::box(*painter, card, px(6), colour(contender.flag.shape == Glyph::Emergency ? Ink::AlarmWash : Ink::Card),
                   colour(ringed ? Ink::Dim : Ink::Line));

        QRect line(card.left() + px(10), card.top() + px(talks ? 7 : 4), 0, px(18));
        line.setRight(hasButton ? button.left() - px(8) : button.right() - px(4));
        if (!talks) {
            paint::text(*painter, QRect(card.left(), card.top(), px(30), card.height()), contender.place,
                        textFont(15, QFont::Bold), Ink::Wait, Qt::AlignHCenter);
            line.setLeft(card.left() + px(30));
        }
        const int flag = paint::status(*painter, line, contender.flag, textFont(11, QFont::DemiBold), Qt::AlignRight);
        paint::text(*painter, line.adjusted(0, 0, -flag - px(4), 0), contender.name, textFont(14, QFont::DemiBold),
                    Ink::Text);
        line.translate(0, px(17));
        const int time = paint::text(*painter, line, contender.time, textFont(12), Ink::Dim, Qt::AlignRight);
        paint::text(*painter, line.adjusted(0, 0, -time - px(4), 0), contender.detail, textFont(12), Ink::Dim);
        paint::text(*painter, line.translated(0, px(16)), contender.position, textFont(12), Ink::Dim);
        if (talks) {
            paint::meter(*painter, QRect(line.left(), card.bottom() - px(11), line.width(), px(4)), contender.level,
                         contender.self ? Ink::Transmit : Ink::Receive);
        }
        if (hasButton) {
            paint::box(*painter, button, px(6), colour(Ink::Panel), colour(Ink::Line));
            paint::text(*painter, button, overruleWord(m_side), textFont(12, QFont::DemiBold),
                        contender.whyNotOverrule.isEmpty() ? Ink::Text : Ink::Faint, Qt::AlignHCenter);
        }
    }

private:
    Side m_side;
};

} // namespace

FloorList::FloorList(const Situation& situation, FloorModel::Side side)
    : List(side == Side::Talkers ? "talkers" : "queue", side == Side::Talkers ? tr("Talkers") : tr("Queue")),
      m_side(side),
      m_model(new FloorModel(situation, side, this))
{
    setModel(m_model);
    setItemDelegate(new ContenderDelegate(side, this));
    setUniformItemSizes(false);
    setFocusPolicy(Qt::TabFocus);
    connect(m_model, &FloorModel::rowsInserted, this, &FloorList::updateGeometry);
    connect(m_model, &FloorModel::rowsRemoved, this, &FloorList::updateGeometry);
    connect(m_model, &FloorModel::dataChanged, this, [this](const QModelIndex& index) {
        if (visualRect(index).height() != sizeHintForIndex(index).height()) {
            scheduleDelayedItemsLayout();
            updateGeometry();
        }
    });
}

void FloorList::setGroup(const QString& uri)
{
    m_model->setGroup(uri);
}

QRect FloorList::buttonOf(int row) const
{
    return overruleButton(m_side, visualRect(m_model->index(row)));
}

// When room is short, the queue scrolls before the talkers do.
QSize FloorList::minimumSizeHint() const
{
    return {0, std::min(sizeHint().height(), m_side == Side::Talkers ? px(140) : contenderHeight(m_side, false))};
}

QSize FloorList::sizeHint() const
{
    int height = 0;
    for (const Contender& contender : m_model->rows())
        height += contenderHeight(m_side, !contender.position.isEmpty());
    return {0, std::max(height, contenderHeight(m_side, false))};
}

const Contender* FloorList::buttonAt(QPoint point) const
{
    const QModelIndex index = indexAt(point);
    return index.isValid() && buttonOf(index.row()).contains(point) ? &m_model->rows()[index.row()] : nullptr;
}

bool FloorList::mayOverrule(const Contender* contender) const
{
    return contender && contender->whyNotOverrule.isEmpty() && (m_side == Side::Queue || !contender->self);
}

void FloorList::mousePressEvent(QMouseEvent* event)
{
    const Contender* contender = buttonAt(event->pos());
    m_pressed = event->button() == Qt::LeftButton && contender ? std::optional(contender->key) : std::nullopt;
}

// The second click would land on whoever has moved up.
void FloorList::mouseDoubleClickEvent(QMouseEvent*)
{
    m_pressed.reset();
}

// Rows move as the floor does, so a click counts only if it ends on the user that it began on.
void FloorList::mouseReleaseEvent(QMouseEvent* event)
{
    const auto pressed = std::exchange(m_pressed, std::nullopt);
    const Contender* contender = buttonAt(event->pos());
    if (mayOverrule(contender) && contender->key == pressed)
        emit overruled(QString(contender->key));
}

void FloorList::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Delete || !currentIndex().isValid()) {
        List::keyPressEvent(event);
        return;
    }
    const auto contender = rowAt<Contender>(currentIndex());
    if (!event->isAutoRepeat() && mayOverrule(&contender))
        emit overruled(contender.key);
}

bool FloorList::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        if (const Contender* contender = buttonAt(help->pos()); contender && !contender->whyNotOverrule.isEmpty()) {
            QToolTip::showText(help->globalPos(), plainTip(contender->whyNotOverrule), viewport());
            return true;
        }
    }
    return List::viewportEvent(event);
}

} // namespace wf::ui
