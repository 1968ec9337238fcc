#include "sip/tls.h"

#include "net/certificate.h"

#include <QCoreApplication>
#include <QSslConfiguration>
#include <QSslSocket>

namespace wf::sip {
namespace {

class TlsWords {
    Q_DECLARE_TR_FUNCTIONS(TlsWords)

public:
    static QString refusal(QSslError::SslError error, const QString& serverName, bool pinned)
    {
        if (pinned)
            return tr("its certificate is not the one that was accepted before");
        switch (error) {
        case QSslError::HostNameMismatch:
            return tr("its certificate is not for %1").arg(serverName);
        case QSslError::CertificateExpired:
            return tr("its certificate has expired");
        case QSslError::CertificateNotYetValid:
            return tr("its certificate is not valid yet; is this machine's clock right?");
        default:
            return tr("its certificate is not signed by an authority that is trusted here");
        }
    }
};

// Reading the system's roots takes tens of milliseconds, so this starts from nothing.
QSslConfiguration bareConfiguration()
{
    QSslConfiguration configuration;
    configuration.setProtocol(QSsl::TlsV1_2OrLater);
    configuration.setCaCertificates({});
    return configuration;
}

} // namespace

void serveTls(QSslSocket& socket, const net::TlsIdentity& identity)
{
    QSslConfiguration configuration = bareConfiguration();
    // Clients prove themselves by digest.
    configuration.setPeerVerifyMode(QSslSocket::VerifyNone);
    configuration.setLocalCertificateChain(identity.chain);
    configuration.setPrivateKey(identity.key);
    socket.setSslConfiguration(configuration);
    socket.startServerEncryption();
}

void checkTls(QSslSocket& socket, const QString& serverName, const Trust& trust,
              const std::function<void(const QString&)>& refused)
{
    // A pin stands in for all authorities, and a CA file for the system's.
    if (!trust.pinned.isEmpty() || !trust.caFile.isEmpty()) {
        QSslConfiguration configuration = bareConfiguration();
        if (const auto authorities =
                trust.pinned.isEmpty() ? net::readCertificates(trust.caFile) : QList<QSslCertificate>())
            configuration.setCaCertificates(*authorities);
        socket.setSslConfiguration(configuration);
    }
    socket.setProtocol(QSsl::TlsV1_2OrLater);
    socket.setPeerVerifyMode(QSslSocket::VerifyPeer);
    socket.setPeerVerifyName(serverName);
    QObject::connect(&socket, &QSslSocket::sslErrors, &socket, [=, &socket](const QList<QSslError>& errors) {
        const QSslCertificate certificate = socket.peerCertificate();
        const QString fingerprint = certificate.isNull() ? QString() : net::fingerprintOf(certificate);
        if (!fingerprint.isEmpty() && fingerprint == trust.pinned)
            return socket.ignoreSslErrors(errors);
        if (trust.untrusted)
            trust.untrusted(fingerprint);
        refused(TlsWords::refusal(errors.first().error(), serverName, !trust.pinned.isEmpty()));
    });
}

} // namespace wf::sip
