#include "voice/timeline.h"

#include "wire/packet/media/speech.h"

#include <algorithm>
#include <cmath>

namespace wf::voice {
namespace {

constexpr std::int64_t furthestStraggler = 1000; // packets
constexpr std::int64_t longestLossAtJump = 50;   // packets
constexpr Duration longestUntimedLoss = 3s;
constexpr Duration longestUntimedPause = 500ms;

} // namespace

Timeline::Place Timeline::place(std::uint16_t sequence, std::uint32_t timestamp, std::int64_t frames, Instant arrival)
{
    Place place;
    if (m_newest) {
        const Newest& last = *m_newest;
        const std::int64_t step = static_cast<std::int16_t>(sequence - last.sequence);
        const double ticks = static_cast<std::int32_t>(timestamp - last.timestamp);
        const std::int64_t ahead = std::llround(ticks / m_codec.ticksIn(m_codec.frameTime));
        const std::int64_t missing = std::max<std::int64_t>(step - 1, 0);

        // A timestamp is believed if the packet adds something, and if lost packets and the clock explain the gap.
        const Duration loss = std::min<Duration>(missing * wire::longestPacketTime, longestUntimedLoss);
        const std::int64_t explained =
            last.frames + (loss + (arrival - last.arrival) + longestUntimedPause) / m_codec.frameTime;
        const bool follows = ahead >= 0 && ahead + frames > last.frames && ahead <= explained;
        if (step <= 0 && (!follows || ahead == 0)) {
            if (const auto straggler = placeStraggler(step, ahead))
                return *straggler;
        }

        place = {.packet = last.place.packet + missing + 1, .frame = last.place.frame + ahead, .jumped = !follows};
        if (place.jumped) {
            place.frame = last.place.frame + last.frames * (1 + (missing <= longestLossAtJump ? missing : 0));
            m_lastJump = place;
        }
    }
    m_newest = {.sequence = sequence, .timestamp = timestamp, .frames = frames, .arrival = arrival, .place = place};
    return place;
}

// A packet that was overtaken or repeated. None if it looks more as if the sender has started numbering again.
std::optional<Timeline::Place> Timeline::placeStraggler(std::int64_t step, std::int64_t ahead) const
{
    const std::int64_t packet = m_newest->place.packet + step;
    if (-step > furthestStraggler)
        return std::nullopt;
    if (m_lastJump && packet < m_lastJump->packet)
        return Place{.packet = packet, .frame = m_lastJump->frame - (m_lastJump->packet - packet) * m_newest->frames};
    if (ahead <= 0 && -ahead <= -step * wire::longestPacketTime / m_codec.frameTime + furthestStraggler)
        return Place{.packet = packet, .frame = m_newest->place.frame + ahead};
    return std::nullopt;
}

} // namespace wf::voice
