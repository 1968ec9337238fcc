#include "net/certificate.h"
#include "sip/connection.h"
#include "sip/datagram_socket.h"
#include "sip/tls.h"

#include <QCoreApplication>

#include <QHash>
#include <QHostInfo>
#include <QNetworkProxy>
#include <QPointer>
#include <QSslSocket>
#include <QTcpServer>
#include <QTimer>

#include <algorithm>
#include <unordered_map>

namespace wf::sip {
namespace {

constexpr qsizetype largestUdpRequest = 1300; // RFC 3261 18.1.1
// A firewall that drops TCP must not hold up a call that UDP can carry.
constexpr Duration upgradeLimit = 1500ms;
constexpr Duration nextHostAfter = 3s;

// Hands out TLS sockets if it has an identity.
class StreamListener final : public QTcpServer {
public:
    explicit StreamListener(std::optional<net::TlsIdentity> identity) : m_identity(std::move(identity)) {}

    static Result<SocketPtr<StreamListener>, QString> open(const net::Address& address,
                                                           std::optional<net::TlsIdentity> identity = {})
    {
        SocketPtr<StreamListener> server(new StreamListener(std::move(identity)));
        server->setProxy(QNetworkProxy::NoProxy);
        server->setListenBacklogSize(4096);
        if (server->listen(address.host, address.port))
            return server;
        const bool inUse = server->serverError() == QAbstractSocket::AddressInUseError;
        return Failure{inUse ? qt_error_string(EADDRINUSE) : server->errorString()};
    }

    net::Address address() const { return {serverAddress(), serverPort()}; }
    Transport transport() const { return m_identity ? Transport::Tls : Transport::Tcp; }

protected:
    void incomingConnection(qintptr descriptor) override
    {
        if (!m_identity)
            return QTcpServer::incomingConnection(descriptor);
        auto* socket = new QSslSocket(this);
        socket->setSocketDescriptor(descriptor);
        serveTls(*socket, *m_identity);
        addPendingConnection(socket);
    }

private:
    std::optional<net::TlsIdentity> m_identity;
};

class SocketNetwork final : public Network {
public:
    explicit SocketNetwork(const Settings& settings)
        : m_trust(settings.trust), m_limits(settings.connections), m_gate(m_limits.counts)
    {}

    void start(Events events) override { m_events = std::move(events); }
    Instant now() const override { return Clock::now(); }
    void wakeAt(Deadline deadline) override { m_alarm.set(deadline); }

    Result<net::Address, QString> listen(const net::Address& address) override
    {
        // For port 0, the port that TCP finds free may be taken on UDP.
        for (int attemptsLeft = address.port == 0 ? 50 : 1;;) {
            auto server = StreamListener::open(address);
            if (!server)
                return Failure{server.error()};
            const net::Address bound = (*server)->address();
            auto udp = DatagramSocket::listen(bound, m_events);
            if (udp) {
                m_udpListeners.push_back(std::move(*udp));
                acceptFrom(std::move(*server));
                return bound;
            }
            if (--attemptsLeft == 0)
                return Failure{udp.error()};
        }
    }

    Result<net::Address, QString> listenSecurely(const net::Address& address, const net::TlsIdentity& identity) override
    {
        auto server = StreamListener::open(address, identity);
        if (!server)
            return Failure{server.error()};
        const net::Address bound = (*server)->address();
        acceptFrom(std::move(*server));
        return bound;
    }

    void connect(const Uri& server, Connected done) override
    {
        const QString transport =
            server.scheme == Uri::Scheme::Sips ? "tls" : server.params.value(u"transport").toLower();
        if (server.scheme == Uri::Scheme::Tel || !QStringList{"", "udp", "tcp", "tls"}.contains(transport))
            return done(Failure{QString("Only SIP over UDP, TCP or TLS is supported")});
        const quint16 port = server.port != 0 ? server.port : transport == u"tls" ? defaultTlsPort : defaultPort;
        const Target target{{}, port, transport, server.host, std::move(done)};
        if (const QHostAddress literal(server.host); !literal.isNull())
            return tryHosts(target, {net::unmapped(literal)});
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
        return QCoreApplication::translate("Connection", "The connection is closed");
    }

    void ping(const Flow& flow) override
    {
        // Beside UDP there may be a connection for large requests, which must stay open too.
        if (Connection* stream = connection(flow.outbound ? m_dialled.value(flow.remote) : flow.connection))
            stream->ping();
        if (DatagramSocket* socket = datagramSocket(flow))
            socket->send(keepAlivePing, flow);
    }

