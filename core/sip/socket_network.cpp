#include "sip/connection.h"
#include "sip/datagram_socket.h"

#include <QHash>
#include <QHostInfo>
#include <QNetworkProxy>
#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

#include <algorithm>
#include <unordered_map>

namespace wf::sip {
namespace {

constexpr qsizetype largestUdpRequest = 1300; // RFC 3261 18.1.1
// A firewall that drops TCP must not hold up a call that UDP can carry.
constexpr Duration upgradeLimit = 1500ms;

class SocketNetwork final : public Network {
public:
    void start(Events events) override { m_events = std::move(events); }
    Instant now() const override { return Clock::now(); }
    void wakeAt(Deadline deadline) override { m_alarm.set(deadline); }

    Result<net::Address, QString> listen(const net::Address& address) override
    {
        // For port 0, the port that TCP finds free may be taken on UDP.
        for (int attemptsLeft = address.port == 0 ? 50 : 1;;) {
            SocketPtr<QTcpServer> server(new QTcpServer);
            server->setProxy(QNetworkProxy::NoProxy);
            server->setListenBacklogSize(4096);
            if (!server->listen(address.host, address.port)) {
                const bool inUse = server->serverError() == QAbstractSocket::AddressInUseError;
                return Failure{inUse ? qt_error_string(EADDRINUSE) : server->errorString()};
            }
            const net::Address bound{server->serverAddress(), server->serverPort()};
            auto udp = DatagramSocket::listen(bound, m_events);
            if (udp) {
                m_udpListeners.push_back(std::move(*udp));
                acceptFrom(std::move(server));
                return bound;
            }
            if (--attemptsLeft == 0)
                return Failure{udp.error()};
        }
    }

    void connect(const Uri& server, Connected done) override
    {
        const QString transport = server.params.value(u"transport").toLower();
        if (server.scheme != Uri::Scheme::Sip || !QStringList{"", "udp", "tcp"}.contains(transport))
            return done(Failure{QString("Only sip: over UDP or TCP is supported")});
        const Target target{{}, server.port != 0 ? server.port : defaultPort, transport, std::move(done)};
        if (const QHostAddress literal(server.host); !literal.isNull())
            return tryHosts(target, {unmapped(literal)});
        if (server.host == u"localhost") // RFC 6761 6.3
            return tryHosts(target, {QHostAddress::LocalHost, QHostAddress::LocalHostIPv6});
        QHostInfo::lookupHost(server.host, &m_context, [this, target](const QHostInfo& info) {
            // UDP cannot tell at once whether anyone listens, and a server is likelier to on IPv4.
            QList<QHostAddress> hosts = info.addresses();
            std::stable_partition(hosts.begin(), hosts.end(), [](const QHostAddress& host) {
                return host.protocol() == QAbstractSocket::IPv4Protocol;
            });
            tryHosts(target, hosts, info.errorString());
        });
    }

    std::optional<Flow> open(const Flow& flow) override
    {
        if (flow.transport == Transport::Udp) {
            DatagramSocket* socket = datagramSocket(flow);
            if (!socket)
                return std::nullopt;
            Flow current = flow;
            if (flow.outbound)
                current.local = socket->flow().local;
            return current;
        }
        if (const Connection* live = connection(flow.connection))
            return live->flow();
        if (!flow.outbound)
            return std::nullopt;
        return dial(flow).flow();
    }

    std::optional<QString> send(const QByteArray& bytes, const Flow& flow) override
    {
        if (Connection* stream = connection(flow.connection))
            return stream->send(bytes);
        if (DatagramSocket* socket = datagramSocket(flow))
            return socket->send(bytes, flow);
        return "The connection is closed";
    }

    void ping(const Flow& flow) override
    {
        if (Connection* stream = connection(flow.connection))
            stream->ping();
        else if (DatagramSocket* socket = datagramSocket(flow))
            socket->send(keepAlivePing, flow);
    }

private:
    struct Target {
        QList<QHostAddress> otherHosts;
        quint16 port;
        QString transport;
        Connected done;
    };

