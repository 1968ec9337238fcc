#include "stall.h"
#include "support/rig.h"
#include "support/runner.h"

#include <QDir>

using namespace wf;
using namespace wf::test;

// Who a group call needs and when it ends; patches; pre-established sessions.
class GroupRulesTest : public QObject {
    Q_OBJECT

    static void calls(Rig& rig, int count, Where where = Where::current())
    {
        eventually([&] { return rig.server().statistics().calls == count; }, "the number of calls", where);
    }
    static void sessions(Rig& rig, int count, int inUse, Where where = Where::current())
    {
        eventually(
            [&] {
                const auto now = rig.server().statistics();
                return now.preEstablished == count && now.preEstablishedInUse == inUse;
            },
            "the pre-established sessions", where);
    }
    const QString m_ems = "[[group]]\nid = 'ems'\nkind = 'chat'\nmembers = ['b', 'desk', 'desk2']\n";
    const Kit m_preEstablished{.options = {.preEstablish = true}};

private slots:
    void withoutARequiredMember_data()
    {
        QTest::addColumn<bool>("abandons");
        QTest::newRow("proceed") << false;
        QTest::newRow("abandon") << true;
    }

    // One of the two is not signed in, and the other is too slow.
    void withoutARequiredMember()
    {
        QFETCH(bool, abandons);
        Rig rig(siteText(QString("required = ['b', 'c', 'd']\nsetup_seconds = 1\nwithout_required = '%1'")
                             .arg(QTest::currentDataTag())));
        net::Threads slow;
        Unit c(slow, {{rig.server().localUri(), uri("c"), "secret"}});
        c.run("join fire");
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        const Stall stall(slow.signalling);

        const Phrase phrase = makePhrase(1, 1);
        const QString failure = a.attempt("say " + rig.file(phrase));
        const auto missing = a.next<event::Missing>();
        QCOMPARE(missing.users, (QStringList{uri("c"), uri("d")}));
        QCOMPARE(missing.abandoned, abandons);
        QCOMPARE(failure.contains("required members did not answer"), abandons);
        if (!abandons)
            return b.hears("a", phrase);
        calls(rig, 0);
        QCOMPARE(b.count<event::Taken>(), 0);
        a.run("emergency on");
        a.next<event::Granted>();
    }

    void theCallEnds_data()
    {
        QTest::addColumn<QString>("rule");
        QTest::addColumn<QString>("leavers"); // it must last until the last of them has left
        QTest::newRow("second-last leaving") << ""
                                             << "ab";
        QTest::newRow("last leaving") << "min_members = 1"
                                      << "abc";
        QTest::newRow("too few members") << "min_members = 3"
                                         << "b";
        QTest::newRow("initiator leaving") << "ends_with_initiator = true"
                                           << "a";
        QTest::newRow("maximum duration") << "max_call_seconds = 2"
                                          << "";
    }

    void theCallEnds()
    {
        QFETCH(QString, rule);
        QFETCH(QString, leavers);
        Rig rig(siteText(rule));
        const QHash<QChar, Unit*> units{{'a', &rig.radio("a")}, {'b', &rig.radio("b")}, {'c', &rig.radio("c")}};
        units['a']->talk();
        units['b']->next<event::Taken>();
        units['c']->next<event::Taken>();
        for (const QChar leaver : leavers) {
            QCOMPARE(rig.server().statistics().calls, 1);
            units[leaver]->run("leave fire");
        }
        calls(rig, 0);
        if (leavers.isEmpty())
            QCOMPARE(units['a']->next<event::Revoked>().reason, "The call reached its time limit");
    }

    void aCallNeedsEnoughMembersToStart()
    {
        Rig rig(siteText("min_members = 3"));
        Unit& a = rig.radio("a");
        rig.radio("b");
        a.run("press");
        QVERIFY(a.next<event::Denied>().reason.contains("too few members"));
    }

