#include "voice/burst_decoder.h"

#include "voice/level.h"

#include <algorithm>
#include <utility>

namespace wf::voice {
namespace {

// Beyond this the decoder has nothing more to learn from a gap, and a long one should cost no time.
constexpr int longestDecodedGap = 25;

} // namespace

BurstDecoder::Decoded BurstDecoder::received(const wire::AmrWbFrame& frame)
{
    if (!frame.good || frame.type == wire::AmrWbType::SpeechLost)
        return lost();
    ++m_played;
    if (frame.type == wire::AmrWbType::NoData)
        return pause();
    m_inDtx = frame.type == wire::AmrWbType::Sid;
    m_framesWithoutData = 0;
    return decode(frame);
}

BurstDecoder::Decoded BurstDecoder::lost()
{
    ++m_lost;
    return pause();
}

BurstDecoder::Decoded BurstDecoder::pause()
{
    if (++m_framesWithoutData > longestDecodedGap)
        return fill();
    if (m_inDtx)
        return decode({.type = wire::AmrWbType::NoData});
    // The decoder must know of the gap, but what it makes of it is close to muting.
    m_decoder.decode({.type = wire::AmrWbType::SpeechLost, .good = false});
    return fill();
}

std::optional<Block> BurstDecoder::comfortNoise()
{
    if (!m_inDtx)
        return std::nullopt;
    Block noise;
    std::copy_n(m_decoder.decode({.type = wire::AmrWbType::NoData}).begin(), blockSamples, noise.begin());
    return noise;
}

Samples BurstDecoder::takeRecording()
{
    return std::exchange(m_recording, {});
}

BurstDecoder::Decoded BurstDecoder::decode(const wire::AmrWbFrame& frame)
{
    const Frame speech = m_decoder.decode(frame);
    Decoded decoded{.quiet = m_inDtx || isSilent(speech)};
    for (std::size_t half = 0; half < decoded.blocks.size(); ++half) {
        std::copy_n(speech.data() + half * blockSamples, blockSamples, decoded.blocks[half].begin());
        keep(m_concealer.pass(decoded.blocks[half]));
    }
    ++m_frames;
    return decoded;
}

BurstDecoder::Decoded BurstDecoder::fill()
{
    const Block first = m_concealer.conceal();
    keep(first);
    keep(m_concealer.conceal());
    ++m_frames;
    return {.missing = true, .quiet = isSilent(first)};
}

void BurstDecoder::keep(const Block& block)
{
    if (m_record)
        m_recording.insert(m_recording.end(), block.begin(), block.end());
}

} // namespace wf::voice
