#include "net/media_socket.h"

#include "net/event_dispatcher.h"

#include <QCoreApplication>

#include <cerrno>
#include <cstring>

#include <net/if.h>
#include <sys/socket.h>
#include <unistd.h>

namespace wf::net {
namespace {

constexpr int socketBufferBytes = 4 << 20;
constexpr std::size_t largestDatagram = 4096;
constexpr std::size_t batchSize = 64;
// Past this many, the thread's timers and other sockets get their turn.
constexpr int datagramsPerWake = 256;
// DSCP Expedited Forwarding (RFC 3246), in the upper six bits.
constexpr int expedited = 46 << 2;

QString bindFailure(const Address& local)
{
    return QCoreApplication::translate("MediaSocket", "Cannot open a media port on %1: %2")
        .arg(local.host.toString(), qt_error_string(errno));
}

} // namespace

Peer::Peer(const Address& address)
{
    bool ipv4 = false;
    const quint32 number = address.host.toIPv4Address(&ipv4);
    if (ipv4 && address.host != QHostAddress(QHostAddress::AnyIPv6)) {
        const sockaddr_in plain{.sin_family = AF_INET, .sin_port = htons(address.port), .sin_addr = {htonl(number)}};
        std::memcpy(&m_address, &plain, sizeof plain);
        return;
    }
    m_address.sin6_family = AF_INET6;
    m_address.sin6_port = htons(address.port);
    std::memcpy(&m_address.sin6_addr, address.host.toIPv6Address().c, sizeof m_address.sin6_addr);
    if (const QString scope = address.host.scopeId(); !scope.isEmpty())
        m_address.sin6_scope_id = if_nametoindex(qPrintable(scope));
}

socklen_t Peer::size() const
{
    return m_address.sin6_family == AF_INET ? sizeof(sockaddr_in) : sizeof(sockaddr_in6);
}

bool Peer::operator==(const Peer& other) const
{
    const sockaddr_in6& theirs = other.m_address;
    if (m_address.sin6_family != theirs.sin6_family || m_address.sin6_port != theirs.sin6_port)
        return false;
    // An IPv4 address lies where IPv6 has its flow label.
    return m_address.sin6_family == AF_INET ? m_address.sin6_flowinfo == theirs.sin6_flowinfo
                                            : IN6_ARE_ADDR_EQUAL(&m_address.sin6_addr, &theirs.sin6_addr);
}

Address Peer::address() const
{
    return {QHostAddress(reinterpret_cast<const sockaddr*>(&m_address)), ntohs(m_address.sin6_port)};
}

std::size_t Peer::hash() const
{
    const bool ipv4 = m_address.sin6_family == AF_INET;
    return (std::size_t{ipv4 ? m_address.sin6_flowinfo : m_address.sin6_addr.s6_addr32[3]} << 16) ^ m_address.sin6_port;
}

MediaSocket::MediaSocket(int descriptor, Address local) : m_descriptor(descriptor), m_local(std::move(local)) {}

MediaSocket::~MediaSocket()
{
    m_notifier.reset();
    ::close(m_descriptor);
}

Result<std::shared_ptr<MediaSocket>, QString> MediaSocket::bind(const Address& local)
{
    Peer bound(local);
    const int family = bound.m_address.sin6_family;
    const int descriptor = ::socket(family, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (descriptor < 0)
        return Failure{bindFailure(local)};
    std::shared_ptr<MediaSocket> socket(new MediaSocket(descriptor, local));

    // Several clients on one machine may listen to the same multicast address.
    if (const int on = 1; local.host.isMulticast())
        ::setsockopt(descriptor, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
    auto* name = reinterpret_cast<sockaddr*>(&bound.m_address);
    socklen_t size = bound.size();
    if (::bind(descriptor, name, size) != 0 || ::getsockname(descriptor, name, &size) != 0)
        return Failure{bindFailure(local)};
    socket->m_local.port = ntohs(bound.m_address.sin6_port);

    // Both are wishes: the call works without them.
    ::setsockopt(descriptor, SOL_SOCKET, SO_RCVBUF, &socketBufferBytes, sizeof socketBufferBytes);
    ::setsockopt(descriptor, SOL_SOCKET, SO_SNDBUF, &socketBufferBytes, sizeof socketBufferBytes);
    if (family == AF_INET)
        ::setsockopt(descriptor, IPPROTO_IP, IP_TOS, &expedited, sizeof expedited);
    else
        ::setsockopt(descriptor, IPPROTO_IPV6, IPV6_TCLASS, &expedited, sizeof expedited);
    return socket;
}

void MediaSocket::listen(Receiver receiver, const void* listener)
{
    m_receiver = std::move(receiver);
    m_listener = listener;
    watch();
}

void MediaSocket::stopListening(const void* listener)
{
    if (listener == m_listener)
        listen({});
}

void MediaSocket::tap(Receiver receiver)
{
    m_tap = std::move(receiver);
    watch();
}

void MediaSocket::makeUrgent()
{
    if (std::exchange(m_urgent, true))
        return;
    m_notifier.reset();
    watch();
}

void MediaSocket::watch()
{
    if (!m_receiver && !m_tap) {
        m_notifier.reset();
    } else if (!m_notifier) {
        m_notifier = m_urgent ? std::make_unique<UrgentNotifier>(m_descriptor)
                              : std::make_unique<QSocketNotifier>(m_descriptor, QSocketNotifier::Read);
        QObject::connect(m_notifier.get(), &QSocketNotifier::activated, m_notifier.get(), [this] { drain(); });
    }
}

void MediaSocket::drain()
{
    std::array<std::uint8_t, largestDatagram> buffer;
    for (int count = 0; count < datagramsPerWake && m_notifier; ++count) {
        Peer from;
        socklen_t size = sizeof from.m_address;
        const ssize_t length = ::recvfrom(m_descriptor, buffer.data(), buffer.size(), 0,
                                          reinterpret_cast<sockaddr*>(&from.m_address), &size);
        if (length < 0)
            return;
        for (const Receiver* receiver : {&m_tap, &m_receiver}) {
            if (*receiver)
                (*receiver)(ByteView(buffer).first(static_cast<std::size_t>(length)), from);
        }
    }
}

void MediaSocket::send(ByteView datagram, const Peer& to) const
{
    if (to.isValid())
        send(datagram, std::span(&to, 1));
}

void MediaSocket::send(ByteView datagram, std::span<const Peer> to) const
{
    iovec payload{.iov_base = const_cast<std::uint8_t*>(datagram.data()), .iov_len = datagram.size()};
    std::array<mmsghdr, batchSize> batch;
    while (!to.empty() && !datagram.empty()) {
        const std::size_t count = std::min(to.size(), batch.size());
        for (std::size_t i = 0; i < count; ++i) {
            batch[i] = {.msg_hdr = {.msg_name = const_cast<sockaddr_in6*>(&to[i].m_address),
                                    .msg_namelen = to[i].size(),
                                    .msg_iov = &payload,
                                    .msg_iovlen = 1}};
        }
        // The call stops at a peer that fails. Step over it, so that it cannot silence the ones behind it.
        const int sent = ::sendmmsg(m_descriptor, batch.data(), static_cast<unsigned>(count), 0);
        to = to.subspan(static_cast<std::size_t>(std::max(sent, 1)));
    }
}

Result<MediaPorts, QString> MediaPorts::bind(const QHostAddress& host)
{
    const auto floor = MediaSocket::bind({host, 0});
    if (!floor)
        return Failure{floor.error()};
    QString problem;
    for (int attempt = 0; attempt < 50; ++attempt) {
        const auto first = MediaSocket::bind({host, 0});
        if (!first)
            return Failure{first.error()};
        const bool even = (*first)->port() % 2 == 0;
        const auto second = MediaSocket::bind({host, static_cast<quint16>((*first)->port() ^ 1)});
        if (second)
            return MediaPorts{.rtp = even ? *first : *second, .rtcp = even ? *second : *first, .floor = *floor};
        problem = second.error();
    }
    return Failure{problem};
}

void MediaPorts::stopListening(const void* listener) const
{
    for (const auto& socket : {rtp, rtcp, floor})
        socket->stopListening(listener);
}

} // namespace wf::net
