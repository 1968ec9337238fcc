#include "voice/burst_decoder.h"

#include "voice/level.h"

#include <algorithm>
#include <utility>

namespace wf::voice {
namespace {

// An AMR-WB decoder that is told of a loss nearly mutes it, and the first good frame after it too, by 16 to 20 dB. Left
// untold it resumes at about the right level, but the longer the gap, the more often too loudly.
constexpr int longestUntoldGap = 2;
// Beyond this the decoder has nothing more to learn from a gap, and a long one should cost no time.
constexpr int longestDecodedGap = 25;

} // namespace

BurstDecoder::BurstDecoder(wire::Codec codec, bool record)
    : m_record(record), m_blocksPerFrame(static_cast<std::size_t>(wire::factsOf(codec).frameTime / blockTime))
{
    if (codec == wire::Codec::AmrWb)
        m_amrWb.emplace();
    else
        m_decoder = makeDecoder(codec);
}

BurstDecoder::Decoded BurstDecoder::received(const std::shared_ptr<const wire::SpeechPayload>& payload,
                                             std::size_t index)
{
    if (m_amrWb)
        return received(payload->amrWb[index]);
    if (std::exchange(m_packet, payload) != payload)
        m_packetSpeech = m_decoder->decode(*payload);
    if (!m_packetSpeech)
        return lost();
    ++m_played;
    m_framesWithoutData = 0;
    return deliver(SampleView(*m_packetSpeech).subspan(index * blockSamples, blockSamples));
}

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
    if (m_amrWb)
        m_coded.push_back({.type = wire::AmrWbType::SpeechLost, .good = false});
    return gap(Gap::Loss);
}

BurstDecoder::Decoded BurstDecoder::pause()
{
    if (m_amrWb)
        m_coded.push_back({.type = wire::AmrWbType::NoData});
    return gap(Gap::Pause);
}

BurstDecoder::Decoded BurstDecoder::gap(Gap kind)
{
    if (++m_framesWithoutData > longestDecodedGap)
        return fill();
    if (m_inDtx)
        return decode({.type = wire::AmrWbType::NoData});
    if (kind == Gap::Loss && !m_amrWb)
        m_decoder->noteLoss();
    else if (kind == Gap::Loss && m_framesWithoutData > longestUntoldGap)
        m_amrWb->decode({.type = wire::AmrWbType::SpeechLost, .good = false});
    return fill();
}

std::optional<Block> BurstDecoder::comfortNoise()
{
    if (!m_inDtx)
        return std::nullopt;
    Block noise;
    std::copy_n(m_amrWb->decode({.type = wire::AmrWbType::NoData}).begin(), blockSamples, noise.begin());
    return noise;
}

Samples BurstDecoder::takeRecording()
{
    return std::exchange(m_recording, {});
}

Recorded BurstDecoder::takePart()
{
    if (m_amrWb)
        return std::exchange(m_coded, {});
    const auto whole = m_uncoded.end() - static_cast<std::ptrdiff_t>(m_uncoded.size() % frameSamples);
    Samples part(m_uncoded.begin(), whole);
    m_uncoded.erase(m_uncoded.begin(), whole);
    return part;
}

BurstDecoder::Decoded BurstDecoder::decode(const wire::AmrWbFrame& frame)
{
    return deliver(m_amrWb->decode(frame));
}

BurstDecoder::Decoded BurstDecoder::deliver(SampleView speech)
{
    Decoded decoded{.quiet = m_inDtx || isSilent(speech)};
    for (std::size_t block = 0; block < m_blocksPerFrame; ++block) {
        std::copy_n(speech.data() + block * blockSamples, blockSamples, decoded.blocks[block].begin());
        keep(m_concealer.pass(decoded.blocks[block]));
    }
    ++m_frames;
    return decoded;
}

BurstDecoder::Decoded BurstDecoder::fill()
{
    const Block first = m_concealer.conceal();
    keep(first);
    for (std::size_t block = 1; block < m_blocksPerFrame; ++block)
        keep(m_concealer.conceal());
    ++m_frames;
    return {.missing = true, .quiet = isSilent(first)};
}

void BurstDecoder::keep(const Block& block)
{
    if (m_record)
        m_recording.insert(m_recording.end(), block.begin(), block.end());
    if (!m_amrWb)
        m_uncoded.insert(m_uncoded.end(), block.begin(), block.end());
}

Samples decodeBurst(std::span<const wire::AmrWbFrame> frames)
{
    BurstDecoder decoder(wire::Codec::AmrWb, true);
    for (const wire::AmrWbFrame& frame : frames)
        decoder.received(frame);
    return decoder.takeRecording();
}

} // namespace wf::voice
