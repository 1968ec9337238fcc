#include "core_rig.h"
#include "support/runner.h"

#include <csignal>

using namespace wf;
using namespace wf::test;

// Servers behind a real Kamailio die, hang and come back, and nobody does anything about it.
class CoreFailoverTest : public QObject {
    Q_OBJECT

    static constexpr auto takeOverLimit = 15s;

    // As an operator would: it presses again after each failure tone. No press may go unanswered.
    static void sayOnceItWorks(const CoreRig& rig, Unit& talker, const QString& group, const Phrase& phrase,
                               Instant fault)
    {
        Instant grantedAt;
        while (grantedAt == Instant() && Clock::now() < fault + takeOverLimit && !QTest::currentTestFailed()) {
            const int granted = talker.count<event::Granted>();
            const int denied = talker.count<event::Denied>();
            const int released = talker.count<event::Released>();
            talker.start("say " + rig.file(phrase) + ' ' + group);
            eventually(
                [&] { return talker.count<event::Granted>() > granted || talker.count<event::Denied>() > denied; },
                "the floor or the failure tone");
            if (talker.count<event::Granted>() > granted)
                grantedAt = Clock::now();
            eventually([&] { return talker.count<event::Released>() > released; }, "the end of the press");
        }
        QVERIFY2(grantedAt != Instant() && grantedAt < fault + takeOverLimit, "The group did not work again in time");
        qInfo("%s worked again after %.1f s", qPrintable(group),
              std::chrono::duration<double>(grantedAt - fault).count());
    }

    static bool lists(const event::Incidents& incidents, const QString& id, int leastRepeats = 0)
    {
        return std::ranges::any_of(incidents.open, [&](const wire::Incident& incident) {
            return incident.user == uri(id) && incident.repeats >= leastRepeats;
        });
    }

private slots:
    void initTestCase()
    {
        if (!QFile::exists(kamailioProgram))
            QSKIP("Kamailio is not installed");
    }

    void aKilledServersGroupsMoveAndTheOthersNeverNotice()
    {
        CoreRig rig(3, CoreRig::Inside::Tls);
        const QString lost = rig.groupOn(0);
        const QString lostChat = rig.groupOn(0, "c");
        const QString other = rig.groupNotOn(0);
        std::map<QString, int> before;
        for (const QString group : {"g0", "g1", "g2", "g3", "g4", "g5", "c0", "c1", "c2", "c3", "c4", "c5"})
            before[group] = rig.serverOf(group);
        Unit& a = rig.radio("a", {lost, lostChat});
        Unit& b = rig.radio("b", {lost, lostChat, other}, {.transport = "mixed"});
        Unit& c = rig.radio("c", {other});
        Unit& d = rig.radio("d", {other});

        const Phrase longPhrase = makePhrase(10, 14);
        c.start("say " + rig.file(longPhrase));
        c.next<event::Granted>();
        Unit& e = rig.radio("e", {lost});
        e.talk();
        b.next<event::Taken>([&](const event::Taken& taken) { return taken.group == uri(lost); });
        rig.server(0).signal(SIGKILL);
        const Instant killed = Clock::now();

        // The talker is told, and not left talking to nobody.
        e.next<event::Revoked>();
        rig.remove(e);
        const Phrase phrase = makePhrase(11, 2);
        for (const QString& group : {lost, lostChat}) {
            sayOnceItWorks(rig, a, group, phrase, killed);
            b.hears("a", phrase);
        }
        // One of these two had a call on the dead server too.
        b.hears("c", longPhrase);
        d.hears("c", longPhrase);
        for (const Unit* unit : {&a, &b, &c, &d})
            QCOMPARE(unit->count<event::Offline>() + unit->count<event::Left>() + unit->count<event::Revoked>(), 0);
        for (const auto& [group, server] : before)
            QVERIFY2(server == 0 ? rig.serverOf(group) != 0 : rig.serverOf(group) == server, qPrintable(group));

        // Back again, it must leave alone the chat that is going on elsewhere, and take the idle group.
        rig.startServer(0);
        rig.awaitLog("has warmed up");
        rig.radio("chief", {lostChat}).run("say " + rig.file(phrase));
        a.hears("chief", phrase);
        b.hears("chief", phrase);
        QVERIFY(rig.serverOf(lostChat) != 0);
        a.run("say " + rig.file(phrase) + ' ' + lost);
        b.hears("a", phrase);
        QCOMPARE(rig.serverOf(lost), 0);
        QCOMPARE(a.count<event::Offline>() + b.count<event::Offline>(), 0);
    }

