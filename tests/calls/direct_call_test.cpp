#include "desk/script.h"
#include "stall.h"
#include "support/rig.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::test;

class DirectCallTest : public QObject {
    Q_OBJECT

    static void connectCall(Unit& caller, Unit& callee, const QString& line, Where where = Where::current())
    {
        caller.run(line, where);
        caller.next<event::Connected>({}, where);
        callee.next<event::Connected>({}, where);
    }
    static QString endOf(Unit& unit, Where where = Where::current())
    {
        return unit.next<event::Ended>({}, where).reason;
    }
    static void noCallsLeft(Rig& rig, Where where = Where::current())
    {
        eventually([&] { return rig.server().statistics().calls == 0; }, "the calls to end", where);
    }
    // With no floor to bound them, a duplex call's bursts end wherever the packets pause. Quitting plays the last out.
    static voice::Samples quitWithCallHeard(Unit& unit, Where where = Where::current())
    {
        unit.run("quit", where);
        voice::Samples heard;
        while (unit.count<event::Heard>() > 0) {
            if (const auto burst = unit.next<event::Heard>(); burst.group == directCall)
                heard.insert(heard.end(), burst.speech->begin(), burst.speech->end());
        }
        return heard;
    }

    const QString m_listener =
        "[[user]]\nid = 'boss'\nrole = 'supervisor'\npassword = 'secret'\nambient_listening = true\n";

private slots:
    void aPrivateCallIsHeardByTheOtherAloneAndGroupsGoOn()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& c = rig.radio("c");
        a.run("call b");
        QCOMPARE(a.next<event::Ringing>().call, (event::Call{.user = uri("b")}));
        QCOMPARE(b.next<event::Ringing>().call, (event::Call{.user = uri("a"), .incoming = true}));
        connectCall(b, a, "answer");

        const Phrase secret = makePhrase(1, 2);
        const Phrase open = makePhrase(2, 2);
        c.start("say " + rig.file(open));
        a.run("say " + rig.file(secret));
        b.hears("a", secret);
        b.hears("c", open);
        b.run("say " + rig.file(secret));
        a.hears("b", secret);

