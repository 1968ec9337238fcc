#include "net/event_dispatcher.h"

#include <QCoreApplication>

#include <span>

#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <unistd.h>

namespace wf::net {
namespace {

// After this many, tasks and timers get their turn.
constexpr int socketsPerRound = 64;
// The longest that an urgent socket waits for the others, besides the one in hand.
constexpr Duration urgentPatience = 500us;
// By QSocketNotifier::Type.
constexpr std::array<std::uint32_t, 3> eventOfNotifier{EPOLLIN, EPOLLOUT, EPOLLPRI};

int millisecondsUntil(Instant due)
{
    const auto left = std::chrono::ceil<std::chrono::milliseconds>(due - Clock::now()).count();
    return static_cast<int>(std::clamp<std::int64_t>(left, 0, std::numeric_limits<int>::max()));
}

template <class Entry>
Entry& entryAt(std::vector<Entry>& table, int index)
{
    table.resize(std::max(table.size(), static_cast<std::size_t>(index) + 1));
    return table[static_cast<std::size_t>(index)];
}

} // namespace

EventDispatcher::EventDispatcher()
    : m_epoll(::epoll_create1(EPOLL_CLOEXEC)),
      m_urgentEpoll(::epoll_create1(EPOLL_CLOEXEC)),
      m_bell(::eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK))
{
    // Each write is an edge, so the bell need never be read.
    epoll_event ring{.events = EPOLLIN | EPOLLET, .data = {.fd = m_bell}};
    epoll_event urgent{.events = EPOLLIN, .data = {.fd = m_urgentEpoll}};
    if (::epoll_ctl(m_epoll, EPOLL_CTL_ADD, m_bell, &ring) != 0 ||
        ::epoll_ctl(m_epoll, EPOLL_CTL_ADD, m_urgentEpoll, &urgent) != 0)
        qFatal("Cannot start a thread: the system gives no more descriptors");
}

EventDispatcher::~EventDispatcher()
{
    ::close(m_bell);
    ::close(m_urgentEpoll);
    ::close(m_epoll);
}

bool EventDispatcher::processEvents(QEventLoop::ProcessEventsFlags flags)
{
    emit awake();
    QCoreApplication::sendPostedEvents();

    State running = State::Running;
    if (flags.testFlag(QEventLoop::WaitForMoreEvents))
        emit aboutToBlock();
    tellEpoll();
    const bool sleeps = flags.testFlag(QEventLoop::WaitForMoreEvents) && m_alwaysReady.empty() &&
                        m_state.compare_exchange_strong(running, State::Sleeping);
    std::array<epoll_event, socketsPerRound> ready;
    const int count = std::max(::epoll_wait(m_epoll, ready.data(), socketsPerRound, sleeps ? patience() : 0), 0);
    runNewTasks();

    for (const epoll_event& event : std::span(ready).first(static_cast<std::size_t>(count))) {
        if (event.data.fd == m_urgentEpoll || (count > 1 && m_nextUrgentTurn && Clock::now() >= *m_nextUrgentTurn))
            serveUrgent();
        if (event.data.fd != m_bell && event.data.fd != m_urgentEpoll)
            notify(event.data.fd, event.events);
    }
    for (const int descriptor : std::vector(m_alwaysReady))
        notify(descriptor, EPOLLIN | EPOLLOUT);
    return fireTimers() || count > 0;
}

// A task goes ahead of any packet that came after it was posted, since the packet may be the answer to what was sent
// next: a Floor Granted that overtook its own press would be given back.
void EventDispatcher::runNewTasks()
{
    if (m_state.exchange(State::Running) == State::Woken)
        QCoreApplication::sendPostedEvents();
}

void EventDispatcher::serveUrgent()
{
    const Instant began = Clock::now();
    std::array<epoll_event, socketsPerRound> ready;
    const int count = std::max(::epoll_wait(m_urgentEpoll, ready.data(), socketsPerRound, 0), 0);
    for (const epoll_event& event : std::span(ready).first(static_cast<std::size_t>(count)))
        notify(event.data.fd, event.events);
    // The others get as long a turn, so that a flood on an urgent socket cannot starve them.
    const Instant now = Clock::now();
    m_nextUrgentTurn = now + std::max(urgentPatience, now - began);
}

void EventDispatcher::wakeUp()
{
    if (m_state.exchange(State::Woken) == State::Sleeping)
        ::eventfd_write(m_bell, 1);
}

int EventDispatcher::patience() const
{
    return m_schedule.empty() ? -1 : millisecondsUntil(m_schedule.begin()->first.first);
}

void EventDispatcher::registerSocketNotifier(QSocketNotifier* notifier)
{
    const auto descriptor = static_cast<int>(notifier->socket());
    Watch& watch = entryAt(m_watches, descriptor);
    watch.notifiers.at(notifier->type()) = notifier;
    if (watch.told == 0)
        watch.epoll = dynamic_cast<UrgentNotifier*>(notifier) ? m_urgentEpoll : m_epoll;
    if (watch.epoll == m_urgentEpoll && !m_nextUrgentTurn)
        m_nextUrgentTurn = Clock::now();
    m_changed.push_back(descriptor);
}

