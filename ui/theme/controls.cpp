#include "ui/theme/controls.h"

#include <QHelpEvent>
#include <QToolTip>

namespace wf::ui {
namespace {

QBoxLayout* makeBox(QBoxLayout::Direction direction, QWidget* parent, int spacing, QMargins margins)
{
    auto* layout = new QBoxLayout(direction, parent);
    layout->setSpacing(px(spacing));
    layout->setContentsMargins(px(margins.left()), px(margins.top()), px(margins.right()), px(margins.bottom()));
    return layout;
}

} // namespace

QString plainTip(const QString& text)
{
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString plainMenuText(QString text)
{
    return text.replace('&', "&&").replace('\t', ' ');
}

void identify(QWidget* widget, const QString& objectName, const QString& spokenName)
{
    widget->setObjectName(objectName);
    widget->setAccessibleName(spokenName);
}

void reveal(QWidget* widget, bool visible)
{
    if (!visible && widget->hasFocus())
        widget->window()->setFocus();
    widget->setVisible(visible);
}

QBoxLayout* makeRow(QWidget* parent, int spacing, QMargins margins)
{
    return makeBox(QBoxLayout::LeftToRight, parent, spacing, margins);
}

QBoxLayout* makeColumn(QWidget* parent, int spacing, QMargins margins)
{
    return makeBox(QBoxLayout::TopToBottom, parent, spacing, margins);
}

Label::Label(const QString& text, const QFont& font, Ink ink) : m_ink(ink)
{
    setTextFormat(Qt::PlainText);
    setFont(font);
    setText(text);
}

void Label::setStatus(const Status& status)
{
    setText(status.word);
    if (status.shape == m_shape && status.ink == m_ink)
        return;
    m_shape = status.shape;
    m_ink = status.ink;
    updateGeometry();
    update();
}

QSize Label::sizeHint() const
{
    if (wordWrap())
        return QLabel::sizeHint();
    return {paint::statusWidth({text(), m_shape}, font()), fontMetrics().height()};
}

QSize Label::minimumSizeHint() const
{
    return {0, fontMetrics().height()};
}

bool Label::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || wordWrap() || sizeHint().width() <= width())
        return QLabel::event(event);
    QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainTip(text()), this);
    return true;
}

void Label::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    if (wordWrap()) {
        painter.setPen(colour(m_ink));
        painter.drawText(rect(), static_cast<int>(alignment()) | Qt::TextWordWrap, text());
    } else {
        paint::status(painter, rect(), {text(), m_shape, m_ink}, font(), alignment() & Qt::AlignHorizontal_Mask);
    }
}

Label* makeHeading(const QString& text)
{
    return new Label(text.toUpper(), textFont(11, QFont::DemiBold), Ink::Dim);
}

Button::Button(const QString& objectName, const QString& text, Look look) : m_look(look)
{
    setObjectName(objectName);
    setText(text);
    setFont(textFont(13, QFont::DemiBold));
    setFocusPolicy(Qt::TabFocus);
    setAutoDefault(true);
    setAttribute(Qt::WA_Hover);
}

void Button::setLook(Look look, Glyph shape)
{
    if (look == m_look && shape == m_shape)
        return;
    m_look = look;
    m_shape = shape;
    updateGeometry();
    update();
}

void Button::setRefusal(const QString& reason, const QString& hint)
{
    // Qt would hand the focus to the next widget, which may be a text field where Space does not talk.
    if (!reason.isEmpty() && hasFocus())
        window()->setFocus();
    setEnabled(reason.isEmpty());
    setToolTip(plainTip(reason.isEmpty() ? hint : reason));
    setAccessibleDescription(reason.isEmpty() ? hint : reason);
}

QSize Button::sizeHint() const
{
    return {paint::statusWidth({text(), m_shape}, font()) + px(text().isEmpty() ? 18 : 28), px(32)};
}

void Button::keyPressEvent(QKeyEvent* event)
{
    if (!event->isAutoRepeat())
        QPushButton::keyPressEvent(event);
}

Ink Button::paintFace(QPainter& painter, int radius, int edgeWidth)
{
    if (!isEnabled()) {
        paint::box(painter, rect(), radius, colour(Ink::Panel), colour(Ink::Line));
        return Ink::Faint;
    }
    paint::box(painter, rect(), radius, colour(m_look.fill), colour(m_look.edge), edgeWidth);
    QColor glow = colour(m_look.text);
    glow.setAlpha(isDown() ? 45 : underMouse() ? 20 : 0);
    paint::box(painter, rect(), radius, glow);
    if (hasFocus())
        paint::box(painter, rect().adjusted(3, 3, -3, -3), radius - 2, Qt::transparent, colour(m_look.text));
    return m_look.text;
}

void Button::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    const Ink ink = paintFace(painter, px(6), 1);
    paint::status(painter, rect().adjusted(px(3), 0, -px(3), 0), {text(), m_shape, ink}, font(), Qt::AlignHCenter);
}

void Panel::setSurface(Ink fill, Ink edge)
{
    if (fill == m_fill && edge == m_edge)
        return;
    m_fill = fill;
    m_edge = edge;
    update();
}

void Panel::paintEvent(QPaintEvent* event)
{
    QPainter painter(this);
    const int radius = px(8);
    // Mostly it is only the ground under a child that has changed.
    if (rect().adjusted(radius, 2, -radius, -2).contains(event->rect()))
        painter.fillRect(event->rect(), colour(m_fill));
    else
        paint::box(painter, rect(), radius, colour(m_fill), colour(m_edge));
}

List::List(const QString& objectName, const QString& spokenName)
{
    identify(this, objectName, spokenName);
    setFrameShape(QFrame::NoFrame);
    setSelectionMode(NoSelection);
    setEditTriggers(NoEditTriggers);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setUniformItemSizes(true);
}

void List::setPlaceholder(const QString& text)
{
    if (std::exchange(m_placeholder, text) == text)
        return;
    setAccessibleDescription(text);
    viewport()->update();
}

// QListView would lay out and paint every row when one changes, in case its size has.
void List::dataChanged(const QModelIndex& first, const QModelIndex& last, const QList<int>& roles)
{
    if (uniformItemSizes() || gridSize().isValid())
        QAbstractItemView::dataChanged(first, last, roles); // NOLINT(bugprone-parent-virtual-call)
    else
        QListView::dataChanged(first, last, roles);
}

void List::paintEvent(QPaintEvent* event)
{
    QListView::paintEvent(event);
    if (model()->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setFont(textFont(13));
    painter.setPen(colour(Ink::Dim));
    painter.drawText(viewport()->rect().adjusted(px(8), 0, -px(8), 0), Qt::AlignCenter | Qt::TextWordWrap,
                     m_placeholder);
}

} // namespace wf::ui
