#pragma once

#include "voice/samples.h"
#include "wire/packet/media/amr_wb.h"

#include <memory>

namespace wf::voice {

// Speech leaves the decoder this much later than it entered the encoder. A burst that ends in mid-word needs a frame
// of silence after it, or its last 6 ms stay behind.
constexpr std::size_t amrWbDelaySamples = 95;

// With discontinuous transmission, pauses become Sid and NoData frames.
enum class Dtx { Off, On };

class AmrWbEncoder {
public:
    // `mode` is one of the nine speech types; any other is taken as the highest.
    explicit AmrWbEncoder(wire::AmrWbType mode = wire::AmrWbType::Rate23850, Dtx dtx = Dtx::Off);

    void setMode(wire::AmrWbType mode);
    wire::AmrWbFrame encode(std::span<const Sample, frameSamples> speech);

private:
    std::unique_ptr<void, void (*)(void*)> m_state;
    wire::AmrWbType m_mode;
    Dtx m_dtx;
};

class AmrWbDecoder {
public:
    AmrWbDecoder();

    // A lost or damaged frame comes out nearly mute: Concealer does better.
    Frame decode(const wire::AmrWbFrame& frame);

private:
    std::unique_ptr<void, void (*)(void*)> m_state;
};

// A whole clip, padded with enough silence that its last sample is decoded.
std::vector<wire::AmrWbFrame> encodeAmrWb(SampleView speech, wire::AmrWbType mode = wire::AmrWbType::Rate23850,
                                          Dtx dtx = Dtx::Off);
Samples decodeAmrWb(std::span<const wire::AmrWbFrame> frames);

} // namespace wf::voice