void EventDispatcher::unregisterSocketNotifier(QSocketNotifier* notifier)
{
    const auto descriptor = static_cast<int>(notifier->socket());
    Watch& watch = entryAt(m_watches, descriptor);
    if (watch.notifiers.at(notifier->type()) != notifier)
        return;
    watch.notifiers.at(notifier->type()) = nullptr;
    if (watch.notifiers != Watch().notifiers)
        return m_changed.push_back(descriptor);
    // This cannot wait: the descriptor may be closed next, and its number given to another.
    if (std::exchange(watch.told, 0) != 0)
        ::epoll_ctl(watch.epoll, EPOLL_CTL_DEL, descriptor, nullptr);
    std::erase(m_alwaysReady, descriptor);
}

// Only now, because Qt turns a socket's write notifier on and off again around every write.
void EventDispatcher::tellEpoll()
{
    for (const int descriptor : m_changed) {
        Watch& watch = entryAt(m_watches, descriptor);
        epoll_event wanted{.data = {.fd = descriptor}};
        for (std::size_t type = 0; type < eventOfNotifier.size(); ++type)
            wanted.events |= watch.notifiers[type] ? eventOfNotifier[type] : 0;
        const std::uint32_t before = std::exchange(watch.told, std::uint32_t{wanted.events});
        if (before == watch.told || (before != 0 && ::epoll_ctl(watch.epoll, EPOLL_CTL_MOD, descriptor, &wanted) == 0))
            continue;
        if (::epoll_ctl(watch.epoll, EPOLL_CTL_ADD, descriptor, &wanted) == 0)
            continue;
        if (errno != EPERM)
            qErrnoWarning("Cannot watch a socket");
        else if (before == 0)
            m_alwaysReady.push_back(descriptor);
    }
    m_changed.clear();
}

void EventDispatcher::notify(int descriptor, std::uint32_t events)
{
    runNewTasks();
    for (std::size_t type = 0; type < eventOfNotifier.size(); ++type) {
        if ((events & (eventOfNotifier[type] | EPOLLERR | EPOLLHUP)) == 0)
            continue;
        // Looked up each time: any handler may have closed it, or opened another under its number.
        const Watch& watch = entryAt(m_watches, descriptor);
        if (QSocketNotifier* notifier = watch.told != 0 ? watch.notifiers[type] : nullptr) {
            QEvent activation(QEvent::SockAct);
            QCoreApplication::sendEvent(notifier, &activation);
        }
    }
}

bool EventDispatcher::hasTimer(int id) const
{
    return id >= 0 && id < std::ssize(m_timers) && m_timers[id].object;
}

void EventDispatcher::registerTimer(int id, qint64 interval, Qt::TimerType type, QObject* object)
{
    const std::chrono::milliseconds length(interval);
    unregisterTimer(id);
    entryAt(m_timers, id) = {object, length, type,
                             m_schedule.emplace(std::pair(Clock::now() + length, ++m_turns), id).first};
}

bool EventDispatcher::unregisterTimer(int id)
{
    if (!hasTimer(id))
        return false;
    m_schedule.erase(std::exchange(m_timers[id], {}).turn);
    return true;
}

bool EventDispatcher::unregisterTimers(QObject* object)
{
    const QList<TimerInfo> timers = registeredTimers(object);
    for (const TimerInfo& timer : timers)
        unregisterTimer(timer.timerId);
    return !timers.isEmpty();
}

QList<QAbstractEventDispatcher::TimerInfo> EventDispatcher::registeredTimers(QObject* object) const
{
    QList<TimerInfo> found;
    for (const auto& [turn, id] : m_schedule) {
        if (const Timer& timer = m_timers[id]; timer.object == object)
            found.emplace_back(id, static_cast<int>(timer.interval.count()), timer.type);
    }
    return found;
}

int EventDispatcher::remainingTime(int id)
{
    return hasTimer(id) ? millisecondsUntil(m_timers[id].turn->first.first) : -1;
}

// Each fires once in a round at most, so that one with no interval cannot starve the sockets.
bool EventDispatcher::fireTimers()
{
    const Instant now = Clock::now();
    const Schedule::key_type last{now, m_turns};
    bool fired = false;
    while (!m_schedule.empty() && m_schedule.begin()->first <= last) {
        auto turn = m_schedule.extract(m_schedule.begin());
        const int id = turn.mapped();
        Timer& timer = m_timers[id];
        const Instant next = turn.key().first + timer.interval;
        turn.key() = {next > now ? next : now + timer.interval, ++m_turns};
        timer.turn = m_schedule.insert(std::move(turn)).position;
        QTimerEvent expiry(id);
        QCoreApplication::sendEvent(timer.object, &expiry);
        fired = true;
    }
    return fired;
}

} // namespace wf::net
