#include "device/line_devices.h"

#include <utility>

namespace wf::device {
namespace {

// In blocks.
constexpr std::size_t greatestDepth = 12;
constexpr int longestProof = 3000;
// A media thread that was busy for this long needs another block in hand, before it comes to an underrun.
constexpr Duration busyPerBlock = 7ms;
// So does one that decodes this many streams: it uses so much of a core that it loses its turn to other programs.
constexpr std::size_t streamsPerBlock = 25;

} // namespace

void LineMicrophone::read(voice::Samples& into)
{
    if (const int rate = m_line.rate(); std::exchange(m_rate, rate) != rate)
        m_resampler = voice::Resampler(rate, voice::sampleRate);
    SampleRing& ring = m_line.ring();
    ring.keepNewest(static_cast<std::size_t>(m_rate) / 2);
    m_captured.resize(ring.size());
    m_captured.resize(ring.pop(m_captured));
    m_resampler.process(m_captured, into);
}

void LineMicrophone::discard()
{
    m_line.ring().keepNewest(0);
    m_resampler.reset();
}

int LineSpeaker::blocksWanted(Instant now)
{
    m_working = m_line.status(now).state == DeviceState::Working;
    if (!m_working) {
        m_sounding = m_unanswered = m_ranDry = false;
        m_resampler.reset();
        return m_standIn.blocksWanted(now);
    }
    if (const int rate = m_line.rate(); std::exchange(m_rate, rate) != rate)
        m_resampler = voice::Resampler(voice::sampleRate, rate);

    const std::size_t shortfall = m_line.takeShortfall();
    if (m_sounding && (m_unanswered || shortfall > longestUnderrun / voice::blockTime * deviceBlock()))
        endSound();
    m_ranDry = m_sounding && (m_ranDry || shortfall > 0);

    notePoll(now);
    const std::size_t queued = m_line.ring().size();
    if (m_sounding && queued < deviceBlock())
        m_withOneToSpare = 0;
    const std::size_t whole = queued / deviceBlock();
    m_unanswered = whole < m_depth;
    if (!m_unanswered)
        return 0;
    return m_sounding ? static_cast<int>(m_depth - whole) : 1;
}

void LineSpeaker::write(const voice::Block& block)
{
    if (!m_working) {
        m_standIn.write(block);
        return;
    }
    m_resampled.clear();
    if (m_sounding) {
        learn();
    } else {
        // The margin is made of silence. Asking for several blocks at once would empty a jitter buffer that has just
        // started.
        const std::size_t margin = (m_depth - 1) * deviceBlock();
        m_resampled.resize(margin - std::min(margin, m_line.ring().size()));
    }
    m_resampler.process(block, m_resampled);
    m_line.ring().push(m_resampled);
    if (!m_sounding)
        m_line.takeShortfall();
    m_sounding = true;
    m_unanswered = false;
}

void LineSpeaker::endSound()
{
    m_sounding = false;
    m_resampled.clear();
    m_resampler.flush(m_resampled);
    m_line.ring().push(m_resampled);
}

void LineSpeaker::notePoll(Instant now)
{
    const Duration away = now - std::exchange(m_polledAt, now);
    const auto needed = std::min(
        1 + std::max(static_cast<std::size_t>(away / busyPerBlock), m_streams / streamsPerBlock), greatestDepth);
    if (m_sounding && needed > 1 && needed >= m_depth) {
        // After an underrun, learn() adds its own block.
        m_depth = m_ranDry ? m_depth : needed;
        m_withOneToSpare = 0;
    }
}

void LineSpeaker::learn()
{
    if (std::exchange(m_ranDry, false)) {
        m_depth = std::min(m_depth + 1, greatestDepth);
        m_withOneToSpare = 0;
        m_proofNeeded = std::min(m_proofNeeded * 2, longestProof);
    } else if (m_depth > 1 && ++m_withOneToSpare >= m_proofNeeded) {
        --m_depth;
        m_withOneToSpare = 0;
    }
}

} // namespace wf::device