    void vouchFor(const Flow& flow, const QString& user) override
    {
        makeRoom(m_gate.vouch(flow.connection, user));
        if (Connection* stream = connection(flow.connection))
            stream->vouch();
    }

    void abandon(const Flow& flow) override { m_connections.erase(m_dialled.take(flow.remote)); }

    Deadline lastHeard(const Flow& flow) const override
    {
        const Connection* stream = connection(m_dialled.value(flow.remote));
        const DatagramSocket* socket = datagramSocket(flow);
        return std::max(stream ? stream->lastHeard() : Deadline(), socket ? socket->lastHeard() : Deadline());
    }

private:
    struct Target {
        QList<QHostAddress> otherHosts;
        quint16 port;
        QString transport;
        QString name;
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
        if (target.transport == u"tls")
            m_serverNames.insert(remote, target.name);
        if (target.transport != u"tcp" && target.transport != u"tls")
            return settled(openUdp(remote, target.transport.isEmpty()));
        Connection& stream = dial({.transport = target.transport == u"tls" ? Transport::Tls : Transport::Tcp,
                                   .remote = remote,
                                   .outbound = true});
        if (!hosts.isEmpty())
            stream.limitConnecting(nextHostAfter);
        stream.whenSettled(settled);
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
        auto* secure = flow.isSecure() ? new QSslSocket : nullptr;
        Connection& fresh = adopt(secure ? secure : new QTcpSocket,
                                  {secure ? Transport::Tls : Transport::Tcp, flow.local, flow.remote, {}, true});
        if (secure)
            checkTls(*secure, m_serverNames.value(flow.remote), m_trust,
                     [&fresh](const QString& reason) { fresh.failSoon(reason); });
        m_dialled.insert(flow.remote, fresh.flow().connection);
        if (flow.tcpAbove)
            fresh.limitConnecting(upgradeLimit);
        return fresh;
    }

    void acceptFrom(SocketPtr<StreamListener> owned)
    {
        StreamListener* server = m_tcpListeners.emplace_back(std::move(owned)).get();
        QObject::connect(server, &QTcpServer::pendingConnectionAvailable, &m_context, [this, server] {
            while (QTcpSocket* socket = server->nextPendingConnection()) {
                const Flow flow =
                    adopt(socket, {server->transport(), {}, {net::unmapped(socket->peerAddress()), socket->peerPort()}})
                        .flow();
                makeRoom(m_gate.admit(flow.connection, flow.remote.host));
            }
        });
        // Qt stops accepting for good when descriptors run out.
        QObject::connect(server, &QTcpServer::acceptError, &m_context, [this, server] {
            QTimer::singleShot(1s, &m_context, [server] { server->resumeAccepting(); });
        });
    }

    void makeRoom(ConnectionId surplus)
    {
        m_gate.forget(surplus);
        if (Connection* closing = connection(surplus))
            closing->failSoon("There are too many connections");
    }

    Connection& adopt(QTcpSocket* socket, Flow flow)
    {
        flow.connection = ConnectionId{++m_lastConnection};
        Events events = m_events;
        events.closed = [this, closed = m_events.closed](const Closure& closure) {
            if (closure.flow.outbound)
                m_dialled.remove(closure.flow.remote);
            m_gate.forget(closure.flow.connection);
            m_connections.erase(closure.flow.connection);
            closed(closure);
        };
        return *m_connections.emplace(flow.connection, new Connection(socket, flow, events, m_limits)).first->second;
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

    const Trust m_trust;
    const ConnectionLimits m_limits;
    Gate m_gate;
    Events m_events;
    net::Alarm m_alarm{[this](Instant) { std::function(m_events.due)(); }};
    QObject m_context;
    std::vector<SocketPtr<StreamListener>> m_tcpListeners;
    std::vector<SocketPtr<DatagramSocket>> m_udpListeners;
    QHash<net::Address, std::shared_ptr<DatagramSocket>> m_udpClients;
    std::unordered_map<ConnectionId, SocketPtr<Connection>> m_connections;
    QHash<net::Address, ConnectionId> m_dialled;
    QHash<net::Address, QString> m_serverNames; // that their certificates must have
    quint64 m_lastConnection = 0;
};

} // namespace

std::unique_ptr<Network> makeSocketNetwork(const Settings& settings)
{
    return std::make_unique<SocketNetwork>(settings);
}

} // namespace wf::sip
