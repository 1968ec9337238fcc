#include "sip/wire.h"

namespace wf::sip {

void Wire::close()
{
    m_network.reset();
    observer = {};
    // Moved out first: a dying task may stop timers of its own.
    const auto timed = std::exchange(m_timed, {});
    const auto deferred = std::exchange(m_deferred, {});
}

Wire::Ticket Wire::schedule(Instant when, Task task)
{
    const Ticket ticket{when, ++m_lastTicket};
    if (m_network) {
        m_timed.emplace(ticket, std::move(task));
        setAlarm();
    }
    return ticket;
}

void Wire::unschedule(const Ticket& ticket)
{
    const auto task = m_timed.extract(ticket);
    setAlarm();
}

void Wire::defer(Task task)
{
    if (!m_network)
        return;
    m_deferred.push_back(std::move(task));
    setAlarm();
}

void Wire::runDeferred()
{
    // A failed request ends a session, which tells its owner: tasks defer tasks. Beyond a few generations they wait for
    // the alarm, so an owner that retries at once cannot starve the sockets.
    for (int generation = 0; generation < 3; ++generation) {
        for (size_t count = m_deferred.size(); count > 0 && !m_deferred.empty(); --count) {
            const Task task = std::move(m_deferred.front());
            m_deferred.pop_front();
            task();
        }
    }
    setAlarm();
}

void Wire::runDue()
{
    runDeferred();
    const Instant until = now();
    while (!m_timed.empty() && m_timed.begin()->first.first <= until)
        m_timed.extract(m_timed.begin()).mapped()();
    setAlarm();
}

void Wire::setAlarm()
{
    if (!m_network)
        return;
    if (!m_deferred.empty())
        m_network->wakeAt(now());
    else
        m_network->wakeAt(m_timed.empty() ? Deadline() : m_timed.begin()->first.first);
}

std::optional<Flow> Wire::open(const Flow& flow)
{
    auto live = m_network ? m_network->open(flow) : std::nullopt;
    if (live)
        live->origin = flow.origin;
    return live;
}

std::optional<QString> Wire::send(const QByteArray& bytes, const Flow& flow)
{
    // A core closes the connection, which all devices share, on what it cannot hold.
    constexpr qsizetype largestForCore = 60'000;
    if (!m_network)
        return "The endpoint is closed";
    if (flow.origin && bytes.size() > largestForCore)
        return "The message is too large for the core";
    auto error = m_network->send(bytes, flow);
    if (!error)
        call(observer, Direction::Out, bytes, flow);
    return error;
}

void Wire::noteReceived(const QByteArray& bytes, const Flow& flow)
{
    call(observer, Direction::In, bytes, flow);
}

void Timer::set(Deadline deadline, Wire::Task task)
{
    stop();
    if (deadline)
        m_ticket = m_wire.schedule(*deadline, std::move(task));
}

void Timer::stop()
{
    if (const auto ticket = std::exchange(m_ticket, std::nullopt))
        m_wire.unschedule(*ticket);
}

} // namespace wf::sip
