#pragma once

#include "sip/endpoint.h"
#include "sip/network.h"

#include <deque>
#include <map>

namespace wf::sip {

// The network as the layers above see it: sending, the time, and the one deadline queue. Once closed it does nothing,
// which is what lets sessions and requests outlive their Endpoint.
class Wire {
public:
    using Task = std::function<void()>;
    using Ticket = std::pair<Instant, quint64>;

    explicit Wire(std::unique_ptr<Network> network) : m_network(std::move(network)) {}

    // Null once closed.
    Network* network() const { return m_network.get(); }
    void close();

    Instant now() const { return m_network ? m_network->now() : Instant(); }
    Ticket schedule(Instant when, Task task);
    void unschedule(const Ticket& ticket);
    // Runs a task after the present call has returned, and before the next message is read.
    void defer(Task task);
    void runDeferred();
    void runDue();

    std::optional<Flow> open(const Flow& flow);
    // The reason, if it could not be sent.
    std::optional<QString> send(const QByteArray& bytes, const Flow& flow);
    void noteReceived(const QByteArray& bytes, const Flow& flow);

    Counters counters;
    decltype(Endpoint::Handlers::traffic) observer;

private:
    void setAlarm();

    std::unique_ptr<Network> m_network;
    std::map<Ticket, Task> m_timed;
    std::deque<Task> m_deferred;
    quint64 m_lastTicket = 0;
};

// One place in the deadline queue, given up on destruction.
class Timer {
public:
    explicit Timer(Wire& wire) : m_wire(wire) {}
    ~Timer() { stop(); }
    Timer(const Timer&) = delete;
    Timer& operator=(const Timer&) = delete;

    // Replaces what was set; no deadline stops it.
    void set(Deadline deadline, Wire::Task task);
    void setIn(Duration delay, Wire::Task task) { set(m_wire.now() + delay, std::move(task)); }
    void stop();

private:
    Wire& m_wire;
    std::optional<Wire::Ticket> m_ticket;
};

// Calls a copy, because a callback may destroy or replace the original.
template <class Callback, class... Arguments>
void call(const Callback& callback, const Arguments&... arguments)
{
    if (callback)
        Callback{callback}(arguments...);
}

} // namespace wf::sip
