#include "voice/noise_suppressor.h"

#include <speex/speex_preprocess.h>

#include <utility>

namespace wf::voice {
namespace {

constexpr std::size_t blocksToKnowARoom = 100;

} // namespace

NoiseSuppressor::NoiseSuppressor()
    : m_state(speex_preprocess_state_init(blockSamples, sampleRate), speex_preprocess_state_destroy)
{}

void NoiseSuppressor::learn(Samples room)
{
    suppress(room);
}

void NoiseSuppressor::beginBurst()
{
    m_partial.clear();
    m_cleaning = m_blocksHeard >= blocksToKnowARoom;
    m_holdsPast = true;
}

void NoiseSuppressor::clean(Samples& microphone)
{
    if (!m_cleaning)
        return learn(microphone);
    suppress(microphone);
    if (!microphone.empty() && std::exchange(m_holdsPast, false))
        microphone.erase(microphone.begin(), microphone.begin() + blockSamples);
}

void NoiseSuppressor::suppress(Samples& samples)
{
    m_partial.insert(m_partial.end(), samples.begin(), samples.end());
    const auto whole = m_partial.end() - static_cast<std::ptrdiff_t>(m_partial.size() % blockSamples);
    samples.assign(m_partial.begin(), whole);
    m_partial.erase(m_partial.begin(), whole);
    for (std::size_t at = 0; at < samples.size(); at += blockSamples, ++m_blocksHeard)
        speex_preprocess_run(m_state.get(), &samples[at]);
}

} // namespace wf::voice
