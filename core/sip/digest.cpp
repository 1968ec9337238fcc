#include "sip/digest.h"

#include "sip/grammar.h"

#include <QCryptographicHash>

#include <algorithm>

namespace wf::sip {
namespace {

bool hasKnownAlgorithm(const Params& params)
{
    return !params.has(u"algorithm") || sameText(params.value(u"algorithm"), u"MD5") || usesSha256(params);
}

bool canAnswer(const Params& challenge)
{
    return hasKnownAlgorithm(challenge) && challenge.has(u"nonce") &&
           (!challenge.has(u"qop") || splitList(challenge.value(u"qop")).contains(u"auth", Qt::CaseInsensitive));
}

} // namespace

std::optional<Params> digestParams(const QString& header)
{
    if (!header.startsWith(u"Digest ", Qt::CaseInsensitive))
        return std::nullopt;
    return Params::parse(QStringView(header).sliced(header.indexOf(u' ')), u',');
}

bool usesSha256(const Params& params)
{
    return sameText(params.value(u"algorithm"), u"SHA-256");
}

std::optional<QString> digestResponse(const Params& params, const QString& method, const DigestSecret& secret)
{
    if (!hasKnownAlgorithm(params))
        return std::nullopt;
    const auto algorithm = usesSha256(params) ? QCryptographicHash::Sha256 : QCryptographicHash::Md5;
    const auto hash = [algorithm](const QStringList& parts) {
        return QString::fromLatin1(QCryptographicHash::hash(parts.join(u':').toUtf8(), algorithm).toHex());
    };
    // Worked out even if it is stored, so that the time taken does not tell who exists.
    const QString computed = hash({params.value(u"username"), params.value(u"realm"), secret.password});
    const QString& stored = usesSha256(params) ? secret.sha256 : secret.md5;
    QStringList parts{stored.isEmpty() ? computed : stored, params.value(u"nonce")};
    if (params.has(u"qop"))
        parts << params.value(u"nc") << params.value(u"cnonce") << params.value(u"qop");
    return hash(parts << hash({method, params.value(u"uri")}));
}

DigestClient::Challenge DigestClient::learn(const Message& response, const net::Address& server)
{
    const bool proxy = response.status() == Status::ProxyAuthenticationRequired;
    std::optional<Params> best;
    for (const QString& line : response.lines(proxy ? u"Proxy-Authenticate" : u"WWW-Authenticate")) {
        const auto offered = digestParams(line);
        if (offered && canAnswer(*offered) && (!best || (usesSha256(*offered) && !usesSha256(*best))))
            best = offered;
    }
    if (!best || !m_credentials)
        return Challenge::Unanswerable;

    auto realm = std::find_if(m_realms.begin(), m_realms.end(),
                              [&](const Realm& known) { return known.server == server && known.proxy == proxy; });
    if (realm == m_realms.end())
        realm = m_realms.insert(realm, {server, proxy});
    if (realm->challenge.value(u"nonce") != best->value(u"nonce"))
        realm->nonceCount = 0;
    realm->challenge = *best;
    return sameText(best->value(u"stale"), u"true") ? Challenge::Stale : Challenge::Fresh;
}

void DigestClient::sign(Message& request, const net::Address& server)
{
    bool isSigned = false;
    for (Realm& realm : m_realms) {
        if (realm.server != server)
            continue;
        request.set(realm.proxy ? "Proxy-Authorization" : "Authorization", authorization(realm, request));
        isSigned = true;
    }
    if (m_credentials && !isSigned && !request.lists(u"Supported", sha256OptionTag))
        request.add("Supported", sha256OptionTag.toString());
}

// RFC 3261 22.4 and RFC 7616 3.4.
QString DigestClient::authorization(Realm& realm, const Message& request) const
{
    const Params& challenge = realm.challenge;
    Params params;
    params.setQuoted("username", m_credentials->user)
        .setQuoted("realm", challenge.value(u"realm"))
        .setQuoted("nonce", challenge.value(u"nonce"))
        .setQuoted("uri", request.requestUri().toString())
        .set("algorithm", usesSha256(challenge) ? "SHA-256" : "MD5");
    if (challenge.has(u"qop")) {
        params.set("qop", "auth")
            .set("nc", QString::number(++realm.nonceCount, 16).rightJustified(8, u'0'))
            .setQuoted("cnonce", randomToken());
    }
    if (challenge.has(u"opaque"))
        params.setQuoted("opaque", challenge.value(u"opaque"));
    params.setQuoted("response", *digestResponse(params, request.methodName(), m_credentials->password));

    QStringList items;
    for (const Params::Param& param : params.all())
        items += param.name + u'=' + (param.quoted ? quoted(param.value) : param.value);
    return "Digest " + items.join(u", ");
}

} // namespace wf::sip
