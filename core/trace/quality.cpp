#include "trace/quality.h"

namespace wf::trace {

void Figures::addGrant(std::chrono::milliseconds access)
{
    ++m_grantsByAccess[access];
    ++m_grants;
}

void Figures::addBurst(const event::Heard& heard)
{
    ++m_bursts;
    m_lostFrames += heard.lostFrames;
    m_heard += heard.length;
    m_jitterSum += heard.jitter;
    m_worstJitter = std::max(m_worstJitter, heard.jitter);
}

std::chrono::milliseconds Figures::access(int percentile) const
{
    qint64 rank = (qint64{m_grants} * percentile + 99) / 100;
    for (const auto& [access, count] : m_grantsByAccess) {
        rank -= count;
        if (rank <= 0)
            return access;
    }
    return {};
}

double Figures::lossPercent() const
{
    const qint64 frames = std::max<qint64>(m_heard / 20ms, m_lostFrames);
    return frames == 0 ? 0 : 100.0 * static_cast<double>(m_lostFrames) / static_cast<double>(frames);
}

void Quality::apply(const event::Requesting& requesting)
{
    // A direct call's grant may wait for someone to answer, or need no request at all.
    if (requesting.group != directCall)
        m_asking.insert(requesting.group, Counts::Everywhere);
}

void Quality::apply(const event::Heard& heard)
{
    m_overall.addBurst(heard);
    m_groups[heard.group].addBurst(heard);
}

void Quality::apply(const event::Patch& patch)
{
    if (patch.active)
        m_patches.insert(patch.patch, patch.groups);
    else
        m_patches.remove(patch.patch);
}

void Quality::reset()
{
    m_overall = {};
    m_groups.clear();
}

void Quality::settle(const QString& group, std::optional<std::chrono::milliseconds> access)
{
    if (!m_asking.contains(group))
        return;
    const auto count = [&](Figures& figures) { access ? figures.addGrant(*access) : figures.addWait(); };
    count(m_groups[group]);
    if (m_asking.take(group) == Counts::ForGroupOnly)
        return;
    count(m_overall);
    for (const QStringList& patched : std::as_const(m_patches)) {
        for (const QString& other : patched) {
            if (patched.contains(group) && m_asking.contains(other))
                m_asking.insert(other, Counts::ForGroupOnly);
        }
    }
}

} // namespace wf::trace
