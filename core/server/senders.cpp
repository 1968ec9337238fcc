#include "server/senders.h"

#include "wire/packet/media/rtp.h"

namespace wf::server {

void Senders::route(floor::LegId id, const mcptt::PeerMedia& peer, const mcptt::Protection& protection,
                    std::optional<Ssrc> floorSsrc)
{
    Entry entry{.described = peer, .protection = protection, .floorSsrc = floorSsrc};
    const auto before = m_legs.find(id);
    for (const net::Port port : net::allPorts) {
        const bool stays = before != m_legs.end() && before->second.described.address(port) == peer.address(port);
        entry.at[index(port)] = stays ? before->second.at[index(port)] : net::Peer(peer.address(port));
    }
    if (floorSsrc) {
        // One stream has one memory of replays, whichever of its legs come and go.
        const net::Peer& server = entry.at[index(net::Port::Rtp)];
        if (const auto others = m_ofServer.find(server); others != m_ofServer.end()) {
            const auto& shared = m_legs.at(*others->second.begin()).protection.speech.in;
            if (shared && protection.speech.in && shared->key().key == protection.speech.in->key().key)
                entry.protection.speech.in = shared;
        }
        forget(id);
        m_ofServer[server].insert(id);
        m_byFloorSsrc.emplace(*floorSsrc, id);
        m_legs.emplace(id, std::move(entry));
        return;
    }
    forget(id);
    // Whoever had an address first keeps it, so that nobody can be taken for another member.
    for (const net::Port port : net::allPorts)
        m_byAddress[index(port)].emplace(entry.at[index(port)], id);
    if (peer.ssrc)
        m_bySsrc.emplace(*peer.ssrc, id);
    else if (peer.seemsTranslated())
        m_nameless.insert(id);
    m_legs.emplace(id, std::move(entry));
}

void Senders::forget(floor::LegId id)
{
    const auto found = m_legs.find(id);
    if (found == m_legs.end())
        return;
    for (const net::Port port : net::allPorts)
        vacate(id, port);
    if (found->second.floorSsrc) {
        m_byFloorSsrc.erase(*found->second.floorSsrc);
        const auto server = m_ofServer.find(address(id, net::Port::Rtp));
        if (server->second.erase(id); server->second.empty())
            m_ofServer.erase(server);
    } else if (const auto ssrc = found->second.described.ssrc) {
        const auto [first, last] = m_bySsrc.equal_range(*ssrc);
        m_bySsrc.erase(std::find_if(first, last, [id](const auto& entry) { return entry.second == id; }));
    }
    m_nameless.erase(id);
    m_legs.erase(found);
}

void Senders::vacate(floor::LegId id, net::Port port)
{
    auto& senders = m_byAddress[index(port)];
    if (const auto sender = senders.find(address(id, port)); sender != senders.end() && sender->second == id)
        senders.erase(sender);
}

std::optional<Senders::Arrival> Senders::identify(net::Port port, ByteView datagram, const net::Peer& from)
{
    if (const auto id = m_ofServer.empty() ? std::nullopt : legOfServer(port, datagram, from)) {
        auto packet = m_legs.at(*id).protection.of(port).open(datagram);
        return packet ? std::optional(Arrival{*id, std::move(*packet)}) : std::nullopt;
    }
    if (mcptt::isKeepAlive(datagram)) {
        for (auto [named, last] = m_bySsrc.equal_range(*wire::senderOf(datagram)); named != last; ++named) {
            if (auto arrival = latch(named->second, port, datagram, from))
                return arrival;
        }
    }
    const auto sender = m_byAddress[index(port)].find(from);
    if (sender == m_byAddress[index(port)].end())
        return guess(port, datagram, from);
    auto packet = m_legs.at(sender->second).protection.of(port).open(datagram);
    return packet ? std::optional(Arrival{sender->second, std::move(*packet)}) : std::nullopt;
}

// TS 24.380 4.3.3.1.
std::optional<floor::LegId> Senders::legOfServer(net::Port port, ByteView datagram, const net::Peer& from) const
{
    if (port != net::Port::Floor) {
        const auto server = m_ofServer.find(from);
        return server == m_ofServer.end() ? std::nullopt : std::optional(*server->second.begin());
    }
    const auto named = m_byFloorSsrc.find(wire::senderOf(datagram).value_or(Ssrc{}));
    return named != m_byFloorSsrc.end() && address(named->second, port) == from ? std::optional(named->second)
                                                                                : std::nullopt;
}

std::optional<Senders::Arrival> Senders::latch(floor::LegId id, net::Port port, ByteView datagram,
                                               const net::Peer& from)
{
    Entry& leg = m_legs.at(id);
    const bool moved = from != leg.at[index(port)];
    if ((moved && from.address().host != leg.described.signallingHost) || leg.described.address(port).port == 0)
        return {};
    auto packet = leg.protection.of(port).open(datagram);
    if (!packet)
        return {};
    vacate(id, port);
    leg.at[index(port)] = from;
    m_byAddress[index(port)].insert_or_assign(from, id);
    return Arrival{id, std::move(*packet), moved};
}

// A key proves whose a packet is. In clear, it must be the first on this port, from a host with only one such leg.
std::optional<Senders::Arrival> Senders::guess(net::Port port, ByteView datagram, const net::Peer& from)
{
    const QHostAddress host = from.address().host;
    std::vector<floor::LegId> unproven;
    for (const floor::LegId id : m_nameless) {
        const Entry& leg = m_legs.at(id);
        if (!leg.protection.of(port).in) {
            if (leg.described.signallingHost == host && leg.at[index(port)] == net::Peer(leg.described.address(port)))
                unproven.push_back(id);
        } else if (auto arrival = latch(id, port, datagram, from)) {
            return arrival;
        }
    }
    const bool plausible = unproven.size() == 1 && wire::senderOf(datagram) && !mcptt::isKeepAlive(datagram);
    return plausible ? latch(unproven.front(), port, datagram, from) : std::nullopt;
}

} // namespace wf::server
