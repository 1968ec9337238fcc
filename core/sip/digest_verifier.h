#pragma once

#include "base/result.h"
#include "base/time.h"
#include "sip/digest.h"
#include "sip/guess_limit.h"

#include <bitset>
#include <functional>
#include <map>

namespace wf::sip {

// The server's side of digest authentication (RFC 3261 22, RFC 8760).
class DigestVerifier {
public:
    // The secret of a digest user name, which some clients give as NAME and some as NAME@DOMAIN.
    using SecretLookup = std::function<std::optional<DigestSecret>(const QString& user)>;

    static constexpr Duration nonceLifetime = 1h;

    DigestVerifier(QString realm, SecretLookup lookup, std::size_t mostNonces = 65536);

    // The authenticated user name, or the response to send: 401 for no credentials, an old nonce or a replay;
    // 403 for a wrong password and an unknown user alike; 503 for a sender who has guessed too often.
    Result<QString, Message> verify(const Message& request, Instant now, const net::Address& from = {});
    // It seems to be from a client that has shown the right password. This is no proof.
    bool isFamiliar(const Message& request, const net::Address& from) const;
    // NAME, of either form.
    QString accountOf(const QString& user) const;

private:
    // The nonce counts seen lately; bit n stands for highest - n.
    struct Counts {
        quint32 highest = 0;
        std::bitset<1024> seen;

        bool admit(quint32 count);
    };

    GuessLimit::Attempt attemptOf(const Params& credentials, const net::Address& from) const;
    bool spend(const QString& nonce, Instant issued, quint32 count, Instant now);
    Message challenge(const Message& request, const QString& nonce, bool stale) const;
    QString newNonce(Instant now, const QHostAddress& host) const;
    QString seal(const QString& stamp, const QHostAddress& host) const;
    std::optional<Instant> issueTime(const QString& nonce, const QHostAddress& host) const;

    QString m_realm;
    SecretLookup m_lookup;
    QByteArray m_secret;
    std::map<std::pair<Instant, QString>, Counts> m_usedNonces; // oldest first
    std::size_t m_mostNonces;
    Instant m_forgottenUpTo = Instant::min(); // a nonce whose counts may have been dropped is spent
    GuessLimit m_guesses;
};

// A 503 that says why, and for how long.
Message tryLater(const QString& why, Duration wait);

} // namespace wf::sip
