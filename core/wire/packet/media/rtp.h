#pragma once

#include "base/bytes.h"
#include "base/result.h"
#include "wire/packet/media/media_error.h"

#include <optional>

// RFC 3550 5.1.
namespace wf::wire {

constexpr std::size_t rtpHeaderSize = 12;

// RFC 5761 4: with the marker set, 64 to 95 would read as RTCP.
constexpr bool isUsablePayloadType(std::uint8_t type)
{
    return type < 64 || (type >= 96 && type <= 127);
}

struct RtpHeader {
    bool marker = false;
    std::uint8_t payloadType = 0;
    std::uint16_t sequence = 0;
    std::uint32_t timestamp = 0;
    Ssrc ssrc{};
    bool operator==(const RtpHeader&) const = default;
};

// The views point into the datagram.
struct RtpPacket {
    RtpHeader header;
    ByteView payload;   // without padding
    ByteView csrcs;     // four bytes each
    ByteView extension; // with its own four-byte header; empty if there is none
};

Result<RtpPacket, MediaError> parseRtp(ByteView datagram);

// Returns the packet's size. The payload may already lie in `out`, after the first rtpHeaderSize bytes.
Result<std::size_t, MediaError> writeRtp(const RtpHeader& header, ByteView payload, std::span<std::uint8_t> out);

// RFC 5761 4: tells RTCP, floor control included, from RTP on one port.
bool isRtcp(ByteView datagram);

// The SSRC in the header of RTP or RTCP, which protection leaves readable. None if it is neither.
std::optional<Ssrc> senderOf(ByteView datagram);

} // namespace wf::wire