    void tryHosts(Target target, QList<QHostAddress> hosts, const QString& error = {})
    {
        if (hosts.isEmpty())
            return target.done(Failure{error});
        const net::Address remote{hosts.takeFirst(), target.port};
        target.otherHosts = hosts;
        // The first host's error is the telling one.
        const auto settled = [this, alive = QPointer(&m_context), target, error](const Result<Flow, QString>& flow) {
            if (flow)
                target.done(flow);
            else if (alive)
                tryHosts(target, target.otherHosts, error.isEmpty() ? flow.error() : error);
        };
        if (target.transport == u"tcp")
            dial({.transport = Transport::Tcp, .remote = remote, .outbound = true}).whenSettled(settled);
        else
            settled(openUdp(remote, target.transport.isEmpty()));
    }

    Result<Flow, QString> openUdp(const net::Address& remote, bool mayUseTcp)
    {
        auto fresh = DatagramSocket::connectTo(remote, m_events);
        if (!fresh)
            return Failure{fresh.error()};
        // The port that the server knows us by is kept, unless we have moved to another interface.
        std::shared_ptr<DatagramSocket>& socket = m_udpClients[remote];
        if (!socket || socket->flow().local.host != (*fresh)->flow().local.host)
            socket = std::move(*fresh);
        socket->flow().tcpAbove = mayUseTcp ? std::optional(largestUdpRequest) : std::nullopt;
        return socket->flow();
    }

    Connection& dial(const Flow& flow)
    {
        if (Connection* existing = connection(m_dialled.value(flow.remote)))
            return *existing;
        Connection& fresh = adopt(new QTcpSocket, {Transport::Tcp, flow.local, flow.remote, {}, true});
        m_dialled.insert(flow.remote, fresh.flow().connection);
        if (flow.tcpAbove)
            fresh.limitConnecting(upgradeLimit);
        return fresh;
    }

    void acceptFrom(SocketPtr<QTcpServer> owned)
    {
        QTcpServer* server = m_tcpListeners.emplace_back(std::move(owned)).get();
        QObject::connect(server, &QTcpServer::pendingConnectionAvailable, &m_context, [this, server] {
            while (QTcpSocket* socket = server->nextPendingConnection())
                adopt(socket, {Transport::Tcp, {}, {unmapped(socket->peerAddress()), socket->peerPort()}});
        });
        // Qt stops accepting for good when descriptors run out.
        QObject::connect(server, &QTcpServer::acceptError, &m_context, [this, server] {
            QTimer::singleShot(1s, &m_context, [server] { server->resumeAccepting(); });
        });
    }

    Connection& adopt(QTcpSocket* socket, Flow flow)
    {
        flow.connection = ConnectionId{++m_lastConnection};
        Events events = m_events;
        events.closed = [this, closed = m_events.closed](const Closure& closure) {
            if (closure.flow.outbound)
                m_dialled.remove(closure.flow.remote);
            m_connections.erase(closure.flow.connection);
            closed(closure);
        };
        return *m_connections.emplace(flow.connection, new Connection(socket, flow, events)).first->second;
    }

    Connection* connection(ConnectionId id) const
    {
        const auto found = m_connections.find(id);
        return found == m_connections.end() ? nullptr : found->second.get();
    }

    DatagramSocket* datagramSocket(const Flow& flow) const
    {
        if (flow.transport != Transport::Udp)
            return nullptr;
        if (flow.outbound)
            return m_udpClients.value(flow.remote).get();
        const auto found = std::find_if(m_udpListeners.begin(), m_udpListeners.end(),
                                        [&flow](const auto& listener) { return listener->serves(flow.local); });
        return found == m_udpListeners.end() ? nullptr : found->get();
    }

    Events m_events;
    net::Alarm m_alarm{[this](Instant) { std::function(m_events.due)(); }};
    QObject m_context;
    std::vector<SocketPtr<QTcpServer>> m_tcpListeners;
    std::vector<SocketPtr<DatagramSocket>> m_udpListeners;
    QHash<net::Address, std::shared_ptr<DatagramSocket>> m_udpClients;
    std::unordered_map<ConnectionId, SocketPtr<Connection>> m_connections;
    QHash<net::Address, ConnectionId> m_dialled;
    quint64 m_lastConnection = 0;
};

} // namespace

std::unique_ptr<Network> makeSocketNetwork()
{
    return std::make_unique<SocketNetwork>();
}

} // namespace wf::sip
