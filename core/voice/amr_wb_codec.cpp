#include "voice/amr_wb_codec.h"

#include "voice/amr_wb_storage.h"

#include <opencore-amrwb/dec_if.h>
#include <vo-amrwbenc/enc_if.h>

#include <algorithm>

namespace wf::voice {

AmrWbEncoder::AmrWbEncoder(wire::AmrWbType mode, Dtx dtx) : m_state(E_IF_init(), E_IF_exit), m_mode(mode), m_dtx(dtx) {}

void AmrWbEncoder::setMode(wire::AmrWbType mode)
{
    m_mode = mode;
}

wire::AmrWbFrame AmrWbEncoder::encode(std::span<const Sample, frameSamples> speech)
{
    StoredFrame stored{};
    const auto mode = static_cast<int>(std::min(m_mode, wire::AmrWbType::Rate23850));
    E_IF_encode(m_state.get(), mode, speech.data(), stored.data(), m_dtx == Dtx::On ? 1 : 0);
    const auto frame = fromStorage(stored);
    return frame ? *frame : wire::AmrWbFrame{};
}

AmrWbDecoder::AmrWbDecoder() : m_state(D_IF_init(), D_IF_exit) {}

Frame AmrWbDecoder::decode(const wire::AmrWbFrame& frame)
{
    // The library ignores the Q bit, and reads the buffer even for a bad frame.
    const StoredFrame stored = toStorage(frame.good ? frame : wire::AmrWbFrame{.type = wire::AmrWbType::SpeechLost});
    Frame speech{};
    D_IF_decode(m_state.get(), stored.data(), speech.data(), frame.good ? 0 : 1);
    return speech;
}

std::vector<wire::AmrWbFrame> encodeAmrWb(SampleView speech, wire::AmrWbType mode, Dtx dtx)
{
    std::vector<wire::AmrWbFrame> frames;
    if (speech.empty())
        return frames;
    AmrWbEncoder encoder(mode, dtx);
    for (std::size_t start = 0; start < speech.size() + amrWbDelaySamples; start += frameSamples) {
        const SampleView rest = speech.subspan(std::min(start, speech.size()));
        Frame frame{};
        std::ranges::copy(rest.first(std::min(rest.size(), frameSamples)), frame.begin());
        frames.push_back(encoder.encode(frame));
    }
    return frames;
}

Samples decodeAmrWb(std::span<const wire::AmrWbFrame> frames)
{
    AmrWbDecoder decoder;
    Samples speech;
    speech.reserve(frames.size() * frameSamples);
    for (const wire::AmrWbFrame& frame : frames) {
        const Frame decoded = decoder.decode(frame);
        speech.insert(speech.end(), decoded.begin(), decoded.end());
    }
    return speech;
}

} // namespace wf::voice
