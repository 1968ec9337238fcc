#pragma once

#include "desk/command.h"
#include "ui/theme/controls.h"

namespace wf::ui {

class Commander;

// Keys the transmitter for as long as the mouse button is down, even if the pointer slips off it, or for as long
// as Enter is.
class HoldButton : public Button {
public:
    // `press` must name command::Key::Pointer.
    HoldButton(const QString& objectName, const QString& text, Commander& commander, desk::Command press);

    // For Keyboard, which sees the release.
    void holdWithEnter();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    // The commander sees the release, wherever it lands.
    void mouseMoveEvent(QMouseEvent*) override {}
    void mouseReleaseEvent(QMouseEvent*) override {}

private:
    Commander& m_commander;
    desk::Command m_press;
};

} // namespace wf::ui
