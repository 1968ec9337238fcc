#include "sip/datagram_socket.h"

#include <QNetworkInterface>
#include <QSocketNotifier>

#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>

namespace wf::sip {
namespace {

constexpr int receiveBufferSize = 4 * 1024 * 1024;
constexpr int datagramsPerTurn = 64;

struct NativeAddress {
    union {
        sockaddr_in6 v6{};
        sockaddr_in v4;
        sockaddr any;
    };
    socklen_t size = sizeof(sockaddr_in6);

    NativeAddress() = default;
    NativeAddress(const net::Address& address, bool ipv6)
    {
        if (ipv6) {
            v6.sin6_family = AF_INET6;
            v6.sin6_port = htons(address.port);
            std::memcpy(&v6.sin6_addr, address.host.toIPv6Address().c, sizeof v6.sin6_addr);
            if (const QString scope = address.host.scopeId(); !scope.isEmpty())
                v6.sin6_scope_id = QNetworkInterface::interfaceIndexFromName(scope);
        } else {
            v4 = {.sin_family = AF_INET, .sin_port = htons(address.port)};
            v4.sin_addr.s_addr = htonl(address.host.toIPv4Address());
            size = sizeof v4;
        }
    }

    net::Address value() const
    {
        QHostAddress host = net::unmapped(QHostAddress(&any));
        if (any.sa_family == AF_INET6 && v6.sin6_scope_id != 0)
            host.setScopeId(QNetworkInterface::interfaceNameFromIndex(static_cast<int>(v6.sin6_scope_id)));
        return {host, ntohs(any.sa_family == AF_INET6 ? v6.sin6_port : v4.sin_port)};
    }
};

// A datagram with its peer and the local address that it came to or leaves from.
struct Envelope {
    NativeAddress peer;
    iovec payload;
    alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(in6_pktinfo))> control{};
    msghdr header{&peer.any, peer.size, &payload, 1, control.data(), control.size(), 0};

    template <class Info>
    void attach(int level, int type, const Info& info)
    {
        const cmsghdr head{CMSG_LEN(sizeof info), level, type};
        std::memcpy(control.data(), &head, sizeof head);
        std::memcpy(control.data() + CMSG_LEN(0), &info, sizeof info);
        header.msg_controllen = CMSG_SPACE(sizeof info);
    }

    template <class Info>
    Info attached() const
    {
        Info info{};
        std::memcpy(&info, control.data() + CMSG_LEN(0), sizeof info);
        return info;
    }
};

void setOption(int descriptor, int level, int name, int value)
{
    ::setsockopt(descriptor, level, name, &value, sizeof value);
}

bool needsIpv6(const net::Address& address)
{
    return address.host.protocol() != QAbstractSocket::IPv4Protocol;
}

bool isMomentary(int error)
{
    return error == EAGAIN || error == ENOBUFS || error == EINTR;
}

} // namespace

DatagramSocket::DatagramSocket(bool ipv6, const Network::Events& events)
    : m_ipv6(ipv6),
      m_descriptor(::socket(ipv6 ? AF_INET6 : AF_INET, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)),
      m_events(events)
{}

DatagramSocket::Opened DatagramSocket::listen(const net::Address& local, const Network::Events& events)
{
    SocketPtr<DatagramSocket> socket(new DatagramSocket(needsIpv6(local), events));
    const int descriptor = socket->m_descriptor;
    const NativeAddress address(local, socket->m_ipv6);
    if (descriptor >= 0 && socket->m_ipv6)
        setOption(descriptor, IPPROTO_IPV6, IPV6_V6ONLY, local.host.protocol() == QAbstractSocket::IPv6Protocol);
    const QString error = socket->watch(descriptor < 0 ? -1 : ::bind(descriptor, &address.any, address.size));
    if (!error.isEmpty())
        return Failure{error};
    socket->m_flow.local.host = local.host;
    return socket;
}

DatagramSocket::Opened DatagramSocket::connectTo(const net::Address& server, const Network::Events& events)
{
    SocketPtr<DatagramSocket> socket(new DatagramSocket(needsIpv6(server), events));
    const int descriptor = socket->m_descriptor;
    const NativeAddress address(server, socket->m_ipv6);
    const QString error = socket->watch(descriptor < 0 ? -1 : ::connect(descriptor, &address.any, address.size));
    if (!error.isEmpty())
        return Failure{error};
    socket->m_flow.remote = server;
    socket->m_flow.outbound = true;
    return socket;
}

