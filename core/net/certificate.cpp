#include "net/certificate.h"

#include "files/whole_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QHostInfo>
#include <QNetworkInterface>
#include <QRandomGenerator>
#include <QRegularExpression>

#include <openssl/pem.h>
#include <openssl/x509v3.h>

namespace wf::net {
namespace {

constexpr qint64 largestPemFile = 4 << 20;
// A console pins it, so its expiry would protect nobody and could only stop a site one night.
constexpr std::chrono::seconds ownLifetime = std::chrono::years(30);
// For clients whose clocks are behind.
constexpr std::chrono::seconds backdating = std::chrono::days(2);

struct Certificates {
    Q_DECLARE_TR_FUNCTIONS(Certificates)
};

template <auto Free>
struct Freeing {
    void operator()(auto* object) const { Free(object); }
};
using OwnedBio = std::unique_ptr<BIO, Freeing<BIO_free>>;
using OwnedKey = std::unique_ptr<EVP_PKEY, Freeing<EVP_PKEY_free>>;
using OwnedX509 = std::unique_ptr<X509, Freeing<X509_free>>;

OwnedBio readerOf(const QByteArray& bytes)
{
    return OwnedBio(BIO_new_mem_buf(bytes.data(), static_cast<int>(bytes.size())));
}

QByteArray writtenBy(const std::function<void(BIO*)>& write)
{
    const OwnedBio memory(BIO_new(BIO_s_mem()));
    write(memory.get());
    QByteArray bytes(static_cast<qsizetype>(BIO_ctrl_pending(memory.get())), '\0');
    BIO_read(memory.get(), bytes.data(), static_cast<int>(bytes.size()));
    return bytes;
}

Result<QByteArray, QString> readPem(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return Failure{Certificates::tr("Cannot read %1: %2").arg(path, file.errorString())};
    return file.read(largestPemFile);
}

QString writePem(const QString& path, const QByteArray& pem)
{
    const auto error = files::writeWhole(path, pem, files::Access::Private);
    return error ? Certificates::tr("Cannot write %1: %2").arg(path, error->reason) : QString();
}

// Every name by which a client that is given the certificate as its CA file may reach this machine.
QByteArray ownNames(const QString& domain)
{
    QStringList names{"DNS:" + domain, "DNS:localhost", "IP:127.0.0.1", "IP:::1"};
    static const QRegularExpression plain(R"(\A[A-Za-z0-9.-]+\z)");
    if (const QString host = QHostInfo::localHostName(); plain.match(host).hasMatch())
        names << "DNS:" + host;
    for (const QHostAddress& address : QNetworkInterface::allAddresses()) {
        if (!address.isLoopback() && !address.isLinkLocal())
            names << "IP:" + address.toString().section('%', 0, 0);
    }
    return names.join(',').toLatin1();
}

bool addExtension(X509* certificate, int kind, const QByteArray& value)
{
    const std::unique_ptr<X509_EXTENSION, Freeing<X509_EXTENSION_free>> extension(
        X509V3_EXT_conf_nid(nullptr, nullptr, kind, value.constData()));
    return extension && X509_add_ext(certificate, extension.get(), -1) == 1;
}

Result<TlsIdentity, QString> makeIdentity(const QString& domain)
{
    const OwnedKey key(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"));
    const OwnedX509 owned(X509_new());
    X509* certificate = owned.get();
    X509_NAME* name = X509_get_subject_name(certificate);
    const QByteArray commonName = domain.toLatin1().right(ub_common_name);
    const bool made =
        key && X509_set_version(certificate, X509_VERSION_3) == 1 &&
        ASN1_INTEGER_set_uint64(X509_get_serialNumber(certificate), QRandomGenerator::system()->generate64()) == 1 &&
        X509_gmtime_adj(X509_getm_notBefore(certificate), -backdating.count()) &&
        X509_gmtime_adj(X509_getm_notAfter(certificate), ownLifetime.count()) &&
        X509_NAME_add_entry_by_NID(name, NID_commonName, MBSTRING_ASC,
                                   reinterpret_cast<const unsigned char*>(commonName.constData()), -1, -1, 0) == 1 &&
        X509_set_issuer_name(certificate, name) == 1 && X509_set_pubkey(certificate, key.get()) == 1 &&
        addExtension(certificate, NID_subject_alt_name, ownNames(domain)) &&
        addExtension(certificate, NID_basic_constraints, "critical,CA:FALSE") &&
        X509_sign(certificate, key.get(), EVP_sha256()) > 0;
    if (!made)
        return Failure{Certificates::tr("Cannot make a certificate for %1").arg(domain)};
    const QByteArray keyPem =
        writtenBy([&](BIO* out) { PEM_write_bio_PrivateKey(out, key.get(), nullptr, nullptr, 0, nullptr, nullptr); });
    return TlsIdentity{QSslCertificate::fromData(writtenBy([&](BIO* out) { PEM_write_bio_X509(out, certificate); })),
                       QSslKey(keyPem, QSsl::Ec)};
}

bool belongTogether(const QSslCertificate& certificate, const QSslKey& key)
{
    const QByteArray certificatePem = certificate.toPem();
    const QByteArray keyPem = key.toPem();
    const OwnedX509 read(PEM_read_bio_X509(readerOf(certificatePem).get(), nullptr, nullptr, nullptr));
    const OwnedKey readKey(PEM_read_bio_PrivateKey(readerOf(keyPem).get(), nullptr, nullptr, nullptr));
    return read && readKey && X509_check_private_key(read.get(), readKey.get()) == 1;
}

} // namespace

QString fingerprintOf(const QSslCertificate& certificate)
{
    return certificate.digest(QCryptographicHash::Sha256).toHex(':').toUpper();
}

QString readFingerprint(const QString& text)
{
    static const QRegularExpression separators(R"([\s:-])");
    static const QRegularExpression digits(R"(\A[0-9A-Fa-f]{64}\z)");
    const QString hex = QString(text).remove(separators);
    return digits.match(hex).hasMatch() ? QByteArray::fromHex(hex.toLatin1()).toHex(':').toUpper() : QString();
}

Result<QList<QSslCertificate>, QString> readCertificates(const QString& file)
{
    const auto pem = readPem(file);
    if (!pem)
        return Failure{pem.error()};
    QList<QSslCertificate> certificates = QSslCertificate::fromData(*pem);
    if (certificates.isEmpty())
        return Failure{Certificates::tr("%1 holds no certificate in PEM form").arg(file)};
    return certificates;
}

Result<TlsIdentity, QString> readIdentity(const QString& certificateFile, const QString& keyFile)
{
    const auto chain = readCertificates(certificateFile);
    const auto pem = chain ? readPem(keyFile) : Failure{chain.error()};
    if (!pem)
        return Failure{pem.error()};
    const QSslKey key(*pem, chain->first().publicKey().algorithm());
    if (key.isNull() || !belongTogether(chain->first(), key)) {
        return Failure{Certificates::tr("%1 is not the private key of %2, in PEM form and without a passphrase")
                           .arg(keyFile, certificateFile)};
    }
    return TlsIdentity{*chain, key};
}

Result<TlsIdentity, QString> ownIdentity(const QString& folder, const QString& domain)
{
    if (folder.isEmpty())
        return makeIdentity(domain);
    const QString certificateFile = QDir(folder).filePath("server.crt");
    const QString keyFile = QDir(folder).filePath("server.key");
    // The certificate is written last, so that one which exists is whole, and is never replaced.
    if (QFile::exists(certificateFile))
        return readIdentity(certificateFile, keyFile);
    auto identity = makeIdentity(domain);
    if (!identity)
        return identity;
    QString problem = writePem(keyFile, identity->key.toPem());
    if (problem.isEmpty())
        problem = writePem(certificateFile, identity->chain.first().toPem());
    if (!problem.isEmpty())
        return Failure{problem};
    return identity;
}

} // namespace wf::net
