#pragma once

#include "sip/network.h"

#include <QObject>

class QSocketNotifier;

namespace wf::sip {

// Sockets are deleted later, since they may be closed from inside their own events.
struct CloseSocket {
    template <class Socket>
    void operator()(Socket* socket) const
    {
        socket->close();
        socket->deleteLater();
    }
};

template <class Socket>
using SocketPtr = std::unique_ptr<Socket, CloseSocket>;

// SIP over UDP on a Linux socket, which tells us of ICMP errors and lets a wildcard listener answer from the address
// that it was asked at.
class DatagramSocket : public QObject {
public:
    using Opened = Result<SocketPtr<DatagramSocket>, QString>;

    static Opened listen(const net::Address& local, const Network::Events& events);
    // Bound to the one interface that leads to the server, and deaf to anyone else.
    static Opened connectTo(const net::Address& server, const Network::Events& events);

    // Of a listener, only the local address is set.
    Flow& flow() { return m_flow; }
    bool serves(const net::Address& local) const;
    Deadline lastHeard() const { return m_lastHeard; }
    std::optional<QString> send(QByteArrayView bytes, const Flow& flow);
    void close();

private:
    DatagramSocket(bool ipv6, const Network::Events& events);

    QString watch(int result);
    void receive();
    void reportUnreachable(int error);

    bool m_ipv6;
    int m_descriptor;
    QSocketNotifier* m_notifier = nullptr;
    Network::Events m_events;
    Flow m_flow;
    Deadline m_lastHeard;
};

} // namespace wf::sip
