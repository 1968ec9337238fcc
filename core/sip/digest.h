#pragma once

#include "sip/flow.h"
#include "sip/message.h"
#include "sip/settings.h"

namespace wf::sip {

// In Supported, tells a DigestVerifier that a SHA-256 challenge is safe to send. Others ignore it.
inline constexpr QStringView sha256OptionTag = u"digest-sha256";

// The parameters of a "Digest ..." header; nothing for another scheme.
std::optional<Params> digestParams(const QString& header);
bool usesSha256(const Params& params);

// What proves a user: the password, or the hashes of NAME:REALM:PASSWORD in hex (RFC 7616 3.4.2).
struct DigestSecret {
    DigestSecret(QString clear = {}) : password(std::move(clear)) {}
    DigestSecret(QString md5Hash, QString sha256Hash) : md5(std::move(md5Hash)), sha256(std::move(sha256Hash)) {}

    QString password;
    QString md5;
    QString sha256;
};

// RFC 7616 3.4.1, from the parameters of an Authorization header; nothing for an algorithm that we lack.
std::optional<QString> digestResponse(const Params& params, const QString& method, const DigestSecret& secret);

// The client's side: remembers each server's challenges and signs requests with them.
class DigestClient {
public:
    enum class Challenge { Unanswerable, Fresh, Stale };

    void setCredentials(const Credentials& credentials) { m_credentials = credentials; }
    Challenge learn(const Message& response, const net::Address& server);
    void sign(Message& request, const net::Address& server);

private:
    struct Realm {
        net::Address server;
        bool proxy = false;
        Params challenge;
        quint32 nonceCount = 0;
    };

    QString authorization(Realm& realm, const Message& request) const;

    std::optional<Credentials> m_credentials;
    std::vector<Realm> m_realms;
};

} // namespace wf::sip
