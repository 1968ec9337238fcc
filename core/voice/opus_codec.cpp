#include "voice/opus_codec.h"

#include <opus.h>

#include <new>

namespace wf::voice {
namespace {

// Opus is chosen for its delay, and this mode looks 2.5 ms ahead where the speech mode looks 6.5. It needs more bits.
constexpr int opusApplication = OPUS_APPLICATION_RESTRICTED_LOWDELAY;
constexpr int opusBitRate = 40000;
constexpr int opusComplexity = 5;
constexpr int largestOpusFrame = 1276; // bytes

class OpusPacketEncoder final : public Encoder {
public:
    OpusPacketEncoder() : m_state(opus_encoder_create(sampleRate, 1, opusApplication, nullptr), opus_encoder_destroy)
    {
        if (!m_state)
            throw std::bad_alloc();
        opus_encoder_ctl(m_state.get(), OPUS_SET_BITRATE_REQUEST, opusBitRate);
        opus_encoder_ctl(m_state.get(), OPUS_SET_COMPLEXITY_REQUEST, opusComplexity);
        // RFC 6562: the sizes of packets would tell what is said, even under SRTP.
        opus_encoder_ctl(m_state.get(), OPUS_SET_VBR_REQUEST, 0);
    }

    std::optional<wire::SpeechPayload> encode(SampleView speech) override
    {
        std::array<std::uint8_t, largestOpusFrame> packet{};
        const int size =
            opus_encode(m_state.get(), speech.data(), static_cast<int>(speech.size()), packet.data(), largestOpusFrame);
        if (size <= 0)
            return {};
        return wire::SpeechPayload{.codec = wire::Codec::Opus, .bytes = {packet.begin(), packet.begin() + size}};
    }

private:
    std::unique_ptr<OpusEncoder, void (*)(OpusEncoder*)> m_state;
};

class OpusPacketDecoder final : public Decoder {
public:
    OpusPacketDecoder() : m_state(opus_decoder_create(sampleRate, 1, nullptr), opus_decoder_destroy)
    {
        if (!m_state)
            throw std::bad_alloc();
    }

    std::optional<Samples> decode(const wire::SpeechPayload& payload) override
    {
        Samples speech(payload.frames() * blockSamples);
        const auto wanted = static_cast<int>(speech.size());
        const int made = opus_decode(m_state.get(), payload.bytes.data(), static_cast<int>(payload.bytes.size()),
                                     speech.data(), wanted, 0);
        return made == wanted ? std::optional(std::move(speech)) : std::nullopt;
    }

    void noteLoss() override
    {
        Block unused;
        [[maybe_unused]] const int made = opus_decode(m_state.get(), nullptr, 0, unused.data(), blockSamples, 0);
    }

private:
    std::unique_ptr<OpusDecoder, void (*)(OpusDecoder*)> m_state;
};

} // namespace

std::unique_ptr<Encoder> makeOpusEncoder()
{
    return std::make_unique<OpusPacketEncoder>();
}

std::unique_ptr<Decoder> makeOpusDecoder()
{
    return std::make_unique<OpusPacketDecoder>();
}

} // namespace wf::voice
