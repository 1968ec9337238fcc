#include "voice/splice.h"

#include "wire/packet/media/amr_wb.h"

#include <algorithm>
#include <cmath>

namespace wf::voice {
namespace {

// Twice what a server sends again after a fall-back.
constexpr Duration spliceMemory = 6s;
constexpr std::size_t mostSeenPackets = 4096;
constexpr std::size_t mostOwnSources = 8;

} // namespace

void Splice::exclude(Ssrc own)
{
    if (m_own.empty() || m_own.back() != own)
        m_own.push_back(own);
    if (m_own.size() > mostOwnSources)
        m_own.pop_front();
}

std::optional<std::uint16_t> Splice::admit(const wire::RtpHeader& header, std::size_t frames, Path path, Instant now)
{
    const bool multicast = path == Path::Multicast;
    if (multicast && std::ranges::count(m_own, header.ssrc) > 0)
        return {};
    const auto isTwin = [&](const Seen& seen) {
        return seen.timestamp == header.timestamp && seen.ssrc == header.ssrc && seen.path != path;
    };
    if ((multicast || m_seenByMulticast > 0) && std::ranges::any_of(m_seen, isTwin))
        return {};

    const std::uint16_t renumbered = renumber(header, frames, path);
    m_seen.push_back({now, header.ssrc, header.timestamp, header.sequence, renumbered, path});
    m_seenByMulticast += multicast ? 1 : 0;
    while (m_seen.size() > mostSeenPackets || m_seen.front().at < now - spliceMemory) {
        m_seenByMulticast -= m_seen.front().path == Path::Multicast ? 1U : 0U;
        m_seen.pop_front();
    }
    return renumbered;
}

// On one path the numbers keep their distances. Across a change, the timestamps tell how many packets lie between.
std::uint16_t Splice::renumber(const wire::RtpHeader& header, std::size_t frames, Path path) const
{
    const auto last =
        std::find_if(m_seen.rbegin(), m_seen.rend(), [&](const Seen& seen) { return seen.ssrc == header.ssrc; });
    if (last == m_seen.rend())
        return header.sequence;
    if (last->path == path)
        return static_cast<std::uint16_t>(last->renumbered + header.sequence - last->sequence);
    const double ticks = static_cast<std::int32_t>(header.timestamp - last->timestamp);
    const auto ticksPerPacket = static_cast<double>(std::max<std::size_t>(frames, 1) * wire::amrWbTicksPerFrame);
    return static_cast<std::uint16_t>(last->renumbered + std::llround(ticks / ticksPerPacket));
}

} // namespace wf::voice
