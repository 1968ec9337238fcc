#include "stall.h"
#include "support/rig.h"
#include "support/runner.h"

#include <atomic>

using namespace wf;
using namespace wf::test;

class EmergencyTest : public QObject {
    Q_OBJECT

    template <class State>
    static State becomes(Unit& unit, bool active, Where where = Where::current())
    {
        return unit.next<State>([=](const State& state) { return state.active == active; }, where);
    }
    static wire::Incident incident(Unit& console, const std::function<bool(const wire::Incident&)>& wanted = {},
                                   Where where = Where::current())
    {
        const auto open =
            console
                .next<event::Incidents>(
                    [&](const auto& x) { return !x.open.empty() && (!wanted || wanted(x.open.back())); }, where)
                .open;
        return open.empty() ? wire::Incident{} : open.back();
    }

private slots:
    void anEmergencyTakesTheFloorFromAnyone_data()
    {
        QTest::addColumn<QString>("keys");
        QTest::newRow("prearranged") << "";
        QTest::newRow("chat with no queue") << "kind = 'chat'\nqueueing = false";
    }

    void anEmergencyTakesTheFloorFromAnyone()
    {
        QFETCH(QString, keys);
        Rig rig(siteText(keys));
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& chief = rig.radio("chief");
        chief.talk("preempt");
        const Phrase phrase = makePhrase(1, 2);
        // What is said before the grant goes out late, and it takes a pause to catch up before the cut-off.
        voice::Samples spoken = phrase.samples;
        spoken.resize(spoken.size() + voice::sampleRate);
        a.mouth->prepare(spoken);
        a.run("emergency fire on");
        a.next<event::Granted>();
        QCOMPARE(chief.next<event::Revoked>().cause, wire::RevokeCause::Preempted);
        for (Unit* unit : {&a, &b, &chief})
            QCOMPARE(becomes<event::Emergency>(*unit, true).user, uri("a"));

        chief.run("release");
        chief.run("press preempt");
        eventually([&] { return chief.count<event::Queued>() + chief.count<event::Denied>() > 0; });
        chief.run("release");
        QVERIFY(chief.attempt("emergency fire off").contains("is talking"));
        QVERIFY(b.attempt("emergency fire off").contains("only the user"));
        eventually([&] {
            return a.mouth->hasSpoken() &&
                   rig.server().statistics().forwardedMedia > phrase.samples.size() / voice::frameSamples + 2;
        });
        chief.run("cutoff fire a");
        QCOMPARE(a.next<event::Revoked>().cause, wire::RevokeCause::ByAnotherClient);
        b.hears("a", phrase);

        a.run("emergency fire off");
        for (Unit* unit : {&a, &b, &chief}) {
            becomes<event::Emergency>(*unit, false);
            QCOMPARE(unit->count<event::Emergency>(), 0);
        }
    }

    void theStateOutlivesTheCall()
    {
        Rig rig(siteText("hang_seconds = 1"));
        Unit& a = rig.radio("a", "");
        Unit& b = rig.radio("b");
        const Phrase phrase = makePhrase(2, 1);
        a.run("emergency fire on");
        a.run("say " + rig.file(phrase));
        b.hears("a", phrase);
        becomes<event::Emergency>(b, true);
        eventually([&] { return rig.server().statistics().calls == 0; });

        Unit& c = rig.radio("c");
        QCOMPARE(becomes<event::Emergency>(c, true).user, uri("a"));
        b.talk();
        a.talk();
        b.next<event::Revoked>();
        QCOMPARE(c.count<event::Emergency>(), 0);
        a.run("release");
        eventually([&] { return rig.server().statistics().calls == 0; });
        a.run("emergency off");
        for (Unit* unit : {&a, &b, &c})
            becomes<event::Emergency>(*unit, false);
    }

    void anEmergencyReplacesImminentPeril()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& chief = rig.radio("chief");
        chief.talk("preempt");
        b.run("peril fire on");
        b.next<event::Granted>();
        chief.next<event::Revoked>();
        QCOMPARE(becomes<event::Peril>(a, true).user, uri("b"));

        a.run("emergency fire on");
        b.next<event::Revoked>();
        becomes<event::Peril>(chief, false);
        becomes<event::Emergency>(chief, true);
        b.forget();
        b.run("peril fire on");
        b.next<event::Queued>();
        QCOMPARE(a.count<event::Revoked>(), 0);

