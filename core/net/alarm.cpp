#include "net/alarm.h"

#include <QTimer>

namespace wf::net {

Alarm::Alarm(std::function<void(Instant)> ring) : m_ring(std::move(ring)), m_timer(std::make_unique<QTimer>())
{
    m_timer->setSingleShot(true);
    m_timer->setTimerType(Qt::PreciseTimer);
    QObject::connect(m_timer.get(), &QTimer::timeout, m_timer.get(), [this] { wake(); });
}

Alarm::~Alarm() = default;

void Alarm::set(Deadline deadline)
{
    m_deadline = deadline;
    // Every RTP packet puts a deadline off. Waking early once is cheaper than restarting the timer each time.
    if (deadline && (!m_armedFor || *deadline < *m_armedFor))
        arm();
}

void Alarm::arm()
{
    // QTimer counts milliseconds in an int.
    const Instant now = Clock::now();
    const Duration delay = std::clamp<Duration>(*m_deadline - now, 0s, 24h);
    m_armedFor = now + delay;
    m_timer->start(std::chrono::ceil<std::chrono::milliseconds>(delay));
}

void Alarm::wake()
{
    m_armedFor.reset();
    const Instant now = Clock::now();
    if (expired(m_deadline, now)) {
        m_deadline.reset();
        const auto ring = m_ring; // outlives this alarm, should the callback destroy it
        ring(now);
    } else if (m_deadline) {
        arm();
    }
}

} // namespace wf::net
