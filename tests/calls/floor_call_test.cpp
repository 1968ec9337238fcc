#include "client/channel.h"
#include "support/rig.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::test;
using wire::DenyCause;
using wire::RevokeCause;

// Floor control from end to end: commands in, and events and speech out.
class FloorCallTest : public QObject {
    Q_OBJECT

    static auto at(int position)
    {
        return [=](const event::Queued& queued) { return queued.position == position; };
    }
    static auto talkers(std::size_t count)
    {
        return [=](const event::Taken& taken) { return taken.talkers.size() == count; };
    }

private slots:
    void theQueueGoesByPriorityThenArrival()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& c = rig.radio("c");
        Unit& desk = rig.console("desk");
        a.talk();
        b.run("press");
        b.next<event::Queued>(at(1));
        c.run("press");
        c.next<event::Queued>(at(2));
        desk.run("press");
        desk.next<event::Queued>(at(1));
        b.next<event::Queued>(at(2));
        const auto floor =
            desk.next<event::FloorChanged>([](const auto& x) { return x.floor.queue.size() == 3; }).floor;
        QCOMPARE(floor.talkers.at(0).user, uri("a"));
        QCOMPARE((QStringList{floor.queue[0].user, floor.queue[1].user, floor.queue[2].user}),
                 (QStringList{uri("desk"), uri("b"), uri("c")}));
        QCOMPARE(a.count<event::Revoked>(), 0);