        b.run("stop");
        a.run("emergency fire off");
        b.run("peril fire on");
        chief.run("peril fire off");
        becomes<event::Peril>(b, true);
        becomes<event::Peril>(b, false);
    }

    void theRightCanBeWithheld()
    {
        Rig rig(siteText("[[user]]\nid = 'guest'\npassword = 'secret'\nmay_raise_emergency = false"));
        Unit& guest = rig.radio("guest");
        Unit& a = rig.radio("a");
        for (const char* line : {"emergency on", "peril on", "alert on"})
            QVERIFY(guest.attempt(line).contains("may not raise"));
        guest.next<event::Denied>();
        a.talk();
        QVERIFY(guest.attempt("emergency on").contains("may not raise"));
        QCOMPARE(a.count<event::Emergency>() + a.count<event::Alert>() + a.count<event::Revoked>(), 0);
    }

    void consolesShareTheWorkOnAnAlert()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& desk = rig.console("desk");
        a.run("locate 48.2082 16.3738");
        a.run("alert fire on");
        becomes<event::Alert>(a, true);
        const auto alert = becomes<event::Alert>(b, true);
        QCOMPARE(alert.user, uri("a"));
        QVERIFY(qAbs(alert.position.value_or(Position{}).longitude - 16.3738) < 0.0001);
        QVERIFY(incident(desk).position.has_value());
        eventually(
            [&] { return std::ranges::any_of(desk.ear->heard(), [](voice::Sample sample) { return sample > 2000; }); },
            "the alarm");

        Unit& later = rig.console("desk2");
        QCOMPARE(incident(later).user, uri("a"));
        becomes<event::Alert>(later, true);
        a.run("alert fire on");
        incident(desk, [](const auto& x) { return x.repeats == 1; });
        QVERIFY(b.attempt("acknowledge a").contains("only for dispatchers"));
        later.run("acknowledge");
        incident(desk, [](const auto& x) { return x.acknowledgedBy == uri("desk2"); });

        a.run("alert fire off");
        becomes<event::Alert>(b, false);
        incident(desk, [](const auto& x) { return !x.active; });
        later.forget();
        desk.run("clear a false Sat on the <radio> & \"button\"");
        QCOMPARE(
            later.next<event::Cleared>().clearance,
            (wire::Clearance{uri("a"), uri("fire"), uri("desk"), wire::Verdict::False, "Sat on the <radio> & button"}));
        later.next<event::Incidents>([](const auto& x) { return x.open.empty(); });
        QVERIFY(desk.attempt("clear a real").contains("no open emergency"));
    }

    void clearingOneOfTwoLeavesTheGroupInEmergency()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& desk = rig.console("desk");
        for (Unit* unit : {&a, &b}) {
            unit->run("emergency on");
            unit->run("stop");
        }
        desk.next<event::Incidents>([](const auto& x) { return x.open.size() == 2; });
        desk.run("clear b real");
        a.next<event::Emergency>([](const auto& x) { return x.user == uri("b"); });
        a.next<event::Emergency>([](const auto& x) { return x.user == uri("a"); });
        QVERIFY(a.next<event::Emergency>().active);
        desk.run("clear a real");
        becomes<event::Emergency>(b, false);
    }

    void aConsoleWithoutOurPackageKeepsItsOwnList()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& console = rig.radio("b", "fire", {.seat = desk::Seat::Console});
        console.next<event::NoDirectory>();
        a.run("alert on");
        QCOMPARE(incident(console).user, uri("a"));
        console.run("acknowledge");
        incident(console, [](const auto& x) { return x.acknowledgedBy == uri("b"); });
        a.run("alert off");
        incident(console, [](const auto& x) { return !x.active; });
        console.run("clear a real");
        QCOMPARE(console.next<event::Cleared>().clearance.by, uri("b"));
    }

    void aMutedGroupIsHeardInAnEmergency()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        const Phrase phrase = makePhrase(3, 2);
        b.run("mute on");
        a.run("say " + rig.file(phrase));
        b.hears("a", phrase);
        QCOMPARE(matchPhrase(phrase, b.ear->heard()).wordsHeard(), 0);
        b.run("pause on");
        a.run("emergency on");
        becomes<event::Emergency>(b, true);
        a.run("say " + rig.file(phrase));
        b.hears("a", phrase);
        QVERIFY(matchPhrase(phrase, b.ear->heard()).wordsHeard() > 0);
    }

    void aCallForHelpWaitsOutALostLink()
    {
        Rig rig;
        Unit& a = rig.radio("a", "fire", {.transport = "tcp"});
        rig.stopServer();
        a.next<event::Offline>();
        a.start("emergency on");
        QVERIFY(a.next<event::Error>().message.contains("as soon as"));
        rig.restartServer();
        QCOMPARE(incident(rig.console("desk")).user, uri("a"));
    }

    void anEmergencyThatEndedMeanwhileEndsOnRejoining()
    {
        Rig rig(siteText("hang_seconds = 1"));
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        a.run("emergency on");
        a.run("alert on");
        becomes<event::Alert>(b, true);
        b.run("leave fire");
        a.run("emergency off");
        a.run("alert off");
        eventually([&] { return rig.server().statistics().calls == 0; });
        b.run("join fire");
        b.talk();
        becomes<event::Emergency>(b, false);
        becomes<event::Alert>(b, false);
    }

    void aUnitRaisesItsEmergencyAgainWithARestartedServer()
    {
        Rig rig;
        Unit& a = rig.radio("a", "fire", {.transport = "tcp"});
        a.run("emergency on");
        a.run("stop");
        rig.restartServer();
        QCOMPARE(incident(rig.console("desk")).user, uri("a"));
    }

    void anEmergencyTalkerOutlastsTheLastListener()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        a.run("emergency on");
        b.next<event::Taken>();
        b.run("quit");
        rig.radio("c").next<event::Taken>();
        QCOMPARE(a.count<event::Revoked>(), 0);
    }

    void broadcast_data()
    {
        QTest::addColumn<bool>("running");
        QTest::newRow("a new call") << false;
        QTest::newRow("a running call") << true;
    }

    void broadcast()
    {
        QFETCH(bool, running);
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& desk = rig.radio("desk");
        Unit& chief = rig.radio("chief");
        QVERIFY(a.attempt("broadcast").contains("may not broadcast"));
        a.run("release");
        if (running)
            a.talk();
        const Phrase phrase = makePhrase(4, 2);
        desk.mouth->prepare(phrase.samples);
        desk.run("broadcast fire");
        desk.next<event::Granted>();
        if (running)
            a.next<event::Revoked>();
        QCOMPARE(chief.next<event::Broadcast>().scope, CallScope::Broadcast);
        chief.run("press preempt");
        QCOMPARE(chief.next<event::Denied>().cause, wire::DenyCause::ReceiveOnly);
        chief.run("release");
        eventually([&] { return desk.mouth->hasSpoken(); });
        desk.run("release");
        a.hears("desk", phrase);
        QCOMPARE(chief.next<event::Broadcast>().scope, CallScope::Group);
        eventually([&] { return rig.server().statistics().calls == (running ? 1 : 0); });
        chief.talk();
    }

    // The media thread is held up, so each press asks for a call only after its broadcast has been refused.
    void aRefusedBroadcastOpensNoOrdinaryCall()
    {
        Rig rig;
        rig.radio("b");
        std::atomic<int> ordinaryInvites = 0;
        const auto tracer = [&](const net::Traced& traced) {
            if (traced.outgoing && traced.bytes.startsWith("INVITE ") && !traced.bytes.contains("broadcast-ind"))
                ++ordinaryInvites;
        };
        net::Threads slow;
        Unit a(slow, {{rig.address() + ";transport=tcp", uri("a"), "secret"}, {.tracer = tracer}});
        a.run("join fire");
        ordinaryInvites = 0;

        constexpr int presses = 2;
        Stall stall(slow.media);
        for (int press = 0; press < presses; ++press) {
            QVERIFY(a.attempt("broadcast").contains("may not broadcast"));
            a.start("release");
        }
        stall.end();
        eventually([&] { return a.count<event::Released>() == presses; });
        QCOMPARE(ordinaryInvites.load(), 0);

        a.talk();
        QVERIFY(ordinaryInvites.load() > 0);
    }

    void anEmergencyBreaksIntoABroadcast()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& desk = rig.radio("desk");
        desk.run("broadcast");
        a.next<event::Taken>();
        const Phrase phrase = makePhrase(5, 2);
        a.run("emergency on");
        desk.next<event::Revoked>();
        a.run("say " + rig.file(phrase));
        desk.hears("a", phrase);
    }

    void anAllCallReachesEveryoneOnTheSite()
    {
        Rig rig;
        Unit& a = rig.radio("a", "");
        Unit& b = rig.radio("b");
        Unit& chief = rig.radio("chief", "");
        a.run("allcall");
        QVERIFY(a.next<event::Denied>().reason.contains("may not broadcast"));
        a.run("release");
        const Phrase phrase = makePhrase(6, 2);
        chief.mouth->prepare(phrase.samples);
        chief.run("allcall");
        QCOMPARE(a.next<event::Broadcast>().scope, CallScope::System);
        a.run("allcall");
        QCOMPARE(a.next<event::Denied>().cause, wire::DenyCause::ReceiveOnly);
        eventually([&] { return chief.mouth->hasSpoken(); });
        chief.run("release");
        a.hears("chief", phrase);
        b.hears("chief", phrase);
        eventually([&] { return rig.server().statistics().calls == 0; });
    }
};

WF_SUITE(EmergencyTest)
#include "emergency_test.moc"
