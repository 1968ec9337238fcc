#pragma once

#include "wire/packet/media/amr_wb.h"
#include "wire/packet/media/rtp.h"

namespace wf::wire {

using AmrWbPacketBuffer = std::array<std::uint8_t, rtpHeaderSize + maxAmrWbPayloadSize>;

// A whole RTP packet of 1 to maxAmrWbFrames frames, in `buffer`.
inline ByteView writeAmrWbPacket(const RtpHeader& header, std::span<const AmrWbFrame> frames, AmrWbPacking packing,
                                 AmrWbPacketBuffer& buffer)
{
    const auto payload = std::span(buffer).subspan(rtpHeaderSize);
    return ByteView(buffer).first(*writeRtp(header, payload.first(*writeAmrWb(frames, packing, payload)), buffer));
}

} // namespace wf::wire
