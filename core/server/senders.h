#pragma once

#include "floor/server_effects.h"
#include "mcptt/media_terms.h"

#include <set>
#include <unordered_map>

namespace wf::server {

// Says which leg a packet is from, and takes its protection off. A leg is at the addresses of its description until a
// packet that can only be its own comes from another port of its host: then a NAT lies between (RFC 7362).
class Senders {
public:
    struct Arrival {
        floor::LegId leg{};
        Bytes packet;
        bool moved = false; // the leg is now at the address that this came from
    };

    // The legs of one other server share its addresses. `floorSsrc` is what such a leg's floor messages bear; their
    // speech is one stream, which is reported as from any of them.
    void route(floor::LegId id, const mcptt::PeerMedia& peer, const mcptt::Protection& protection,
               std::optional<Ssrc> floorSsrc = {});
    void forget(floor::LegId id);

    const net::Peer& address(floor::LegId id, net::Port port) const { return m_legs.at(id).at[index(port)]; }
    std::optional<Arrival> identify(net::Port port, ByteView datagram, const net::Peer& from);

private:
    struct Entry {
        mcptt::PeerMedia described;
        mcptt::Protection protection;
        std::array<net::Peer, 3> at;
        std::optional<Ssrc> floorSsrc;
    };

    static std::size_t index(net::Port port) { return static_cast<std::size_t>(port); }
    std::optional<Arrival> latch(floor::LegId id, net::Port port, ByteView datagram, const net::Peer& from);
    std::optional<Arrival> guess(net::Port port, ByteView datagram, const net::Peer& from);
    std::optional<floor::LegId> legOfServer(net::Port port, ByteView datagram, const net::Peer& from) const;
    void vacate(floor::LegId id, net::Port port);

    std::unordered_map<floor::LegId, Entry> m_legs;
    std::array<std::unordered_map<net::Peer, floor::LegId>, 3> m_byAddress;
    std::unordered_multimap<Ssrc, floor::LegId> m_bySsrc;
    std::unordered_map<Ssrc, floor::LegId> m_byFloorSsrc;
    std::unordered_map<net::Peer, std::set<floor::LegId>> m_ofServer; // by its RTP address
    std::set<floor::LegId> m_nameless; // behind a NAT, and with no a=ssrc to know them by
};

} // namespace wf::server
