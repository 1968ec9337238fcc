#pragma once

#include "net/address.h"
#include "sip/rate_limit.h"

namespace wf::sip {

// Slows the guessing of passwords. Whoever guessed wrong is made to wait, and never the name as such, so a stranger
// cannot lock its owner out. It does not know which names exist.
class GuessLimit {
public:
    struct Attempt {
        QString name;
        QString nonce;
        net::Address from;
    };

    // Until its password may be looked at.
    Duration wait(const Attempt& attempt, Instant now) const { return m_byGuesser.wait(guesser(attempt), now); }
    void noteWrong(const Attempt& attempt, Instant now);
    void noteRight(const Attempt& attempt);
    // The right password has come with this nonce, or from this port.
    bool isFamiliar(const Attempt& attempt) const { return familiarKey(attempt).has_value(); }
    // The attempt's nonce is being replaced.
    void passOn(const Attempt& attempt, const QString& nonce);

private:
    std::optional<QString> familiarKey(const Attempt& attempt) const;
    QString guesser(const Attempt& attempt) const;

    RateLimit m_byGuesser{10s, 10};
    // Past either of these, each wrong guess costs its sender much more.
    RateLimit m_byName{10s, 30};
    RateLimit m_byNetwork{1s, 100};
    RecentKeys<bool> m_familiar;
};

// What one subscriber has to itself: an IPv4 address, or the first 64 bits of an IPv6 one.
QString networkOf(const QHostAddress& host);

} // namespace wf::sip
