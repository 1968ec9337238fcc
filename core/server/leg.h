#pragma once

#include "server/call_media.h"
#include "server/registrar.h"
#include "sip/session.h"

namespace wf::server {

// A device in a call, and how its user stands there.
struct Party {
    DeviceId device{};
    const site::User* user = nullptr;
    QString alias;
    Urgency urgency = Urgency::Normal; // the user's own, not the call's
    std::optional<Position> position;
    bool privacy = false;
    bool receiveOnly = false;
    bool isPhone = false;
    bool multiplexed = false; // it comes by way of another server, whose legs in this call share their addresses
    floor::Function function = floor::Function::Participant;
    bool bringsTalker = false;

    bool isServer() const { return function != floor::Function::Participant; }
    // Its own server speaks to an old client in that client's dialect.
    bool isRelease13() const { return user->release13 && !multiplexed; }
};

// What our INVITE says, besides its offer.
struct Invitation {
    wire::McpttInfo info;
    std::optional<Commencement> commencement = Commencement::Automatic;
    wire::MediaDirection direction = wire::MediaDirection::SendReceive;
    bool unannounced = false; // the user is to see no sign of the call
};

// One device's session with a call, and what the two have negotiated (TS 24.380 14).
class Leg {
public:
    enum class State {
        Invited,
        Waiting, // it has called or answered, and the call is still being set up
        Connected,
    };

    // With no policy the call has no floor control.
    Leg(LegId legId, Party who, std::shared_ptr<mcptt::OwnMedia> own, const floor::FloorPolicy* policy);

    const LegId id;
    Party party;
    State state = State::Invited;
    std::unique_ptr<sip::CallSession> session;
    // How to invite it again, should its pre-established session not take the call.
    std::optional<Invitation> fallback;
    std::optional<wire::McpttInfo> infoAfterAck; // TS 24.379 6.3.3.1.18
    floor::Member enrolled;                      // as it last joined the floor

    mcptt::OwnMedia& own() { return *m_own; }
    const mcptt::PeerMedia& peer() const { return m_peer; }
    // It asks that the floor go to the one it calls (mc_implicit_request_peer).
    bool asksForPeer() const { return m_peer.parameters.implicitRequestPeer; }
    void grantPeer();

    wire::Sdp offer();
    // These two are false, and change nothing, if the description has no speech that we can use.
    bool takeAnswer(const wire::Sdp& answer, const sip::Flow& from);
    bool takeOffer(const wire::Sdp& offer, const sip::Flow& from);
    // To the offer last taken.
    wire::Sdp answer(const floor::FloorAnswer& floor);

    floor::ImplicitRequest implicitRequest() const;
    LegRoute route() const;
    floor::Member member() const;

private:
    std::optional<wire::FloorParameters> possibleParameters() const;
    void take(const mcptt::PeerMedia& peer);
    void keepRefreshable();

    std::shared_ptr<mcptt::OwnMedia> m_own; // a pre-established session's outlives the leg
    const floor::FloorPolicy* m_policy;
    mcptt::PeerMedia m_peer;
    mcptt::Protection m_protection;
    const Instant m_since = Clock::now();
    wire::Sdp m_peerOffer;
};

} // namespace wf::server
