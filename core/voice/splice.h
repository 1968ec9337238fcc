#pragma once

#include "base/time.h"
#include "wire/packet/media/rtp.h"

#include <deque>

namespace wf::voice {

enum class Path : std::uint8_t { Unicast, Multicast };

// Makes one stream of the speech that a call sends by unicast and by multicast. The two overlap at each change, and
// SRTP numbers each separately, so a packet is known by its SSRC and timestamp.
class Splice {
public:
    // We speak as this source, and multicast will bring it back.
    void exclude(Ssrc own);
    // The packet's sequence number in the one stream. None if it is our own, or has come the other way already.
    std::optional<std::uint16_t> admit(const wire::RtpHeader& header, std::size_t frames, Path path, Instant now);

private:
    struct Seen {
        Instant at;
        Ssrc ssrc{};
        std::uint32_t timestamp = 0;
        std::uint16_t sequence = 0;
        std::uint16_t renumbered = 0;
        Path path{};
    };

    std::uint16_t renumber(const wire::RtpHeader& header, std::size_t frames, Path path) const;

    std::deque<Seen> m_seen;
    std::size_t m_seenByMulticast = 0;
    std::deque<Ssrc> m_own;
};

} // namespace wf::voice
