#include "sip/session_timer.h"

#include <algorithm>

namespace wf::sip {
namespace {

// Keeps a peer's "Session-Expires: 0" from making us spin.
constexpr std::chrono::seconds shortestInterval = 2s;

bool supportsTimer(const Message& message)
{
    return message.lists(u"Supported", u"timer") || message.lists(u"Require", u"timer");
}

QString refresherOf(const Message& message)
{
    return message.headerValue(u"Session-Expires").params.value(u"refresher").toLower();
}

QString sessionExpires(std::chrono::seconds interval, bool byUac)
{
    return QString::number(interval.count()) + (byUac ? ";refresher=uac" : ";refresher=uas");
}

} // namespace

void SessionTimer::propose(Message& request) const
{
    if (!request.lists(u"Supported", u"timer"))
        request.add("Supported", "timer");
    if (m_weRefresh)
        request.set("Session-Expires", sessionExpires(m_interval, *m_weRefresh));
    else if (m_peerMinimum || !request.has(u"Session-Expires"))
        request.set("Session-Expires", m_interval);
    if (m_peerMinimum)
        request.set("Min-SE", std::max(*m_peerMinimum, m_policy.minimum));
    else if (m_policy.minimum > SessionTimerPolicy().minimum)
        request.set("Min-SE", m_policy.minimum);
}

bool SessionTimer::raiseAfter(const Message& refusal)
{
    const auto minimum = refusal.seconds(u"Min-SE");
    if (refusal.status() != Status::SessionIntervalTooSmall || !minimum || minimum <= m_peerMinimum)
        return false;
    m_peerMinimum = minimum;
    m_interval = std::max(m_interval, *minimum);
    return true;
}

// 7.2: towards a peer without the extension we refresh for our own sake, to learn if it has gone.
void SessionTimer::accepted(const Message& response, Instant now)
{
    const auto granted = response.seconds(u"Session-Expires");
    m_interval = granted.value_or(m_interval);
    restart(refresherOf(response) != u"uas", granted.has_value(), now);
}

// Clause 10: tries again, but not without end.
void SessionTimer::refreshRefused(Instant now)
{
    if (!m_expiry)
        m_refresh = now + Duration(m_interval) / 2;
    else if (*m_expiry - now > Duration(m_interval) / 8)
        m_refresh = now + (*m_expiry - now) / 2;
}

std::optional<Message> SessionTimer::refusalOf(const Message& request) const
{
    const auto asked = request.seconds(u"Session-Expires");
    if (!asked || *asked >= m_policy.minimum || !supportsTimer(request))
        return std::nullopt;
    return Message::response(Status::SessionIntervalTooSmall).set("Min-SE", m_policy.minimum);
}

void SessionTimer::accept(const Message& request, Message& response, Instant now)
{
    const auto asked = request.seconds(u"Session-Expires");
    if (const auto minimum = request.seconds(u"Min-SE"); minimum > m_peerMinimum)
        m_peerMinimum = minimum;
    // We may shorten the interval, but not below the peer's minimum, and may not lengthen it.
    const std::chrono::seconds wanted = std::max(m_policy.interval, m_peerMinimum.value_or(0s));
    m_interval = std::min(asked.value_or(wanted), wanted);

    // Table 2.
    const bool supported = supportsTimer(request);
    const QString chosen = refresherOf(request);
    const bool weRefresh =
        !supported || (chosen.isEmpty() ? m_weRefresh.value_or(m_policy.preferToRefresh) : chosen == u"uas");
    restart(weRefresh, supported, now);
    response.set("Session-Expires", sessionExpires(m_interval, !weRefresh));
    if (supported && !response.lists(u"Require", u"timer"))
        response.add("Require", "timer");
    if (!response.lists(u"Supported", u"timer"))
        response.add("Supported", "timer");
}

// Clause 10.
void SessionTimer::restart(bool weRefresh, bool expires, Instant now)
{
    m_interval = std::max(m_interval, shortestInterval);
    const Duration interval = m_interval;
    const Duration margin = weRefresh ? 0s : std::min<Duration>(32s, interval / 3);
    m_weRefresh = weRefresh;
    m_refresh = weRefresh ? Deadline(now + interval / 2) : std::nullopt;
    m_expiry = expires ? Deadline(now + interval - margin) : std::nullopt;
}

SessionTimer::Due SessionTimer::advanceTo(Instant now)
{
    if (!expired(nextDeadline(), now))
        return Due::Nothing;
    m_refresh.reset();
    if (!expired(m_expiry, now))
        return Due::Refresh;
    m_expiry.reset();
    return Due::Expiry;
}

} // namespace wf::sip
