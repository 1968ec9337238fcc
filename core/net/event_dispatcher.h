#pragma once

#include "base/time.h"

#include <QAbstractEventDispatcher>
#include <QSocketNotifier>

#include <array>
#include <atomic>
#include <map>
#include <vector>

namespace wf::net {

// For reading a socket that a worker serves ahead of its others, however many of those are waiting.
class UrgentNotifier final : public QSocketNotifier {
public:
    // Enabled only here, where the dispatcher can tell what it is.
    explicit UrgentNotifier(int descriptor) : QSocketNotifier(Read)
    {
        setSocket(descriptor);
        setEnabled(true);
    }
};

// A worker's event loop, on epoll. Qt's own goes through every socket and timer of its thread each time that it wakes,
// so a server's work would grow with the square of its clients. It is not made for nested loops.
class EventDispatcher final : public QAbstractEventDispatcher {
public:
    EventDispatcher();
    ~EventDispatcher() override;

    bool processEvents(QEventLoop::ProcessEventsFlags flags) override;
    void wakeUp() override;
    void interrupt() override { wakeUp(); }

    void registerSocketNotifier(QSocketNotifier* notifier) override;
    void unregisterSocketNotifier(QSocketNotifier* notifier) override;

    void registerTimer(int id, qint64 interval, Qt::TimerType type, QObject* object) override;
    bool unregisterTimer(int id) override;
    bool unregisterTimers(QObject* object) override;
    QList<TimerInfo> registeredTimers(QObject* object) const override;
    int remainingTime(int id) override;

private:
    struct Watch {
        std::array<QSocketNotifier*, 3> notifiers{}; // by their type
        std::uint32_t told = 0;                      // the events that epoll looks for
        int epoll = -1;                              // that was told
    };
    // When each timer is due, in the order of their setting.
    using Schedule = std::map<std::pair<Instant, std::uint64_t>, int>;
    struct Timer {
        QObject* object = nullptr; // none: this id is not ours
        std::chrono::milliseconds interval{};
        Qt::TimerType type{};
        Schedule::iterator turn;
    };
    enum class State { Running, Sleeping, Woken };

    void tellEpoll();
    int patience() const;
    void runNewTasks();
    void serveUrgent();
    void notify(int descriptor, std::uint32_t events);
    bool hasTimer(int id) const;
    bool fireTimers();

    const int m_epoll;
    const int m_urgentEpoll; // itself watched by the other
    const int m_bell;
    Deadline m_nextUrgentTurn; // none until there is an urgent socket
    std::atomic<State> m_state = State::Running;
    std::vector<Watch> m_watches; // by descriptor
    std::vector<int> m_changed;
    std::vector<int> m_alwaysReady; // files, which epoll refuses
    std::vector<Timer> m_timers;    // by id, which Qt keeps low
    Schedule m_schedule;
    std::uint64_t m_turns = 0;
};

} // namespace wf::net
