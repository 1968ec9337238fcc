#pragma once

#include "server/call_media.h"
#include "server/registrar.h"
#include "sip/session.h"

namespace wf::server {

// A device in a call, and how its user stands there.
struct Party {
    DeviceId device{};
    const site::User* user = nullptr;
    const site::Group* group = nullptr;
    QString alias;
    Urgency urgency = Urgency::Normal; // the user's own, not the call's
    std::optional<Position> position;
    bool privacy = false;
};

// One device's SIP session with a call, and what the two have negotiated (TS 24.380 14).
class Leg {
public:
    enum class State {
        Invited, // by us
        Calling, // its INVITE waits for the call to be set up
        Connected,
    };

    Leg(LegId legId, Party who, const net::MediaPorts& ports, const QHostAddress& host,
        const floor::FloorPolicy& policy);

    const LegId id;
    Party party;
    State state = State::Invited;
    std::unique_ptr<sip::Session> session;
    std::optional<wire::McpttInfo> infoAfterAck; // TS 24.379 6.3.3.1.18

    wire::Sdp offer();
    // These two are false, and change nothing, if the description has no speech that we can use.
    bool takeAnswer(const wire::Sdp& answer, const QHostAddress& from);
    bool takeOffer(const wire::Sdp& offer, const QHostAddress& from);
    // To the offer last taken.
    wire::Sdp answer(const floor::FloorAnswer& floor);

    floor::ImplicitRequest implicitRequest() const;
    LegRoute route() const;
    floor::Member member() const;

private:
    bool receiveOnly() const;
    wire::FloorParameters possibleParameters() const;
    void keepRefreshable();

    net::MediaPorts m_ports;
    const floor::FloorPolicy& m_policy;
    const Ssrc m_floorSsrc = mcptt::randomSsrc();
    mcptt::OwnMedia m_own;
    mcptt::PeerMedia m_peer;
    wire::Sdp m_peerOffer;
};

} // namespace wf::server
