#include "wire/packet/media/rtp_statistics.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace wf::wire {
namespace {

constexpr std::size_t maxSources = 31;
constexpr int maxDropout = 3000;
constexpr int maxMisorder = 100;

} // namespace

// A.1, without the probation: floor control has already vouched for the source.
bool RtpStatistics::Source::count(std::uint16_t sequence)
{
    const int step = static_cast<std::int16_t>(sequence - highest);
    const bool jumped = step >= maxDropout || step < -maxMisorder;
    if (received == 0 || (jumped && restartsAt == sequence)) {
        first = highest = sequence;
        received = expectedPrior = receivedPrior = 0;
        restartsAt.reset();
    } else if (jumped) {
        restartsAt = static_cast<std::uint16_t>(sequence + 1);
        return false;
    } else if (step > 0) {
        highest += static_cast<std::uint32_t>(step);
    }
    ++received;
    return true;
}

// A.3
ReportBlock RtpStatistics::Source::report(Ssrc ssrc, Instant now)
{
    const std::uint32_t expected = highest - first + 1;
    const std::int64_t expectedNow = expected - expectedPrior;
    const std::int64_t lostNow = expectedNow - (received - receivedPrior);
    expectedPrior = expected;
    receivedPrior = received;

    using ShortNtp = std::chrono::duration<std::int64_t, std::ratio<1, 65536>>;
    const auto delay = std::chrono::duration_cast<ShortNtp>(now - senderReportAt.value_or(now));
    return {.source = ssrc,
            .fractionLost = static_cast<std::uint8_t>(lostNow > 0 ? lostNow * 256 / expectedNow : 0),
            .cumulativeLost = static_cast<std::int32_t>(expected - received),
            .highestSequence = highest,
            .jitter = static_cast<std::uint32_t>(jitter),
            .lastSenderReport = lastSenderReport,
            .delaySinceSenderReport = static_cast<std::uint32_t>(delay.count())};
}

void RtpStatistics::sent(const RtpHeader& header, std::size_t payloadSize, Instant now)
{
    // 6.4.1: the counts start again with a new SSRC.
    if (std::exchange(m_sendingAs, header.ssrc) != header.ssrc)
        m_sent = {};
    m_sent.rtpTimestamp = header.timestamp;
    ++m_sent.packets;
    m_sent.octets += static_cast<std::uint32_t>(payloadSize);
    m_sentAt = now;
    m_reportsAsSender = 2;
}

void RtpStatistics::received(const RtpHeader& header, Instant now)
{
    Source& from = source(header.ssrc, now);
    if (!from.count(header.sequence))
        return;

    // A.8. Across the start of a burst the change of transit time measures the pause, not the network.
    const std::uint32_t transit = ticks(now.time_since_epoch()) - header.timestamp;
    if (from.received > 1 && !header.marker) {
        const double change = static_cast<std::int32_t>(transit - from.transit);
        from.jitter += (std::abs(change) - from.jitter) / 16;
    }
    from.transit = transit;
}

void RtpStatistics::received(const RtcpReport& report, Instant now)
{
    if (report.sender) {
        Source& from = source(report.ssrc, now);
        from.lastSenderReport = static_cast<std::uint32_t>(static_cast<std::uint64_t>(report.sender->ntpTime) >> 16);
        from.senderReportAt = now;
    }
    for (const Ssrc leaving : report.leaving)
        m_sources.erase(leaving);
}

RtcpReport RtpStatistics::makeReport(Ssrc ssrc, std::string cname, Instant now, NtpTime wallClock)
{
    RtcpReport report{.ssrc = ssrc, .cname = std::move(cname)};
    if (m_reportsAsSender > 0 && ssrc == m_sendingAs) {
        --m_reportsAsSender;
        report.sender = m_sent;
        report.sender->ntpTime = wallClock;
        report.sender->rtpTimestamp += ticks(now - m_sentAt);
    }
    for (auto& [id, from] : m_sources) {
        if (from.received != from.receivedPrior)
            report.blocks.push_back(from.report(id, now));
    }
    return report;
}

RtpStatistics::Source& RtpStatistics::source(Ssrc ssrc, Instant now)
{
    if (m_sources.size() == maxSources && !m_sources.contains(ssrc))
        m_sources.erase(std::ranges::min_element(m_sources, {}, [](const auto& each) { return each.second.heardAt; }));
    Source& found = m_sources[ssrc];
    found.heardAt = now;
    return found;
}

std::uint32_t RtpStatistics::ticks(Duration time) const
{
    // In two parts, because the product would overflow after long enough an uptime.
    return static_cast<std::uint32_t>(time / 1s * m_clockRate + time % 1s * m_clockRate / 1s);
}

} // namespace wf::wire
