#include "core_rig.h"
#include "mcptt/core_headers.h"
#include "mcptt/warning.h"
#include "site/site_file.h"
#include "stranger.h"
#include "support/runner.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QTcpSocket>
#include <QUdpSocket>

using namespace wf;
using namespace wf::test;

// Servers behind a real Kamailio, while all of them run.
class CoreTest : public QObject {
    Q_OBJECT

    std::optional<CoreRig> m_rig;

    static mcptt::Bodies alertOn(const QString& group)
    {
        return {.info = wire::McpttInfo{.requestUri = uri(group), .alert = true, .clientId = "urn:plain"}};
    }

    // As Kamailio would send it for the supervisor.
    static QByteArray assertedRegistration(const QString& transport, const QString& secret)
    {
        return QString("REGISTER sip:example.org SIP/2.0\r\nVia: SIP/2.0/%1 127.0.0.1;rport;branch=z9hG4bK%2\r\n"
                       "From: <sip:chief@example.org>;tag=1\r\nTo: <sip:chief@example.org>\r\nCall-ID: %2\r\n"
                       "CSeq: 1 REGISTER\r\nContact: <sip:chief@127.0.0.1:9>\r\n"
                       "P-Asserted-Identity: <sip:chief@example.org>\r\nWatchfloor-Origin: <sip:127.0.0.1:9>\r\n"
                       "%3Content-Length: 0\r\n\r\n")
            .arg(transport, sip::randomToken(), secret.isEmpty() ? QString() : "Watchfloor-Core: " + secret + "\r\n")
            .toUtf8();
    }

    static QByteArray statusLineFor(QAbstractSocket& socket, const QHostAddress& from, const net::Address& to,
                                    const QByteArray& request)
    {
        socket.bind(from);
        socket.connectToHost(to.host, to.port);
        socket.write(request);
        eventually([&] { return socket.bytesAvailable() > 0; }, "an answer");
        return socket.readAll().split('\r').front();
    }

    bool anyServerLogged(const QByteArray& text)
    {
        return m_rig->server(0).errors().contains(text) || m_rig->server(1).errors().contains(text);
    }

private slots:
    void initTestCase()
    {
        if (!QFile::exists(kamailioProgram))
            QSKIP("Kamailio is not installed");
        m_rig.emplace(2);
    }

    void cleanup() { m_rig->removeUnits(); }
    void cleanupTestCase() { m_rig.reset(); }

    void groupsAreSpreadAndHeardOverEveryTransport()
    {
        CoreRig& rig = *m_rig;
        const QStringList groups{rig.groupOn(0), rig.groupOn(1, "c")};
        Unit& a = rig.unit("a", {.options = {.preEstablish = true}});
        QVERIFY(a.next<event::Registered>().encrypted);
        const std::array listeners{&rig.radio("b", groups), &rig.radio("c", groups, {.transport = "mixed"}),
                                   &rig.radio("d", groups, {.transport = "udp"}),
                                   &rig.radio("e", groups, {.transport = "tcp"})};
        const Phrase phrase = makePhrase(1, 2);
        for (const QString& group : groups) {
            a.run("join " + group);
            a.run("say " + rig.file(phrase) + ' ' + group);
            for (Unit* listener : listeners)
                listener->hears("a", phrase);
        }
    }

    void privateCallsRingConnectAndCancel()
    {
        CoreRig& rig = *m_rig;
        Unit& a = rig.radio("a", {});
        Unit& b = rig.radio("b", {}, {.transport = "mixed"});
        a.run("call b");
        b.next<event::Ringing>();
        a.run("hangup");
        QVERIFY(!b.next<event::Ended>().connected);

        b.run("call a");
        a.next<event::Ringing>();
        a.run("answer");
        b.next<event::Connected>();
        const Phrase phrase = makePhrase(2, 2);
        b.run("say " + rig.file(phrase));
        a.hears("b", phrase);
        a.run("hangup");
        QVERIFY(b.next<event::Ended>().connected);
    }

    void theConsoleMakesOnePictureOfAllServers()
    {
        CoreRig& rig = *m_rig;
        Unit& desk = rig.console("desk");
        QCOMPARE(desk.count<event::DirectoryChanged>(), 1);
        // It hears of them by the event package alone.
        const QStringList groups{rig.groupOn(0), rig.groupOn(1)};
        for (const QString& group : groups)
            desk.run("leave " + group);
        rig.radio("a", {groups[0]}).run("alert on");
        rig.radio("b", {groups[1]}).run("alert on");
        desk.next<event::Incidents>([](const event::Incidents& now) { return now.open.size() == 2; });
        desk.run("acknowledge b");
        desk.next<event::Incidents>([](const event::Incidents& now) {
            return now.open.size() == 2 && now.open[1].acknowledgedBy == uri("desk");
        });
        desk.forget();
        desk.run("clear a real");
        desk.run("clear b false");
        desk.next<event::Incidents>([](const event::Incidents& now) { return now.open.empty(); });
        QCOMPARE(desk.count<event::Cleared>(), 2);

        QVERIFY(desk.attempt("patch c0 c1").contains("no patches behind a core"));
    }

