#include "voice/g711_codec.h"

#include "voice/resampler.h"

#include <algorithm>
#include <bit>

namespace wf::voice {
namespace {

constexpr int narrowRate = 8000;
// A code is a small float: a sign, three bits of segment and four of step. Each law inverts some bits on the line.
constexpr unsigned positiveBit = 0x80;
constexpr unsigned muLawInverted = 0x7f;
constexpr unsigned aLawInverted = 0x55;
// It makes the segments of µ-law begin at powers of two.
constexpr unsigned muLawBias = 132;

class G711Encoder final : public Encoder {
public:
    explicit G711Encoder(wire::Codec law) : m_law(law) {}

    std::optional<wire::SpeechPayload> encode(SampleView speech) override
    {
        Samples narrow;
        m_resampler.process(speech, narrow);
        narrow.resize(speech.size() * narrowRate / sampleRate);
        wire::SpeechPayload payload{.codec = m_law, .bytes = Bytes(narrow.size())};
        std::ranges::transform(narrow, payload.bytes.begin(),
                               [this](Sample each) { return compressG711(each, m_law); });
        return payload;
    }

private:
    wire::Codec m_law;
    Resampler m_resampler{sampleRate, narrowRate};
};

class G711Decoder final : public Decoder {
public:
    explicit G711Decoder(wire::Codec law) : m_law(law) {}

    std::optional<Samples> decode(const wire::SpeechPayload& payload) override
    {
        Samples narrow(payload.bytes.size());
        std::ranges::transform(payload.bytes, narrow.begin(),
                               [this](std::uint8_t code) { return expandG711(code, m_law); });
        Samples speech;
        m_resampler.process(narrow, speech);
        speech.resize(narrow.size() * sampleRate / narrowRate);
        return speech;
    }

private:
    wire::Codec m_law;
    Resampler m_resampler{narrowRate, sampleRate};
};

} // namespace

std::uint8_t compressG711(Sample sample, wire::Codec law)
{
    const bool mu = law == wire::Codec::Pcmu;
    const unsigned magnitude =
        std::min(static_cast<unsigned>(sample < 0 ? ~sample : sample) + (mu ? muLawBias : 0), 32767U);
    const auto segment = static_cast<unsigned>(std::bit_width(magnitude >> 8U));
    // A-law's lowest two segments have the same steps.
    const unsigned step = magnitude >> (3 + (mu ? segment : std::max(segment, 1U))) & 0xfU;
    return static_cast<std::uint8_t>((sample < 0 ? 0 : positiveBit) |
                                     ((segment << 4U | step) ^ (mu ? muLawInverted : aLawInverted)));
}

Sample expandG711(std::uint8_t code, wire::Codec law)
{
    const bool mu = law == wire::Codec::Pcmu;
    const unsigned plain = code ^ (mu ? muLawInverted : aLawInverted);
    const unsigned segment = plain >> 4U & 7U;
    const unsigned middleOfStep = (plain & 0xfU) << 3U | 4U;
    const unsigned magnitude =
        !mu && segment == 0 ? middleOfStep << 1U : ((128 + middleOfStep) << segment) - (mu ? muLawBias : 0);
    return static_cast<Sample>((code & positiveBit) != 0 ? static_cast<int>(magnitude) : -static_cast<int>(magnitude));
}

std::unique_ptr<Encoder> makeG711Encoder(wire::Codec law)
{
    return std::make_unique<G711Encoder>(law);
}

std::unique_ptr<Decoder> makeG711Decoder(wire::Codec law)
{
    return std::make_unique<G711Decoder>(law);
}

} // namespace wf::voice
