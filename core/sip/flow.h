#pragma once

#include "sip/uri.h"

namespace wf::sip {

enum class Transport { Udp, Tcp, Tls };

// Never used twice by one Endpoint.
enum class ConnectionId : quint64 { None };

// The way to a peer (RFC 5626 3.3): the way a message came, or what Endpoint::connect() found.
struct Flow {
    Transport transport = Transport::Udp;
    net::Address local; // a real interface address, never a wildcard
    net::Address remote;
    ConnectionId connection = ConnectionId::None;
    // We are the side that connects, so a closed connection is opened again for the next request.
    bool outbound = false;
    // On UDP: a request larger than this tries TCP first (RFC 3261 18.1.1). Set it to 0 for a SUBSCRIBE whose
    // NOTIFYs may outgrow a datagram.
    std::optional<qsizetype> tcpAbove;

    bool isSecure() const { return transport == Transport::Tls; }
    // Our end of the flow, for a Contact.
    Uri localUri(const QString& user = {}) const;
    QString toString() const;

    bool operator==(const Flow& other) const
    {
        return transport == other.transport && connection == other.connection && local == other.local &&
               remote == other.remote;
    }
};

size_t qHash(const Flow& flow, size_t seed = 0);
// "UDP", "TCP" or "TLS".
QString toString(Transport transport);

} // namespace wf::sip
