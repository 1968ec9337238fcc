#include "ui/input/keyboard.h"

#include "ui/input/commander.h"
#include "ui/input/focus.h"
#include "ui/input/hold_button.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QCheckBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QRadioButton>

namespace wf::ui {
namespace {

bool isTextField(const QWidget* widget)
{
    return widget &&
           (qobject_cast<const QLineEdit*>(widget) || widget->inherits("QTextEdit") ||
            widget->inherits("QPlainTextEdit")) &&
           !widget->property("readOnly").toBool();
}

// A key that a text field ignores comes again for each of its parents, so the window's focus decides.
bool isTyping(const QWidget* receiver)
{
    return isTextField(receiver) || isTextField(receiver->window()->focusWidget());
}

bool isFromKeyboard(const QKeyEvent& key)
{
    return key.nativeScanCode() != 0;
}

} // namespace

Keyboard::Keyboard(QWidget* console, Commander& commander)
    : QObject(console), m_console(console), m_commander(commander)
{
    m_spaceGrace.setSingleShot(true);
    m_spaceGrace.setInterval(std::chrono::milliseconds(50));
    connect(&m_spaceGrace, &QTimer::timeout, this, [this] { m_commander.letGo(command::Key::Keyboard); });
    m_enterGrace.setSingleShot(true);
    m_enterGrace.setInterval(m_spaceGrace.interval());
    connect(&m_enterGrace, &QTimer::timeout, this, [this] {
        if (m_commander.isHeldWithEnter())
            m_commander.letGo(command::Key::Pointer);
    });
    qApp->installEventFilter(this);
}

// X11 repeats a key as a release and a press with one timestamp. Qt marks the pair only if it has read both
// by the time it handles the first, which on a busy machine it often has not.
bool Keyboard::isRepeat(const QKeyEvent& press) const
{
    constexpr quint64 sameMoment = 5; // milliseconds
    return press.isAutoRepeat() ||
           (isFromKeyboard(press) && press.key() == m_releasedKey && press.timestamp() - m_releasedAt <= sameMoment);
}

bool Keyboard::owns(const QWidget* widget) const
{
    while (widget && widget != m_console)
        widget = widget->parentWidget();
    return widget != nullptr;
}

bool Keyboard::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::FocusIn && watched->isWidgetType() && owns(static_cast<QWidget*>(watched))) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason)
            ringWhileFocused(static_cast<QWidget*>(watched));
    }
    if ((event->type() != QEvent::KeyPress && event->type() != QEvent::KeyRelease) || !watched->isWidgetType())
        return false;
    auto* receiver = static_cast<QWidget*>(watched);
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (key.type() == QEvent::KeyRelease) {
        m_releasedKey = key.key();
        m_releasedAt = key.timestamp();
    }
    if (key.key() == Qt::Key_Space)
        return onSpace(receiver, key);
    if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter)
        return onEnter(receiver, key);
    return event->type() == QEvent::KeyPress && owns(receiver) && onPress(receiver, key);
}

bool Keyboard::onSpace(QWidget* receiver, const QKeyEvent& key)
{
    // Once held, Space is ours wherever the focus has gone.
    if (m_commander.holderOf(command::Key::Keyboard)) {
        if (key.type() == QEvent::KeyPress || key.isAutoRepeat())
            m_spaceGrace.stop();
        else if (isFromKeyboard(key))
            m_spaceGrace.start(); // it may be half of an unmarked repeat, which must not cost the floor
        else
            m_commander.letGo(command::Key::Keyboard);
        return true;
    }
    if (!owns(receiver) || isTyping(receiver))
        return false;
    if (key.type() == QEvent::KeyPress && !isRepeat(key)) {
        m_spaceGrace.stop();
        // A menu is never the active window, so the window under it is the one to watch.
        QWidget* window = receiver->window();
        while (window->windowType() == Qt::Popup)
            window = window->parentWidget()->window();
        const PressKind kind = key.modifiers().testFlag(Qt::ShiftModifier) ? PressKind::Preempt : PressKind::Normal;
        m_commander.hold(command::Key::Keyboard, command::Press{{}, kind, command::Key::Keyboard}, window);
    }
    return true;
}

