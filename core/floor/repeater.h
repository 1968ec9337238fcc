#pragma once

#include "base/time.h"

namespace wf::floor {

// A retransmission timer with its counter, such as T101 with C101. The first transmission counts as 1.
class Repeater {
public:
    enum class Expiry { None, Repeat, Limit };

    void start(Instant now, Duration interval, int limit)
    {
        m_deadline = now + interval;
        m_interval = interval;
        m_repeatsLeft = limit - 1;
    }

    void stop() { m_deadline.reset(); }
    bool running() const { return m_deadline.has_value(); }
    Deadline deadline() const { return m_deadline; }

    // Restarts itself below the limit, and stops at it.
    Expiry advanceTo(Instant now)
    {
        if (!expired(m_deadline, now))
            return Expiry::None;
        if (m_repeatsLeft <= 0) {
            stop();
            return Expiry::Limit;
        }
        --m_repeatsLeft;
        m_deadline = now + m_interval;
        return Expiry::Repeat;
    }

private:
    Deadline m_deadline;
    Duration m_interval{};
    int m_repeatsLeft = 0;
};

} // namespace wf::floor
