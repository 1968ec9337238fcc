#include "client/twins.h"

#include <algorithm>

namespace wf::client {
namespace {

// More than a server replays to one who answers late.
constexpr auto furthestApart = 4s;
constexpr auto twinPatience = 1s;

} // namespace

Twins::Twins(wire::Codec codec)
    : m_furthestApart(static_cast<std::int32_t>(wire::factsOf(codec).ticksIn(furthestApart)))
{}

void Twins::link(const QStringList& groups, const QString& patch, bool active)
{
    for (const QString& group : groups) {
        if (active)
            m_patchOf.insert(group, patch);
        else
            m_patchOf.remove(group);
    }
}

bool Twins::admit(const QString& group, std::uint32_t timestamp, Instant now)
{
    const auto patch = m_patchOf.constFind(group);
    if (patch == m_patchOf.cend())
        return true;
    std::erase_if(m_bursts, [now](const Burst& burst) { return burst.until <= now; });
    const auto same = std::ranges::find_if(m_bursts, [&](const Burst& burst) {
        const auto apart = static_cast<std::int32_t>(timestamp - burst.timestamp);
        return burst.patch == *patch && apart > -m_furthestApart && apart < m_furthestApart;
    });
    if (same != m_bursts.end() && same->group != group)
        return false;
    (same == m_bursts.end() ? m_bursts.emplace_back() : *same) = {*patch, group, timestamp, now + twinPatience};
    return true;
}

} // namespace wf::client
