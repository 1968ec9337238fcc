#pragma once

#include "base/time.h"

#include <QString>

#include <condition_variable>
#include <mutex>

namespace wf::bench {

// Ends the program from any thread: a figure from a run that went wrong would mean nothing.
[[noreturn]] void giveUp(const QString& reason);

// Counts what happens on the radios' threads, for the one that runs an exercise.
class Tally {
public:
    explicit Tally(const char* what) : m_what(what) {}

    void add();
    // Waits for `count` more than were waited for before, and gives the time of the latest.
    Instant await(std::size_t count);

private:
    const char* m_what;
    std::mutex m_mutex;
    std::condition_variable m_reached;
    std::size_t m_count = 0;
    std::size_t m_awaited = 0;
    Instant m_latest;
};

} // namespace wf::bench