    void aConsoleThatIsRefusedThePackageKeepsItsOwnIncidents()
    {
        CoreRig& rig = *m_rig;
        PlainClient older(rig.clear, "desk");
        QCOMPARE(older.ask(older.request(sip::Method::Subscribe).set("Event", QString("watchfloor"))).status(),
                 sip::Status::BadEvent);

        Unit& console = rig.radio("c", {"fire"}, {.seat = desk::Seat::Console});
        console.next<event::NoDirectory>();
        Unit& a = rig.radio("a", {"fire"});
        a.run("alert on");
        console.next<event::Incidents>([](const event::Incidents& now) { return now.open.size() == 1; });
        const Phrase phrase = makePhrase(3, 2);
        console.run("say " + rig.file(phrase));
        a.hears("c", phrase);
        a.run("alert off");
    }

    void theRadioTakesKamailioAsItsOutboundProxy()
    {
        CoreRig& rig = *m_rig;
        Unit& b = rig.radio("b", {"fire"});
        Process radio("watchfloor-radio",
                      {"--server", "sips:" + rig.places().front().address.toString(), "--proxy",
                       "sips:" + rig.secure.toString(), "--service", "sip:ptt@example.org", "--fingerprint",
                       rig.fingerprint(), "--user", uri("a"), "--audio", "none"},
                      {{"WATCHFLOOR_ACCESS_TOKEN", "a token"}});
        const Phrase phrase = makePhrase(4, 2);
        radio.write("join fire\nsay " + rig.file(phrase));
        b.hears("a", phrase);
    }

    void aServerTakesAssertedIdentitiesFromTheCoreAlone_data()
    {
        QTest::addColumn<bool>("fromItsAddress");
        QTest::addColumn<QString>("transport");
        QTest::addColumn<QString>("secret");
        QTest::addColumn<QByteArray>("status");
        const QByteArray forbidden = "SIP/2.0 403 Not the core";
        QTest::newRow("no secret") << true << "TCP"
                                   << "" << QByteArray("SIP/2.0 401 Unauthorized");
        QTest::newRow("a wrong secret") << true << "TCP" << QString(32, 'a') << forbidden;
        QTest::newRow("another address") << false << "TCP" << coreSecret << forbidden;
        QTest::newRow("a datagram") << true << "UDP" << coreSecret << forbidden;
        QTest::newRow("not the connection that probes")
            << true << "TCP" << coreSecret << QByteArray("SIP/2.0 503 Service Unavailable");
    }

    void aServerTakesAssertedIdentitiesFromTheCoreAlone()
    {
        QFETCH(bool, fromItsAddress);
        QFETCH(QString, transport);
        QFETCH(QString, secret);
        QTcpSocket stream;
        QUdpSocket datagrams;
        QTEST(statusLineFor(transport == "TCP" ? static_cast<QAbstractSocket&>(stream) : datagrams,
                            fromItsAddress ? m_rig->clear.host : QHostAddress(QHostAddress::LocalHost),
                            m_rig->places().front().address, assertedRegistration(transport, secret)),
              "status");
        QVERIFY(!anyServerLogged("sip:chief@"));
    }

    void aPasswordDoesNotGetRoundTheCore()
    {
        PlainClient direct(m_rig->places().front().address, "a");
        QVERIFY(mcptt::explain(direct.ask(direct.registration())).contains("reached through"));
    }

    void aClientCannotAssertAnIdentityThroughKamailio()
    {
        CoreRig& rig = *m_rig;
        QTcpSocket socket;
        QCOMPARE(statusLineFor(socket, rig.clear.host, rig.clear, assertedRegistration("TCP", coreSecret)),
                 "SIP/2.0 401 Unauthorized");

        Unit& b = rig.radio("b", {"g7"});
        PlainClient e(rig.clear, "e");
        QCOMPARE(e.ask(e.registration()).status(), sip::Status::Ok);
        const QString chief = '<' + uri("chief") + '>';
        sip::Message alert = e.request(sip::Method::Message, alertOn("g7"));
        QCOMPARE(e.ask(sip::Message(alert).set("From", chief)).status(), sip::Status::Forbidden);

        alert.add("P-Asserted-Identity", chief).add("p-asserted-identity", chief).add("P-Preferred-Identity", chief);
        alert.add("Watchfloor-Core", coreSecret).add("Watchfloor-Origin", "<sip:127.0.0.1:9;transport=tls>");
        const sip::Message answer = e.ask(alert);
        QCOMPARE(answer.status(), sip::Status::Ok);
        QCOMPARE(b.next<event::Alert>().user, uri("e"));
        QVERIFY(!anyServerLogged("sip:chief@"));
        // Its receipt comes the way that it really came.
        eventually([&] { return !e.received.empty(); }, "the receipt");
        QVERIFY(!e.received.front().toBytes().contains(coreSecret) && !answer.toBytes().contains(coreSecret));
    }

