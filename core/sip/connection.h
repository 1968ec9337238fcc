#pragma once

#include "net/alarm.h"
#include "sip/network.h"
#include "sip/stream_framer.h"

#include <QObject>

class QTcpSocket;

namespace wf::sip {

// SIP over one stream: a QTcpSocket, or for TLS a QSslSocket that has been set up.
class Connection : public QObject {
public:
    // Takes over the socket: an accepted one, or for an outbound flow a new one, which it connects.
    Connection(QTcpSocket* socket, const Flow& flow, const Network::Events& events, const ConnectionLimits& limits);

    // Until it is connected, the local address is the one given.
    const Flow& flow() const { return m_flow; }
    // Calls back once it is connected or has failed; at once if it is connected already.
    void whenSettled(Network::Connected done);
    void limitConnecting(Duration limit);
    void vouch();
    Deadline lastHeard() const { return m_lastHeard; }
    // Closes it and says so, from the event loop.
    void failSoon(const QString& reason);

    std::optional<QString> send(QByteArrayView bytes);
    void ping();
    // Without telling anyone.
    void close();

private:
    void opened();
    void read();
    void readLineEnd();
    void watchPeer();
    void fail(const QString& reason, bool timedOut = false);
    void settle(const Result<Flow, QString>& outcome);

    QTcpSocket* m_socket;
    Flow m_flow;
    Network::Events m_events;
    StreamFramer m_framer;
    QByteArray m_unsent;
    net::Alarm m_silence;
    ConnectionLimits m_limits;
    Deadline m_lastHeard;
    Deadline m_strangerUntil;
    Deadline m_messageDue;
    std::vector<Network::Connected> m_waiting;
    bool m_opened = false;
    bool m_closed = false;
    bool m_sending = false;
    bool m_halfAPing = false;
    bool m_answersPings = false;
    int m_pongsDue = 0;
};

} // namespace wf::sip
