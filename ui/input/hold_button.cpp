#include "ui/input/hold_button.h"

#include "ui/input/commander.h"

#include <QMouseEvent>

namespace wf::ui {

HoldButton::HoldButton(const QString& objectName, const QString& text, Commander& commander, desk::Command press)
    : Button(objectName, text), m_commander(commander), m_press(std::move(press))
{
    connect(&commander, &Commander::holdsChanged, this,
            [this] { setDown(m_commander.holderOf(command::Key::Pointer) == this); });
}

void HoldButton::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        m_commander.hold(command::Key::Pointer, m_press, this);
}

void HoldButton::holdWithEnter()
{
    m_commander.holdWithEnter(m_press, this);
}

} // namespace wf::ui