// Takes the result of bind or connect; gives the error, or starts receiving.
QString DatagramSocket::watch(int result)
{
    NativeAddress local;
    if (result != 0 || ::getsockname(m_descriptor, &local.any, &local.size) != 0)
        return qt_error_string(errno);
    m_flow.local = local.value();
    setOption(m_descriptor, SOL_SOCKET, SO_RCVBUF, receiveBufferSize);
    setOption(m_descriptor, m_ipv6 ? IPPROTO_IPV6 : IPPROTO_IP, m_ipv6 ? IPV6_RECVPKTINFO : IP_PKTINFO, 1);
    m_notifier = new QSocketNotifier(m_descriptor, QSocketNotifier::Read, this);
    connect(m_notifier, &QSocketNotifier::activated, this, [this] { receive(); });
    return {};
}

void DatagramSocket::close()
{
    if (m_notifier)
        m_notifier->setEnabled(false);
    if (m_descriptor >= 0)
        ::close(std::exchange(m_descriptor, -1));
}

bool DatagramSocket::serves(const net::Address& local) const
{
    const QHostAddress& bound = m_flow.local.host;
    const bool isWildcard = bound.isEqual(QHostAddress::Any, QHostAddress::ConvertUnspecifiedAddress);
    const bool coversFamily = bound.protocol() == QAbstractSocket::AnyIPProtocol || needsIpv6(local) == m_ipv6;
    return local.port == m_flow.local.port && (local.host == bound || (isWildcard && coversFamily));
}

std::optional<QString> DatagramSocket::send(QByteArrayView bytes, const Flow& flow)
{
    Envelope envelope{{flow.remote, m_ipv6}, {const_cast<char*>(bytes.data()), static_cast<size_t>(bytes.size())}};
    const NativeAddress source(flow.local, m_ipv6);
    if (m_ipv6)
        envelope.attach(IPPROTO_IPV6, IPV6_PKTINFO, in6_pktinfo{.ipi6_addr = source.v6.sin6_addr});
    else
        envelope.attach(IPPROTO_IP, IP_PKTINFO, in_pktinfo{.ipi_spec_dst = source.v4.sin_addr});
    // A full queue is a lost datagram, which the transaction repeats.
    if (::sendmsg(m_descriptor, &envelope.header, 0) >= 0 || isMomentary(errno))
        return std::nullopt;
    const int error = errno;
    if (error != EMSGSIZE)
        reportUnreachable(error);
    return qt_error_string(error);
}

void DatagramSocket::receive()
{
    static thread_local std::array<char, 65536> buffer;
    for (int i = 0; i < datagramsPerTurn && m_descriptor >= 0; ++i) {
        Envelope envelope{{}, {buffer.data(), buffer.size()}};
        const ssize_t size = ::recvmsg(m_descriptor, &envelope.header, 0);
        if (size < 0) {
            // EMSGSIZE only reports a smaller path MTU, which the next attempt respects.
            if (!isMomentary(errno) && errno != EMSGSIZE)
                reportUnreachable(errno);
            return;
        }
        m_lastHeard = Clock::now();
        Flow flow = m_flow;
        if (!flow.outbound) {
            flow.remote = envelope.peer.value();
            flow.local.host = m_ipv6 ? net::unmapped(QHostAddress(envelope.attached<in6_pktinfo>().ipi6_addr.s6_addr))
                                     : QHostAddress(ntohl(envelope.attached<in_pktinfo>().ipi_spec_dst.s_addr));
        }
        const QByteArray bytes(buffer.data(), size);
        if (bytes == keepAlivePing)
            send(keepAlivePong, flow);
        else if (!bytes.trimmed().isEmpty())
            m_events.received(bytes, flow);
    }
}

void DatagramSocket::reportUnreachable(int error)
{
    const auto report = [this, error] {
        if (m_descriptor >= 0)
            m_events.closed({m_flow, qt_error_string(error)});
    };
    if (m_flow.outbound)
        QMetaObject::invokeMethod(this, report, Qt::QueuedConnection);
}

} // namespace wf::sip
