#include "wire/packet/media/speech.h"

#include <algorithm>

namespace wf::wire {
namespace {

using namespace std::chrono_literals;

// RFC 6716 3.1 and 3.2. Zero if it cannot be a packet.
std::chrono::microseconds opusDuration(ByteView packet)
{
    constexpr std::array silk{10000us, 20000us, 40000us, 60000us};
    constexpr std::array celt{2500us, 5000us, 10000us, 20000us};
    if (packet.empty())
        return {};
    const unsigned configuration = packet[0] >> 3U;
    const auto frame =
        configuration < 16 ? silk.at(configuration % (configuration < 12 ? 4 : 2)) : celt.at(configuration % 4);
    const int code = packet[0] & 3;
    const int frames = code < 3 ? std::min(code + 1, 2) : packet.size() > 1 ? packet[1] & 0x3f : 0;
    return frames * frame <= 120ms ? frames * frame : 0us;
}

std::chrono::microseconds durationIn(ByteView payload, Codec codec)
{
    return codec == Codec::Opus ? opusDuration(payload) : std::ssize(payload) * 125us;
}

} // namespace

AmrWbType SpeechFormat::nearestMode(AmrWbType wanted) const
{
    if (modeSet.empty())
        return wanted;
    const auto above = std::ranges::upper_bound(modeSet, wanted);
    return above == modeSet.begin() ? *above : *std::prev(above);
}

std::size_t SpeechPayload::frames() const
{
    return codec == Codec::AmrWb ? amrWb.size()
                                 : static_cast<std::size_t>(durationIn(bytes, codec) / factsOf(codec).frameTime);
}

bool SpeechPayload::hasSpeech() const
{
    return codec != Codec::AmrWb || std::ranges::any_of(amrWb, isSpeech, &AmrWbFrame::type);
}

Result<SpeechPayload, MediaError> parseSpeech(ByteView payload, const SpeechFormat& format)
{
    if (format.codec == Codec::AmrWb) {
        const auto parsed = parseAmrWb(payload, format.packing);
        if (!parsed)
            return Failure{parsed.error()};
        SpeechPayload speech = payloadOf(parsed->frames());
        speech.modeRequest = parsed->modeRequest;
        return speech;
    }
    const auto duration = durationIn(payload, format.codec);
    if (payload.size() > maxSpeechPayloadSize || duration == 0us || duration % factsOf(format.codec).frameTime != 0us)
        return Failure{MediaError::WrongLength};
    return SpeechPayload{.codec = format.codec, .bytes = {payload.begin(), payload.end()}};
}

ByteView writeSpeechPacket(RtpHeader header, const SpeechPayload& payload, const SpeechFormat& format,
                           SpeechPacketBuffer& buffer)
{
    header.payloadType = format.payloadType;
    const auto room = std::span(buffer).subspan(rtpHeaderSize);
    const ByteView bytes = payload.codec == Codec::AmrWb
                               ? ByteView(room.first(*writeAmrWb(payload.amrWb, format.packing, room)))
                               : ByteView(payload.bytes);
    const auto size = writeRtp(header, bytes, buffer);
    return ByteView(buffer).first(size ? *size : 0);
}

} // namespace wf::wire
