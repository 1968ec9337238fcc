#pragma once

#include "mcptt/media_keys.h"
#include "net/media_socket.h"
#include "sip/flow.h"

#include <QHash>

// The offer and answer of a call, as both ends make and read them (TS 24.379 6.2.1 and 6.2.2).
namespace wf::mcptt {

// Some Release 13 clients read only the first digit of mc_priority.
constexpr FloorPriority highestRelease13Priority = 9;

// What the other end's description says.
struct PeerMedia {
    net::Address rtp;
    net::Address rtcp;
    std::optional<net::Address> floor; // none: a call without floor control
    wire::SpeechFormat format;         // the one in use: AMR-WB if it is there, until another is chosen
    std::vector<wire::SpeechFormat> formats;
    wire::FloorParameters parameters;
    wire::MediaDirection direction = wire::MediaDirection::SendReceive;
    std::optional<Ssrc> ssrc;
    QHostAddress signallingHost;
    std::vector<wire::SdesKey> speechKeys; // both are empty on a clear link
    std::vector<wire::SdesKey> floorKeys;

    // Takes the first of its formats with one of these codecs. False if it has none.
    bool choose(std::span<const wire::Codec> codecs);
    net::Address address(net::Port port) const;
    bool seemsTranslated() const { return rtp.host != signallingHost; }
};

// None if it has no speech that we can use. Over TLS only SRTP will do, and otherwise only RTP: there is no falling
// back.
std::optional<PeerMedia> readPeerMedia(const wire::Sdp& sdp, const sip::Flow& flow);

struct Protection {
    net::Srtp speech; // and its RTCP
    net::Srtp floor;

    const net::Srtp& of(net::Port port) const { return port == net::Port::Floor ? floor : speech; }
};

// RFC 6263 4.3: an empty receiver report from each port keeps a NAT or firewall open. Its SSRC is that of our
// description, which tells a server where the NAT has put us.
void sendKeepAlive(const net::MediaPorts& ports, Ssrc ssrc, const PeerMedia& peer, const Protection& protection);
bool isKeepAlive(ByteView datagram);
// A NAT may forget a port after 30 s, so one keep-alive can be lost.
constexpr Duration keepAliveInterval = 10s;

// Our end of a call. It writes each description, and counts the version up when one differs from the last (RFC 3264 8).
class OwnMedia {
public:
    OwnMedia(const sip::Flow& flow, net::MediaPorts bound,
             std::shared_ptr<Keyring> speechKeys = std::make_shared<Keyring>());

    const net::MediaPorts ports;
    const Ssrc floorSsrc;                           // for mc_floor_ssrc
    std::optional<Ssrc> ssrc;                       // a=ssrc; a server has no speech of its own
    QHash<net::Address, net::Address> translations; // where a NAT is known to have put the peer's ports

    wire::SpeechFormat format;
    std::vector<wire::SpeechFormat> alternatives;    // offered after it, until there is an answer
    std::optional<wire::FloorParameters> parameters; // none: no floor control
    wire::MediaDirection direction = wire::MediaDirection::SendReceive;

    // Settles the format by the answer to our offer. False if it has no codec that we offered.
    bool takeAnswer(PeerMedia& answer);
    // Call it with each description of the peer, after setting the format and before answering.
    Protection agree(const PeerMedia& peer);
    wire::Sdp offer();
    wire::Sdp answer(const wire::Sdp& offer);
    // Takes out what belongs to one floor request, and so must not be repeated (TS 24.380 14.5).
    void forgetRequest();

private:
    wire::Sdp describe();

    QString m_host;
    bool m_secure;
    KeyExchange m_speechKeys;
    KeyExchange m_floorKeys;

    wire::Sdp m_last; // also keeps the order of the media lines
};

Ssrc randomSsrc();

} // namespace wf::mcptt
