#pragma once

#include "base/time.h"

#include <functional>
#include <memory>

class QTimer;

namespace wf::net {

// Wakes a machine at its next deadline. The callback may set the alarm again, or destroy it.
class Alarm {
public:
    explicit Alarm(std::function<void(Instant)> ring);
    ~Alarm();
    Alarm(const Alarm&) = delete;
    Alarm& operator=(const Alarm&) = delete;

    // Replaces the deadline; none stops the alarm.
    void set(Deadline deadline);
    void setIn(Duration delay) { set(Clock::now() + delay); }
    void stop() { set(std::nullopt); }
    bool isSet() const { return m_deadline.has_value(); }

private:
    void arm();
    void wake();

    std::function<void(Instant)> m_ring;
    std::unique_ptr<QTimer> m_timer;
    Deadline m_deadline;
    Deadline m_armedFor;
};

} // namespace wf::net
