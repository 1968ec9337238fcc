#pragma once

#include <QHostAddress>

namespace wf::net {

struct Address {
    QHostAddress host;
    quint16 port = 0;

    bool operator==(const Address& other) const { return port == other.port && host == other.host; }

    // "127.0.0.1:5060" or "[::1]:5060".
    QString toString() const
    {
        const bool ipv6 = host.protocol() == QAbstractSocket::IPv6Protocol;
        return (ipv6 ? '[' + host.toString() + ']' : host.toString()) + ':' + QString::number(port);
    }
};

// An IPv4 peer of a dual-stack socket, as the IPv4 address that it is.
inline QHostAddress unmapped(const QHostAddress& host)
{
    bool isIpv4 = false;
    const quint32 ipv4 = host.toIPv4Address(&isIpv4);
    return isIpv4 && ipv4 != 0 ? QHostAddress(ipv4) : host;
}

inline size_t qHash(const Address& address, size_t seed = 0)
{
    return qHash(address.host, seed) ^ address.port;
}

} // namespace wf::net
