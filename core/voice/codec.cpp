#include "voice/codec.h"

#include "voice/g711_codec.h"
#include "voice/level.h"
#include "voice/opus_codec.h"

namespace wf::voice {
namespace {

class AmrWbPacketEncoder final : public Encoder {
public:
    explicit AmrWbPacketEncoder(Dtx dtx) : m_encoder(wire::AmrWbType::Rate23850, dtx) {}

    std::optional<wire::SpeechPayload> encode(SampleView speech) override
    {
        const wire::AmrWbFrame frame = m_encoder.encode(speech.first<frameSamples>());
        return frame.type == wire::AmrWbType::NoData ? std::nullopt : std::optional(wire::payloadOf({&frame, 1}));
    }
    void setMode(wire::AmrWbType mode) override { m_encoder.setMode(mode); }

private:
    AmrWbEncoder m_encoder;
};

class AmrWbPacketDecoder final : public Decoder {
public:
    std::optional<Samples> decode(const wire::SpeechPayload& payload) override
    {
        Samples speech;
        for (const wire::AmrWbFrame& frame : payload.amrWb) {
            const Frame decoded = m_decoder.decode(frame);
            speech.insert(speech.end(), decoded.begin(), decoded.end());
        }
        return speech;
    }

private:
    AmrWbDecoder m_decoder;
};

// Discontinuous transmission for a codec that has none of its own.
class SilenceGate final : public Encoder {
public:
    explicit SilenceGate(std::unique_ptr<Encoder> encoder) : m_encoder(std::move(encoder)) {}

    std::optional<wire::SpeechPayload> encode(SampleView speech) override
    {
        m_silence = isSilent(speech) ? m_silence + durationOf(speech.size()) : Duration();
        return m_silence > hangover ? std::nullopt : m_encoder->encode(speech);
    }

private:
    // Long enough to span the gaps between words.
    static constexpr Duration hangover = 400ms;

    std::unique_ptr<Encoder> m_encoder;
    Duration m_silence{};
};

} // namespace

std::unique_ptr<Encoder> makeEncoder(wire::Codec codec, Dtx dtx)
{
    if (codec == wire::Codec::AmrWb)
        return std::make_unique<AmrWbPacketEncoder>(dtx);
    auto encoder = codec == wire::Codec::Opus ? makeOpusEncoder() : makeG711Encoder(codec);
    if (dtx == Dtx::On)
        return std::make_unique<SilenceGate>(std::move(encoder));
    return encoder;
}

std::unique_ptr<Decoder> makeDecoder(wire::Codec codec)
{
    if (codec == wire::Codec::AmrWb)
        return std::make_unique<AmrWbPacketDecoder>();
    return codec == wire::Codec::Opus ? makeOpusDecoder() : makeG711Decoder(codec);
}

} // namespace wf::voice
