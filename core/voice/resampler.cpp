#include "voice/resampler.h"

#include <speex/speex_resampler.h>

#include <algorithm>
#include <stdexcept>

namespace wf::voice {

Resampler::Resampler(int fromRate, int toRate, Use use)
    : m_state(nullptr, speex_resampler_destroy), m_fromRate(fromRate), m_toRate(toRate)
{
    if (fromRate == toRate)
        return;
    m_state.reset(speex_resampler_init(1, fromRate, toRate, use == Use::Live ? 3 : 7, nullptr));
    if (!m_state)
        throw std::invalid_argument("a sample rate must be above zero");
    if (use == Use::Clip)
        speex_resampler_skip_zeros(m_state.get());
}

void Resampler::process(SampleView in, Samples& out)
{
    if (!m_state) {
        out.insert(out.end(), in.begin(), in.end());
        return;
    }
    while (!in.empty()) {
        const std::size_t start = out.size();
        auto taken = static_cast<spx_uint32_t>(std::min<std::size_t>(in.size(), 4096));
        auto made = static_cast<spx_uint32_t>(std::int64_t{taken} * m_toRate / m_fromRate + 2);
        out.resize(start + made);
        speex_resampler_process_int(m_state.get(), 0, in.data(), &taken, out.data() + start, &made);
        out.resize(start + made);
        in = in.subspan(taken);
    }
}

void Resampler::flush(Samples& out)
{
    // The filter reaches as far behind its centre as ahead of it.
    if (m_state)
        process(Samples(2 * static_cast<std::size_t>(speex_resampler_get_input_latency(m_state.get()))), out);
}

void Resampler::reset()
{
    if (m_state)
        speex_resampler_reset_mem(m_state.get());
}

Samples resample(SampleView clip, int fromRate, int toRate)
{
    Resampler resampler(fromRate, toRate, Resampler::Use::Clip);
    Samples out;
    resampler.process(clip, out);
    resampler.flush(out);
    out.resize((clip.size() * toRate + fromRate - 1) / fromRate);
    return out;
}

} // namespace wf::voice