    // Each of these would make a server close the connection that all devices share.
    void whatAServerCouldNotFrameStopsAtKamailio()
    {
        PlainClient e(m_rig->clear, "e");
        QCOMPARE(e.ask(e.registration()).status(), sip::Status::Ok);
        const sip::Message alert = e.request(sip::Method::Message, alertOn("g6"));
        QCOMPARE(e.ask(sip::Message(alert).add("Subject", QString(17'000, 'x'))).status(), sip::Status::BadRequest);
        QVERIFY(!anyServerLogged("The core is gone"));
    }

    void aGroupCannotBeCalledOnAnotherServer()
    {
        CoreRig& rig = *m_rig;
        PlainClient e(rig.clear, "e");
        e.ask(e.registration());
        sip::Message alert = e.request(sip::Method::Message, alertOn(rig.groupOn(0)));
        sip::Body body = alert.body();
        body.bytes.replace("<mcptt-Params>",
                           "<mcptt-Params><!-- <mcptt-request-uri>" + uri(rig.groupOn(1)).toUtf8() + " -->");
        const sip::Message refusal = e.ask(alert.setBody(body));
        QVERIFY(mcptt::explain(refusal).contains("does not know that group"));
        alert = e.request(sip::Method::Message, alertOn(rig.groupOn(0)));
        QCOMPARE(e.ask(alert.set(mcptt::serverHeader.toString(), refusal.header(mcptt::serverHeader))).status(),
                 sip::Status::Forbidden);
    }

    void aClientOnTlsIsNotGivenACallInClear()
    {
        Stranger e("sips:" + m_rig->secure.toString(), true, m_rig->fingerprint());
        e.affiliate();
        sip::Message invitation = e.invitation();
        mcptt::Bodies bodies = *mcptt::readBodies(invitation);
        bodies.sdp = mcptt::OwnMedia(sip::Flow{.local = e.flow.local}, e.ports).offer();
        QCOMPARE(e.ask(invitation.setBody(mcptt::writeBodies(bodies))).status(), sip::Status::NotAcceptableHere);
    }

    void refreshesStopAtKamailioAndTheServersHearOfTheEnd()
    {
        CoreRig& rig = *m_rig;
        PlainClient d(rig.clear, "d", "secret", "udp");
        const auto signOuts = [&](int server) {
            return rig.server(server).errors().count("sip:d@example.org signed out");
        };
        const sip::Message first = d.ask(d.registration(3600s));
        QCOMPARE(first.addresses(u"Contact").back().params.value(u"expires"), "60");
        QVERIFY(first.has(mcptt::serverHeader));
        const std::array before{signOuts(0), signOuts(1)};

        const sip::Message refreshed = d.ask(d.registration(1s));
        QCOMPARE(refreshed.status(), sip::Status::Ok);
        QVERIFY(!refreshed.has(mcptt::serverHeader));
        QCOMPARE(refreshed.header(u"Watchfloor-Binding"), first.header(u"Watchfloor-Binding"));
        eventually([&] { return signOuts(0) > before[0] && signOuts(1) > before[1]; }, "both servers to hear");
    }

    void aReloadBringsNewUsersAndGroups()
    {
        CoreRig& rig = *m_rig;
        rig.reload("[core]",
                   "[[user]]\nid = 'new'\npassword = 'secret'\n[[group]]\nid = 'more'\nmembers = ['*']\n[core]");
        Unit& b = rig.radio("b", {"more"});
        const Phrase phrase = makePhrase(5, 2);
        rig.radio("new", {"more"}).run("say " + rig.file(phrase));
        b.hears("new", phrase);
    }

    void guessersWaitAndThoseSignedInDoNot()
    {
        CoreRig& rig = *m_rig;
        QVERIFY(rig.unit("nobody").next<event::SignInFailed>().message.contains("wrong password or unknown user"));
        PlainClient signedIn(rig.clear, "d");
        signedIn.ask(signedIn.registration());
        PlainClient guesser(rig.clear, "d", "wrong");
        for (int i = 0; i < 10; ++i)
            QCOMPARE(guesser.ask(guesser.registration()).status(), sip::Status::Forbidden);
        QCOMPARE(guesser.ask(guesser.registration()).status(), sip::Status::ServiceUnavailable);
        QCOMPARE(signedIn.ask(signedIn.registration()).status(), sip::Status::Ok);
    }

    void kamailioGetsHashesAndNoPasswords()
    {
        const QString users = m_rig->path("kamailio/tables/users");
        QVERIFY(readFile(users).contains(site::PasswordHash::of("a", "example.org", "secret").ofId.md5.toUtf8()));
        QVERIFY(!readFile(users).contains("secret"));
        QVERIFY(!QFileInfo(users).permission(QFile::ReadGroup) && !QFileInfo(users).permission(QFile::ReadOther));
    }

    void aBadCoreTableSaysWhatIsWrong_data()
    {
        QTest::addColumn<QString>("good");
        QTest::addColumn<QString>("bad");
        QTest::addColumn<QString>("message");
        QTest::newRow("clear inside") << "sips:10.0.0.2"
                                      << "sip:10.0.0.2"
                                      << "unencrypted";
        QTest::newRow("clear outside") << "sips:10.0.0.1"
                                       << "sip:10.0.0.1"
                                       << "unencrypted";
        QTest::newRow("every interface") << "10.0.0.1"
                                         << "0.0.0.0"
                                         << "one address and port";
        QTest::newRow("twice") << "10.0.0.2"
                               << "10.0.0.1"
                               << "used once";
        QTest::newRow("no way in") << "sips:10.0.0.2"
                                   << "sip:127.0.0.1"
                                   << "all sips: or all sip:";
        QTest::newRow("no servers") << "'sips:10.0.0.2:5061'"
                                    << ""
                                    << "needs \"servers\"";
        QTest::newRow("multicast") << "[core]"
                                   << "[multicast]\n[core]"
                                   << "no multicast behind a core";
        QTest::newRow("a short secret") << "0123"
                                        << ""
                                        << "32 to 128";
        QTest::newRow("a quote in the secret") << "0123"
                                               << "012\""
                                               << "32 to 128";
    }

    void aBadCoreTableSaysWhatIsWrong()
    {
        QFETCH(QString, good);
        QFETCH(QString, bad);
        QFETCH(QString, message);
        QString text = siteText() + "[core]\nlisten = ['sips:10.0.0.1:5061']\nservers = ['sips:10.0.0.2:5061']\n" +
                       "secret = '" + coreSecret + "'\n";
        QVERIFY(site::parseSite(text.toUtf8(), "site.toml"));
        const auto site = site::parseSite(text.replace(good, bad).toUtf8(), "site.toml");
        QVERIFY(!site);
        QVERIFY2(site.error().contains(message), qPrintable(site.error()));
    }

    void aServerMustBeToldWhichItIs()
    {
        Process server("watchfloor-server", {"--site", m_rig->path("site.toml")});
        QCOMPARE(server.exitStatus(), 2);
        QVERIFY(server.errors().contains(m_rig->places().back().uri().toUtf8()));

        // As a console would host it.
        const auto hosted = server::Server::start(*site::readSiteFile(m_rig->path("site.toml")));
        QVERIFY(!hosted && hosted.error().contains("--listen"));
    }

    void aServerMakesNoCertificateThatKamailioWouldRefuse()
    {
        const QTemporaryDir elsewhere;
        const QString text = siteText() + "[core]\nlisten = ['sips:127.0.0.1:1']\nservers = ['sips:127.0.0.1:2']\n" +
                             "secret = '" + coreSecret + "'\n";
        Process server("watchfloor-server", {"--site", writeFile(elsewhere.filePath("site.toml"), text.toUtf8()),
                                             "--listen", "sips:127.0.0.1:2"});
        QCOMPARE(server.exitStatus(), 1);
        QVERIFY(server.errors().contains("copy server.crt and server.key"));
        QVERIFY(!QFile::exists(elsewhere.filePath("server.crt")));
    }

    void kamailioHasMemoryForTheSite()
    {
        Process control("/usr/sbin/kamcmd", {"-s", "unix:" + m_rig->path("kamailio/control"), "core.shmmem", "m"});
        QCOMPARE(control.exitStatus(), 0);
        const QString total = QRegularExpression("total: (\\d+)").match(control.output()).captured(1);
        QVERIFY2(total.toInt() > 600, control.output());
    }
};

WF_SUITE(CoreTest)
#include "core_test.moc"
