#pragma once

#include "base/result.h"

#include <QSslCertificate>
#include <QSslKey>

namespace wf::net {

// What a TLS server proves itself with.
struct TlsIdentity {
    QList<QSslCertificate> chain; // its own certificate first
    QSslKey key;
};

// SHA-256, as AB:CD:...
QString fingerprintOf(const QSslCertificate& certificate);
// The same form from however a person wrote it; empty if it is no SHA-256 fingerprint.
QString readFingerprint(const QString& text);

// From PEM files. An error names the file.
Result<QList<QSslCertificate>, QString> readCertificates(const QString& file);
Result<TlsIdentity, QString> readIdentity(const QString& certificateFile, const QString& keyFile);

// The self-signed one in the folder, which is made the first time. With no folder, a new one that is not kept.
Result<TlsIdentity, QString> ownIdentity(const QString& folder, const QString& domain);

} // namespace wf::net
