#pragma once

#include "base/time.h"

#include <QHash>
#include <QString>

namespace wf::sip {

// A table that a flood of keys cannot grow: it keeps at least the `Kept` that were touched last, and at most twice
// that.
template <class Value, qsizetype Kept = 32768>
class RecentKeys {
public:
    std::optional<Value> find(const QString& key) const
    {
        for (const auto* table : {&m_newer, &m_older}) {
            if (const auto found = table->find(key); found != table->end())
                return *found;
        }
        return std::nullopt;
    }
    void touch(const QString& key, const Value& value)
    {
        m_newer.insert(key, value);
        if (m_newer.size() >= Kept)
            m_older = std::exchange(m_newer, {});
    }

private:
    QHash<QString, Value> m_newer;
    QHash<QString, Value> m_older;
};

// For each key, allows `burst` things at once and then one in every `interval`.
class RateLimit {
public:
    RateLimit(Duration interval, int burst) : m_interval(interval), m_credit((burst - 1) * interval) {}

    // Until the next is allowed; zero if it is now.
    Duration wait(const QString& key, Instant now) const
    {
        return std::max(paidUntil(key, now) - m_credit - now, Duration::zero());
    }
    void spend(const QString& key, Instant now, qsizetype count = 1)
    {
        m_paidUntil.touch(key, paidUntil(key, now) + count * m_interval);
    }
    // Spends only if it is allowed.
    bool admit(const QString& key, Instant now, qsizetype count = 1)
    {
        const bool allowed = wait(key, now) == Duration::zero();
        if (allowed)
            spend(key, now, count);
        return allowed;
    }
    // Allows nothing before then.
    void hold(const QString& key, Instant until) { m_paidUntil.touch(key, paidUntil(key, until + m_credit)); }

private:
    Instant paidUntil(const QString& key, Instant atLeast) const
    {
        return std::max(m_paidUntil.find(key).value_or(atLeast), atLeast);
    }

    Duration m_interval;
    Duration m_credit;
    RecentKeys<Instant> m_paidUntil;
};

} // namespace wf::sip
