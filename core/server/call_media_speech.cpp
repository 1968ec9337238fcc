// The media distributor: a talker's speech, on its way to the listeners.
#include "server/call_media.h"

namespace wf::server {
namespace {

constexpr auto longestReplay = 3s;

} // namespace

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
    transcode(speech, leg.towardsControl || leg.route.multiplexedAs);
    if (speech.upward)
        sendUpward(speech);
    for (const auto& [each, sealed] : speech.renditions) {
        if (m_bearers && each.payload.codec == wire::Codec::AmrWb)
            m_bearers->carry(speech.talker, each.header, each.payload, speech.at);
    }
    distribute(speech);

    const bool keeps = m_relay || !m_expected.empty() || (m_bearers && m_bearers->hasListeners());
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
    speech.upward = verdict.upward;
    return true;
}

void CallMedia::transcode(Speech& speech, bool fromServer)
{
    // At a participating function, its listeners get it when it comes back.
    const auto upward = m_relay ? speech.upward : std::nullopt;
    const auto only = upward ? std::optional(m_legs.at(upward->server).route.ownFormat.codec) : std::nullopt;
    const Transcoding::Source source{speech.talker, upward ? upward->as : speech.ssrc, fromServer};
    voice::SpeechPacket& original = speech.renditions.front().packet;
    original.header.ssrc = speech.ssrc;
    for (voice::SpeechPacket& packet : m_transcoding.convert(source, original, only, speech.at))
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
        const auto addIfOfSender = [&](LegId id, LegId server) {
            if (from == m_legs.end() || m_legs.at(server).rtp == from->second.rtp)
                add(id);
        };
        m_relay->forEachListener(speech.ssrc, addIfOfSender, only);
    } else if (m_floorControl) {
        m_floor.forEachListener(speech.talker, add, only);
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

} // namespace wf::server
