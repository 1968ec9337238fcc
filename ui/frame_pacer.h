#pragma once

#include "base/time.h"
#include "desk/event.h"

#include <QTimer>

#include <functional>

class QWidget;

namespace wf::ui {

// Qt paints after every event that changes something, and in crowded traffic that is a hundred times a second. This
// gathers such changes into one frame for each interval. Only painting waits: the widgets' state never does.
class FramePacer : public QObject {
public:
    FramePacer(QWidget& window, std::function<bool()> isCrowded, std::chrono::milliseconds interval);

    // Anything but other people's routine traffic is painted at once, as is whatever follows the user's input.
    void note(const desk::Event& event);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool holdFrame();
    void releaseFrame();
    void hurry();

    QWidget& m_window;
    std::function<bool()> m_isCrowded;
    std::chrono::milliseconds m_interval;
    Instant m_nextFrame;
    Instant m_hurriedUntil;
    QTimer m_holding;
};

} // namespace wf::ui
