#include "net/certificate.h"
#include "sip/endpoint.h"
#include "support/runner.h"

#include <QProcess>
#include <QTcpSocket>
#include <QTemporaryDir>
#include <QTimer>
#include <QUdpSocket>

using namespace wf;
using namespace wf::sip;

namespace {

const net::Address anyPort{QHostAddress::LocalHost, 0};
constexpr int generous = 20000;

Result<Flow, QString> reach(Endpoint& client, const QString& server)
{
    std::optional<Result<Flow, QString>> outcome;
    const auto pending = client.connect(*Uri::parse(server), [&](const auto& found) { outcome = found; });
    std::ignore = QTest::qWaitFor([&] { return outcome.has_value(); }, generous);
    return outcome.value_or(Failure{QString("no outcome")});
}

const QByteArray wholeMessage =
    "MESSAGE sip:a@b SIP/2.0\r\nVia: SIP/2.0/TCP h;branch=z9hG4bK1\r\nFrom: <sip:a@b>;tag=1\r\n"
    "To: <sip:a@b>\r\nCall-ID: 1\r\nCSeq: 1 MESSAGE\r\nContent-Length: 0\r\n\r\n";

// Vouches for whoever sends a request.
struct GuardedServer {
    explicit GuardedServer(const ConnectionLimits& limits)
        : endpoint({.connections = limits}, {.request =
                                                 [this](const IncomingRequest& request) {
                                                     endpoint.vouchFor(request.flow(), "a");
                                                     request.respond(Status::Ok);
                                                 }}),
          address(*endpoint.listen(anyPort))
    {}

    QTcpSocket& visitor(const QByteArray& says = {})
    {
        QTcpSocket& socket = visitors.emplace_back();
        socket.connectToHost(address.host, address.port);
        socket.waitForConnected();
        socket.write(says);
        return socket;
    }

    Endpoint endpoint;
    net::Address address;
    std::list<QTcpSocket> visitors;
};

bool isClosedSoon(const QTcpSocket& socket)
{
    return QTest::qWaitFor([&] { return socket.state() == QAbstractSocket::UnconnectedState; }, generous);
}

bool isAnswered(QTcpSocket& socket)
{
    return QTest::qWaitFor([&] { return !socket.readAll().isEmpty(); }, generous);
}

} // namespace

class TlsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString path(const QString& name) const { return m_folder.filePath(name); }
    void openssl(const QString& arguments) const
    {
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.start("openssl", arguments.split(' '));
        QVERIFY2(process.waitForFinished() && process.exitCode() == 0, process.readAllStandardError());
    }
    void issue(const QString& name, const QString& host, int days) const
    {
        openssl(
            QString(
                "req -new -newkey rsa:2048 -nodes -keyout %1.key -out %1.csr -subj /CN=x -addext subjectAltName=DNS:%2")
                .arg(name, host));
        openssl(QString("x509 -req -in %1.csr -CA ca.crt -CAkey ca.key -copy_extensions copy -days %2 -out %1.crt")
                    .arg(name)
                    .arg(days));
    }

