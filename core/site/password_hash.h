#pragma once

#include <QString>

#include <optional>

namespace wf::site {

// What digest authentication needs in place of a password (RFC 7616 3.4.2): the hashes of NAME:DOMAIN:PASSWORD.
struct PasswordHash {
    struct Digests {
        QString md5; // in hex
        QString sha256;
    };

    static PasswordHash of(const QString& id, const QString& domain, const QString& password);
    // From the text of "password_hash".
    static std::optional<PasswordHash> parse(const QString& text);
    QString toString() const;

    QString owner; // ID@DOMAIN, for whom alone it is good
    // Some clients give ID as their name, and some ID@DOMAIN.
    Digests ofId;
    Digests ofOwner;
};

} // namespace wf::site
