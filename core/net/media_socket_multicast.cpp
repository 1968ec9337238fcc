// Media sockets that send to a multicast address, or receive from one.
#include "net/media_socket.h"

#include <QCoreApplication>
#include <QNetworkInterface>

#include <cerrno>
#include <cstring>

#include <sys/socket.h>

namespace wf::net {
namespace {

// 0 leaves the choice to the routing table.
int interfaceWith(const QHostAddress& host)
{
    for (const QNetworkInterface& each : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry& entry : each.addressEntries()) {
            if (entry.ip().isEqual(host, QHostAddress::ConvertV4MappedToIPv4))
                return each.index();
        }
    }
    return 0;
}

QString multicastFailure(const QHostAddress& host)
{
    const QString cause = qt_error_string(errno);
    return QCoreApplication::translate("MediaSocket", "Cannot use multicast on %1: %2").arg(host.toString(), cause);
}

template <class Value>
bool setOption(int descriptor, int level, int name, const Value& value)
{
    return ::setsockopt(descriptor, level, name, &value, sizeof value) == 0;
}

} // namespace

Result<std::shared_ptr<MediaSocket>, QString> MediaSocket::bindMulticastSource(const QHostAddress& host, int ttl)
{
    auto socket = bind({host, 0});
    if (!socket)
        return socket;
    const int descriptor = (*socket)->m_descriptor;
    // Linux sends IPv4 multicast by the interface of the address that the socket is bound to.
    const bool done = Peer({host, 0}).m_address.sin6_family == AF_INET
                          ? setOption(descriptor, IPPROTO_IP, IP_MULTICAST_TTL, ttl)
                          : setOption(descriptor, IPPROTO_IPV6, IPV6_MULTICAST_HOPS, ttl) &&
                                setOption(descriptor, IPPROTO_IPV6, IPV6_MULTICAST_IF, interfaceWith(host));
    if (!done)
        return Failure{multicastFailure(host)};
    return socket;
}

// RFC 3678 5.1.2.
Result<std::shared_ptr<MediaSocket>, QString> MediaSocket::join(const Address& group, const QHostAddress& source,
                                                                const QHostAddress& local)
{
    auto socket = bind(group);
    if (!socket)
        return socket;
    const Peer to(group);
    const Peer from({source, 0});
    group_source_req request{};
    request.gsr_interface = static_cast<std::uint32_t>(interfaceWith(local));
    std::memcpy(&request.gsr_group, &to.m_address, to.size());
    std::memcpy(&request.gsr_source, &from.m_address, from.size());
    const int level = to.m_address.sin6_family == AF_INET ? IPPROTO_IP : IPPROTO_IPV6;
    if (!setOption((*socket)->m_descriptor, level, MCAST_JOIN_SOURCE_GROUP, request))
        return Failure{multicastFailure(local)};
    return socket;
}

} // namespace wf::net
