#include "voice/echo_canceller.h"

#include <speex/speex_echo.h>
#include <speex/speex_preprocess.h>

namespace wf::voice {
namespace {

// 200 ms: the sound card's buffers in both directions, and a room. A longer filter is slower to learn.
constexpr int echoTailSamples = sampleRate / 5;
// If the reference fell further behind, an echo could reach the filter before its cause.
constexpr std::size_t mostBlocksWaiting = 6;

} // namespace

EchoCanceller::EchoCanceller()
    : m_echo(speex_echo_state_init(blockSamples, echoTailSamples), speex_echo_state_destroy),
      m_residual(speex_preprocess_state_init(blockSamples, sampleRate), speex_preprocess_state_destroy)
{
    int rate = sampleRate;
    speex_echo_ctl(m_echo.get(), SPEEX_ECHO_SET_SAMPLING_RATE, &rate);
    speex_preprocess_ctl(m_residual.get(), SPEEX_PREPROCESS_SET_ECHO_STATE, m_echo.get());
}

void EchoCanceller::played(const Block& block)
{
    m_played.push_back(block);
    if (m_played.size() > mostBlocksWaiting)
        m_played.erase(m_played.begin(), m_played.end() - 2);
}

void EchoCanceller::clean(Samples& microphone)
{
    m_partial.insert(m_partial.end(), microphone.begin(), microphone.end());
    microphone.resize(m_partial.size() / blockSamples * blockSamples);
    for (std::size_t at = 0; at < microphone.size(); at += blockSamples) {
        const Block reference = m_played.empty() ? Block{} : m_played.front();
        if (!m_played.empty())
            m_played.pop_front();
        speex_echo_cancellation(m_echo.get(), &m_partial[at], reference.data(), &microphone[at]);
        speex_preprocess_run(m_residual.get(), &microphone[at]);
    }
    m_partial.erase(m_partial.begin(), m_partial.begin() + std::ssize(microphone));
}

} // namespace wf::voice
