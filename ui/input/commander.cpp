#include "ui/input/commander.h"

#include <QApplication>
#include <QMouseEvent>
#include <QWidget>

namespace wf::ui {
namespace {

constexpr std::array windowKeys{command::Key::Keyboard, command::Key::Pointer};

bool endsAnyHold(const QWidget* holder, const QObject* watched, const QEvent* event)
{
    switch (event->type()) {
    case QEvent::ApplicationStateChange:
        return static_cast<const QApplicationStateChangeEvent*>(event)->applicationState() != Qt::ApplicationActive;
    case QEvent::WindowDeactivate:
    case QEvent::WindowBlocked:
    case QEvent::Close:
        return watched == holder->window();
    case QEvent::Hide:
        return watched == holder;
    case QEvent::EnabledChange:
        return watched == holder && !holder->isEnabled();
    default:
        return false;
    }
}

bool endsPointerHold(const QWidget* holder, const QObject* watched, const QEvent* event)
{
    switch (event->type()) {
    case QEvent::MouseButtonRelease:
        return static_cast<const QMouseEvent*>(event)->button() == Qt::LeftButton;
    case QEvent::MouseMove: // the button went up while another program had the pointer
        return watched == holder && !static_cast<const QMouseEvent*>(event)->buttons().testFlag(Qt::LeftButton);
    case QEvent::UngrabMouse:
    case QEvent::TouchCancel:
        return watched == holder || watched == holder->window();
    case QEvent::Show: // a menu takes the grab
        return watched->isWidgetType() && static_cast<const QWidget*>(watched)->windowType() == Qt::Popup;
    default:
        return false;
    }
}

} // namespace

Commander::Commander()
{
    qApp->installEventFilter(this);
}

void Commander::send(const desk::Command& command)
{
    emit commanded(command);
}

void Commander::hold(command::Key key, const desk::Command& press, QWidget* holder)
{
    letGo(key);
    m_holds[key] = {holder, connect(holder, &QObject::destroyed, this, [this, key] { letGo(key); })};
    send(press);
    emit holdsChanged();
}

void Commander::holdWithEnter(const desk::Command& press, QWidget* holder)
{
    hold(command::Key::Pointer, press, holder);
    if (const auto held = m_holds.find(command::Key::Pointer); held != m_holds.end())
        held->second.withEnter = true;
}

bool Commander::isHeldWithEnter() const
{
    const auto held = m_holds.find(command::Key::Pointer);
    return held != m_holds.end() && held->second.withEnter;
}

bool Commander::forget(command::Key key)
{
    const auto hold = m_holds.extract(key);
    if (hold)
        disconnect(hold.mapped().destruction);
    return !hold.empty();
}

void Commander::letGo(command::Key key)
{
    if (!forget(key))
        return;
    send(command::Release{key});
    emit holdsChanged();
}

void Commander::letGoOfAll()
{
    for (const command::Key key : windowKeys)
        letGo(key);
}

void Commander::stop()
{
    for (const command::Key key : windowKeys)
        forget(key);
    send(command::Stop{});
    emit holdsChanged();
}

QWidget* Commander::holderOf(command::Key key) const
{
    const auto hold = m_holds.find(key);
    return hold == m_holds.end() ? nullptr : hold->second.holder.data();
}

bool Commander::eventFilter(QObject* watched, QEvent* event)
{
    for (const command::Key key : windowKeys) {
        const QWidget* holder = holderOf(key);
        if (holder && (endsAnyHold(holder, watched, event) ||
                       (key == command::Key::Pointer && !isHeldWithEnter() && endsPointerHold(holder, watched, event))))
            letGo(key);
    }
    return false;
}

} // namespace wf::ui
