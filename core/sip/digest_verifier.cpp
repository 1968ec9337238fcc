#include "sip/digest_verifier.h"

#include <QMessageAuthenticationCode>

namespace wf::sip {
namespace {

constexpr qsizetype longestAccount = 128;
// "Not allowed", of TS 24.379 4.4: its reason is in the text.
constexpr int generalWarning = 100;

// Takes the same time wherever they differ.
bool sameSecret(const QString& a, const QString& b)
{
    if (a.size() != b.size())
        return false;
    int difference = 0;
    for (qsizetype i = 0; i < a.size(); ++i)
        difference |= a[i].unicode() ^ b[i].unicode();
    return difference == 0;
}

std::optional<Params> credentialsFor(const QString& realm, const Message& request)
{
    for (const QString& line : request.lines(u"Authorization")) {
        if (auto params = digestParams(line); params && params->value(u"realm") == realm)
            return params;
    }
    return std::nullopt;
}

} // namespace

Message tryLater(const QString& why, Duration wait)
{
    const auto seconds = std::max(std::chrono::ceil<std::chrono::seconds>(wait), 1s);
    return Message::response(Status::ServiceUnavailable)
        .set("Retry-After", seconds)
        .addWarning({}, {generalWarning, QString("%1; try again in %2 s").arg(why).arg(seconds.count())});
}

DigestVerifier::DigestVerifier(QString realm, SecretLookup lookup, std::size_t mostNonces)
    : m_realm(std::move(realm)),
      m_lookup(std::move(lookup)),
      m_secret((randomToken() + randomToken()).toLatin1()),
      m_mostNonces(mostNonces)
{}

// The "uri" parameter is not compared with the Request-URI, which a proxy may have changed (RFC 3261 22.4). The nonce
// count already stops a header from being used twice.
Result<QString, Message> DigestVerifier::verify(const Message& request, Instant now, const net::Address& from)
{
    const auto params = credentialsFor(m_realm, request);
    if (!params || params->value(u"response").isEmpty())
        return Failure{challenge(request, newNonce(now, from.host), false)};

    // The password is not looked at without a good nonce. So a guess takes a round trip, and nobody can make one in
    // the name of another address. Stale also covers a nonce from before a restart.
    const GuessLimit::Attempt attempt = attemptOf(*params, from);
    const auto issued = issueTime(attempt.nonce, from.host);
    if (!issued || *issued + nonceLifetime <= now || *issued <= m_forgottenUpTo) {
        const QString nonce = newNonce(now, from.host);
        if (issued)
            m_guesses.passOn(attempt, nonce);
        return Failure{challenge(request, nonce, true)};
    }
    if (const Duration wait = m_guesses.wait(attempt, now); wait > 0s)
        return Failure{tryLater("too many wrong passwords", wait)};

    const QString user = params->value(u"username");
    const auto secret = m_lookup(user);
    const auto expected = digestResponse(*params, request.methodName(), secret.value_or(DigestSecret()));
    if (!expected)
        return Failure{challenge(request, newNonce(now, from.host), false)};
    if (!sameSecret(*expected, params->value(u"response").toLower()) || !secret) {
        m_guesses.noteWrong(attempt, now);
        return Failure{Message::response(Status::Forbidden)};
    }

    const quint32 count = params->has(u"qop") ? params->value(u"nc").toUInt(nullptr, 16) : 1;
    if (!spend(attempt.nonce, *issued, count, now))
        return Failure{challenge(request, newNonce(now, from.host), true)};
    m_guesses.noteRight(attempt);
    return user;
}

bool DigestVerifier::isFamiliar(const Message& request, const net::Address& from) const
{
    const auto params = credentialsFor(m_realm, request);
    return params && m_guesses.isFamiliar(attemptOf(*params, from));
}

QString DigestVerifier::accountOf(const QString& user) const
{
    return user.endsWith(u'@' + m_realm) ? user.chopped(m_realm.size() + 1) : user;
}

GuessLimit::Attempt DigestVerifier::attemptOf(const Params& credentials, const net::Address& from) const
{
    return {accountOf(credentials.value(u"username")).left(longestAccount), credentials.value(u"nonce"), from};
}

bool DigestVerifier::spend(const QString& nonce, Instant issued, quint32 count, Instant now)
{
    const bool fresh = m_usedNonces[{issued, nonce}].admit(count);
    while (m_usedNonces.size() > m_mostNonces || m_usedNonces.begin()->first.first + nonceLifetime <= now)
        m_forgottenUpTo = m_usedNonces.extract(m_usedNonces.begin()).key().first;
    return fresh;
}

bool DigestVerifier::Counts::admit(quint32 count)
{
    if (count > highest) {
        seen <<= count - highest;
        highest = count;
    }
    const quint32 age = highest - count;
    if (count == 0 || age >= seen.size() || seen[age])
        return false;
    seen[age] = true;
    return true;
}

Message DigestVerifier::challenge(const Message& request, const QString& nonce, bool stale) const
{
    const bool knowsSha256 =
        request.lists(u"Supported", sha256OptionTag) || usesSha256(credentialsFor(m_realm, request).value_or(Params()));

    Message response = Message::response(Status::Unauthorized);
    const auto offer = [&](const char* algorithm) {
        response.add("WWW-Authenticate", "Digest realm=" + quoted(m_realm) + ", nonce=" + quoted(nonce) +
                                             ", algorithm=" + algorithm + ", qop=\"auth\"" +
                                             (stale ? ", stale=true" : ""));
    };
    // Some peers read only the first, and some give up at the sight of another algorithm.
    offer("MD5");
    if (knowsSha256)
        offer("SHA-256");
    return response;
}

// A nonce carries its own time and seal, so a challenge leaves nothing to remember. It is good from one address.
QString DigestVerifier::newNonce(Instant now, const QHostAddress& host) const
{
    const QString stamp = QString::number(now.time_since_epoch().count(), 16) + u'.' + randomToken().left(12);
    return stamp + u'.' + seal(stamp, host);
}

QString DigestVerifier::seal(const QString& stamp, const QHostAddress& host) const
{
    const QByteArray text = QString(stamp + u' ' + networkOf(host)).toUtf8();
    return QString::fromLatin1(
        QMessageAuthenticationCode::hash(text, m_secret, QCryptographicHash::Sha256).first(16).toHex());
}

std::optional<Instant> DigestVerifier::issueTime(const QString& nonce, const QHostAddress& host) const
{
    const qsizetype dot = nonce.lastIndexOf(u'.');
    if (dot < 0 || !sameSecret(seal(nonce.first(dot), host), nonce.sliced(dot + 1)))
        return std::nullopt;
    return Instant(Duration(nonce.first(nonce.indexOf(u'.')).toLongLong(nullptr, 16)));
}

} // namespace wf::sip
