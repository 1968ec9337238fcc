#include "client/reception.h"

#include "client/tape.h"

#include <numeric>

namespace wf::client {
namespace {

// As T103, for a burst that floor control never mentioned.
constexpr auto longestSilence = 4s;
// Comfort noise comes every 160 ms for as long as a microphone is open.
constexpr auto longestDuplexSilence = 500ms;
constexpr auto stragglerTime = 1s;

} // namespace

Reception::Reception(QString group, bool keepSpeech, EventSink sink)
    : m_group(std::move(group)), m_keepSpeech(keepSpeech), m_sink(std::move(sink))
{}

void Reception::setTalkers(const std::vector<floor::Talker>& talkers, Instant now)
{
    const auto inList = [&](Ssrc ssrc) { return std::ranges::count(talkers, ssrc, &floor::Talker::audioSsrc) > 0; };
    std::erase_if(m_former, [&](const Former& former) { return former.until <= now || inList(former.ssrc); });
    for (const floor::Talker& talker : m_talkers) {
        if (talker.audioSsrc && !inList(*talker.audioSsrc))
            m_former.push_back({*talker.audioSsrc, QString::fromStdString(talker.user), now + stragglerTime});
    }
    m_talkers = talkers;
    for (Burst& burst : m_bursts) {
        if (burst.playout.finishing())
            continue;
        name(burst);
        if (!isListed(burst))
            burst.playout.finish(now);
    }
}

void Reception::name(Burst& burst) const
{
    burst.leveller = nullptr;
    const auto talker = std::ranges::find(m_talkers, burst.ssrc, &floor::Talker::audioSsrc);
    if (talker != m_talkers.end()) {
        burst.user = QString::fromStdString(talker->user);
        burst.named = true;
    } else if (!burst.named && burst.user.isEmpty() && m_talkers.size() == 1) {
        // An older server gives no SSRC, or does not rewrite the talker's own.
        burst.user = QString::fromStdString(m_talkers.front().user);
    }
}

bool Reception::isListed(const Burst& burst) const
{
    return std::ranges::any_of(m_talkers, [&](const floor::Talker& talker) {
        return burst.named ? talker.audioSsrc == burst.ssrc
                           : burst.user.isEmpty() || talker.user == burst.user.toStdString();
    });
}

bool Reception::expects(Ssrc ssrc) const
{
    return std::ranges::count(m_talkers, ssrc, &floor::Talker::audioSsrc) > 0 ||
           std::ranges::count(m_bursts, ssrc, &Burst::ssrc) > 0 ||
           std::ranges::count(m_former, ssrc, &Former::ssrc) > 0;
}

void Reception::push(const wire::RtpHeader& header, wire::SpeechPayload payload, Instant now)
{
    const bool talking = std::ranges::count(m_talkers, header.ssrc, &floor::Talker::audioSsrc) > 0;
    auto burst = std::ranges::find_if(m_bursts, [&](const Burst& other) {
        // The same SSRC announced anew, or marked as the start of speech, is the next burst and not this one's tail.
        return other.ssrc == header.ssrc && other.playout.codec() == payload.codec &&
               !(other.playout.finishing() && (talking || header.marker));
    });
    if (burst == m_bursts.end()) {
        const auto former = std::ranges::find_if(
            m_former, [&](const Former& other) { return other.ssrc == header.ssrc && now < other.until; });
        if (former != m_former.end() && former->played && !header.marker)
            return;
        burst = m_bursts.insert(m_bursts.begin(),
                                {.ssrc = header.ssrc,
                                 .playout = voice::Playout({.codec = payload.codec, .record = m_keepSpeech}),
                                 .began = now,
                                 .number = nextBurstNumber()});
        if (former != m_former.end() && !former->played) {
            burst->user = former->user;
            burst->playout.finish(now);
        } else {
            name(*burst);
        }
    }
    burst->lastPacket = now;
    burst->playout.push(header.sequence, header.timestamp, std::move(payload), now);
}

bool Reception::isAudible() const
{
    return std::ranges::any_of(m_bursts, [this](const Burst& burst) { return isPlayed(burst.user); });
}

void Reception::play(voice::Mixer& mixer, float gain, Instant now, event::Masking masking)
{
    for (Burst& burst : m_bursts) {
        if (!burst.playout.finishing() &&
            now - burst.lastPacket > (m_floorControl ? Duration(longestSilence) : Duration(longestDuplexSilence)))
            burst.playout.finish(now);
        voice::Block block = burst.playout.pull(now);
        if (!burst.leveller)
            burst.leveller = &m_levellers[burst.user];
        burst.leveller->apply(block);
        const bool played = isPlayed(burst.user);
        mixer.add(block, played ? gain : 0);
        ++burst.blocksBy.at(static_cast<std::size_t>(played ? masking : event::Masking::None));
        burst.peak = std::max(burst.peak, burst.playout.level().meter());
        // All bursts are taped at the same moments, so that the threads behind wake once for them all.
        if (const auto turn = now.time_since_epoch() / tapedPart;
            burst.playout.done() ||
            (std::exchange(burst.tapeTurn, turn) != turn && burst.playout.duration() >= burst.taped + tapedPart / 2))
            tape(burst);
        if (burst.playout.done())
            report(burst);
    }
    std::erase_if(m_bursts, [](const Burst& burst) { return burst.playout.done(); });
}

event::Masking Reception::Burst::masking() const
{
    const auto masked = std::span(blocksBy).subspan(1);
    if (2 * std::accumulate(masked.begin(), masked.end(), 0) < blocksBy[0])
        return event::Masking::None;
    return static_cast<event::Masking>(1 + (std::ranges::max_element(masked) - masked.begin()));
}

void Reception::tape(Burst& burst)
{
    burst.taped = std::chrono::duration_cast<std::chrono::milliseconds>(burst.playout.duration());
    if (burst.taped == 0ms)
        return;
    m_sink(event::Taped{.group = m_group,
                        .burst = burst.number,
                        .user = burst.user,
                        .began = burst.began,
                        .length = burst.taped,
                        .lostFrames = burst.playout.counts().lost,
                        .masking = burst.masking(),
                        .last = burst.playout.done(),
                        .speech = std::make_shared<const voice::Recorded>(burst.playout.takePart())});
}

void Reception::report(Burst& burst)
{
    for (Former& former : m_former)
        former.played = former.played || former.ssrc == burst.ssrc;
    event::Heard heard{.group = m_group,
                       .user = burst.user,
                       .length = std::chrono::duration_cast<std::chrono::milliseconds>(burst.playout.duration()),
                       .lostFrames = burst.playout.counts().lost,
                       .masking = burst.masking(),
                       .began = burst.began,
                       .jitter = burst.playout.jitter()};
    if (m_keepSpeech)
        heard.speech = std::make_shared<const voice::Samples>(burst.playout.takeRecording());
    if (heard.length > 0ms)
        m_sink(std::move(heard));
}

std::vector<event::TalkerLevel> Reception::takeLevels()
{
    std::vector<event::TalkerLevel> levels;
    levels.reserve(m_bursts.size());
    for (Burst& burst : m_bursts)
        levels.push_back({m_group, burst.user, std::exchange(burst.peak, 0.F)});
    return levels;
}

void Reception::flush(Instant now)
{
    setTalkers({}, now);
    voice::Mixer nowhere;
    for (Instant later = now; isActive(); later += voice::blockTime)
        play(nowhere, 0, later, event::Masking::Muted);
}

} // namespace wf::client
