// How a group call takes part in multicast, on the signalling thread and on the media thread.
#include "server/call.h"

namespace wf::server {

void Call::useMulticast(const MulticastSetup& setup)
{
    const auto announce = [this](std::vector<LegId> legs, mcptt::Bodies bodies) {
        m_mailbox.post([this, legs = std::move(legs), bodies = std::move(bodies)] { announceBearer(legs, bodies); });
    };
    m_media.post([setup, announce](CallMedia& media) { media.useMulticast(setup, announce); });
}

// TS 24.379 14.2.2. By the way of the leg's own session, so a key only ever travels in TLS.
void Call::announceBearer(const std::vector<LegId>& legs, const mcptt::Bodies& bodies)
{
    const sip::Body body = mcptt::writeBodies(bodies);
    for (const LegId id : legs) {
        const Leg* leg = find(id);
        if (const Device* device = leg ? m_context.registrar.device(leg->party.device) : nullptr)
            m_context.endpoint.post(device->request(sip::Method::Message, m_context.site).setBody(body),
                                    leg->session->flow());
    }
}

void Call::setListening(DeviceId device, const wire::Tmgi& tmgi, bool listening)
{
    if (has(device)) {
        m_media.post([id = m_legOfDevice.at(device), tmgi, listening](CallMedia& media) {
            media.setListening(id, tmgi, listening);
        });
    }
}

void CallMedia::useMulticast(const MulticastSetup& setup, CallBearers::Announce announce)
{
    m_bearers.emplace(setup, m_floor, m_counters, std::move(announce));
}

// The client knows which of these it has had: floor messages by their numbers, and speech by its timestamps.
void CallMedia::setListening(LegId id, const wire::Tmgi& tmgi, bool listening)
{
    if (!m_bearers)
        return;
    for (const Subchannel::Sent& missed : m_bearers->setListening(id, tmgi, listening)) {
        const Leg& leg = m_legs.at(id);
        if (missed.floor) {
            const Ssrc ssrc = leg.route.peer.parameters.floorSsrc.value_or(m_ssrc);
            send(id, net::Port::Floor, wire::encode(wire::FloorPacket{*missed.floor, ssrc}));
            continue;
        }
        const auto speech = std::ranges::lower_bound(m_recent, missed.at, {}, &Speech::at);
        if (speech != m_recent.end() && speech->at == missed.at && speech->talker != id) {
            m_lanes[leg.lane].listeners.push_back(leg.rtp);
            sendOnLanes(*speech);
        }
    }
}

} // namespace wf::server
