#include "wire/packet/media/rtp.h"

#include "wire/packet/media/bits.h"

#include <cstring>

namespace wf::wire {

Result<RtpPacket, MediaError> parseRtp(ByteView datagram)
{
    if (isRtcp(datagram))
        return Failure{MediaError::NotRtp};
    if (datagram.size() < rtpHeaderSize)
        return Failure{MediaError::Truncated};
    BitReader reader(datagram);
    if (reader.read(2) != 2)
        return Failure{MediaError::WrongVersion};
    const bool padded = reader.read(1) != 0;
    const bool extended = reader.read(1) != 0;
    const std::size_t contributors = reader.read(4);

    RtpPacket packet;
    packet.header = {.marker = reader.read(1) != 0,
                     .payloadType = static_cast<std::uint8_t>(reader.read(7)),
                     .sequence = static_cast<std::uint16_t>(reader.read(16)),
                     .timestamp = reader.read(32),
                     .ssrc = Ssrc{reader.read(32)}};
    packet.csrcs = reader.take(contributors * 4);
    if (extended) {
        BitReader ahead = reader;
        const std::size_t words = ahead.read(32) & 0xffff;
        packet.extension = reader.take(4 + words * 4);
    }
    if (reader.overran())
        return Failure{MediaError::Truncated};

    const std::size_t padding = padded ? datagram.back() : 0;
    if (padded && (padding == 0 || padding > reader.bytesLeft()))
        return Failure{MediaError::BadPadding};
    packet.payload = reader.take(reader.bytesLeft() - padding);
    return packet;
}

Result<std::size_t, MediaError> writeRtp(const RtpHeader& header, ByteView payload, std::span<std::uint8_t> out)
{
    if (!isUsablePayloadType(header.payloadType))
        return Failure{MediaError::NotRtp};
    if (out.size() < rtpHeaderSize + payload.size())
        return Failure{MediaError::BufferTooSmall};
    if (!payload.empty())
        std::memmove(out.data() + rtpHeaderSize, payload.data(), payload.size());

    BitWriter writer(out);
    writer.write(0x80, 8); // version 2 and nothing optional
    writer.write(header.marker ? 1 : 0, 1);
    writer.write(header.payloadType, 7);
    writer.write(header.sequence, 16);
    writer.write(header.timestamp, 32);
    writer.write(static_cast<std::uint32_t>(header.ssrc), 32);
    return rtpHeaderSize + payload.size();
}

bool isRtcp(ByteView datagram)
{
    return datagram.size() >= 2 && datagram[0] >> 6 == 2 && datagram[1] >= 192 && datagram[1] <= 223;
}

std::optional<Ssrc> senderOf(ByteView datagram)
{
    const std::size_t at = isRtcp(datagram) ? 4 : 8;
    if (datagram.size() < at + 4 || datagram[0] >> 6 != 2)
        return {};
    std::uint32_t ssrc = 0;
    for (const std::uint8_t byte : datagram.subspan(at, 4))
        ssrc = ssrc << 8 | byte;
    return Ssrc{ssrc};
}

} // namespace wf::wire
