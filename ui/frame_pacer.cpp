#include "ui/frame_pacer.h"

#include <QCoreApplication>
#include <QWidget>

namespace wf::ui {
namespace {

// Only these may wait, so a new kind of event is shown at once.
bool isRoutineTraffic(const desk::Event& news)
{
    return news.is<event::Levels>() || news.is<event::Taken>() || news.is<event::Idle>() || news.is<event::Heard>() ||
           news.is<event::FloorChanged>() || news.is<event::Roster>() || news.is<event::PresenceChanged>() ||
           news.is<event::Logged>() || news.is<event::Unheard>();
}

} // namespace

FramePacer::FramePacer(QWidget& window, std::function<bool()> isCrowded, std::chrono::milliseconds interval)
    : m_window(window), m_isCrowded(std::move(isCrowded)), m_interval(interval)
{
    m_holding.setSingleShot(true);
    connect(&m_holding, &QTimer::timeout, this, &FramePacer::releaseFrame);
    QCoreApplication::instance()->installEventFilter(this);
}

void FramePacer::note(const desk::Event& event)
{
    if (!isRoutineTraffic(event))
        hurry();
}

bool FramePacer::eventFilter(QObject* watched, QEvent* event)
{
    if (event->isInputEvent())
        hurry();
    return watched == &m_window && event->type() == QEvent::UpdateRequest && holdFrame();
}

// Until its request is answered, Qt only adds to the region that it has to paint.
bool FramePacer::holdFrame()
{
    const Instant now = Clock::now();
    if (now >= m_nextFrame || now < m_hurriedUntil || !m_isCrowded()) {
        m_nextFrame = now + m_interval;
        m_holding.stop();
        return false;
    }
    m_holding.start(std::chrono::ceil<std::chrono::milliseconds>(m_nextFrame - now));
    return true;
}

void FramePacer::releaseFrame()
{
    m_holding.stop();
    m_nextFrame = {};
    QCoreApplication::postEvent(&m_window, new QEvent(QEvent::UpdateRequest), Qt::LowEventPriority);
}

// For a whole interval, since a change of layout takes several frames to settle.
void FramePacer::hurry()
{
    m_hurriedUntil = Clock::now() + m_interval;
    if (m_holding.isActive())
        releaseFrame();
}

} // namespace wf::ui
