// A call's media at a participating function whose controlling function is in another server (TS 24.380 6.4).
#include "server/call_media.h"

namespace wf::server {

// Its controlling function decides when it is over, and tells the consoles of its floor.
CallMedia::CallMedia(bool floorControl, MediaCounters& counters)
    : CallMedia({}, floorControl, counters,
                {.floorChanged = [](const floor::FloorSnapshot&) {},
                 .noticed = [](const floor::ServerNotice&) {},
                 .overridden = [](LegId, std::optional<LegId>, wire::OverrideKind) {}})
{
    if (floorControl)
        m_relay.emplace();
}

// The other server invites everyone at once, but its speech comes once for all and can overtake the later INVITEs on a
// slow link. So those who are invited as the call begins count as invited from its start.
void CallMedia::expectRelayed(LegId id, const net::MediaPorts& ports, wire::Codec codec)
{
    constexpr auto longestInviting = 3s;
    expect(id, ports, codec);
    if (!m_relay || Clock::now() >= m_began + longestInviting)
        return;
    m_expected[id] = m_began;
    // Its codec may be the first besides the link's.
    for (Speech& speech : m_recent) {
        if (!speech.upward && speech.renditions.size() == 1)
            transcode(speech, true);
    }
}

void CallMedia::relay(const Relayed& participant, const Relayed& server, std::optional<Ssrc> granted)
{
    addLeg(participant.id, participant.route);
    addLeg(server.id, server.route);
    m_legs.at(server.id).towardsControl = true;
    m_expected.erase(server.id);
    if (m_relay)
        m_relay->join(participant.id, server.id, granted);
    else
        m_expected.erase(participant.id);
    retryEarly();
}

// perform() gives it the header SSRC that the next hop asked for.
void CallMedia::relayFloor(LegId id, const wire::FloorPacket& packet)
{
    const bool fromServer = m_relay->isServer(id);
    const bool waiting = fromServer && !m_relay->isInformed(m_relay->participantOf(id));
    const auto onward = m_relay->receive(id, packet);
    if (!onward)
        return;
    perform({*onward});
    if (waiting && m_relay->isInformed(onward->leg))
        catchUp(onward->leg);
}

bool CallMedia::relaySpeech(Speech& speech)
{
    if (m_relay->isServer(speech.talker))
        return true;
    speech.upward = m_relay->upward(speech.talker);
    // It is not to be replayed from here.
    speech.ssrc = {};
    return speech.upward.has_value();
}

} // namespace wf::server
