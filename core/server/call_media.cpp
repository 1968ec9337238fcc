// A call's legs on the media thread: where their packets go, and whose a packet is.
#include "server/call_media.h"

#include <QRandomGenerator>

namespace wf::server {
namespace {

constexpr std::size_t mostEarlyPackets = 150;
constexpr std::size_t mostUnconfirmed = 8;

} // namespace

CallMedia::CallMedia(const floor::FloorPolicy& policy, bool floorControl, MediaCounters& counters, Handlers handlers)
    : m_floor(policy, QRandomGenerator::global()->generate64()),
      m_floorControl(floorControl),
      m_longestSilence(policy.t4),
      m_counters(counters),
      m_meter(counters),
      m_handlers(std::move(handlers)),
      m_alarm([this](Instant now) {
          if (m_floorControl)
              perform(m_floor.advanceTo(now));
          else
              m_handlers.noticed(floor::Inactive{});
      })
{
    ++m_counters.calls;
}

CallMedia::~CallMedia()
{
    for (const net::MediaPorts& ports : m_ports)
        ports.stopListening(this);
}

void CallMedia::listenOn(const net::MediaPorts& ports)
{
    if (std::ranges::find(m_ports, ports.rtp, &net::MediaPorts::rtp) == m_ports.end())
        m_ports.push_back(ports);
    // On a busy server a press must not wait behind other groups' speech.
    ports.floor->makeUrgent();
    for (const net::Port port : net::allPorts) {
        ports.at(port).listen(
            [this, port, rtp = ports.rtp.get()](ByteView datagram, const net::Peer& from) {
                // A Floor Release must not overtake the last word, which waits on the other socket.
                if (port == net::Port::Floor)
                    rtp->drain();
                receive(port, datagram, from);
            },
            this);
    }
}

void CallMedia::expect(LegId id, const net::MediaPorts& ports, wire::Codec codec)
{
    listenOn(ports);
    m_transcoding.setCodec(id, codec);
    m_expected[id] = Clock::now();
}

floor::FloorAnswer CallMedia::join(LegId id, const LegRoute& route, floor::Member member,
                                   floor::ImplicitRequest implicit)
{
    addLeg(id, route);
    m_legs.at(id).towardsControl = member.function == floor::Function::Controlling;
    if (m_bearers)
        m_bearers->join(id, route.mayMulticast ? route.ports.rtp->local().host : QHostAddress(),
                        route.protection.speech.out != nullptr);
    if (!m_floorControl) {
        m_expected.erase(id);
        m_alarm.setIn(m_longestSilence);
        return {};
    }
    floor::FloorAnswer answer = m_floor.join(id, std::move(member), implicit, Clock::now());
    if (answer.granted || answer.accepted)
        m_meter.asked(id, route.since);
    if (answer.granted)
        m_meter.granted(id, Clock::now());
    perform(std::exchange(answer.effects, {}));
    catchUp(id);
    return answer;
}

void CallMedia::addLeg(LegId id, const LegRoute& route)
{
    if (Leg& leg = m_legs[id]; route.peer.seemsTranslated())
        leg.unconfirmed.emplace();
    reroute(id, route);
}

void CallMedia::catchUp(LegId id)
{
    const auto expected = m_expected.extract(id);
    if (expected)
        replay(id, expected.mapped());
    if (const LegRoute& route = m_legs.at(id).route; route.peer.seemsTranslated() && !route.multiplexedAs)
        m_expected[id] = expected ? expected.mapped() : Clock::now();
}

void CallMedia::retryEarly()
{
    for (const Early& early : std::exchange(m_early, {}))
        receive(early.port, early.datagram, early.from);
}

void CallMedia::reroute(LegId id, const LegRoute& route)
{
    const auto found = m_legs.find(id);
    if (found == m_legs.end())
        return;
    listenOn(route.ports);
    Leg& leg = found->second;
    if (route.ownFormat.codec != leg.route.ownFormat.codec)
        leg.statistics = wire::RtpStatistics(wire::factsOf(route.ownFormat.codec).clockRate);
    if (m_bearers && leg.route.mayMulticast && !route.mayMulticast) {
        m_bearers->leave(id);
        m_bearers->join(id, {}, route.protection.speech.out != nullptr);
    }
    leg.route = route;
    m_transcoding.setCodec(id, route.ownFormat.codec);
    m_senders.route(id, route.peer, route.protection, route.multiplexedAs);
    leg.rtp = m_senders.address(id, net::Port::Rtp);

    // All who share a key must get the very same bytes: those of the format that the key was given out with.
    const auto& key = route.protection.speech.out;
    Lane wanted{route.ports.rtp.get(), key ? route.ownFormat : route.peer.format, key};
    wanted.format.modeSet.clear();
    const auto lane = std::ranges::find_if(m_lanes, [&](const Lane& other) {
        return other.socket == wanted.socket && other.format == wanted.format && other.key == wanted.key;
    });
    leg.lane = static_cast<std::size_t>(lane - m_lanes.begin());
    if (lane == m_lanes.end())
        m_lanes.push_back(wanted);
}

void CallMedia::leave(LegId id)
{
    m_expected.erase(id);
    m_transcoding.forget(id);
    const auto found = m_legs.find(id);
    if (found == m_legs.end())
        return perform(m_floor.leave(id, Clock::now()));
    // Nor may a BYE overtake it.
    found->second.route.ports.rtp->drain();
    m_senders.forget(id);
    m_meter.forget(id);
    if (m_bearers)
        m_bearers->leave(id);
    if (m_relay)
        m_relay->leave(id);
    m_legs.erase(found);
    perform(m_floor.leave(id, Clock::now()));
}

void CallMedia::receive(net::Port port, ByteView datagram, const net::Peer& from)
{
    const auto arrival = m_senders.identify(port, datagram, from);
    if (!arrival)
        return setAside(port, datagram, from);
    confirm(port, *arrival);
    if (port == net::Port::Floor)
        onFloor(arrival->leg, arrival->packet);
    else if (port == net::Port::Rtcp || wire::isRtcp(datagram))
        onRtcp(arrival->leg, arrival->packet);
    else
        onRtp(arrival->leg, arrival->packet);
}

void CallMedia::setAside(net::Port port, ByteView datagram, const net::Peer& from)
{
    // One that overtook its sender's answer will be repeated.
    if (mcptt::isKeepAlive(datagram))
        return;
    const bool invited =
        std::ranges::any_of(m_expected, [this](const auto& leg) { return !m_legs.contains(leg.first); });
    const bool wanted = port == net::Port::Floor || (port == net::Port::Rtp && (!m_floorControl || m_relay));
    if (invited && wanted && m_early.size() < mostEarlyPackets)
        m_early.push_back({port, {datagram.begin(), datagram.end()}, from});
    else
        ++(port == net::Port::Floor ? m_counters.droppedFloor : m_counters.droppedMedia);
}

// What went to the address in the description, before the NAT's was known, is sent again.
void CallMedia::confirm(net::Port port, const Senders::Arrival& arrival)
{
    Leg& leg = m_legs.at(arrival.leg);
    if (port == net::Port::Floor) {
        if (const auto sent = std::exchange(leg.unconfirmed, {}); sent && arrival.moved) {
            for (const Bytes& packet : *sent)
                send(arrival.leg, port, packet);
        }
    } else if (port == net::Port::Rtp) {
        leg.rtp = m_senders.address(arrival.leg, port);
        if (m_relay && !m_relay->isInformed(arrival.leg))
            return;
        if (const auto expected = m_expected.extract(arrival.leg); expected && arrival.moved)
            replay(arrival.leg, expected.mapped());
    }
}

void CallMedia::send(LegId id, net::Port port, ByteView packet)
{
    Leg& leg = m_legs.at(id);
    leg.route.ports.at(port).send(leg.route.protection.of(port).seal(packet), m_senders.address(id, port));
    if (port == net::Port::Floor && leg.unconfirmed) {
        leg.unconfirmed->emplace_back(packet.begin(), packet.end());
        if (leg.unconfirmed->size() > mostUnconfirmed)
            leg.unconfirmed->pop_front();
    }
}

} // namespace wf::server
