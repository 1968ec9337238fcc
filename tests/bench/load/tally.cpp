#include "tally.h"

#include <cstdio>
#include <cstdlib>

namespace wf::bench {

void giveUp(const QString& reason)
{
    std::fprintf(stderr, "%s\n", qUtf8Printable(reason));
    std::_Exit(1);
}

void Tally::add()
{
    const std::scoped_lock lock(m_mutex);
    m_latest = Clock::now();
    if (++m_count == m_awaited)
        m_reached.notify_one();
}

Instant Tally::await(std::size_t count)
{
    std::unique_lock lock(m_mutex);
    m_awaited += count;
    if (!m_reached.wait_for(lock, 30s, [this] { return m_count >= m_awaited; }))
        giveUp(QString("%1 of %2 radios never %3").arg(m_awaited - m_count).arg(count).arg(m_what));
    return m_latest;
}

} // namespace wf::bench
