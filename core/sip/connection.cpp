#include "sip/connection.h"

#include <QCoreApplication>
#include <QNetworkProxy>
#include <QScopedValueRollback>
#include <QSslSocket>

namespace wf::sip {
namespace {

constexpr Duration connectLimit = 10s;
constexpr Duration pongLimit = 10s; // RFC 5626 4.4.1
constexpr qint64 maxUnsentBytes = 32 * 1024 * 1024;

} // namespace

Connection::Connection(QTcpSocket* socket, const Flow& flow, const Network::Events& events,
                       const ConnectionLimits& limits)
    : m_socket(socket),
      m_flow(flow),
      m_events(events),
      m_silence([this](Instant) { fail("No answer", true); }),
      m_limits(limits)
{
    socket->setParent(this);
    connect(socket, &QTcpSocket::readyRead, this, [this] { read(); });
    // Queued, because a write or a connect can fail on the spot.
    connect(
        socket, &QTcpSocket::errorOccurred, this, [this] { fail(m_socket->errorString()); }, Qt::QueuedConnection);
    if (!flow.outbound) {
        opened();
        m_lastHeard = Clock::now();
        m_strangerUntil = *m_lastHeard + limits.stranger;
        watchPeer();
        return;
    }
    if (auto* secure = qobject_cast<QSslSocket*>(socket)) {
        connect(secure, &QSslSocket::connected, secure, &QSslSocket::startClientEncryption);
        connect(secure, &QSslSocket::encrypted, this, [this] { opened(); });
    } else {
        connect(socket, &QTcpSocket::connected, this, [this] { opened(); });
    }
    m_silence.setIn(connectLimit);
    socket->setProxy(QNetworkProxy::NoProxy);
    socket->connectToHost(flow.remote.host, flow.remote.port);
}

void Connection::whenSettled(Network::Connected done)
{
    if (m_opened)
        done(m_flow);
    else
        m_waiting.push_back(std::move(done));
}

void Connection::limitConnecting(Duration limit)
{
    if (!m_opened)
        m_silence.setIn(limit);
}

void Connection::opened()
{
    m_opened = true;
    m_silence.stop();
    m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    m_socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
    m_flow.local = {net::unmapped(m_socket->localAddress()), m_socket->localPort()};
    if (!m_unsent.isEmpty())
        send(std::exchange(m_unsent, {}));
    settle(m_flow);
}

void Connection::settle(const Result<Flow, QString>& outcome)
{
    for (const Network::Connected& done : std::exchange(m_waiting, {}))
        done(outcome);
}

std::optional<QString> Connection::send(QByteArrayView bytes)
{
    // One that has just failed is about to say so, which fails what was sent on it.
    if (m_socket->state() == QAbstractSocket::UnconnectedState)
        return std::nullopt;
    if (m_socket->bytesToWrite() > maxUnsentBytes) {
        const QString reason = QCoreApplication::translate("Connection", "The peer has stopped reading");
        failSoon(reason);
        return reason;
    }
    // What was written before the handshake would go out in clear.
    if (!m_opened && m_flow.isSecure()) {
        m_unsent += bytes;
        return std::nullopt;
    }
    m_socket->write(bytes.data(), bytes.size());
    const QScopedValueRollback sending(m_sending, true);
    if (m_opened)
        m_socket->flush();
    return std::nullopt;
}

void Connection::ping()
{
    send(keepAlivePing);
    ++m_pongsDue;
    // Silence means nothing from a peer that has never answered a ping.
    if (m_answersPings && m_flow.outbound && !m_silence.isSet())
        m_silence.setIn(pongLimit);
}

void Connection::read()
{
    if (m_closed)
        return;
    // Flushing a TLS socket also reads from it, and the layers above are in the middle of a step.
    if (m_sending) {
        QMetaObject::invokeMethod(
            this, [this] { read(); }, Qt::QueuedConnection);
        return;
    }
    m_silence.stop();
    m_lastHeard = Clock::now();
    m_framer.feed(m_socket->readAll());
    while (!m_closed) {
        const StreamFramer::Frame frame = m_framer.next();
        if (frame.kind == StreamFramer::Kind::Incomplete) {
            // Counted from the message's first byte, so that a trickle does not put it off.
            if (!m_framer.isEmpty() && !m_messageDue)
                m_messageDue = *m_lastHeard + m_limits.halfSent;
            return watchPeer();
        }
        m_messageDue.reset();
        if (frame.kind == StreamFramer::Kind::LineEnd) {
            readLineEnd();
            continue;
        }
        m_halfAPing = false;
        m_events.received(frame.bytes, m_flow); // a broken head is counted and refused like any bad message
        if (frame.kind == StreamFramer::Kind::Broken)
            fail(QCoreApplication::translate("Connection", "A message was too large or of unknown length"));
    }
}

void Connection::watchPeer()
{
    if (!m_flow.outbound && !m_closed)
        m_silence.set(earliest(*m_lastHeard + m_limits.idle, earliest(m_strangerUntil, m_messageDue)));
}

void Connection::vouch()
{
    if (std::exchange(m_strangerUntil, {}))
        watchPeer();
}

void Connection::failSoon(const QString& reason)
{
    QMetaObject::invokeMethod(
        this, [this, reason] { fail(reason); }, Qt::QueuedConnection);
}

void Connection::readLineEnd()
{
    if (m_pongsDue > 0) {
        --m_pongsDue;
        m_answersPings = true;
    } else if (std::exchange(m_halfAPing, !m_halfAPing)) {
        send(keepAlivePong);
    }
}

void Connection::fail(const QString& reason, bool timedOut)
{
    if (m_closed)
        return;
    close();
    // The owner forgets this connection first, so that those waiting can try another.
    const auto waiting = std::exchange(m_waiting, {});
    m_events.closed({m_flow, reason, !m_opened, timedOut});
    for (const Network::Connected& done : waiting)
        done(Failure{reason});
}

void Connection::close()
{
    m_closed = true;
    m_silence.stop();
    m_socket->disconnect(this);
    m_socket->abort();
}

} // namespace wf::sip
