#include "voice/playout.h"

#include "voice/burst_decoder.h"
#include "voice/delay_gauge.h"
#include "voice/timeline.h"

#include <algorithm>
#include <concepts>
#include <map>

namespace wf::voice {
namespace {

// Enough that the unevenness of a quiet LAN does not break the first word.
constexpr Duration startDelay = 5ms;
constexpr Duration delayMargin = 2ms;

// How long a packet waits for one that it has overtaken, on top of the jitter, while little is known of that.
constexpr Duration overtakingWait = 60ms;
// Later a packet is given up when it is this late, or half as late again as the jitter explains.
constexpr Duration leastPatience = 70ms;
constexpr Duration longestOvertakingWait = 300ms;
// After a loss the delay that such a wait built up is kept for a while, so that the next loss causes no wait.
constexpr Duration lossMemory = 3s;

// However packets trickle in, a finished burst ends.
constexpr Duration longestTail = 2s;

constexpr Duration mostWaiting = 10s;
constexpr Duration mostRemembered = 1s;
constexpr Duration restartWindow = 160ms;

// In blocks. A pause keeps its start, so that words do not run together.
constexpr int pauseKept = 8;
constexpr int mostShedAtOnce = 8;

} // namespace

class Playout::Burst {
public:
    explicit Burst(PlayoutConfig config)
        : m_config(config), m_timeline(config.codec), m_decoder(config.codec, config.record)
    {}

    void push(std::uint16_t sequence, std::uint32_t timestamp, wire::SpeechPayload payload, Instant arrival);
    Block pull(Instant now);

private:
    friend class Playout;

    struct Slot {
        std::shared_ptr<const wire::SpeechPayload> payload;
        std::size_t index = 0;
        std::int64_t packet = 0;
        std::int64_t framesInPacket = 0;
        Instant arrival;
    };

    bool store(std::int64_t position, const Slot& slot);
    void remember(std::int64_t position, const Slot& slot);
    bool isPast(std::int64_t position) const;
    bool mayRestart() const { return lengthOf(m_next - *m_first) <= restartWindow; }
    void restart();
    Block nextBlock(Instant now);
    bool decodeNext(Instant now);
    bool canShed(Instant now) const;
    Block wait();
    bool isHopeless(const Slot& follower, Instant now) const;
    Duration patience() const { return std::clamp(m_gauge.jitter() * 3 / 2, leastPatience, longestOvertakingWait); }
    bool blockReady() const { return m_half < m_blocksPerFrame; }
    Duration lengthOf(std::integral auto frames) const { return static_cast<std::int64_t>(frames) * m_frameTime; }

    PlayoutConfig m_config;
    Duration m_frameTime = wire::factsOf(m_config.codec).frameTime;
    std::size_t m_blocksPerFrame = static_cast<std::size_t>(m_frameTime / blockTime);
    Timeline m_timeline;
    DelayGauge m_gauge;
    BurstDecoder m_decoder;
    Concealer m_concealer;

    // By position on the timeline.
    std::map<std::int64_t, Slot> m_waiting;
    std::map<std::int64_t, Slot> m_opening; // what has had its turn, for as long as playing may start afresh
    std::vector<std::int64_t> m_past;       // the last second that has had its turn, in order
    std::optional<std::int64_t> m_first;    // none until playing starts
    std::int64_t m_next = 0;                // to be decoded
    std::int64_t m_lastPacket = 0;
    std::int64_t m_lostInGap = 0;

    BurstDecoder::Decoded m_decoded;
    std::size_t m_half = m_blocksPerFrame;
    int m_blocksWaited = 0;
    int m_concealedBlocks = 0;
    int m_quietBlocks = pauseKept;
    Deadline m_lossRememberedUntil;

