#pragma once

#include "voice/codec.h"
#include "voice/timeline.h"

#include <map>

namespace wf::voice {

struct SpeechPacket {
    wire::RtpHeader header;
    wire::SpeechPayload payload;
};

// Turns one talker's packets into those of other codecs: decoded once, and encoded once for each codec.
//
// It holds nothing back, so it adds no buffer's delay. What is lost on the way here leaves a gap in the numbers for the
// listener to conceal, and so does a packet that has been overtaken.
class Transcoder {
public:
    explicit Transcoder(wire::Codec from) : m_from(from), m_timeline(from), m_decoder(makeDecoder(from)) {}

    wire::Codec from() const { return m_from; }
    // The packets that this one completes, in each of the codecs `to`.
    std::vector<SpeechPacket> convert(const SpeechPacket& packet, std::span<const wire::Codec> to, Instant arrival);

private:
    // Positions count blocks from the talker's first packet.
    struct Output {
        std::unique_ptr<Encoder> encoder;
        Samples partial;
        std::int64_t heardUntil = 0;
        std::int64_t unsent = 0; // packets that pauses have left out, which take no sequence number
        std::int64_t next = 0;   // the packet after the last one sent
    };

    void add(wire::Codec codec, SampleView speech, std::int64_t position, std::vector<SpeechPacket>& made);

    wire::Codec m_from;
    Timeline m_timeline;
    std::unique_ptr<Decoder> m_decoder;
    std::optional<wire::RtpHeader> m_first;
    std::int64_t m_nextPosition = 0;
    std::int64_t m_nextPacket = 0;
    std::int64_t m_lostUntil = 0;
    std::map<wire::Codec, Output> m_outputs;
};

} // namespace wf::voice
