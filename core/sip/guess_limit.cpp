#include "sip/guess_limit.h"

#include <span>

namespace wf::sip {
namespace {

constexpr auto waitUnderAttack = 1min;

QString attemptKey(const GuessLimit::Attempt& attempt, const QString& place)
{
    return place + u'\n' + attempt.name;
}

} // namespace

QString networkOf(const QHostAddress& host)
{
    bool isIpv4 = false;
    if (const quint32 ipv4 = host.toIPv4Address(&isIpv4); isIpv4)
        return QHostAddress(ipv4).toString();
    Q_IPV6ADDR bytes = host.toIPv6Address();
    std::ranges::fill(std::span(bytes.c).last(8), 0);
    return QHostAddress(bytes).toString();
}

std::optional<QString> GuessLimit::familiarKey(const Attempt& attempt) const
{
    for (const QString& place : {attempt.nonce, attempt.from.toString()}) {
        if (const QString key = attemptKey(attempt, place); m_familiar.find(key))
            return key;
    }
    return std::nullopt;
}

// One who is signed in does not share the fate of a stranger behind the same NAT.
QString GuessLimit::guesser(const Attempt& attempt) const
{
    return familiarKey(attempt).value_or(attemptKey(attempt, networkOf(attempt.from.host)));
}

void GuessLimit::noteWrong(const Attempt& attempt, Instant now)
{
    const bool nameIsCalm = m_byName.admit(attempt.name, now);
    const bool networkIsCalm = m_byNetwork.admit(networkOf(attempt.from.host), now);
    if (nameIsCalm && networkIsCalm)
        m_byGuesser.spend(guesser(attempt), now);
    else
        m_byGuesser.hold(guesser(attempt), now + waitUnderAttack);
}

void GuessLimit::noteRight(const Attempt& attempt)
{
    m_familiar.touch(attemptKey(attempt, attempt.nonce), true);
    m_familiar.touch(attemptKey(attempt, attempt.from.toString()), true);
}

void GuessLimit::passOn(const Attempt& attempt, const QString& nonce)
{
    if (m_familiar.find(attemptKey(attempt, attempt.nonce)))
        m_familiar.touch(attemptKey(attempt, nonce), true);
}

} // namespace wf::sip
