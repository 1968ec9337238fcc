#pragma once

#include "net/media_socket.h"
#include "wire/body/sdp.h"

// The offer and answer of a call, as both ends make and read them (TS 24.379 6.2.1 and 6.2.2).
namespace wf::mcptt {

// What the other end's description says.
struct PeerMedia {
    net::Address rtp;
    net::Address rtcp;
    std::optional<net::Address> floor; // none: a call without floor control
    wire::AmrWbFormat format;
    wire::FloorParameters parameters;
    wire::MediaDirection direction = wire::MediaDirection::SendReceive;
};

// None if it has no speech that we can use. `signallingHost` stands in for an address that cannot be sent to.
std::optional<PeerMedia> readPeerMedia(const wire::Sdp& sdp, const QHostAddress& signallingHost);

// Our end of a call. It writes each description, and counts the version up when one differs from the last (RFC 3264 8).
class OwnMedia {
public:
    OwnMedia(const QHostAddress& host, net::MediaPorts bound);

    const net::MediaPorts ports;
    const Ssrc floorSsrc; // for mc_floor_ssrc

    wire::AmrWbFormat format;
    std::optional<wire::FloorParameters> parameters; // none: no floor control
    wire::MediaDirection direction = wire::MediaDirection::SendReceive;

    wire::Sdp offer();
    wire::Sdp answer(const wire::Sdp& offer);
    // Takes out what belongs to one floor request, and so must not be repeated (TS 24.380 14.5).
    void forgetRequest();

private:
    wire::Sdp describe();

    QString m_host;

    wire::Sdp m_last; // also keeps the order of the media lines
};

Ssrc randomSsrc();

} // namespace wf::mcptt
