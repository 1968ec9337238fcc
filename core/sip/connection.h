#pragma once

#include "net/alarm.h"
#include "sip/network.h"
#include "sip/stream_framer.h"

#include <QObject>

class QTcpSocket;

namespace wf::sip {

// SIP over one stream. It takes any QTcpSocket, so TLS is a matter of giving it a QSslSocket.
class Connection : public QObject {
public:
    // Takes over the socket: an accepted one, or for an outbound flow a new one, which it connects.
    Connection(QTcpSocket* socket, const Flow& flow, const Network::Events& events);

    // Until it is connected, the local address is the one given.
    const Flow& flow() const { return m_flow; }
    // Calls back once it is connected or has failed; at once if it is connected already.
    void whenSettled(Network::Connected done);
    void limitConnecting(Duration limit);

    std::optional<QString> send(QByteArrayView bytes);
    void ping();
    // Without telling anyone.
    void close();

private:
    void opened();
    void read();
    void readLineEnd();
    void fail(const QString& reason, bool timedOut = false);
    void settle(const Result<Flow, QString>& outcome);

    QTcpSocket* m_socket;
    Flow m_flow;
    Network::Events m_events;
    StreamFramer m_framer;
    net::Alarm m_silence;
    std::vector<Network::Connected> m_waiting;
    bool m_opened = false;
    bool m_closed = false;
    bool m_halfAPing = false;
    bool m_answersPings = false;
    int m_pongsDue = 0;
};

} // namespace wf::sip
