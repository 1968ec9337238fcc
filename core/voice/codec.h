#pragma once

#include "voice/amr_wb_codec.h"
#include "wire/packet/media/speech.h"

// Any codec, by the packet. One encoder or decoder serves one burst.
namespace wf::voice {

class Encoder {
public:
    virtual ~Encoder() = default;

    // Takes the codec's packetTime of speech. None during a pause, with discontinuous transmission.
    virtual std::optional<wire::SpeechPayload> encode(SampleView speech) = 0;
    // Only AMR-WB has modes.
    virtual void setMode(wire::AmrWbType) {}
};

class Decoder {
public:
    virtual ~Decoder() = default;

    // As many samples as the payload lasts. None if it is damaged.
    virtual std::optional<Samples> decode(const wire::SpeechPayload& payload) = 0;
    // A frame is missing before the next payload.
    virtual void noteLoss() {}
};

std::unique_ptr<Encoder> makeEncoder(wire::Codec codec, Dtx dtx = Dtx::Off);
std::unique_ptr<Decoder> makeDecoder(wire::Codec codec);

} // namespace wf::voice