// Enter does for a control what Space does in other programs.
bool Keyboard::onEnter(QWidget* receiver, const QKeyEvent& key)
{
    if (m_commander.isHeldWithEnter()) {
        if (key.type() == QEvent::KeyPress || key.isAutoRepeat())
            m_enterGrace.stop();
        else if (isFromKeyboard(key))
            m_enterGrace.start();
        else
            m_commander.letGo(command::Key::Pointer);
        return true;
    }
    auto* button = qobject_cast<QAbstractButton*>(receiver);
    if (key.type() != QEvent::KeyPress || !button || !button->isEnabled() || !owns(receiver))
        return false;
    if (isRepeat(key))
        return true;
    if (auto* held = dynamic_cast<HoldButton*>(button)) {
        m_enterGrace.stop();
        held->holdWithEnter();
        return true;
    }
    const bool ticks =
        qobject_cast<QCheckBox*>(button) || (qobject_cast<QRadioButton*>(button) && !button->isChecked());
    if (ticks)
        button->click();
    return ticks;
}

bool Keyboard::onPress(QWidget* receiver, const QKeyEvent& key)
{
    if (key.key() == Qt::Key_Tab || key.key() == Qt::Key_Backtab)
        orderTabsByLayout(receiver->window());
    // Many keyboards have no menu key.
    if (key.key() == Qt::Key_F10 && key.modifiers().testFlag(Qt::ShiftModifier)) {
        const QPoint middle = receiver->rect().center();
        QContextMenuEvent menu(QContextMenuEvent::Keyboard, middle, receiver->mapToGlobal(middle));
        QApplication::sendEvent(receiver, &menu);
        return true;
    }
    const bool control = key.modifiers().testFlag(Qt::ControlModifier);
    const bool digit = key.key() >= Qt::Key_1 && key.key() <= Qt::Key_9;
    // Alt+F4 and its like are the desktop's, and must not transmit.
    const bool chord = key.key() != Qt::Key_F7 &&
                       key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    const bool typing = isTyping(receiver) || qobject_cast<QAbstractSpinBox*>(receiver->window()->focusWidget());
    const bool anywhere = key.key() == Qt::Key_Escape ||
                          (key.key() >= Qt::Key_F1 && key.key() <= Qt::Key_F7 && !chord) || key.key() == Qt::Key_F9 ||
                          (control && key.key() == Qt::Key_K);
    if (!anywhere && (typing || (!digit && key.key() != Qt::Key_Question)))
        return false;
    // A held F9 must not acknowledge one emergency after another.
    if (isRepeat(key))
        return true;

    switch (key.key()) {
    case Qt::Key_Escape:
        m_commander.stop();
        if (receiver->window() == m_console)
            emit escaped();
        else
            receiver->window()->close();
        break;
    case Qt::Key_F1:
    case Qt::Key_F2:
    case Qt::Key_F3:
        emit toneWanted(key.key() - Qt::Key_F1);
        break;
    case Qt::Key_F4:
        emit markerWanted();
        break;
    case Qt::Key_F5:
        emit replayWanted();
        break;
    case Qt::Key_F6:
        emit catchUpWanted();
        break;
    case Qt::Key_F7: // F8 is too close to F9, which is pressed in a hurry
        if (key.modifiers().testFlag(Qt::ShiftModifier))
            emit hangUpWanted();
        else
            emit answerWanted();
        break;
    case Qt::Key_F9:
        emit acknowledgeWanted();
        break;
    case Qt::Key_K:
        emit findWanted();
        break;
    case Qt::Key_Question:
        emit keyListWanted();
        break;
    default:
        emit tileWanted(key.key() - Qt::Key_1, control);
    }
    return true;
}

} // namespace wf::ui
