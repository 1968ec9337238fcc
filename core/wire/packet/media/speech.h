#pragma once

#include "wire/packet/media/amr_wb.h"
#include "wire/packet/media/codec.h"
#include "wire/packet/media/rtp.h"

#include <vector>

// RTP payloads of any codec. Nothing here decodes speech.
namespace wf::wire {

// One payload type, as a description gives it.
struct SpeechFormat {
    Codec codec = Codec::AmrWb;
    std::uint8_t payloadType = factsOf(codec).payloadType;
    // These two are AMR-WB's (RFC 4867 8.1).
    AmrWbPacking packing = AmrWbPacking::BandwidthEfficient;
    std::vector<AmrWbType> modeSet; // ascending; empty allows every mode

    // The highest allowed mode up to `wanted`, or failing that the lowest allowed.
    AmrWbType nearestMode(AmrWbType wanted) const;
    bool operator==(const SpeechFormat&) const = default;
};

constexpr std::chrono::milliseconds longestPacketTime{240};
constexpr std::size_t maxSpeechPayloadSize = 1920; // that much G.711

struct SpeechPayload {
    Codec codec = Codec::AmrWb;
    std::vector<AmrWbFrame> amrWb;
    std::optional<AmrWbType> modeRequest;
    Bytes bytes; // of any other codec

    // Of the codec's frameTime.
    std::size_t frames() const;
    // False if it only describes the background noise of a pause.
    bool hasSpeech() const;
    bool operator==(const SpeechPayload&) const = default;
};

inline SpeechPayload payloadOf(std::span<const AmrWbFrame> frames)
{
    return {.amrWb = {frames.begin(), frames.end()}};
}

Result<SpeechPayload, MediaError> parseSpeech(ByteView payload, const SpeechFormat& format);

using SpeechPacketBuffer = std::array<std::uint8_t, rtpHeaderSize + maxSpeechPayloadSize>;

// A whole RTP packet in `buffer`, with the format's payload type. The payload is one that was parsed or encoded.
ByteView writeSpeechPacket(RtpHeader header, const SpeechPayload& payload, const SpeechFormat& format,
                           SpeechPacketBuffer& buffer);

} // namespace wf::wire
