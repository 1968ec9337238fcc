#pragma once

#include "mcptt/bodies.h"
#include "net/address.h"

// An MBMS bearer that is an IP multicast address, as both ends write and read its announcement (TS 24.379 14.2).
namespace wf::mcptt {

// It carries one conversation of one group. All its subchannels share one port, so that a Map Group To Bearer which
// arrives proves the way for speech, and nothing overtakes anything.
struct Bearer {
    wire::Tmgi tmgi;
    QString group;
    net::Address address;
    net::Address source;              // nothing from elsewhere counts
    wire::SpeechFormat format;        // AMR-WB
    std::optional<wire::SdesKey> key; // none: in clear
    std::chrono::milliseconds mapInterval{};

    // What its Map Group To Bearer says.
    wire::MapGroup map() const;
};

Bodies announcementOf(const Bearer& bearer, int ttl);
Bodies cancellationOf(const wire::Tmgi& tmgi);

// None if it is not one that we can receive. Over TLS only a protected one will do, and otherwise only a clear one.
std::optional<Bearer> readBearer(const wire::MbmsAnnouncement& announcement, const wire::Sdp& sdp, bool secure);

} // namespace wf::mcptt