    void emergenciesOutliveTheirServer()
    {
        CoreRig rig(2);
        const QString group = rig.groupOn(0);
        const QString chat = rig.groupOn(0, "c");
        Unit& desk = rig.console("desk");
        Unit& a = rig.radio("a", {group});
        Unit& b = rig.radio("b", {group});
        Unit& c = rig.radio("c", {group});
        Unit& d = rig.radio("d", {chat});
        a.run("emergency on");
        a.run("release");
        b.run("alert on");
        c.run("alert on");
        desk.next<event::Incidents>([](const event::Incidents& now) { return now.open.size() == 3; });
        rig.remove(c);
        desk.forget();

        // This one is raised in a call that has just died.
        rig.server(0).signal(SIGKILL);
        d.run("emergency on");
        d.run("release");
        const QByteArray& log = rig.server(1).errors();
        eventually(
            [&] {
                return log.contains("sip:a@example.org raised emergency") &&
                       log.contains("sip:b@example.org raised an alert");
            },
            "the other server to be told");
        desk.next<event::Incidents>([](const event::Incidents& now) { return lists(now, "d"); });
        // The unit that is out of reach stays on the screen, and nobody was ever off it.
        for (const desk::Event& event : desk.pending()) {
            const auto* now = event.as<event::Incidents>();
            QVERIFY(!now || (lists(*now, "a") && lists(*now, "b") && lists(*now, "c")));
        }
        Unit& second = rig.console("chief");
        second.next<event::Incidents>(
            [](const event::Incidents& now) { return lists(now, "a") && lists(now, "b") && lists(now, "d"); });

        desk.forget();
        for (const QString id : {"a", "b", "c", "d"})
            desk.run("clear " + id + " real");
        desk.next<event::Incidents>([](const event::Incidents& now) { return now.open.empty(); });
        a.next<event::Emergency>([](const event::Emergency& now) { return !now.active; });
    }

    void aServerThatHangsIsGivenUpAndCannotSplitAGroup()
    {
        CoreRig rig(2);
        const QString chat = rig.groupOn(0, "c");
        const QString group = rig.groupOn(0);
        Unit& desk = rig.console("desk");
        Unit& a = rig.radio("a", {chat});
        Unit& b = rig.radio("b", {chat});
        Unit& c = rig.radio("c", {group});

        rig.server(0).signal(SIGSTOP);
        const Instant stopped = Clock::now();
        c.start("alert on");
        // Once the listener is back in the chat, which it finds out by itself.
        b.run("roster " + chat);
        const Phrase phrase = makePhrase(12, 2);
        a.run("press");
        a.next<event::Denied>();
        a.run("release");
        b.next<event::Roster>([](const event::Roster& roster) { return roster.users.contains(uri("b")); });
        sayOnceItWorks(rig, a, chat, phrase, stopped);
        b.hears("a", phrase);
        desk.next<event::Incidents>([](const event::Incidents& now) { return lists(now, "c"); });

        rig.server(0).signal(SIGCONT);
        rig.awaitLog(" is up as ", 3);
        QVERIFY(eventually([&] { return rig.server(0).errors().contains("Ending all calls"); }));
        b.run("say " + rig.file(phrase));
        a.hears("b", phrase);
        QCOMPARE(rig.serverOf(chat), 1);
        QCOMPARE(a.count<event::Offline>() + b.count<event::Offline>(), 0);
    }

    void allComeBackAfterKamailioRestarts()
    {
        CoreRig rig(2);
        Unit& a = rig.radio("a", {"c0"});
        Unit& b = rig.radio("b", {"c0"}, {.transport = "udp"});
        a.run("alert on");
        b.next<event::Alert>();
        QVERIFY(rig.saysItIsLinked(0));
        rig.stopKamailio();
        QVERIFY(eventually([&] { return !rig.saysItIsLinked(0); }));
        a.next<event::Offline>();
        b.next<event::Offline>();
        rig.startKamailio();
        a.next<event::Joined>();
        b.next<event::Joined>();
        QVERIFY(b.next<event::Alert>().active);
        const Phrase phrase = makePhrase(13, 2);
        a.run("say " + rig.file(phrase));
        b.hears("a", phrase);

        // With no server left, a link to Kamailio is no link.
        for (const int server : {0, 1})
            rig.server(server).signal(SIGKILL);
        a.next<event::Offline>([](const event::Offline& offline) { return offline.reason.contains("have stopped"); });
    }
};

WF_SUITE(CoreFailoverTest)
#include "core_failover_test.moc"
