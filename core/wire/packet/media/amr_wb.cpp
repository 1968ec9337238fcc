#include "wire/packet/media/amr_wb.h"

#include "wire/packet/media/bits.h"

namespace wf::wire {
namespace {

constexpr unsigned noModeRequest = 15;

// The two packings differ only in whether each field is padded to an octet (RFC 4867 4.3 and 4.4).
std::size_t fieldAlignment(AmrWbPacking packing)
{
    return packing == AmrWbPacking::OctetAligned ? 8 : 1;
}

void readSpeechBits(BitReader& reader, AmrWbFrame& frame)
{
    const std::size_t count = speechBits(frame.type);
    std::size_t done = 0;
    for (; done + 32 <= count; done += 32) {
        const std::uint32_t word = reader.read(32);
        for (std::size_t byte = 0; byte < 4; ++byte)
            frame.bits[done / 8 + byte] = static_cast<std::uint8_t>(word >> (24 - 8 * byte));
    }
    for (; done < count; done += 8) {
        const std::size_t width = std::min<std::size_t>(8, count - done);
        frame.bits[done / 8] = static_cast<std::uint8_t>(reader.read(width) << (8 - width));
    }
}

void writeSpeechBits(BitWriter& writer, const AmrWbFrame& frame)
{
    const std::size_t count = speechBits(frame.type);
    for (std::size_t done = 0; done < count; done += 8) {
        const std::size_t width = std::min<std::size_t>(8, count - done);
        writer.write(frame.bits[done / 8] >> (8 - width), width);
    }
}

} // namespace

std::optional<AmrWbType> amrWbType(unsigned number)
{
    if (number <= 9 || number == 14 || number == 15)
        return static_cast<AmrWbType>(number);
    return std::nullopt;
}

std::size_t speechBits(AmrWbType type)
{
    static constexpr std::array<std::size_t, 10> bits{132, 177, 253, 285, 317, 365, 397, 461, 477, 40};
    const auto index = static_cast<std::size_t>(type);
    return index < bits.size() ? bits[index] : 0;
}

std::size_t speechBytes(AmrWbType type)
{
    return (speechBits(type) + 7) / 8;
}

Result<AmrWbPayload, MediaError> parseAmrWb(ByteView payload, AmrWbPacking packing)
{
    const std::size_t alignment = fieldAlignment(packing);
    BitReader reader(payload);
    AmrWbPayload parsed;

    // 4.3.1: a request that is not for a speech mode is ignored.
    if (const auto request = amrWbType(reader.read(4)); request && isSpeech(*request))
        parsed.modeRequest = request;
    reader.alignTo(alignment);

    for (bool follows = true; follows;) {
        if (parsed.count == maxAmrWbFrames)
            return Failure{MediaError::BadFrameCount};
        follows = reader.read(1) != 0;
        const auto type = amrWbType(reader.read(4));
        if (!type)
            return Failure{MediaError::ReservedFrameType};
        parsed.storage[parsed.count++] = {.type = *type, .good = reader.read(1) != 0};
        reader.alignTo(alignment);
    }
    for (AmrWbFrame& frame : std::span(parsed.storage).first(parsed.count)) {
        readSpeechBits(reader, frame);
        reader.alignTo(alignment);
    }

    // 4.5.1: a length that does not match the table of contents means another packing, or damage.
    if (reader.overran())
        return Failure{MediaError::Truncated};
    if (reader.bytesLeft() > 0)
        return Failure{MediaError::WrongLength};
    return parsed;
}

Result<std::size_t, MediaError> writeAmrWb(std::span<const AmrWbFrame> frames, AmrWbPacking packing,
                                           std::span<std::uint8_t> out, std::optional<AmrWbType> modeRequest)
{
    if (frames.empty() || frames.size() > maxAmrWbFrames)
        return Failure{MediaError::BadFrameCount};
    const std::size_t alignment = fieldAlignment(packing);
    BitWriter writer(out);

    writer.write(modeRequest && isSpeech(*modeRequest) ? static_cast<unsigned>(*modeRequest) : noModeRequest, 4);
    writer.alignTo(alignment);
    for (const AmrWbFrame& frame : frames) {
        writer.write(&frame == &frames.back() ? 0 : 1, 1);
        writer.write(static_cast<unsigned>(frame.type), 4);
        writer.write(frame.good ? 1 : 0, 1);
        writer.alignTo(alignment);
    }
    for (const AmrWbFrame& frame : frames) {
        writeSpeechBits(writer, frame);
        writer.alignTo(alignment);
    }
    if (writer.overran())
        return Failure{MediaError::BufferTooSmall};
    return writer.size();
}

} // namespace wf::wire
