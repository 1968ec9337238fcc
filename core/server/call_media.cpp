#include "server/call_media.h"

#include "base/overloaded.h"
#include "wire/packet/control_datagram.h"
#include "wire/packet/media/amr_wb_packet.h"

#include <QRandomGenerator>

namespace wf::server {
namespace {

constexpr auto longestReplay = 3s;
constexpr std::size_t mostEarlyPackets = 150;

} // namespace

CallMedia::CallMedia(const floor::FloorPolicy& policy, bool floorControl, MediaCounters& counters, Handlers handlers)
    : m_floor(policy, QRandomGenerator::global()->generate64()),
      m_floorControl(floorControl),
      m_longestSilence(policy.t4),
      m_counters(counters),
      m_handlers(std::move(handlers)),
      m_alarm([this](Instant now) {
          if (m_floorControl)
              perform(m_floor.advanceTo(now));
          else
              m_handlers.noticed(floor::Inactive{});
      })
{}

CallMedia::~CallMedia()
{
    for (const net::MediaPorts& ports : m_ports)
        ports.stopListening(this);
}

void CallMedia::listenOn(const net::MediaPorts& ports)
{
    if (std::ranges::find(m_ports, ports.rtp, &net::MediaPorts::rtp) == m_ports.end())
        m_ports.push_back(ports);
    ports.rtp->listen([this](ByteView datagram, const net::Peer& from) { onRtp(datagram, from); }, this);
    ports.rtcp->listen([this](ByteView datagram, const net::Peer& from) { onRtcp(datagram, from); }, this);
    ports.floor->listen(
        [this, rtp = ports.rtp.get()](ByteView datagram, const net::Peer& from) {
            // A Floor Release must not overtake the last word, which waits on the other socket.
            rtp->drain();
            onFloor(datagram, from);
        },
        this);
}

void CallMedia::expect(LegId id, const net::MediaPorts& ports)
{
    listenOn(ports);
    m_expected[id] = Clock::now();
}

floor::FloorAnswer CallMedia::join(LegId id, const LegRoute& route, floor::Member member,
                                   floor::ImplicitRequest implicit)
{
    m_legs[id];
    reroute(id, route);
    if (!m_floorControl) {
        m_expected.erase(id);
        m_alarm.setIn(m_longestSilence);
        return {};
    }
    floor::FloorAnswer answer = m_floor.join(id, std::move(member), implicit, Clock::now());
    perform(std::exchange(answer.effects, {}));
    if (const auto expected = m_expected.extract(id))
        replay(id, expected.mapped());
    return answer;
}

bool CallMedia::keepEarly(Early early)
{
    const bool kept = !m_expected.empty() && m_early.size() < mostEarlyPackets;
    if (kept)
        m_early.push_back(std::move(early));
    return kept;
}

void CallMedia::retryEarly()
{
    for (const Early& early : std::exchange(m_early, {}))
        (this->*early.receiver)(early.datagram, early.from);
}

void CallMedia::reroute(LegId id, const LegRoute& route)
{
    const auto found = m_legs.find(id);
    if (found == m_legs.end())
        return;
    listenOn(route.ports);
    Leg& leg = found->second;
    unroute(leg);
    leg.route = route;
    leg.rtp = net::Peer(route.peer.rtp);
    leg.rtcp = net::Peer(route.peer.rtcp);
    leg.floor = net::Peer(route.peer.floor.value_or(net::Address{}));
    // Whoever had an address first keeps it, so that nobody can be taken for another member.
    for (const net::Peer& peer : {leg.rtcp, leg.rtp, leg.floor})
        m_senders.emplace(peer, id);

    const Lane wanted{route.ports.rtp.get(), route.peer.format.payloadType, route.peer.format.packing};
    const auto lane = std::ranges::find_if(m_lanes, [&](const Lane& other) {
        return other.socket == wanted.socket && other.payloadType == wanted.payloadType &&
               other.packing == wanted.packing;
    });
    leg.lane = static_cast<std::size_t>(lane - m_lanes.begin());
    if (lane == m_lanes.end())
        m_lanes.push_back(wanted);
}

void CallMedia::unroute(const Leg& leg)
{
    for (const net::Peer& peer : {leg.rtcp, leg.rtp, leg.floor}) {

        if (const auto sender = m_senders.find(peer); sender != m_senders.end() && &m_legs.at(sender->second) == &leg)
            m_senders.erase(sender);
    }
}

void CallMedia::leave(LegId id)
{
    m_expected.erase(id);
    const auto found = m_legs.find(id);
    if (found == m_legs.end())
        return;
    // Nor may a BYE overtake it.
    found->second.route.ports.rtp->drain();
    unroute(found->second);
    m_legs.erase(found);
    perform(m_floor.leave(id, Clock::now()));
}

void CallMedia::steer(const std::function<floor::ServerEffects(floor::FloorServer&, Instant)>& operation)
{
    perform(operation(m_floor, Clock::now()));
}

void CallMedia::onFloor(ByteView datagram, const net::Peer& from)
{
    const auto sender = m_senders.find(from);
    if (sender == m_senders.end()) {
        if (!keepEarly({&CallMedia::onFloor, {datagram.begin(), datagram.end()}, from}))
            ++m_counters.droppedFloor;
        return;
    }
    const wire::ControlDatagram control = wire::decodeControl(datagram);
    m_counters.droppedFloor += static_cast<quint64>(control.dropped);
    for (const wire::FloorPacket& packet : control.floor)
        perform(m_floor.receive(sender->second, packet, Clock::now()), sender->second);
}

void CallMedia::onRtp(ByteView datagram, const net::Peer& from)
{
    if (wire::isRtcp(datagram))
        return onRtcp(datagram, from);
    const auto sender = m_senders.find(from);
    if (sender == m_senders.end() && !m_floorControl &&
        keepEarly({&CallMedia::onRtp, {datagram.begin(), datagram.end()}, from}))
        return;
    const auto packet = wire::parseRtp(datagram);
    if (sender == m_senders.end() || !packet) {
        ++m_counters.droppedMedia;
        return;
    }
    Leg& leg = m_legs.at(sender->second);
    const auto payload = wire::parseAmrWb(packet->payload, leg.route.peer.format.packing);
    if (packet->header.payloadType != leg.route.ownPayloadType || !payload) {
        ++m_counters.droppedMedia;
        return;
    }

    Speech speech{Clock::now(), sender->second, packet->header, *payload};
    const auto forwardAs = admit(speech);
    if (!forwardAs) {
        ++m_counters.droppedMedia;
        return;
    }
    ++m_counters.forwardedMedia;
    leg.statistics.received(speech.header, speech.at);
    // An old client sends with an SSRC of its own; listeners know the talker by the one that the floor assigned.
    speech.header.ssrc = *forwardAs;
    distribute(speech);

    if (!m_expected.empty())
        m_recent.push_back(speech);
    while (!m_recent.empty() && (m_expected.empty() || m_recent.front().at < speech.at - longestReplay))
        m_recent.pop_front();
}

std::optional<Ssrc> CallMedia::admit(const Speech& speech)
{
    if (!m_floorControl) {
        if (std::ranges::any_of(speech.payload.frames(), wire::isSpeech, &wire::AmrWbFrame::type))
            m_alarm.set(speech.at + m_longestSilence);
        return speech.header.ssrc;
    }
    const floor::MediaVerdict verdict = m_floor.media(speech.talker, speech.at);
    if (verdict.timerStarted || !verdict.effects.empty())
        perform(verdict.effects);
    return verdict.forwardAs;
}

// We answer each report with our own, so the talker learns what was lost on the way here.
void CallMedia::onRtcp(ByteView datagram, const net::Peer& from)
{
    const auto sender = m_senders.find(from);
    const auto report = wire::parseRtcp(datagram);
    if (sender == m_senders.end() || !report) {
        ++m_counters.droppedMedia;
        return;
    }
    Leg& leg = m_legs.at(sender->second);
    const Instant now = Clock::now();
    leg.statistics.received(*report, now);
    if (report->sender) {
        const auto wallClock = wire::toNtp(std::chrono::system_clock::now());
        leg.route.ports.rtcp->send(wire::buildRtcp(leg.statistics.makeReport(m_ssrc, serviceId, now, wallClock)),
                                   leg.rtcp);
    }
}

void CallMedia::distribute(const Speech& speech, std::optional<LegId> only)
{
    const auto add = [&](LegId id) {
        if (!only || id == *only) {
            const Leg& listener = m_legs.at(id);
            m_lanes[listener.lane].listeners.push_back(listener.rtp);
        }
    };
    if (m_floorControl) {
        m_floor.forEachListener(speech.talker, add);
    } else {
        for (const auto& [id, leg] : m_legs) {
            if (id != speech.talker)
                add(id);
        }
    }
    wire::AmrWbPacketBuffer buffer;
    for (Lane& lane : m_lanes) {
        if (lane.listeners.empty())
            continue;
        wire::RtpHeader header = speech.header;
        header.payloadType = lane.payloadType;
        lane.socket->send(wire::writeAmrWbPacket(header, speech.payload.frames(), lane.packing, buffer),
                          lane.listeners);
        lane.listeners.clear();
    }
}

void CallMedia::replay(LegId id, Instant since)
{
    const floor::FloorSnapshot snapshot = m_recent.empty() ? floor::FloorSnapshot{} : m_floor.snapshot();
    for (const Speech& speech : m_recent) {
        const bool goesOn =
            std::ranges::count(snapshot.talkers, speech.header.ssrc, &floor::FloorSnapshot::Entry::audioSsrc) > 0;
        if (speech.at >= since && goesOn)
            distribute(speech, id);
    }
}

void CallMedia::noteOverride(const floor::ToLeg& out, Leg& leg, std::optional<LegId> actor)
{
    leg.granted = leg.granted || std::holds_alternative<wire::FloorGranted>(out.message);
    const auto* revoke = std::get_if<wire::FloorRevoke>(&out.message);
    if (!revoke || !std::exchange(leg.granted, false))
        return;
    if (revoke->cause == wire::RevokeCause::BurstTooLong) {
        m_handlers.overridden(out.leg, {}, wire::OverrideKind::TimedOut);
    } else if (revoke->cause == wire::RevokeCause::ByAnotherClient) {
        m_handlers.overridden(out.leg, actor, wire::OverrideKind::CutOff);
    } else if (revoke->cause == wire::RevokeCause::Preempted) {
        // By way of SIP there is no actor: it is whoever has the floor now, or else is about to.
        const floor::FloorSnapshot now = m_floor.snapshot();
        if (!actor && !now.talkers.empty() && !now.talkers.back().revoked)
            actor = now.talkers.back().leg;
        else if (!actor && !now.queue.empty())
            actor = now.queue.front().leg;
        m_handlers.overridden(out.leg, actor, wire::OverrideKind::Preempted);
    }
}

void CallMedia::perform(const floor::ServerEffects& effects, std::optional<LegId> actor)
{
    const auto send = [&](const floor::ToLeg& out) {
        const auto found = m_legs.find(out.leg);
        if (found == m_legs.end() || !found->second.floor.isValid())
            return;
        noteOverride(out, found->second, actor);
        const LegRoute& route = found->second.route;
        // TS 24.380 4.3.3.1: a peer that multiplexes tells its calls apart by the SSRC that it asked for.
        const wire::FloorPacket packet{out.message, route.peer.parameters.floorSsrc.value_or(m_ssrc), out.ackRequired};
        if (const Bytes bytes = wire::encode(packet, route.dialect); !bytes.empty())
            route.ports.floor->send(bytes, found->second.floor);
    };
    const auto tell = [this](const floor::ServerNotice& notice) {
        if (std::holds_alternative<floor::SnapshotChanged>(notice))
            m_handlers.floorChanged(m_floor.snapshot());
        else
            m_handlers.noticed(notice);
    };
    for (const auto& effect : effects)
        std::visit(Overloaded{send, tell}, effect);
    if (m_floorControl)
        m_alarm.set(m_floor.nextDeadline());
}

} // namespace wf::server
