#pragma once

#include "sip/uri.h"

namespace wf::sip {

enum class Transport { Udp, Tcp, Tls };

// Never used twice by one Endpoint.
enum class ConnectionId : quint64 { None };

// Carries Flow::origin between a SIP core and the server.
inline constexpr QStringView originHeader = u"Watchfloor-Origin";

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
    // Behind a SIP core: the device's own hop to the core, in the core's words. Each request of ours names it.
    std::optional<Uri> origin;

    // These two are about the device, even if a core lies between.
    bool isSecure() const;
    QHostAddress peerHost() const { return origin ? QHostAddress(origin->host) : remote.host; }
    // Our end of the flow, for a Contact.
    Uri localUri(const QString& user = {}) const;
    QString toString() const;

    bool operator==(const Flow& other) const
    {
        return transport == other.transport && connection == other.connection && local == other.local &&
               remote == other.remote && origin == other.origin;
    }
};

size_t qHash(const Flow& flow, size_t seed = 0);
// "UDP", "TCP" or "TLS".
QString toString(Transport transport);

} // namespace wf::sip
