#pragma once

#include "base/result.h"
#include "base/time.h"
#include "sip/message.h"

#include <bitset>
#include <functional>
#include <map>

namespace wf::sip {

// The server's side of digest authentication (RFC 3261 22, RFC 8760).
class DigestVerifier {
public:
    // The password of a digest user name, which some clients give as NAME and some as NAME@DOMAIN.
    using PasswordLookup = std::function<std::optional<QString>(const QString& user)>;

    enum class Offer {
        // MD5 alone, since some peers give up at the sight of another algorithm; but SHA-256 too for a peer that
        // shows it knows it, as an Endpoint does.
        ToSuitPeer,
        Md5AndSha256,
        Sha256Only,
    };

    static constexpr Duration nonceLifetime = 1h;

    DigestVerifier(QString realm, PasswordLookup lookup, Offer offer = Offer::ToSuitPeer);

    // The authenticated user name, or the response to send: 401 for no credentials, an old nonce or a replay;
    // 403 for a wrong password and an unknown user alike.
    Result<QString, Message> verify(const Message& request, Instant now);

private:
    // The nonce counts seen lately; bit n stands for highest - n.
    struct Counts {
        quint32 highest = 0;
        std::bitset<1024> seen;

        bool admit(quint32 count);
    };

    Message challenge(const Message& request, Instant now, bool stale) const;
    QString seal(const QString& text) const;
    std::optional<Instant> issueTime(const QString& nonce) const;

    QString m_realm;
    PasswordLookup m_lookup;
    Offer m_offer;
    QByteArray m_secret;
    std::map<std::pair<Instant, QString>, Counts> m_usedNonces; // oldest first
};

} // namespace wf::sip
