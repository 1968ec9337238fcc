#include "links/region.h"
#include "support/runner.h"

#include <QTcpServer>
#include <QTcpSocket>

using namespace wf;
using namespace wf::test;

namespace {

// Carries one connection to a server, and can hold up what comes back, as a slow link would.
class Bottleneck {
public:
    explicit Bottleneck(const net::Address& server)
    {
        m_entrance.listen(QHostAddress::LocalHost);
        QObject::connect(&m_entrance, &QTcpServer::newConnection, [this, server] {
            m_near = m_entrance.nextPendingConnection();
            m_far.connectToHost(server.host, server.port);
            QObject::connect(m_near, &QTcpSocket::readyRead, &m_far, [this] { m_far.write(m_near->readAll()); });
        });
        QObject::connect(&m_far, &QTcpSocket::readyRead, [this] { pass(); });
    }

    QString reach() const { return QString("server = 'sip:127.0.0.1:%1'").arg(m_entrance.serverPort()); }
    void holdFromSecondInvitation() { m_holdsAfter = m_back.size(); }
    void release()
    {
        m_holdsAfter.reset();
        pass();
    }

private:
    void pass()
    {
        m_back += m_far.readAll();
        const qsizetype first = m_holdsAfter ? m_back.indexOf("INVITE sip:", *m_holdsAfter) : -1;
        const qsizetype second = first < 0 ? -1 : m_back.indexOf("INVITE sip:", first + 1);
        m_passed += m_near->write(m_back.left(second < 0 ? m_back.size() : second).mid(m_passed));
    }

    QTcpServer m_entrance;
    QTcpSocket* m_near = nullptr;
    QByteArray m_back;
    qsizetype m_passed = 0;
    std::optional<qsizetype> m_holdsAfter;
    QTcpSocket m_far;
};

} // namespace

// Calls between two systems. The county hosts ems; most of the users here are the city's.
class PartnerTest : public QObject {
    Q_OBJECT