        b.run("release");
        c.forget();
        c.run("position");
        c.next<event::Queued>(at(2));
        a.run("release");
        desk.next<event::Granted>();
        desk.run("release");
        c.next<event::Granted>();
        QCOMPARE(b.count<event::Granted>() + b.count<event::Idle>(), 0);
    }

    void denied_data()
    {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<DenyCause>("cause");
        QTest::newRow("no queue") << "queueing = false" << DenyCause::AnotherHasPermission;
        QTest::newRow("queue full") << "queue_depth = 1" << DenyCause::QueueFull;
        QTest::newRow("receive only") << "receive_only = ['c']" << DenyCause::ReceiveOnly;
    }

    void denied()
    {
        QFETCH(QString, keys);
        Rig rig(siteText(keys));
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& c = rig.radio("c");
        a.talk();
        b.run("press");
        eventually([&] { return b.count<event::Queued>() + b.count<event::Denied>() > 0; });
        c.run("press");
        QTEST(c.next<event::Denied>().cause, "cause");
        c.next<event::Released>();
    }

    void speechIntoABusyChannelIsDropped()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        a.talk();
        const Phrase stale = makePhrase(1, 1);
        b.mouth->prepare(stale.samples);
        b.run("press");
        b.next<event::Queued>();
        b.mouth->prepare({});
        a.run("release");
        b.next<event::Granted>();
        b.run("release");
        const auto heard = a.next<event::Heard>();
        QCOMPARE(matchPhrase(stale, heard.speech ? *heard.speech : voice::Samples{}).wordsHeard(), 0);
    }

    void rankDecidesWhoPreempts()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& desk = rig.radio("desk");
        Unit& chief = rig.radio("chief");
        a.talk();
        b.run("press preempt");
        b.next<event::Queued>();
        b.run("release");

        desk.talk("preempt");
        QCOMPARE(a.next<event::Revoked>().cause, RevokeCause::Preempted);
        QVERIFY(a.attempt("press").contains("Let go"));

        const Phrase phrase = makePhrase(2, 2);
        chief.mouth->prepare(phrase.samples);
        chief.talk("preempt");
        QCOMPARE(desk.next<event::Revoked>().cause, RevokeCause::Preempted);
        desk.run("release");
        desk.run("press preempt");
        desk.next<event::Queued>();
        eventually([&] { return chief.mouth->hasSpoken(); });
        chief.run("release");
        b.hears("chief", phrase);
        QCOMPARE(chief.count<event::Revoked>() + chief.count<event::Queued>(), 0);
    }

    void aStuckKeyIsCutOffAndThenMustWait()
    {
        Rig rig(siteText("max_talk_seconds = 1\nretry_after_seconds = 60"));
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        for (int burst = 0; burst < 2; ++burst) {
            QCOMPARE(a.talk().limit, 1s);
            QCOMPARE(a.next<event::Revoked>().cause, RevokeCause::BurstTooLong);
            b.next<event::Idle>();
            a.run("release");
        }
        a.run("press");
        QCOMPARE(a.next<event::Denied>().cause, DenyCause::RetryAfter);
        b.talk();
    }

    void aKeyPressedWhileWaitingInTheQueueKeepsNothing()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        a.talk();
        b.run("queue");
        b.next<event::Queued>();
        b.mouth->prepare(makePhrase(8, 1).samples);
        b.run("press");
        const quint64 forwarded = rig.server().statistics().forwardedMedia;
        eventually([&] { return rig.server().statistics().forwardedMedia > forwarded + 10; });
        b.run("release");
        a.run("release");
        b.next<event::Idle>();
        QCOMPARE(b.count<event::Granted>(), 0);
    }

    void aPressRightAfterADenialIsStillReleased()
    {
        Rig rig(siteText("queueing = false"));
        Unit& a = rig.radio("a");
        Unit& desk = rig.radio("desk");
        for (int round = 0; round < 10; ++round) {
            a.talk();
            desk.start("press");
            QCoreApplication::processEvents();
            desk.talk("preempt");
            desk.run("release");
            a.run("release");
            a.next<event::Idle>();
        }
    }

    // No server can be made to keep this order, so the test hands the channel its messages.
    void aPreemptionOutlivesTheDenialOfAPressThatCrossedAFloorTaken()
    {
        std::vector<client::Event> events;
        const auto count = [&]<class Wanted>(const Wanted&) {
            return std::ranges::count_if(events, &client::Event::is<Wanted>);
        };
        client::Channel channel(uri("fire"), uri("desk"), {},
                                {.event = [&](const client::Event& event) { events.push_back(event); }, .wake = [] {}});
        const auto ports = net::MediaPorts::bind(QHostAddress::LocalHost);
        const auto server = net::MediaPorts::bind(QHostAddress::LocalHost);
        channel.open({*ports, {server->rtp->local(), server->rtcp->local(), server->floor->local()}});
        channel.establish({.maxPriority = 99}, {});

        channel.press({});
        channel.receive({wire::FloorTaken{.sequence = 1, .grantedParty = "sip:a@example.org"}});
        channel.press({PressKind::Preempt});
        channel.receive({wire::FloorDeny{DenyCause::AnotherHasPermission}});
        QCOMPARE(count(event::Denied{}), 0);
        channel.receive({wire::FloorGranted{30s}});
        QCOMPARE(count(event::Granted{}), 1);
    }

    void aTurnInTheQueueIsOfferedAndCanLapse()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& c = rig.radio("c");
        a.talk();
        b.run("queue");
        b.next<event::Queued>(at(1));
        c.run("queue");
        c.next<event::Queued>(at(2));
        a.run("release");
        b.next<event::Offered>();
        b.next<event::Denied>();
        c.next<event::Offered>();
        c.talk();
        QCOMPARE(b.count<event::Granted>(), 0);
    }

    void twoTalkersAreBothHeardAndHearEachOther()
    {
        Rig rig(siteText("max_talkers = 2"));
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& c = rig.radio("c");
        Unit& chief = rig.radio("chief");
        a.run("alias pump");
        b.run("locate 48.2 16.4");
        const Phrase phrase = makePhrase(3, 2);
        a.talk();
        b.mouth->prepare(phrase.samples);
        b.talk();
        const auto both = c.next<event::Taken>(talkers(2)).talkers;
        QCOMPARE(both.at(0).alias, uri("pump"));
        QCOMPARE(both.at(1).user, uri("b"));
        QVERIFY(qAbs(both.at(1).position.value_or(Position{}).latitude - 48.2) < 0.001);
        c.run("press");
        c.next<event::Queued>();
        c.run("release");
        eventually([&] { return b.mouth->hasSpoken(); });

        chief.talk("preempt");
        QCOMPARE(a.count<event::Revoked>() + b.count<event::Revoked>(), 1);
        b.run("release");
        a.run("release");
        a.hears("b", phrase);
        c.hears("b", phrase);
        QCOMPARE(c.count<event::Idle>(), 0);
        chief.run("release");
        c.next<event::Idle>();
    }

    void talkOver_data()
    {
        QTest::addColumn<QString>("hears");
        QTest::addColumn<bool>("overriderEndsFirst");
        QTest::newRow("both") << "both" << true;
        QTest::newRow("overriding") << "overriding" << false;
        QTest::newRow("overridden") << "overridden" << true;
    }

    void talkOver()
    {
        QFETCH(QString, hears);
        QFETCH(bool, overriderEndsFirst);
        Rig rig(siteText("talk_over = true\ntalk_over_radios_hear = '" + hears + "'"));
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& desk = rig.radio("desk");
        Unit& chief = rig.radio("chief");
        a.talk();
        eventually([&] { return rig.server().statistics().forwardedMedia > 1; });
        const Phrase phrase = makePhrase(4, 2);
        chief.mouth->prepare(phrase.samples);
        QVERIFY(chief.talk("over").talkingOver);
        QVERIFY(desk.next<event::Taken>(talkers(2)).talkers.back().talkingOver);
        eventually([&] { return chief.mouth->hasSpoken(); });

        (overriderEndsFirst ? chief : a).run("release");
        desk.next<event::Heard>(
            [&](const event::Heard& heard) { return heard.user == uri(overriderEndsFirst ? "chief" : "a"); });
        QCOMPARE(desk.count<event::Idle>(), 0);
        (overriderEndsFirst ? a : chief).run("release");
        a.hears("chief", phrase);
        b.next<event::Heard>([](const event::Heard& heard) { return heard.user == uri("a"); });
        if (hears == "overridden")
            QCOMPARE(b.count<event::Heard>(), 0);
        else
            b.hears("chief", phrase);
        QCOMPARE(a.count<event::Revoked>(), 0);
    }

    void anyoneCutsInOnAnAudioCutInGroup()
    {
        Rig rig(siteText("audio_cut_in = true"));
        Unit& chief = rig.radio("chief");
        Unit& a = rig.radio("a");
        chief.talk();
        a.talk();
        QCOMPARE(chief.next<event::Revoked>().cause, RevokeCause::Preempted);
    }

    void cuttingOffNeedsRank()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& desk = rig.radio("desk");
        Unit& chief = rig.radio("chief");
        chief.talk();
        for (Unit* lower : {&a, &desk}) {
            lower->next<event::Taken>();
            lower->run("cutoff fire chief");
            QCOMPARE(lower->next<event::Error>().message, "You may not cut that talker off");
        }
        chief.run("release");
        a.talk();
        desk.next<event::Taken>();
        desk.run("cutoff fire a");
        QCOMPARE(a.next<event::Revoked>().cause, RevokeCause::ByAnotherClient);
        QCOMPARE(chief.count<event::Revoked>(), 0);
    }

    void aDispatcherRemovesOneRequestOrAll()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& desk = rig.radio("desk");
        const std::array waiting{&rig.radio("b"), &rig.radio("c"), &rig.radio("d")};
        a.talk();
        for (Unit* unit : waiting) {
            unit->run("press");
            unit->next<event::Queued>();
        }
        a.run("dequeue fire");
        QVERIFY(a.next<event::Error>().message.contains("may not"));
        desk.run("dequeue fire b");
        QVERIFY(waiting[0]->next<event::Denied>().reason.contains(uri("desk")));
        waiting[1]->next<event::Queued>(at(1));
        desk.run("dequeue fire");
        waiting[1]->next<event::Denied>();
        waiting[2]->next<event::Denied>();
        a.run("release");
        desk.next<event::Idle>();
    }

    void privacyWithholdsTheName()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& desk = rig.console("desk");
        const Phrase phrase = makePhrase(5, 1);
        for (const bool on : {true, false, true}) {
            a.run(on ? "privacy on" : "privacy off");
            desk.forget();
            a.run("say " + rig.file(phrase));
            const QString shown = on ? QString() : uri("a");
            QCOMPARE(desk.next<event::Taken>().talkers.at(0).user, shown);
            QCOMPARE(desk.next<event::FloorChanged>([](const auto& x) { return !x.floor.talkers.empty(); })
                         .floor.talkers.at(0)
                         .user,
                     shown);
            desk.hears(on ? "" : "a", phrase);
        }
    }

    void anAliasHasOneHolder()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& desk = rig.console("desk");
        a.run("alias pump");
        QCOMPARE(a.next<event::Alias>().alias, uri("pump"));
        desk.next<event::PresenceChanged>(
            [](const auto& x) { return std::ranges::count(x.units, uri("pump"), &wire::UnitPresence::alias) > 0; });
        QVERIFY(b.attempt("alias pump").contains("Unit A holds"));
        QVERIFY(b.attempt("alias mayor").contains("does not give"));
        a.run("alias off");
        b.run("alias pump");
        b.talk();
        QCOMPARE(a.next<event::Taken>().talkers.at(0).alias, uri("pump"));
    }

    void aPausedGroupSendsNoSpeech()
    {
        Rig rig(siteText("kind = 'chat'"));
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& c = rig.radio("c");
        const Phrase phrase = makePhrase(6, 1);
        b.run("pause on");
        b.talk(); // after the pause on the same socket, so the server has had it
        b.run("release");
        a.run("say " + rig.file(phrase));
        c.hears("a", phrase);
        b.next<event::Taken>();
        QCOMPARE(b.count<event::Heard>(), 0);
        b.run("pause off");
        b.talk();
        b.run("release");
        a.run("say " + rig.file(phrase));
        b.hears("a", phrase);
    }

    void aRelease13PeerTakesPart()
    {
        Rig rig(siteText("max_talkers = 2\n[[user]]\nid = 'old'\npassword = 'secret'\nrelease13 = true"));
        Unit& old = rig.radio("old", "fire", {.options = {.release13 = true}});
        Unit& a = rig.radio("a");
        const Phrase phrase = makePhrase(7, 1);
        a.run("alias pump");
        a.run("say " + rig.file(phrase));
        QCOMPARE(old.next<event::Taken>().talkers, std::vector{event::Talker{uri("a")}});
        old.hears("a", phrase);
        old.run("say " + rig.file(phrase));
        a.hears("old", phrase);
    }
};

WF_SUITE(FloorCallTest)
#include "floor_call_test.moc"