    std::optional<Instant> m_finishedAt;
    Instant m_lastArrival;
    Duration m_worstJitter{};
    bool m_done = false;
    Level m_level;
    PlayoutCounts m_counts; // what m_decoder does not count
};

void Playout::Burst::push(std::uint16_t sequence, std::uint32_t timestamp, wire::SpeechPayload payload, Instant arrival)
{
    const auto frames = static_cast<std::int64_t>(payload.frames());
    if (m_done || frames == 0 || (m_finishedAt && arrival > *m_finishedAt + longestTail))
        return;
    const Timeline::Place place = m_timeline.place(sequence, timestamp, frames, arrival);
    if (place.jumped)
        m_gauge.forgetArrivals();

    bool fresh = false;
    const auto shared = std::make_shared<const wire::SpeechPayload>(std::move(payload));
    for (std::int64_t index = 0; index < frames; ++index)
        fresh |= store(place.frame + index, {shared, static_cast<std::size_t>(index), place.packet, frames, arrival});
    if (fresh) {
        m_gauge.arrived(lengthOf(place.frame), arrival);
        m_worstJitter = std::max(m_worstJitter, m_gauge.jitter());
        m_lastArrival = arrival;
    }
}

// Returns whether the frame says anything about the network's timing.
bool Playout::Burst::store(std::int64_t position, const Slot& slot)
{
    if (m_waiting.contains(position) || isPast(position)) {
        ++m_counts.duplicates;
        return false;
    }
    if (m_first && position < *m_first) {
        if (lengthOf(*m_first - position) > restartWindow) // from an earlier burst
            return false;
        if (mayRestart())
            restart();
        else
            ++m_counts.lost;
    }
    if (m_first && position < m_next) {
        ++m_counts.late;
        remember(position, slot);
        return true;
    }
    if (lengthOf(m_waiting.size()) >= mostWaiting) {
        ++m_counts.overflowed;
        return false;
    }
    m_waiting.emplace(position, slot);
    return true;
}

// What is older than all that is remembered counts as past too.
bool Playout::Burst::isPast(std::int64_t position) const
{
    if (m_past.empty() || position >= m_next)
        return false;
    return (lengthOf(m_past.size()) == mostRemembered && position < m_past.front()) ||
           std::ranges::binary_search(m_past, position);
}

void Playout::Burst::remember(std::int64_t position, const Slot& slot)
{
    m_past.insert(position == m_next ? m_past.end() : std::ranges::lower_bound(m_past, position), position);
    if (lengthOf(m_past.size()) > mostRemembered)
        m_past.erase(m_past.begin());
    if (mayRestart())
        m_opening.emplace(position, slot);
    else
        m_opening.clear();
}

// The true first packet was overtaken. A slight stutter is better than a clipped first word.
void Playout::Burst::restart()
{
    m_waiting.merge(m_opening);
    m_past.clear();
    m_decoder = BurstDecoder(m_config.codec, m_config.record);
    m_first.reset();
    m_half = m_blocksPerFrame;
    m_counts.late = 0;
}

Block Playout::Burst::pull(Instant now)
{
    if (m_done)
        return {};
    m_gauge.pulled(now);
    if (!m_first && !m_waiting.empty() && now >= m_waiting.begin()->second.arrival + startDelay)
        m_first = m_next = m_waiting.begin()->first;

    const Block block = m_first ? nextBlock(now) : Block{};
    if (m_finishedAt && m_waiting.empty() && !blockReady()) {
        const Duration grace = m_config.grace + std::min(m_gauge.jitter(), longestOvertakingWait);
        m_done = now >= std::max(*m_finishedAt, m_lastArrival) + grace;
    }
    return block;
}

Block Playout::Burst::nextBlock(Instant now)
{
    for (int shed = 0; blockReady() || decodeNext(now); ++m_half) {
        // Time spent waiting has already stood in for the start of a gap.
        if (m_blocksWaited > 0) {
            --m_blocksWaited;
        } else if (shed < mostShedAtOnce && canShed(now)) {
            ++shed;
        } else {
            m_quietBlocks = m_decoded.quiet ? m_quietBlocks + 1 : 0;
            m_concealedBlocks += m_decoded.missing && !m_decoded.quiet ? 1 : 0;
            const Block& block = m_decoded.blocks[m_half++];
            return m_decoded.missing ? m_concealer.conceal() : m_concealer.pass(block);
        }
    }
    return wait();
}

bool Playout::Burst::decodeNext(Instant now)
{
    if (m_waiting.empty())
        return false;
    const auto& [position, slot] = *m_waiting.begin();
    if (position == m_next) {
        m_decoded = m_decoder.received(slot.payload, slot.index);
        m_lastPacket = slot.packet;
        m_lostInGap = 0;
        m_blocksWaited = 0;
        remember(position, slot);
        m_waiting.erase(m_waiting.begin());
    } else if (m_lostInGap < (slot.packet - m_lastPacket - 1) * slot.framesInPacket) {
        if (m_lostInGap == 0 && !isHopeless(slot, now))
            return false;
        m_decoded = m_decoder.lost();
        ++m_lostInGap;
        m_lossRememberedUntil = now + lossMemory;
    } else {
        m_decoded = m_decoder.pause();
    }
    ++m_next;
    m_half = 0;
    return true;
}

// Of the next frame, which `follower` has overtaken.
bool Playout::Burst::isHopeless(const Slot& follower, Instant now) const
{
    if (now >= follower.arrival + std::min(overtakingWait + m_gauge.jitter(), longestOvertakingWait))
        return true;
    return m_gauge.isSettled() && now >= follower.arrival + frameTime && m_gauge.delay(lengthOf(m_next)) >= patience();
}

bool Playout::Burst::canShed(Instant now) const
{
    const bool moreToPlay = m_half == 0 || !m_waiting.empty();
    if (!m_decoded.quiet || m_quietBlocks < pauseKept || !moreToPlay)
        return false;
    const bool lossy = m_lossRememberedUntil && now < *m_lossRememberedUntil;
    const Duration needed = std::max(m_gauge.jitter(), lossy ? patience() : Duration()) + delayMargin;
    return m_gauge.delay(lengthOf(m_next - 1) + static_cast<int>(m_half) * blockTime) - blockTime >= needed;
}

Block Playout::Burst::wait()
{
    ++m_blocksWaited;
    m_concealedBlocks += m_quietBlocks == 0 && (!m_finishedAt || !m_waiting.empty()) ? 1 : 0;
    const auto noise = m_finishedAt ? std::nullopt : m_decoder.comfortNoise();
    return noise ? m_concealer.pass(*noise) : m_concealer.conceal();
}

Playout::Playout(PlayoutConfig config) : m_burst(std::make_unique<Burst>(config)) {}
Playout::Playout(Playout&&) noexcept = default;
Playout& Playout::operator=(Playout&&) noexcept = default;
Playout::~Playout() = default;

void Playout::push(std::uint16_t sequence, std::uint32_t timestamp, wire::SpeechPayload payload, Instant arrival)
{
    m_burst->push(sequence, timestamp, std::move(payload), arrival);
}

Block Playout::pull(Instant now)
{
    const Block block = m_burst->pull(now);
    m_burst->m_level = levelOf(block);
    return block;
}

void Playout::finish(Instant now)
{
    if (!finishing())
        m_burst->m_finishedAt = now;
}

bool Playout::finishing() const
{
    return m_burst->m_finishedAt.has_value();
}

bool Playout::done() const
{
    return m_burst->m_done;
}

wire::Codec Playout::codec() const
{
    return m_burst->m_config.codec;
}

Level Playout::level() const
{
    return m_burst->m_level;
}

PlayoutCounts Playout::counts() const
{
    PlayoutCounts counts = m_burst->m_counts;
    counts.played = m_burst->m_decoder.playedFrames();
    counts.lost += m_burst->m_decoder.lostFrames();
    for (int* count : {&counts.played, &counts.lost, &counts.late, &counts.duplicates, &counts.overflowed})
        *count = static_cast<int>((m_burst->lengthOf(*count) + blockTime) / frameTime);
    counts.concealed = (m_burst->m_concealedBlocks + 1) / 2;
    return counts;
}

Duration Playout::buffered() const
{
    return m_burst->lengthOf(m_burst->m_waiting.size());
}

Duration Playout::jitter() const
{
    return m_burst->m_worstJitter;
}

Duration Playout::duration() const
{
    return m_burst->lengthOf(m_burst->m_decoder.frames());
}

Samples Playout::takeRecording()
{
    return m_burst->m_decoder.takeRecording();
}

Recorded Playout::takePart()
{
    return m_burst->m_decoder.takePart();
}

} // namespace wf::voice
