#include "links/region.h"
#include "server/pre_established_sessions.h"
#include "server/urgent_requests.h"
#include "site/site_file.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::test;

// The city's dispatcher patches fire to the county's ems.
class TemporaryGroupTest : public QObject {
    Q_OBJECT

    const QString m_ems = "ems@county.example";
    const QString m_patch = "patch fire " + m_ems;

private slots:
    void bothGroupsHaveOneFloor()
    {
        Region region({.group = "[[group]]\nid = 'police'\nmembers = ['*']"}, {}, "sips");
        region.awaitLinks();
        Unit& desk = region.city.radio("desk", "fire police " + m_ems);
        Unit& a = region.city.radio("a");
        Unit& c = region.city.radio("c", "police");
        Unit& x = region.county.radio("d", "ems");
        Unit& y = region.county.radio("e", "ems");
        desk.run(m_patch + " police");
        QCOMPARE(becomes<event::Patch>(x, true).groups.size(), 3);
        converse(region.city, a, "a", "fire", {&x, &y, &c, &desk});
        converse(region.county, x, "d@county.example", "ems", {&a, &y, &c, &desk});
        converse(region.city, desk, "desk", "fire", {&a, &x, &y, &c});

        a.forget(); // the grant of its first burst
        a.talk();
        x.run("press");
        QCOMPARE(x.next<event::Queued>().position, 1);
        c.run("press");
        QCOMPARE(c.next<event::Queued>().position, 2);
        x.forget();
        a.run("release");
        x.next<event::Granted>();
        c.run("release");
        // The desk is in all three calls, and has heard each burst once and never itself.
        QCOMPARE(desk.next<event::Heard>().user, uri("a"));
        QCOMPARE(desk.count<event::Heard>(), 0);
        desk.run("cutoff fire d@county.example");
        QCOMPARE(x.next<event::Revoked>().cause, wire::RevokeCause::ByAnotherClient);
        x.run("release");

        desk.run("unpatch fire");
        becomes<event::Patch>(y, false);
        becomes<event::Patch>(c, false);
        for (Unit* unit : {&a, &y})
            unit->forget();
        a.talk();
        y.talk();
        QCOMPARE(a.count<event::Revoked>(), 0);
    }

    void ofTwoTalkersTheHigherGoesOn_data()
    {
        QTest::addColumn<QString>("countyTalker");
        QTest::newRow("equals: the controlling group's") << "d";
        QTest::newRow("the county's is higher") << "chief";
    }

    void ofTwoTalkersTheHigherGoesOn()
    {
        QFETCH(QString, countyTalker);
        Region region;
        region.awaitLinks();
        Unit& desk = region.city.radio("desk", "fire " + m_ems);
        Unit& a = region.city.radio("a");
        Unit& b = region.city.radio("b");
        Unit& x = region.county.radio(countyTalker, "ems");
        Unit& y = region.county.radio("e", "ems");
        a.talk();
        x.talk();
        desk.run(m_patch);
        const bool cityWins = countyTalker == "d";
        Unit& winner = cityWins ? a : x;
        const QString name = cityWins ? "a" : "chief@county.example";
        QCOMPARE((cityWins ? x : a).next<event::Revoked>().cause, wire::RevokeCause::Preempted);
        for (Unit* listener : {&b, &y})
            listener->next<event::Taken>([&](const auto& taken) { return taken.talkers.at(0).user == uri(name); });

        const Phrase phrase = makePhrase(3, 2);
        winner.mouth->prepare(phrase.samples);
        eventually([&] { return winner.mouth->hasSpoken(); });
        winner.run("release");
        b.hears(name, phrase);
        y.hears(name, phrase);
        QCOMPARE(winner.count<event::Revoked>(), 0);
    }

