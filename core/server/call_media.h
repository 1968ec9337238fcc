#pragma once

#include "floor/floor_server.h"
#include "floor/participating.h"
#include "net/alarm.h"
#include "server/call_bearers.h"
#include "server/floor_meter.h"
#include "server/senders.h"
#include "server/transcoding.h"
#include "wire/dispatch/picture.h"
#include "wire/packet/media/rtp_statistics.h"

#include <deque>
#include <unordered_map>

namespace wf::server {

using floor::LegId;

// Where a leg's packets go, and in what form.
struct LegRoute {
    net::MediaPorts ports; // ours
    mcptt::PeerMedia peer;
    mcptt::Protection protection;
    wire::SpeechFormat ownFormat;
    wire::Dialect dialect = wire::Dialect::Current;
    Instant since; // when its INVITE came or went
    bool mayMulticast = false;
    // Set if it is one of the legs that share another server's addresses: the SSRC of its floor messages to us.
    std::optional<Ssrc> multiplexedAs;
};

// The media thread's half of a call: the floor control server and the media distributor (TS 24.380 6.3).
// All legs of a call share its ports, and a packet counts only if it comes from a leg's own address.
class CallMedia {
public:
    struct Handlers {
        std::function<void(const floor::FloorSnapshot&)> floorChanged;
        std::function<void(const floor::ServerNotice&)> noticed;
        std::function<void(LegId talker, std::optional<LegId> by, wire::OverrideKind)> overridden;
    };

    // Without floor control everyone is heard at all times, and T4 is the longest silence.
    CallMedia(const floor::FloorPolicy& policy, bool floorControl, MediaCounters& counters, Handlers handlers);
    // For a call that another server controls.
    CallMedia(bool floorControl, MediaCounters& counters);
    ~CallMedia();

    // An invitation is out: keep what is said from now on, so that the leg hears the first word however late it
    // answers.
    void expect(LegId id, const net::MediaPorts& ports, wire::Codec codec);
    floor::FloorAnswer join(LegId id, const LegRoute& route, floor::Member member, floor::ImplicitRequest implicit);
    // A member's Floor Request, or speech in a duplex call, may overtake its answer to our invitation.
    void retryEarly();
    void reroute(LegId id, const LegRoute& route);
    void leave(LegId id);

    // call_media_floor.cpp
    // Puts the leg on the floor anew, with other rights. That ends its burst or its wait, so unless `atOnce` it is not
    // done to one that has either, and this is false.
    bool renew(LegId id, floor::Member member, bool atOnce);
    // Applies any other of the floor's operations.
    void steer(const std::function<floor::ServerEffects(floor::FloorServer&, Instant)>& operation);

    // call_media_relay.cpp. Where another server controls the call, this takes the place of join(): a participant's
    // leg, and ours to that server on its behalf.
    struct Relayed {
        LegId id{};
        LegRoute route;
    };
    void expectRelayed(LegId id, const net::MediaPorts& ports, wire::Codec codec);
    void relay(const Relayed& participant, const Relayed& server, std::optional<Ssrc> granted);

    // call_multicast.cpp
    void useMulticast(const MulticastSetup& setup, CallBearers::Announce announce);
    void setListening(LegId id, const wire::Tmgi& tmgi, bool listening);

private:
    // Listeners who can be sent the same bytes from the same socket.
    struct Lane {
        net::MediaSocket* socket = nullptr;
        wire::SpeechFormat format;
        std::shared_ptr<net::SrtpSender> key;
        std::vector<net::Peer> listeners; // of the packet in hand
    };
    struct Leg {
        LegRoute route;
        net::Peer rtp;
        std::size_t lane = 0;
        wire::RtpStatistics statistics;
        bool granted = false;        // and not revoked since
        bool towardsControl = false; // the server at its other end controls the floor
        // What was sent to a floor control port that a NAT may hide, until we hear from it.
        std::optional<std::deque<Bytes>> unconfirmed;
        // Of Floor Taken and Floor Idle. The floor counts afresh for a leg that is renewed, but its client does not.
        std::uint16_t sequence = 0;
    };
    struct Rendition {
        voice::SpeechPacket packet;
        // An index is protected only once, however often and by whichever socket it is sent.
        std::vector<std::pair<std::shared_ptr<net::SrtpSender>, Bytes>> sealed;
    };
    struct Speech {
        Instant at;
        LegId talker{};
        Ssrc ssrc{};                         // that listeners know the talker by
        std::optional<floor::Upward> upward; // it goes to the server that controls the floor too
        std::vector<Rendition> renditions;   // the packet as it came, and those made of it in the call's other codecs
        std::vector<net::Peer> crossedTo;    // other servers, each of which gets it once
    };

    struct Early {
        net::Port port{};
        Bytes datagram;
        net::Peer from;
    };

    void listenOn(const net::MediaPorts& ports);
    void addLeg(LegId id, const LegRoute& route);
    void catchUp(LegId id);
    void receive(net::Port port, ByteView datagram, const net::Peer& from);
    void setAside(net::Port port, ByteView datagram, const net::Peer& from);
    void confirm(net::Port port, const Senders::Arrival& arrival);
    void send(LegId id, net::Port port, ByteView packet);
    // call_media_floor.cpp
    void onFloor(LegId id, ByteView packet);
    // `actor` is the leg whose message had these effects.
    void perform(const floor::ServerEffects& effects, std::optional<LegId> actor = {});
    void noteOverride(const floor::ToLeg& out, Leg& leg, std::optional<LegId> actor);
    // call_media_speech.cpp
    void onRtp(LegId id, ByteView datagram);
    bool admit(Speech& speech);
    void transcode(Speech& speech, bool fromServer);
    void sendUpward(const Speech& speech);
    void distribute(Speech& speech, std::optional<LegId> only = {});
    void sendOnLanes(Speech& speech);
    void replay(LegId id, Instant since);
    void onRtcp(LegId id, ByteView packet);
    // call_media_relay.cpp
    void relayFloor(LegId id, const wire::FloorPacket& packet);
    bool relaySpeech(Speech& speech);

    floor::FloorServer m_floor;
    std::optional<floor::Participating> m_relay; // if so, the floor server has no legs
    const Instant m_began = Clock::now();
    const bool m_floorControl;
    const Duration m_longestSilence;
    MediaCounters& m_counters;
    FloorMeter m_meter;
    Handlers m_handlers;
    const Ssrc m_ssrc = mcptt::randomSsrc();
    std::vector<net::MediaPorts> m_ports;
    std::vector<Lane> m_lanes;
    std::unordered_map<LegId, Leg> m_legs;
    Senders m_senders;
    Transcoding m_transcoding;
    // Legs for which speech is being kept, and since when: those invited, and those not yet found behind their NAT.
    std::map<LegId, Instant> m_expected;
    std::deque<Speech> m_recent;
    std::vector<Early> m_early;
    std::optional<CallBearers> m_bearers;
    net::Alarm m_alarm;
};

} // namespace wf::server