    void theRosterFollowsTheCall()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& desk = rig.console("desk");
        const auto shows = [&](const QStringList& users) {
            desk.next<event::Roster>([&](const auto& x) { return x.users == users; });
        };
        a.talk();
        shows({uri("a"), uri("desk")});
        Unit& b = rig.radio("b");
        shows({uri("a"), uri("b"), uri("desk")});
        desk.forget();
        b.run("privacy on");
        shows({uri("a"), uri("desk")});
        a.run("leave");
        b.run("leave");
        shows({});
    }

    void aDispatcherAffiliatesAnotherUser()
    {
        Rig rig(siteText(m_ems));
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& desk = rig.radio("desk", "ems");
        rig.radio("chief");
        desk.run("assign b ems on");
        QCOMPARE(b.next<event::Joined>().group, uri("ems"));
        QCOMPARE(desk.next<event::GroupsOf>().groups.size(), 2);
        const Phrase phrase = makePhrase(2, 1);
        desk.run("say " + rig.file(phrase));
        b.hears("desk", phrase);
        desk.run("assign b fire off");
        QCOMPARE(b.next<event::Left>().group, uri("fire"));

        QVERIFY(desk.attempt("assign a ems on").contains("not a member"));
        QVERIFY(desk.attempt("assign c fire on").contains("not signed in"));
        QVERIFY(desk.attempt("assign chief fire off").contains("outranks"));
        QVERIFY(a.attempt("assign b fire on").contains("only a dispatcher"));
    }

    void aPatchIsOneFloorUntilItIsDissolved()
    {
        Rig rig(siteText(m_ems));
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b", "ems");
        Unit& c = rig.radio("c", "");
        Unit& desk = rig.radio("desk", "fire ems");
        QVERIFY(rig.radio("b", "fire ems").attempt("patch fire ems").contains("may not patch"));
        desk.run("patch fire ems");
        for (Unit* unit : {&a, &b, &desk})
            QCOMPARE(unit->next<event::Patch>().name, "A");
        QVERIFY(desk.attempt("patch ems fire").contains("part of a patch"));
        Unit& later = rig.console("desk2");
        QCOMPARE(later.next<event::Patch>().groups, (QStringList{uri("fire"), uri("ems")}));

        const Phrase phrase = makePhrase(3, 2);
        a.mouth->prepare(phrase.samples);
        a.talk();
        QCOMPARE(b.next<event::Taken>().group, uri("ems"));
        b.run("press");
        b.next<event::Queued>();
        later.next<event::FloorChanged>(
            [](const auto& x) { return x.floor.group == uri("fire") && x.floor.queue.size() == 1; });
        b.run("release");
        eventually([&] { return a.mouth->hasSpoken(); });
        a.run("release");
        b.hears("a", phrase);
        desk.hears("a", phrase);
        QCOMPARE(desk.count<event::Heard>() + c.count<event::Heard>(), 0);

        b.run("emergency on");
        QCOMPARE(a.next<event::Emergency>().group, uri("fire"));
        QCOMPARE(later.next<event::Incidents>([](const auto& x) { return !x.open.empty(); }).open[0].group,
                 uri("fire"));
        QVERIFY(desk.attempt("unpatch ems").contains("emergency"));
        b.run("emergency off");
        desk.run("unpatch ems");
        for (Unit* unit : {&a, &b, &later})
            QVERIFY(!unit->next<event::Patch>().active);
        a.forget();
        desk.run("roster ems");
        desk.next<event::Roster>([](const auto& x) { return x.group == uri("ems") && x.users.contains(uri("b")); });
        b.forget();
        desk.run("say " + rig.file(phrase) + " ems");
        b.hears("desk", phrase);
        QCOMPARE(a.count<event::Taken>(), 0);
    }

    void aCallForHelpOnAPatchedGroupIsNeverLost()
    {
        Rig rig(siteText(m_ems));
        Unit& desk = rig.console("desk");
        desk.run("patch fire ems");
        Unit& a = rig.radio("a", "", {.transport = "tcp"});
        a.attempt("emergency fire on");
        QVERIFY(a.next<event::Emergency>().active);
        const auto raised = [](const event::Incidents& x) { return !x.open.empty() && x.open[0].user == uri("a"); };
        desk.next<event::Incidents>(raised);

        a.forget();
        rig.restartServer();
        a.next<event::Joined>();
        rig.console("desk2").next<event::Incidents>(raised);
        a.run("emergency fire off");
        a.next<event::Emergency>([](const auto& x) { return !x.active; });
    }

    void whoIsMissingIsToldOverAPreEstablishedSessionToo()
    {
        Rig rig(siteText("required = ['c']"));
        Unit& a = rig.radio("a", "fire", m_preEstablished);
        rig.radio("b");
        sessions(rig, 1, 0);
        a.talk();
        QCOMPARE(a.next<event::Missing>().users, QStringList{uri("c")});
    }

    void callsGoOverAPreEstablishedSession()
    {
        Rig rig(siteText("hang_seconds = 1"));
        Unit& a = rig.radio("a", "fire", m_preEstablished);
        Unit& b = rig.radio("b", "fire", m_preEstablished);
        Unit& c = rig.radio("c");
        sessions(rig, 2, 0);
        const Phrase phrase = makePhrase(4, 1);
        for (Unit* talker : {&a, &b, &c}) {
            talker->run("say " + rig.file(phrase));
            sessions(rig, 2, 2);
            for (Unit* listener : {&a, &b, &c}) {
                if (listener != talker)
                    listener->hears(talker == &a ? "a" : talker == &b ? "b" : "c", phrase);
            }
            sessions(rig, 2, 0);
        }

        a.forget();
        b.forget();
        c.talk();
        a.next<event::Taken>();
        b.next<event::Taken>();
        sessions(rig, 2, 2);
        b.run("emergency on");
        c.next<event::Revoked>();
        QCOMPARE(a.next<event::Emergency>().user, uri("b"));
        a.run("leave fire");
        sessions(rig, 2, 1);
        b.run("quit");
        sessions(rig, 1, 0);
    }

    void aSecondCallAndARefusedSessionFallBackToInvite()
    {
        for (const bool allowed : {true, false}) {
            Rig rig(siteText("[[group]]\nid = 'two'\nmembers = ['*']")
                        .replace("[server]",
                                 QString("[server]\npre_established_sessions = ") + (allowed ? "true" : "false")));
            Unit& a = rig.radio("a", "fire two", m_preEstablished);
            Unit& b = rig.radio("b", "fire two", m_preEstablished);
            sessions(rig, allowed ? 2 : 0, 0);
            const Phrase onFire = makePhrase(5, 2);
            const Phrase onTwo = makePhrase(6, 2);
            a.start("say " + rig.file(onFire) + " fire");
            b.start("say " + rig.file(onTwo) + " two");
            b.hears("a", onFire);
            a.hears("b", onTwo);
        }
    }

    // Both ends act in the same instant, many times over, so that some of the messages cross.
    void crossingsLeaveNoCallOrPortBehind()
    {
        Rig rig(siteText("hang_seconds = 1"));
        const Kit ownPorts{.options = {.multiplex = false}, .transport = "udp"};
        Unit& a = rig.radio("a", "fire", ownPorts);
        Unit& b = rig.radio("b", "fire", ownPorts);
        const auto descriptors = [] { return QDir("/proc/self/fd").entryList(QDir::System | QDir::Files).size(); };
        const qsizetype before = descriptors();
        const auto cross = [&](const char* fromA, const char* fromB) {
            a.start(fromA);
            b.attempt(fromB);
        };
        for (int round = 0; round < 12; ++round) {
            a.run("call b");
            b.next<event::Ringing>();
            if (round % 3 == 0) {
                cross("hangup", "answer");
            } else {
                b.run("answer");
                a.next<event::Connected>();
                if (round == 1) {
                    cross("emergency on", "emergency on");
                    a.run("stop");
                }
                cross("hangup", "hangup");
            }
            a.next<event::Ended>();
            b.next<event::Ended>();
            calls(rig, 0);
            a.forget();
            b.forget();
        }
        a.talk("fire");
        cross("emergency fire on", "emergency fire on");
        cross("emergency fire off", "emergency fire off");
        cross("stop", "stop");
        calls(rig, 0);
        eventually([&] { return descriptors() <= before; }, "the ports to close");
    }
};

WF_SUITE(GroupRulesTest)
#include "group_rules_test.moc"