    void anEmergencyCrossesThePatch()
    {
        Region region;
        region.awaitLinks();
        Unit& desk = region.city.console("desk");
        desk.run("join " + m_ems);
        Unit& a = region.city.radio("a");
        Unit& x = region.county.radio("d", "ems");
        desk.run(m_patch);
        a.talk();
        x.next<event::Taken>();
        x.run("emergency ems on");
        x.next<event::Granted>();
        QCOMPARE(a.next<event::Revoked>().cause, wire::RevokeCause::Preempted);
        QCOMPARE(becomes<event::Emergency>(a, true).user, uri("d@county.example"));
        incidentOf(desk, "d@county.example", true);
        QVERIFY(desk.attempt("unpatch fire").contains("emergency"));
        a.run("release");
        x.run("emergency ems off");
        becomes<event::Emergency>(a, false);

        x.forget();
        a.run("emergency fire on");
        QCOMPARE(becomes<event::Emergency>(x, true).user, uri("a"));
        a.run("release");
        desk.run("clear a false");
        becomes<event::Emergency>(x, false);
    }

    // With no link, since a real one cannot be made to deliver in this order.
    void aRadiosCancelLeavesTheEmergencyThatItCrossed()
    {
        const auto city =
            site::parseSite(citySite("sip:127.0.0.1:0", "server = 'sip:localhost'").toUtf8(), "site.toml");
        QVERIFY(city);
        sip::Endpoint endpoint({}, {});
        net::Worker media("media");
        server::MediaCounters counters;
        server::Registrar registrar(city->limits);
        server::PreEstablishedSessions sessions(*city, registrar, media, {});
        server::Affiliations affiliations(*city, registrar);
        server::Emergencies emergencies;
        const server::CallContext context{*city, endpoint, registrar, sessions, media, counters};
        server::UrgentRequests requests(context, affiliations, emergencies);

        const site::Group& fire = *city->group(uri("fire"));
        const site::User* a = city->user(uri("a"));
        const server::Party county{.user = &city->standIn(uri(m_ems))};
        const auto countySays = [&](const QString& id, bool emergency) {
            const QString user = uri(id + "@county.example");
            requests.mirror(
                {.callingUserId = user, .emergency = emergency, .originatedBy = emergency ? user : QString()}, county,
                fire);
        };
        countySays("d", true);
        emergencies.raise(fire, Urgency::Emergency, {a, {}}, {});
        countySays("d", false);
        QCOMPARE(emergencies.urgencyOf(fire, *a), Urgency::Emergency);
        QVERIFY(!emergencies.incidents().find(uri("d@county.example"))->active);

        countySays("desk", false);
        QCOMPARE(emergencies.urgencyOf(fire), Urgency::Normal);
    }

    void thePassiveQueueIsServedWhenTheControllingServerGoes()
    {
        Region region;
        region.awaitLinks();
        Unit& desk = region.city.radio("desk", "fire " + m_ems);
        Unit& a = region.city.radio("a");
        Unit& x = region.county.radio("d", "ems");
        Unit& y = region.county.radio("e", "ems");
        desk.run(m_patch);
        a.talk();
        x.next<event::Taken>();
        x.run("press");
        x.next<event::Queued>();
        y.run("press");
        y.next<event::Queued>();
        region.city.stopServer();
        x.next<event::Granted>();
        x.run("release");
        y.next<event::Granted>();
        y.run("release");
        a.run("release");

        // The patch outlives the restart.
        becomes<event::Patch>(x, false);
        x.forget();
        a.forget();
        region.city.restartServer();
        becomes<event::Patch>(x, true);
        a.next<event::Joined>();
        converse(region.county, x, "d@county.example", "ems", {&a});
    }

    void eitherSystemMayRefuseOrEndIt()
    {
        Region region;
        region.awaitLinks();
        Unit& desk = region.city.radio("desk", "fire " + m_ems);
        Unit& chief = region.city.radio("chief", "fire " + m_ems);
        Unit& hostDesk = region.county.radio("desk", "ems fire@example.org");
        QVERIFY(chief.attempt(m_patch).contains("may not patch"));

        desk.run(m_patch);
        becomes<event::Patch>(hostDesk, true);
        QVERIFY(hostDesk.attempt("patch ems fire@example.org").contains("part of a patch"));
        hostDesk.run("unpatch ems");
        becomes<event::Patch>(desk, false);

        desk.run(m_patch);
        desk.forget();
        region.setCounty({.partner = {}});
        becomes<event::Patch>(desk, false);
    }
};

WF_SUITE(TemporaryGroupTest)
#include "temporary_group_test.moc"
