#include "voice/burst_decoder.h"

#include "voice/level.h"

#include <algorithm>
#include <utility>

namespace wf::voice {
namespace {

// A decoder that is told of a loss nearly mutes it, and the first good frame after it too, by 16 to 20 dB. Left
// untold it resumes at about the right level, but the longer the gap, the more often too loudly.
constexpr int longestUntoldGap = 2;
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
    m_coded.push_back(frame);
    m_inDtx = frame.type == wire::AmrWbType::Sid;
    m_framesWithoutData = 0;
    return decode(frame);
}

BurstDecoder::Decoded BurstDecoder::lost()
{
    ++m_lost;
    m_coded.push_back({.type = wire::AmrWbType::SpeechLost, .good = false});
    return gap();
}

BurstDecoder::Decoded BurstDecoder::pause()
{
    m_coded.push_back({.type = wire::AmrWbType::NoData});
    return gap();
}

BurstDecoder::Decoded BurstDecoder::gap()
{
    if (++m_framesWithoutData > longestDecodedGap)
        return fill();
    if (m_inDtx)
        return decode({.type = wire::AmrWbType::NoData});
    if (m_framesWithoutData > longestUntoldGap)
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

std::vector<wire::AmrWbFrame> BurstDecoder::takeCoded()
{
    return std::exchange(m_coded, {});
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

Samples decodeBurst(std::span<const wire::AmrWbFrame> frames)
{
    BurstDecoder decoder(true);
    for (const wire::AmrWbFrame& frame : frames)
        decoder.received(frame);
    return decoder.takeRecording();
}

} // namespace wf::voice
