#include "sip/digest_verifier.h"

#include "sip/digest.h"

#include <QMessageAuthenticationCode>

namespace wf::sip {
namespace {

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

DigestVerifier::DigestVerifier(QString realm, PasswordLookup lookup, Offer offer)
    : m_realm(std::move(realm)),
      m_lookup(std::move(lookup)),
      m_offer(offer),
      m_secret((randomToken() + randomToken()).toLatin1())
{}

// The "uri" parameter is not compared with the Request-URI, which a proxy may have changed (RFC 3261 22.4). The nonce
// count already stops a header from being used twice.
Result<QString, Message> DigestVerifier::verify(const Message& request, Instant now)
{
    const auto params = credentialsFor(m_realm, request);
    if (!params || params->value(u"response").isEmpty() || (m_offer == Offer::Sha256Only && !usesSha256(*params)))
        return Failure{challenge(request, now, false)};

    const QString user = params->value(u"username");
    const auto password = m_lookup(user);
    const auto expected = digestResponse(*params, request.methodName(), password.value_or(QString()));
    if (!expected)
        return Failure{challenge(request, now, false)};
    if (!sameSecret(*expected, params->value(u"response").toLower()) || !password)
        return Failure{Message::response(Status::Forbidden)};

    while (!m_usedNonces.empty() && m_usedNonces.begin()->first.first + nonceLifetime <= now)
        m_usedNonces.erase(m_usedNonces.begin());
    // The password is right, so stale=true: this also covers a nonce from before a restart.
    const QString nonce = params->value(u"nonce");
    const auto issued = issueTime(nonce);
    const quint32 count = params->has(u"qop") ? params->value(u"nc").toUInt(nullptr, 16) : 1;
    if (!issued || *issued + nonceLifetime <= now || !m_usedNonces[{*issued, nonce}].admit(count))
        return Failure{challenge(request, now, true)};
    return user;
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

// A nonce carries its own time and seal, so a challenge leaves nothing to remember.
Message DigestVerifier::challenge(const Message& request, Instant now, bool stale) const
{
    const QString stamp = QString::number(now.time_since_epoch().count(), 16) + u'.' + randomToken().left(12);
    const QString nonce = stamp + u'.' + seal(stamp);
    const bool knowsSha256 =
        request.lists(u"Supported", sha256OptionTag) || usesSha256(credentialsFor(m_realm, request).value_or(Params()));

    Message response = Message::response(Status::Unauthorized);
    const auto offer = [&](const char* algorithm) {
        response.add("WWW-Authenticate", "Digest realm=" + quoted(m_realm) + ", nonce=" + quoted(nonce) +
                                             ", algorithm=" + algorithm + ", qop=\"auth\"" +
                                             (stale ? ", stale=true" : ""));
    };
    if (m_offer != Offer::Sha256Only)
        offer("MD5"); // first, for peers that read no further
    if (m_offer != Offer::ToSuitPeer || knowsSha256)
        offer("SHA-256");
    return response;
}

QString DigestVerifier::seal(const QString& text) const
{
    return QString::fromLatin1(
        QMessageAuthenticationCode::hash(text.toUtf8(), m_secret, QCryptographicHash::Sha256).first(16).toHex());
}

std::optional<Instant> DigestVerifier::issueTime(const QString& nonce) const
{
    if (!sameSecret(seal(nonce.section(u'.', 0, 1)), nonce.section(u'.', 2)))
        return std::nullopt;
    return Instant(Duration(nonce.section(u'.', 0, 0).toLongLong(nullptr, 16)));
}

} // namespace wf::sip