        a.run("hangup");
        QCOMPARE(endOf(b), "The other side hung up");
        a.run("say " + rig.file(open));
        c.hears("a", open);
        QCOMPARE(c.count<event::Heard>(), 0);
    }

    void privateSpeechStaysPrivateWhenTheOperatorSwitches()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& c = rig.radio("c");
        connectCall(a, b, "call b auto");
        b.run("mute on");
        const Phrase secret = makePhrase(3, 3);
        a.mouth->prepare(secret.samples);
        a.talk();
        a.run("select fire");
        // Not just spoken, but passed on: hanging up cuts off what is still on its way.
        eventually(
            [&] { return rig.server().statistics().forwardedMedia > secret.samples.size() / voice::frameSamples + 2; });
        b.run("hangup");
        a.next<event::Revoked>();
        b.hears("a", secret);
        a.run("release");

        connectCall(a, b, "call b auto");
        a.run("say " + rig.file(secret));
        b.hears("a", secret);
        QVERIFY2(matchPhrase(secret, b.ear->heard()).wordsHeard() > 0, "the last call's mute is forgotten");
        b.run("hangup");
        a.next<event::Ended>();
        a.next<event::Ended>();
        a.station().submit(command::Press{.key = command::Key::Keyboard});
        QVERIFY(a.next<event::Error>().message.contains("just ended"));
        QCOMPARE(c.count<event::Taken>() + c.count<event::Heard>(), 0);
    }

    void aScriptDoesNotSayToTheGroupWhatWasMeantForACall()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& c = rig.radio("c");
        const Phrase open = makePhrase(15, 1);
        desk::Script script(a.station());
        QStringList errors;
        connect(&script, &desk::Script::mistake, [&](const QString& message) { errors << message; });
        for (const QString& line :
             QStringList{"call b auto", "say " + rig.file(makePhrase(14, 1)), "select fire", "say " + rig.file(open)})
            script.append(line);
        c.hears("a", open);
        QCOMPARE(errors.size(), 1);
    }

    void commencement_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<bool>("answersByItself");
        QTest::addColumn<bool>("rings");
        QTest::newRow("automatic") << "call b auto" << true << false;
        QTest::newRow("automatic, against its setting") << "call b auto" << false << true;
        QTest::newRow("manual") << "call b manual" << true << true;
        QTest::newRow("forced") << "call b force" << false << false;
    }

    void commencement()
    {
        QFETCH(QString, line);
        QFETCH(bool, answersByItself);
        Rig rig;
        Unit& b = rig.radio("b", "", {.options = {.answersByItself = answersByItself}});
        Unit& desk = rig.radio("desk", "");
        desk.run(line);
        eventually([&] { return b.count<event::Ringing>() + b.count<event::Connected>() > 0; });
        QTEST(b.count<event::Connected>() == 0, "rings");
    }

    void aCallThatIsNotTakenSaysWhy()
    {
        Rig rig(siteText(
            "[[user]]\nid = 'shy'\npassword = 'secret'\nprivate_calls = false\n[private_calls]\nring_seconds = 2"));
        Unit& a = rig.radio("a", "");
        Unit& b = rig.radio("b", "");
        Unit& c = rig.radio("c", "");
        Unit& shy = rig.radio("shy", "");
        const auto refusal = [](Unit& caller, const QString& line) {
            caller.run(line);
            return endOf(caller);
        };
        QCOMPARE(refusal(a, "call d"), "That user is not signed in");
        QVERIFY(refusal(a, "call nobody").contains("no user"));
        QCOMPARE(refusal(a, "call b force"), "You may not force an answer");
        QCOMPARE(refusal(a, "call shy"), "That user takes no private calls");
        QCOMPARE(refusal(shy, "call a"), "You may not make private calls");
        QCOMPARE(refusal(a, "listen b"), "You have no right to ambient listening");
        QCOMPARE(refusal(a, "call b"), "No answer");
        QVERIFY(endOf(b).startsWith("Cancelled"));

        a.run("call b");
        QCOMPARE(refusal(c, "call b"), "Busy in another private call");
        b.run("decline");
        QCOMPARE(endOf(a), "The call was declined");
        QCOMPARE(endOf(b), "You declined");
        a.run("call b");
        a.run("hangup");
        QVERIFY(endOf(b).startsWith("Cancelled"));
        QVERIFY(b.attempt("answer").contains("No call"));
        noCallsLeft(rig);
    }

    void theFirstFloorGoesWhereTheSiteSays_data()
    {
        QTest::addColumn<QString>("first");
        QTest::newRow("caller") << "caller";
        QTest::newRow("callee") << "callee";
    }

    void theFirstFloorGoesWhereTheSiteSays()
    {
        QFETCH(QString, first);
        Rig rig(siteText("[private_calls]\nfirst_floor = '" + first + "'"));
        Unit& a = rig.radio("a", "");
        Unit& b = rig.radio("b", "");
        connectCall(a, b, "call b auto floor");
        Unit& talker = first == "caller" ? a : b;
        Unit& listener = first == "caller" ? b : a;
        talker.next<event::Offered>();
        const Phrase phrase = makePhrase(4, 1);
        talker.run("say " + rig.file(phrase));
        listener.hears(first == "caller" ? "a" : "b", phrase);
    }

    void bothSpeakAtOnceInDuplex()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& c = rig.radio("c");
        connectCall(a, b, "call b auto duplex");
        const Phrase fromA = makePhrase(5, 3);
        const Phrase fromB = makePhrase(6, 3);
        b.start("say " + rig.file(fromB));
        a.run("say " + rig.file(fromA));

        // The open microphone carries speech with no key, but not what is said to a group.
        const Phrase live = makePhrase(7, 2);
        a.mouth->prepare(live.samples);
        eventually([&] { return a.mouth->hasSpoken(); });
        a.talk("fire");
        const Phrase toGroup = makePhrase(8, 2);
        a.mouth->prepare(toGroup.samples);
        eventually([&] { return a.mouth->hasSpoken(); });
        a.run("release");
        c.next<event::Heard>();
        a.run("hangup");

        endOf(b);
        const voice::Samples heard = quitWithCallHeard(b);
        const PhraseMatch match = matchPhrase(fromA, heard);
        QVERIFY2(match.whole(), match.describe().c_str());
        QVERIFY(matchPhrase(live, heard).wordsHeard() > 0);
        QCOMPARE(matchPhrase(toGroup, heard).wordsHeard(), 0);
        const PhraseMatch back = matchPhrase(fromB, quitWithCallHeard(a));
        QVERIFY2(back.whole(), back.describe().c_str());
    }

    void aConsoleIsAskedBeforeItsMicrophoneOpens()
    {
        Rig rig(siteText(m_listener));
        Unit& boss = rig.radio("boss", "");
        Unit& console = rig.radio("a", "", {.seat = desk::Seat::Console});
        Unit& desk = rig.radio("desk", "");
        boss.run("listen a");
        QVERIFY(endOf(boss).contains("console cannot be listened to"));
        boss.run("listen desk");
        QVERIFY(endOf(boss).contains("radio"));
        QVERIFY(console.attempt("listen desk local").contains("never opened"));
        desk.run("call a force duplex");
        console.next<event::Ringing>();
        QCOMPARE(rig.server().statistics().forwardedMedia, 0U);
    }

    void theServerEndsIt_data()
    {
        QTest::addColumn<QString>("rule");
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("reason");
        QTest::newRow("silence") << "silence_seconds"
                                 << "call b auto"
                                 << "Nobody spoke for too long";
        QTest::newRow("silence in duplex") << "silence_seconds"
                                           << "call b auto duplex"
                                           << "Nobody spoke for too long";
        QTest::newRow("duration") << "max_call_seconds"
                                  << "call b auto"
                                  << "The call reached its time limit";
    }

    void theServerEndsIt()
    {
        QFETCH(QString, rule);
        QFETCH(QString, line);
        Rig rig(siteText("[private_calls]\n" + rule + " = 1"));
        Unit& a = rig.radio("a", "");
        Unit& b = rig.radio("b", "");
        connectCall(a, b, line);
        QTEST(endOf(a), "reason");
        QTEST(endOf(b), "reason");
        noCallsLeft(rig);
    }

    void anEmergencyCallGetsThroughAndOpensAnIncident()
    {
        Rig rig;
        Unit& a = rig.radio("a", "");
        Unit& b = rig.radio("b", "");
        Unit& c = rig.radio("c", "");
        Unit& desk = rig.console("desk");
        connectCall(c, b, "call b auto");
        a.run("call b auto emergency");
        QVERIFY(b.next<event::Connected>().call.emergency);
        QCOMPARE(b.next<event::Emergency>().user, uri("a"));
        endOf(c);
        QCOMPARE(desk.next<event::Incidents>([](const auto& x) { return !x.open.empty(); }).open[0].user, uri("a"));

        a.run("emergency off");
        QVERIFY(!b.next<event::Emergency>().active);
        a.talk();
        b.run("emergency on");
        a.next<event::Revoked>();
        b.next<event::Granted>();
        desk.next<event::Incidents>([](const auto& x) { return x.open.size() == 2 && !x.open[0].active; });
    }

    void anEmergencyGoesToTheGroupIfItsCallEndsBeforeTheAnswer()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& c = rig.radio("c");
        connectCall(a, b, "call b auto");
        Stall stall(rig.threads().signalling);
        a.start("emergency on");
        a.start("hangup");
        stall.end();
        const auto emergency = c.next<event::Emergency>();
        QVERIFY(emergency.active);
        QCOMPARE(emergency.group, uri("fire"));
        QCOMPARE(emergency.user, uri("a"));
    }

    void theFirstDeviceToAnswerWins()
    {
        Rig rig;
        Unit& a = rig.radio("a", "");
        Unit& first = rig.radio("b", "");
        Unit& second = rig.radio("b", "");
        a.run("call b");
        first.next<event::Ringing>();
        second.next<event::Ringing>();
        connectCall(second, a, "answer");
        QVERIFY(endOf(first).contains("another device"));
        const Phrase phrase = makePhrase(9, 1);
        a.run("say " + rig.file(phrase));
        second.hears("a", phrase);
        a.run("hangup");
        endOf(second);
        QCOMPARE(first.count<event::Heard>() + first.count<event::Ended>(), 0);

        a.run("call b");
        second.next<event::Ringing>();
        first.next<event::Ringing>();
        first.run("decline");
        endOf(second);
        noCallsLeft(rig);
    }

    void callsGoToTheDesignatedDevice()
    {
        Rig rig(siteText("[[user]]\nid = 'two'\npassword = 'secret'\ncalls_go_to = 'designated'\n[private_calls]"));
        Unit& a = rig.radio("a");
        Unit& first = rig.radio("two");
        Unit& second = rig.radio("two");
        connectCall(a, first, "call two auto");
        a.run("hangup");
        endOf(first);
        QCOMPARE(second.count<event::Ended>() + second.count<event::Connected>(), 0);

        second.run("designate on");
        const Phrase phrase = makePhrase(10, 1);
        a.run("say " + rig.file(phrase));
        second.hears("a", phrase);
        QCOMPARE(first.count<event::Taken>(), 0);
        second.run("designate off");
        a.run("call two");
        first.next<event::Ringing>();
        second.next<event::Ringing>();
    }

    void aUserOnTwoDevicesIsOneTalkerAndOneQueueEntry()
    {
        Rig rig(siteText("max_talkers = 2"));
        Unit& first = rig.radio("b");
        Unit& second = rig.radio("b");
        Unit& a = rig.radio("a");
        Unit& c = rig.radio("c");
        Unit& d = rig.radio("d");
        first.talk();
        second.run("press");
        second.next<event::Denied>();
        for (Unit* unit : {&first, &second})
            unit->run("release");
        a.talk();
        c.talk();
        first.run("press");
        first.next<event::Queued>();
        d.run("press");
        QCOMPARE(d.next<event::Queued>().position, 2);
        second.run("press");
        QCOMPARE(second.next<event::Queued>().position, 1);
        first.next<event::Denied>();
        a.run("release");
        second.next<event::Granted>();
    }

    void ambientListening_data()
    {
        QTest::addColumn<bool>("peerParameters");
        QTest::newRow("usual") << false;
        QTest::newRow("mc_granted_peer") << true;
    }

    void ambientListening()
    {
        QFETCH(bool, peerParameters);
        Rig rig(siteText(m_listener));
        Unit& boss = rig.radio("boss", "", {.options = {.peerParameters = peerParameters}});
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        const Phrase phrase = makePhrase(11, 3);
        a.mouth->prepare(phrase.samples);
        a.forget();
        boss.run("listen a");
        QCOMPARE(boss.next<event::Connected>().call.kind, DirectKind::Listening);
        QCOMPARE(boss.next<event::Taken>().talkers.at(0).user, uri("a"));
        boss.run("press preempt");
        QCOMPARE(boss.next<event::Denied>().cause, wire::DenyCause::ReceiveOnly);
        a.run("stop");
        eventually([&] { return a.mouth->hasSpoken() && rig.server().statistics().forwardedMedia > 55; });
        QCOMPARE(a.count<event::Connected>() + a.count<event::Granted>() + a.count<event::Requesting>(), 0);
        QVERIFY(a.ear->heard().empty());
        boss.run("cutoff a");
        boss.hears("a", phrase);
        boss.next<event::Taken>();

        connectCall(b, a, "call a auto");
        QCOMPARE(endOf(boss), "Another call has taken its place");
        QCOMPARE(b.count<event::Heard>() + a.count<event::Ended>(), 0);
    }

    void locallyStartedAmbientListening()
    {
        Rig rig(siteText("[[user]]\nid = 'scout'\npassword = 'secret'\nambient_listening = true"));
        Unit& scout = rig.radio("scout", "");
        Unit& desk = rig.console("desk");
        const Phrase phrase = makePhrase(12, 2);
        scout.mouth->prepare(phrase.samples);
        connectCall(scout, desk, "listen desk local");
        desk.run("press");
        QCOMPARE(desk.next<event::Denied>().cause, wire::DenyCause::ReceiveOnly);
        eventually([&] { return rig.server().statistics().forwardedMedia > 35; });
        desk.run("hangup");
        endOf(scout);
        desk.hears("scout", phrase);
    }

    void anAdHocCallReachesThosePicked()
    {
        Rig rig;
        Unit& desk = rig.radio("desk");
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b", "");
        Unit& c = rig.radio("c");
        connectCall(desk, a, "adhoc a b d");
        QCOMPARE(b.next<event::Connected>().call.kind, DirectKind::AdHoc);
        const Phrase phrase = makePhrase(13, 1);
        a.run("say " + rig.file(phrase));
        desk.hears("a", phrase);
        b.hears("a", phrase);
        QCOMPARE(c.count<event::Taken>(), 0);
        a.run("emergency on");
        QCOMPARE(c.next<event::Emergency>().group, uri("fire"));
        b.run("hangup");
        desk.talk();
        desk.run("hangup");
        QCOMPARE(endOf(a), "The caller has left");
        eventually([&] { return rig.server().statistics().calls == 1; }, "the group's call alone");
    }
};

WF_SUITE(DirectCallTest)
#include "direct_call_test.moc"
