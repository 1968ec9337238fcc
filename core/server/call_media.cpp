#include "server/call_media.h"

#include "base/overloaded.h"
#include "wire/packet/control_datagram.h"

#include <QRandomGenerator>

namespace wf::server {
namespace {

constexpr auto longestReplay = 3s;
constexpr std::size_t mostEarlyPackets = 150;
constexpr std::size_t mostUnconfirmed = 8;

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
{
    ++m_counters.calls;
}

CallMedia::~CallMedia()
{
    count({});
    for (const net::MediaPorts& ports : m_ports)
        ports.stopListening(this);
}

void CallMedia::listenOn(const net::MediaPorts& ports)
{
    if (std::ranges::find(m_ports, ports.rtp, &net::MediaPorts::rtp) == m_ports.end())
        m_ports.push_back(ports);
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
    if (answer.granted)
        m_counters.access.add(Clock::now() - route.since);
    else if (answer.accepted)
        m_legs.at(id).askedAt = route.since;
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
    if (m_bearers)
        m_bearers->leave(id);
    if (m_relay)
        m_relay->leave(id);
    m_legs.erase(found);
    perform(m_floor.leave(id, Clock::now()));
}

bool CallMedia::renew(LegId id, floor::Member member, bool atOnce)
{
    const floor::FloorSnapshot now = m_floor.snapshot();
    const auto isIn = [id](const auto& entries) {
        return std::ranges::count(entries, id, &floor::FloorSnapshot::Entry::leg) > 0;
    };
    if (!atOnce && (isIn(now.talkers) || isIn(now.queue)))
        return false;
    perform(m_floor.join(id, std::move(member), floor::ImplicitRequest::None, Clock::now()).effects);
    return true;
}

void CallMedia::steer(const std::function<floor::ServerEffects(floor::FloorServer&, Instant)>& operation)
{
    perform(operation(m_floor, Clock::now()));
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

void CallMedia::onFloor(LegId id, ByteView packet)
{
    const wire::ControlDatagram control = wire::decodeControl(packet);
    m_counters.droppedFloor += static_cast<quint64>(control.dropped);
    for (const wire::FloorPacket& each : control.floor) {
        measure(each.message, m_legs.at(id));
        if (m_relay)
            relayFloor(id, each);
        else
            perform(m_floor.receive(id, each, Clock::now()), id);
    }
}

void CallMedia::onRtp(LegId id, ByteView datagram)
{
    Leg& leg = m_legs.at(id);
    const auto packet = wire::parseRtp(datagram);
    auto payload = packet ? wire::parseSpeech(packet->payload, leg.route.peer.format) : Failure{packet.error()};
    if (!payload || packet->header.payloadType != leg.route.ownFormat.payloadType) {
        ++m_counters.droppedMedia;
        return;
    }

    Speech speech{Clock::now(), id, packet->header.ssrc};
    speech.renditions.push_back({{packet->header, std::move(*payload)}});
    if (!admit(speech)) {
        ++m_counters.droppedMedia;
        return;
    }
    ++m_counters.forwardedMedia;
    leg.statistics.received(packet->header, speech.at);
    transcode(speech);
    if (speech.upward)
        sendUpward(speech);
    for (const auto& [each, sealed] : speech.renditions) {
        if (m_bearers && each.payload.codec == wire::Codec::AmrWb)
            m_bearers->carry(speech.talker, each.header, each.payload, speech.at);
    }
    distribute(speech);

    const bool keeps = !m_expected.empty() || (m_bearers && m_bearers->hasListeners());
    if (keeps)
        m_recent.push_back(std::move(speech));
    while (!m_recent.empty() && (!keeps || m_recent.front().at < m_recent.back().at - longestReplay))
        m_recent.pop_front();
}

// Says whose it is, and gives it the SSRC that listeners know the talker by: an old client sends with one of its own.
bool CallMedia::admit(Speech& speech)
{
    if (!m_floorControl) {
        if (speech.renditions.front().packet.payload.hasSpeech())
            m_alarm.set(speech.at + m_longestSilence);
        return true;
    }
    if (const Leg& leg = m_legs.at(speech.talker);
        leg.route.multiplexedAs && !(m_relay && m_relay->isServer(speech.talker))) {
        const auto talker = m_relay ? m_relay->talkerWith(speech.ssrc) : m_floor.talkerWith(speech.ssrc);
        if (!talker || !m_legs.contains(*talker) || m_legs.at(*talker).rtp != leg.rtp)
            return false;
        speech.talker = *talker;
    }
    if (m_relay)
        return relaySpeech(speech);
    const floor::MediaVerdict verdict = m_floor.media(speech.talker, speech.at, speech.ssrc);
    if (verdict.timerStarted || !verdict.effects.empty())
        perform(verdict.effects);
    if (!verdict.forwardAs)
        return false;
    speech.talker = verdict.talker;
    speech.ssrc = *verdict.forwardAs;
    if (verdict.upward)
        speech.upward = {verdict.upward->controller, verdict.upward->as};
    return true;
}

void CallMedia::transcode(Speech& speech)
{
    // At a participating function, its listeners get it when it comes back.
    const auto only =
        m_relay && speech.upward ? std::optional(m_legs.at(speech.upward->server).route.ownFormat.codec) : std::nullopt;
    voice::SpeechPacket& original = speech.renditions.front().packet;
    original.header.ssrc = speech.ssrc;
    for (voice::SpeechPacket& packet : m_transcoding.convert({speech.talker, speech.ssrc}, original, only, speech.at))
        speech.renditions.push_back({std::move(packet)});
    m_counters.transcodedMedia += speech.renditions.size() - 1;
}

void CallMedia::sendUpward(const Speech& speech)
{
    Speech upward = speech;
    for (Rendition& rendition : upward.renditions)
        rendition.packet.header.ssrc = speech.upward->as;
    const Leg& leg = m_legs.at(speech.upward->server);
    m_lanes[leg.lane].listeners.push_back(leg.rtp);
    sendOnLanes(upward);
}

// We answer each report with our own, so the talker learns what was lost on the way here.
void CallMedia::onRtcp(LegId id, ByteView packet)
{
    const auto report = wire::parseRtcp(packet);
    if (!report) {
        ++m_counters.droppedMedia;
        return;
    }
    Leg& leg = m_legs.at(id);
    const Instant now = Clock::now();
    leg.statistics.received(*report, now);
    if (report->sender) {
        const auto wallClock = wire::toNtp(std::chrono::system_clock::now());
        send(id, net::Port::Rtcp, wire::buildRtcp(leg.statistics.makeReport(m_ssrc, serviceId, now, wallClock)));
    }
}

void CallMedia::distribute(Speech& speech, std::optional<LegId> only)
{
    const auto add = [&](LegId id) {
        if (only ? id == *only : !m_bearers || !m_bearers->reached(id)) {
            const Leg& listener = m_legs.at(id);
            if (listener.route.multiplexedAs) {
                if (std::ranges::count(speech.crossedTo, listener.rtp) > 0)
                    return;
                speech.crossedTo.push_back(listener.rtp);
            }
            m_lanes[listener.lane].listeners.push_back(listener.rtp);
        }
    };
    if (m_relay) {
        // Our own participants are heard when their speech comes back, so that the floor there decides.
        const auto from = m_legs.find(speech.talker);
        if (from != m_legs.end() && !m_relay->isServer(speech.talker))
            return;
        m_relay->forEachListener(speech.ssrc, [&](LegId id, LegId server) {
            if (from == m_legs.end() || m_legs.at(server).rtp == from->second.rtp)
                add(id);
        });
    } else if (m_floorControl) {
        m_floor.forEachListener(speech.talker, add);
    } else {
        for (const auto& [id, leg] : m_legs) {
            if (id != speech.talker)
                add(id);
        }
    }
    sendOnLanes(speech);
}

void CallMedia::sendOnLanes(Speech& speech)
{
    wire::SpeechPacketBuffer buffer;
    for (Lane& lane : m_lanes) {
        for (auto& [each, sealed] : speech.renditions) {
            if (lane.listeners.empty() || each.payload.codec != lane.format.codec)
                continue;
            ByteView packet = wire::writeSpeechPacket(each.header, each.payload, lane.format, buffer);
            if (lane.key) {
                auto kept = std::ranges::find(sealed, lane.key, [](const auto& entry) { return entry.first; });
                if (kept == sealed.end())
                    kept = sealed.emplace(kept, lane.key, lane.key->protect(packet));
                packet = kept->second;
            }
            lane.socket->send(packet, lane.listeners);
        }
        lane.listeners.clear();
    }
}

void CallMedia::replay(LegId id, Instant since)
{
    const floor::FloorSnapshot snapshot = m_recent.empty() ? floor::FloorSnapshot{} : m_floor.snapshot();
    for (Speech& speech : m_recent) {
        const bool goesOn =
            m_relay ? m_relay->wasToldOf(id, speech.ssrc)
                    : std::ranges::count(snapshot.talkers, speech.ssrc, &floor::FloorSnapshot::Entry::audioSsrc) > 0;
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

// Of a message in either direction.
void CallMedia::measure(const wire::FloorMessage& message, Leg& leg)
{
    if (leg.towardsControl)
        return;
    const bool denied = std::holds_alternative<wire::FloorDeny>(message);
    m_counters.denied += denied ? 1 : 0;
    if (std::holds_alternative<wire::FloorRequest>(message) && !leg.askedAt) {
        leg.askedAt = Clock::now();
        leg.queued = false;
    } else if (std::holds_alternative<wire::QueuePositionInfo>(message)) {
        leg.queued = true;
    } else if (std::holds_alternative<wire::FloorGranted>(message) && leg.askedAt) {
        (leg.queued ? m_counters.queueWait : m_counters.access).add(Clock::now() - *std::exchange(leg.askedAt, {}));
    } else if (denied || std::holds_alternative<wire::FloorRelease>(message)) {
        leg.askedAt.reset();
    }
}

void CallMedia::count(const floor::FloorSnapshot& snapshot)
{
    const auto follow = [](std::atomic<int>& total, int& share, std::size_t size) {
        const auto now = static_cast<int>(size);
        total += now - std::exchange(share, now);
    };
    follow(m_counters.talkers, m_talkers, snapshot.talkers.size());
    follow(m_counters.queued, m_queued, snapshot.queue.size());
}

void CallMedia::perform(const floor::ServerEffects& effects, std::optional<LegId> actor)
{
    const auto toLeg = [&](const floor::ToLeg& out) {
        const auto found = m_legs.find(out.leg);
        if (found == m_legs.end() || !found->second.route.peer.floor || (m_bearers && m_bearers->carry(out)))
            return;
        noteOverride(out, found->second, actor);
        measure(out.message, found->second);
        const LegRoute& route = found->second.route;
        // TS 24.380 4.3.3.1: a peer that multiplexes tells its calls apart by the SSRC that it asked for.
        wire::FloorPacket packet{out.message, route.peer.parameters.floorSsrc.value_or(m_ssrc), out.ackRequired};
        const auto nextSequence = [&] {
            return m_bearers ? m_bearers->nextSequence(out.leg) : ++found->second.sequence;
        };
        if (auto* taken = std::get_if<wire::FloorTaken>(&packet.message))
            taken->sequence = nextSequence();
        else if (auto* idle = std::get_if<wire::FloorIdle>(&packet.message))
            idle->sequence = nextSequence();
        if (const Bytes bytes = wire::encode(packet, route.dialect); !bytes.empty())
            send(out.leg, net::Port::Floor, bytes);
    };
    const auto tell = [this](const floor::ServerNotice& notice) {
        if (!std::holds_alternative<floor::SnapshotChanged>(notice))
            return m_handlers.noticed(notice);
        const floor::FloorSnapshot snapshot = m_floor.snapshot();
        count(snapshot);
        m_handlers.floorChanged(snapshot);
    };
    if (m_bearers)
        m_bearers->plan(effects);
    for (const auto& effect : effects)
        std::visit(Overloaded{toLeg, tell}, effect);
    if (m_floorControl)
        m_alarm.set(m_floor.nextDeadline());
}

} // namespace wf::server
