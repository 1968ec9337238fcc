#pragma once

#include "client/events.h"

#include <QHash>

#include <map>

namespace wf::trace {

// TS 22.179 6.15.3.2, KPI 1: 95 % of requests are to be granted in less.
inline constexpr auto accessTarget = 300ms;

// Access times and the state of the speech heard, for one group or for all.
class Figures {
public:
    void addGrant(std::chrono::milliseconds access);
    void addWait() { ++m_waits; }
    void addBurst(const event::Heard& heard);

    int grants() const { return m_grants; }
    int waits() const { return m_waits; }
    // By nearest rank, so it is always a time that was measured. 100 gives the worst.
    std::chrono::milliseconds access(int percentile) const;

    int bursts() const { return m_bursts; }
    double lossPercent() const;
    // The mean and the highest of each burst's worst.
    Duration jitter() const { return m_bursts == 0 ? Duration{} : m_jitterSum / m_bursts; }
    Duration worstJitter() const { return m_worstJitter; }

private:
    std::map<std::chrono::milliseconds, int> m_grantsByAccess;
    int m_grants = 0;
    int m_waits = 0;
    int m_bursts = 0;
    qint64 m_lostFrames = 0;
    std::chrono::milliseconds m_heard{};
    Duration m_jitterSum{};
    Duration m_worstJitter{};
};

// Decides which events count. Access time is that of the first grant of a press that did not wait in the queue.
class Quality {
public:
    void apply(const event::Requesting& requesting);
    void apply(const event::Queued& queued) { settle(queued.group, {}); }
    void apply(const event::Offered& offered) { settle(offered.group, {}); }
    void apply(const event::Granted& granted) { settle(granted.group, granted.access); }
    void apply(const event::Released& released) { m_asking.remove(released.group); }
    void apply(const event::Heard& heard);
    void apply(const event::Patch& patch);
    void reset();

    const Figures& overall() const { return m_overall; }
    const std::map<QString, Figures>& groups() const { return m_groups; }

private:
    // A press on patched groups is told once for each of them, but is one press.
    enum class Counts { Everywhere, ForGroupOnly };

    void settle(const QString& group, std::optional<std::chrono::milliseconds> access);

    Figures m_overall;
    std::map<QString, Figures> m_groups;
    QHash<QString, Counts> m_asking;
    QHash<QString, QStringList> m_patches;
};

} // namespace wf::trace
