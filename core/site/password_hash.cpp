#include "site/password_hash.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace wf::site {

PasswordHash PasswordHash::of(const QString& id, const QString& domain, const QString& password)
{
    const auto digests = [&](const QString& name) {
        const QByteArray text = QStringList{name, domain, password}.join(':').toUtf8();
        return Digests{QCryptographicHash::hash(text, QCryptographicHash::Md5).toHex(),
                       QCryptographicHash::hash(text, QCryptographicHash::Sha256).toHex()};
    };
    const QString owner = id + '@' + domain;
    return {owner, digests(id), digests(owner)};
}

std::optional<PasswordHash> PasswordHash::parse(const QString& text)
{
    static const QRegularExpression form(R"(\Adigest:([^:]+):([A-Za-z0-9+/]{128})\z)");
    const auto match = form.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const QString hex = QByteArray::fromBase64(match.captured(2).toLatin1()).toHex();
    return PasswordHash{match.captured(1), {hex.mid(0, 32), hex.mid(32, 64)}, {hex.mid(96, 32), hex.mid(128)}};
}

QString PasswordHash::toString() const
{
    const QString hex = ofId.md5 + ofId.sha256 + ofOwner.md5 + ofOwner.sha256;
    return "digest:" + owner + ':' + QByteArray::fromHex(hex.toLatin1()).toBase64();
}

} // namespace wf::site