private slots:
    void initTestCase()
    {
        for (const QString name : {"ca", "other"})
            openssl(QString("req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout %1.key -out %1.crt "
                            "-subj /CN=%1")
                        .arg(name));
        issue("good", "localhost", 2);
        issue("misnamed", "elsewhere.example", 2);
        issue("expired", "localhost", -1);
    }

    void checksTheCertificateAndItsName_data()
    {
        QTest::addColumn<QString>("certificate");
        QTest::addColumn<QString>("authority");
        QTest::addColumn<QString>("refusal");
        QTest::newRow("good") << "good" << path("ca.crt") << "";
        QTest::newRow("another authority") << "good" << path("other.crt") << "not signed";
        QTest::newRow("the system's roots") << "good"
                                            << ""
                                            << "not signed";
        QTest::newRow("another name") << "misnamed" << path("ca.crt") << "not for localhost";
        QTest::newRow("expired") << "expired" << path("ca.crt") << "expired";
    }

    void checksTheCertificateAndItsName()
    {
        QFETCH(QString, certificate);
        QFETCH(QString, authority);
        QFETCH(QString, refusal);
        Endpoint server;
        const auto address =
            server.listen(anyPort, *net::readIdentity(path(certificate + ".crt"), path(certificate + ".key")));
        Endpoint client({.trust = {.caFile = authority}});
        const auto flow = reach(client, QString("sips:localhost:%1").arg(address->port));
        QVERIFY2(refusal.isEmpty() ? flow && flow->isSecure() : !flow && flow.error().contains(refusal),
                 flow ? "accepted" : qPrintable(flow.error()));
    }

    void aPinOutranksTheAuthority()
    {
        Endpoint server;
        const auto address = server.listen(anyPort, *net::readIdentity(path("good.crt"), path("good.key")));
        Endpoint client(
            {.trust = {path("ca.crt"), net::fingerprintOf(net::readCertificates(path("expired.crt"))->first())}});
        QVERIFY(!reach(client, QString("sips:localhost:%1").arg(address->port)));
    }

    void aPinAcceptsThatCertificateAlone()
    {
        const net::TlsIdentity identity = *net::ownIdentity({}, "example.org");
        const QString fingerprint = net::fingerprintOf(identity.chain.first());
        int requests = 0;
        Endpoint server({}, {.request = [&](const IncomingRequest& request) {
                            requests += request.flow().isSecure() ? 1 : 100;
                            request.respond(Status::Ok);
                        }});
        const net::Address address = *server.listen(anyPort, identity);
        const Message message =
            Message::request(Method::Message, *Uri::parse(u"sip:a@b")).set("From", QString("<sip:a@b>"));

        QString shown;
        Endpoint wary({.trust = {.pinned = net::fingerprintOf(net::ownIdentity({}, "example.org")->chain.first()),
                                 .untrusted = [&](const QString& seen) { shown = seen; }}});
        // A request that waits for the handshake must go neither in clear nor to the wrong server.
        wary.post(message, {.transport = Transport::Tls, .local = address, .remote = address, .outbound = true});
        QVERIFY(reach(wary, "sips:" + address.toString()).error().contains("accepted before"));
        QCOMPARE(shown, fingerprint);

        Endpoint trusting({.trust = {.pinned = net::readFingerprint(fingerprint.toLower().remove(':'))}});
        trusting.post(message, {.transport = Transport::Tls, .local = address, .remote = address, .outbound = true});
        QTRY_VERIFY_WITH_TIMEOUT(trusting.isIdle(), generous);
        QCOMPARE(requests, 1);
    }

    void aRequestNeverArrivesInsideTheAnswerToAnother()
    {
        const net::TlsIdentity identity = *net::ownIdentity({}, "example.org");
        QString order;
        Endpoint server({}, {.request = [&](const IncomingRequest& request) {
                            order += '(';
                            request.respond(Status::Ok);
                            order += ')';
                        }});
        Endpoint client({.trust = {.pinned = net::fingerprintOf(identity.chain.first())}});
        const auto flow = reach(client, "sips:" + server.listen(anyPort, identity)->toString());
        for (int request = 0; request < 3; ++request)
            client.post(Message::request(Method::Message, *Uri::parse(u"sip:a@b")).set("From", QString("<sip:a@b>")),
                        *flow);
        QTRY_VERIFY_WITH_TIMEOUT(client.isIdle(), generous);
        QCOMPARE(order, "()()()");
    }

    void itsOwnCertificateIsKeptAndServesAsACaFile()
    {
        const net::TlsIdentity identity = *net::ownIdentity(m_folder.path(), "example.org");
        QCOMPARE(net::ownIdentity(m_folder.path(), "example.org")->chain, identity.chain);
        QVERIFY(!(QFile::permissions(path("server.key")) & (QFile::ReadGroup | QFile::ReadOther)));
        Endpoint server;
        Endpoint client({.trust = {.caFile = path("server.crt")}});
        const auto flow = reach(client, "sips:" + server.listen(anyPort, identity)->toString());
        QVERIFY2(flow, flow ? "" : qPrintable(flow.error()));
    }

    void badFilesAreNamed()
    {
        QVERIFY(net::readIdentity(path("good.crt"), path("expired.key")).error().contains("not the private key"));
        QVERIFY(net::readIdentity(path("good.crt"), path("none.key")).error().contains("none.key"));
        QVERIFY(net::readIdentity(path("good.key"), path("good.key")).error().contains("holds no certificate"));
    }

    void anAbandonedRequestIsNotRepeated()
    {
        QUdpSocket silent;
        QVERIFY(silent.bind(QHostAddress::LocalHost));
        Endpoint client;
        const auto flow = reach(client, QString("sip:127.0.0.1:%1;transport=udp").arg(silent.localPort()));
        client.post(Message::request(Method::Register, *Uri::parse(u"sip:b")).set("From", QString("<sip:a@b>")), *flow);
        QVERIFY(!client.isIdle());
        client.abandon(*flow);
        QVERIFY(client.isIdle());
    }

    void aStrangerMayNotStay()
    {
        GuardedServer server({.stranger = 1500ms});
        QTcpSocket& known = server.visitor(wholeMessage);
        QVERIFY(isAnswered(known));
        QVERIFY(isClosedSoon(server.visitor("\r\n\r\n")));
        known.write("\r\n\r\n");
        QVERIFY(isAnswered(known));
    }

    void oneUserCannotTakeAllConnections()
    {
        GuardedServer server({.counts = {.ofOneUser = 1}});
        QTcpSocket& first = server.visitor(wholeMessage);
        QVERIFY(isAnswered(first));
        QVERIFY(isAnswered(server.visitor(QByteArray(wholeMessage).replace("bK1", "bK2").replace("ID: 1", "ID: 2"))));
        QVERIFY(isClosedSoon(first));
    }

    void aTrickledMessageAndAnIdleConnectionAreClosed()
    {
        GuardedServer slow({.halfSent = 200ms});
        QTcpSocket& trickling = slow.visitor(wholeMessage + "MESSAGE sip:");
        QTimer drip;
        drip.callOnTimeout([&] { trickling.write("a"); });
        drip.start(50ms);
        QVERIFY(isClosedSoon(trickling));

        GuardedServer idle({.idle = 200ms});
        QVERIFY(isClosedSoon(idle.visitor(wholeMessage)));
    }

    void theOldestStrangerGivesWay_data()
    {
        QTest::addColumn<Gate::Limits>("limits");
        QTest::newRow("in all") << Gate::Limits{.connections = 3};
        QTest::newRow("strangers") << Gate::Limits{.strangers = 2};
        QTest::newRow("from one address") << Gate::Limits{.strangersFromOneAddress = 2};
    }

    void theOldestStrangerGivesWay()
    {
        QFETCH(Gate::Limits, limits);
        GuardedServer server({.counts = limits});
        QTcpSocket& known = server.visitor(wholeMessage);
        QVERIFY(isAnswered(known));
        const QTcpSocket& oldest = server.visitor();
        server.visitor();
        QVERIFY(isAnswered(server.visitor("\r\n\r\n")));
        QVERIFY(isClosedSoon(oldest));
        known.write("\r\n\r\n");
        QVERIFY(isAnswered(known));
    }
};

WF_SUITE(TlsTest)
#include "tls_test.moc"