    const QString m_ems = "ems@county.example";

private slots:
    void membersOfAPartnersGroupTalkAndHear_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::addColumn<QString>("keys");
        QTest::newRow("prearranged, in clear") << "sip"
                                               << "";
        QTest::newRow("chat, encrypted") << "sips"
                                         << "kind = 'chat'";
    }

    void membersOfAPartnersGroupTalkAndHear()
    {
        QFETCH(QString, scheme);
        QFETCH(QString, keys);
        Region region({}, {.group = keys}, scheme);
        region.awaitLinks();
        Unit& host = region.county.radio("a", "ems");
        Unit& a = region.city.radio("a", m_ems);
        Unit& b = region.city.radio("b", m_ems, {.options = {.packing = client::AmrPacking::OctetAligned}});
        Unit& c = region.city.radio("c", m_ems, {.options = {.multiplex = false}});
        converse(region.county, host, "a@county.example", "ems", {&a, &b, &c});

        // Three listeners, and yet the city took each packet once.
        const auto crossed = [&] { return region.city.server().statistics().forwardedMedia; };
        QVERIFY(crossed() > 0);
        QCOMPARE(crossed(), region.county.server().statistics().forwardedMedia);
        QCOMPARE(region.city.server().statistics().droppedMedia, 0ULL);

        converse(region.city, b, "b", m_ems, {&host, &a, &c});
        QCOMPARE(b.count<event::Heard>(), 0);
    }

    void eachServerTranscodesForItsOwnUsers()
    {
        Region region({}, {}, "sips");
        region.awaitLinks();
        Unit& host = region.county.radio("a", "ems", {.options = {.codec = wire::Codec::Pcmu}});
        Unit& a = region.city.radio("a", m_ems, {.options = {.codec = wire::Codec::Opus}});
        Unit& b = region.city.radio("b", m_ems);
        converse(region.city, a, "a", m_ems, {&host, &b});
        converse(region.city, b, "b", m_ems, {&host, &a});
    }

    void speechThatOvertakesAnInvitationIsNotLost()
    {
        Region region;
        Bottleneck link(region.county.server().listening().front().address);
        region.city.reload(citySite(region.listen, link.reach()));
        region.awaitLinks();
        Unit& host = region.county.radio("a", "ems");
        const std::array listeners{&region.city.radio("a", m_ems),
                                   &region.city.radio("b", m_ems, {.options = {.codec = wire::Codec::Opus}})};

        link.holdFromSecondInvitation();
        const Phrase phrase = makePhrase(1, 2);
        host.mouth->prepare(phrase.samples);
        host.talk();
        eventually([&] { return region.city.server().statistics().forwardedMedia >= 15; });
        link.release();
        for (Unit* listener : listeners)
            listener->next<event::Taken>();
        eventually([&] { return host.mouth->hasSpoken(); });
        host.run("release");
        for (Unit* listener : listeners)
            listener->hears("a@county.example", phrase);
    }

    void aVisitorStartsTheCallOverAPreEstablishedSession()
    {
        Region region;
        region.awaitLinks();
        Unit& host = region.county.radio("a", "ems");
        Unit& b = region.city.radio("b", m_ems);
        Unit& a = region.city.radio("a", m_ems, {.options = {.preEstablish = true}});
        eventually([&] { return region.city.server().statistics().preEstablished == 1; });
        converse(region.city, a, "a", m_ems, {&host, &b});
        QCOMPARE(region.city.server().statistics().preEstablishedInUse, 1);

        b.run("roster " + m_ems);
        b.next<event::Roster>([](const event::Roster& roster) { return roster.users.size() == 3; });
    }

    void visitorsQueueAndTheirDispatcherPreempts()
    {
        Region region;
        region.awaitLinks();
        Unit& host = region.county.radio("a", "ems");
        Unit& a = region.city.radio("a", m_ems);
        Unit& desk = region.city.radio("desk", m_ems);
        Unit& chief = region.city.radio("chief", m_ems);
        host.talk();
        a.next<event::Taken>();
        a.run("press");
        QCOMPARE(a.next<event::Queued>().position, 1);
        host.run("release");
        a.next<event::Granted>();

        // The county has named the desk as a dispatcher, and not the chief.
        chief.run("press preempt");
        chief.next<event::Queued>();
        chief.run("release");
        desk.talk("preempt");
        QCOMPARE(a.next<event::Revoked>().cause, wire::RevokeCause::Preempted);
    }

    void onADualFloorEachHearsWhomTheHostSays()
    {
        Region region({}, {.group = "talk_over = true\ntalk_over_radios_hear = 'overridden'"});
        region.awaitLinks();
        Unit& host = region.county.radio("a", "ems");
        Unit& chief = region.county.radio("chief", "ems");
        Unit& a = region.city.radio("a", m_ems);
        Unit& desk = region.city.radio("desk", m_ems);
        host.talk();
        a.next<event::Taken>();
        desk.next<event::Taken>();
        chief.next<event::Taken>();
        converse(region.county, chief, "chief@county.example", "ems over", {&desk});
        host.run("release");
        QCOMPARE(a.next<event::Heard>().user, uri("a@county.example"));
        QCOMPARE(a.count<event::Heard>(), 0);
    }

    void anEmergencyIsSeenInBothSystems()
    {
        Region region({.partner = "[[partner.group]]\nid = 'ems'\nname = 'County EMS'"});
        region.awaitLinks();
        Unit& hostDesk = consoleOn(region.county, "desk", m_ems);
        Unit& desk = consoleOn(region.city, "desk", m_ems);
        Unit& host = region.county.radio("b", "ems");
        Unit& a = region.city.radio("a", m_ems);
        host.talk();
        a.next<event::Taken>();
        const Phrase phrase = makePhrase(1, 2);
        a.mouth->prepare(phrase.samples);
        a.run("emergency " + m_ems + " on");
        QCOMPARE(host.next<event::Revoked>().cause, wire::RevokeCause::Preempted);
        for (Unit* console : {&hostDesk, &desk})
            QCOMPARE(incidentOf(*console, "a", true).group, uri(m_ems));
        eventually([&] { return a.mouth->hasSpoken(); });
        a.run("emergency " + m_ems + " off");
        for (Unit* console : {&hostDesk, &desk}) {
            console->hears("a", phrase);
            incidentOf(*console, "a", false);
        }

        host.run("alert ems on");
        incidentOf(desk, "b@county.example", true);
        desk.run("acknowledge b@county.example");
        host.run("alert ems off");
        QCOMPARE(incidentOf(desk, "b@county.example", false).acknowledgedBy, uri("desk"));
    }

    void anAlertRaisedAnewWhileTheLinkIsDownSoundsAgain()
    {
        const Terms terms{.partner = "[[partner.group]]\nid = 'ems'"};
        Region region(terms);
        region.awaitLinks();
        Unit& desk = consoleOn(region.city, "desk", m_ems);
        Unit& host = region.county.radio("b", "ems");
        const auto awaitAcknowledger = [&](const QString& user) {
            desk.next<event::Incidents>([&](const event::Incidents& all) {
                return all.open.size() == 1 && all.open.front().active && all.open.front().acknowledgedBy == user;
            });
        };
        host.run("alert ems on");
        awaitAcknowledger({});
        desk.run("acknowledge b@county.example");
        awaitAcknowledger(uri("desk"));

        const QString county = "server = '" + region.county.address() + '\'';
        region.city.reload(citySite(region.listen, county, terms).replace("'shared'", "'wrong'"));
        host.run("alert ems off");
        host.run("alert ems on");
        desk.forget();
        region.setCity(terms);
        awaitAcknowledger({});
    }

    void privateCallsCross_data()
    {
        QTest::addColumn<QString>("manner");
        QTest::newRow("automatic") << "auto";
        QTest::newRow("manual") << "manual";
    }

    void privateCallsCross()
    {
        QFETCH(QString, manner);
        Region region({}, {}, "sips");
        region.awaitLinks();
        Unit& a = region.city.radio("a", {});
        Unit& b = region.county.radio("b", {});
        a.start("call b@county.example " + manner);
        if (manner == "manual") {
            QCOMPARE(b.next<event::Ringing>().call.user, uri("a"));
            a.next<event::Ringing>();
            b.run("answer");
        }
        a.next<event::Connected>();
        QCOMPARE(b.next<event::Connected>().call.user, uri("a"));
        converse(region.city, a, "a", {}, {&b});
        converse(region.county, b, "b@county.example", {}, {&a});
        b.run("hangup");
        a.next<event::Ended>();
        eventually(
            [&] { return region.city.server().statistics().calls + region.county.server().statistics().calls == 0; });
    }

    void aDuplexCallCrosses()
    {
        Region region;
        region.awaitLinks();
        Unit& a = region.city.radio("a", {});
        Unit& b = region.county.radio("b", {});
        a.start("call b@county.example auto duplex");
        a.next<event::Connected>();
        b.next<event::Connected>();
        const Phrase there = makePhrase(1, 2);
        const Phrase back = makePhrase(2, 2);
        // A speaker that has had to wait stretches a word, so it is the recordings that must be whole.
        a.mouth->prepare(there.samples);
        eventually([&] { return matchPhrase(there, b.ear->heard()).heard(1); });
        b.mouth->prepare(back.samples);
        eventually([&] { return matchPhrase(back, a.ear->heard()).heard(1); });
        a.run("hangup");
        b.hears("a", there);
        a.hears("b@county.example", back);
    }

    void theUsersOwnServerChoosesAmongTheirDevices()
    {
        Region region;
        region.awaitLinks();
        Unit& host = region.county.radio("a", "ems");
        Unit& first = region.city.radio("b", m_ems);
        Unit& second = region.city.radio("b", m_ems);
        host.start("call b@example.org manual");
        first.next<event::Ringing>();
        second.next<event::Ringing>();
        second.run("decline");
        QVERIFY(host.next<event::Ended>().reason.contains("declined"));

        second.run("designate on");
        first.forget();
        converse(region.county, host, "a@county.example", "ems", {&second});
        host.start("call b@example.org auto");
        second.next<event::Connected>();
        QCOMPARE(first.count<event::Taken>() + first.count<event::Heard>() + first.count<event::Connected>(), 0);
    }

    void thePartnersOwnPatchReachesTheDeviceThatListens()
    {
        Region region({}, {.group = "[[group]]\nid = 'police'\nmembers = ['*']"});
        region.awaitLinks();
        Unit& hostDesk = region.county.radio("desk", "ems police");
        Unit& host = region.county.radio("a", "police");
        Unit& listening = region.city.radio("b", m_ems);
        region.city.radio("b", {}).run("designate on");
        hostDesk.run("patch ems police");
        becomes<event::Patch>(listening, true);
        becomes<event::Patch>(host, true);
        converse(region.county, host, "a@county.example", "police", {&listening});
    }

    void aLostPartnerIsToldOfAndComesBack()
    {
        Region region;
        region.awaitLinks();
        Unit& desk = consoleOn(region.city, "desk", "fire");
        Unit& a = region.city.radio("a", m_ems + " fire");
        Unit& b = region.city.radio("b", m_ems);
        converse(region.city, a, "a", m_ems, {&b});
        region.county.stopServer();
        QVERIFY(b.next<event::Error>().message.contains("cut off"));
        converse(region.city, a, "a", "fire", {&desk});

        // The city's dispatcher learns of it at once, and the county when it can.
        a.start("emergency " + m_ems + " on");
        incidentOf(desk, "a", true);
        region.county.restartServer();
        b.next<event::Joined>();
        QCOMPARE(becomes<event::Emergency>(b, true).user, uri("a"));
    }
};

WF_SUITE(PartnerTest)
#include "partner_test.moc"
