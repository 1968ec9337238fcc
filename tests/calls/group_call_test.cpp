#include "stall.h"
#include "support/rig.h"
#include "support/runner.h"

#include <QTcpServer>

using namespace wf;
using namespace wf::test;
using client::AmrPacking;

class GroupCallTest : public QObject {
    Q_OBJECT

private slots:
    void speechCrosses_data()
    {
        QTest::addColumn<QString>("site");
        QTest::addColumn<Kit>("talker");
        QTest::addColumn<Kit>("listener");
        const QString usual = siteText();
        const Kit aligned{.options = {.packing = AmrPacking::OctetAligned, .amrMode = 2}};
        QTest::newRow("usual") << usual << Kit{} << Kit{};
        QTest::newRow("UDP alone to TCP") << usual << Kit{.transport = "udp"} << Kit{.transport = "tcp"};
        QTest::newRow("IPv6") << siteText({}, "sip:[::1]:0") << Kit{.transport = "tcp"} << Kit{.transport = "udp"};
        QTest::newRow("another address") << siteText({}, "sip:127.0.0.2:0") << Kit{} << Kit{};
        QTest::newRow("no mc_granted") << usual << Kit{.options = {.grantInAnswer = false}} << Kit{};
        QTest::newRow("no implicit request") << usual << Kit{.options = {.implicitRequest = false}} << Kit{};
        QTest::newRow("chat") << siteText("kind = 'chat'") << Kit{} << Kit{};
        QTest::newRow("aligned to efficient") << usual << aligned << Kit{};
        QTest::newRow("efficient to aligned") << siteText("kind = 'chat'") << Kit{} << aligned;
        QTest::newRow("own ports to shared") << usual << Kit{.options = {.multiplex = false}} << Kit{};
        QTest::newRow("shared ports to own") << usual << Kit{} << Kit{.options = {.multiplex = false}};
        QTest::newRow("authorised each way")
            << usual << Kit{.options = {.authorisation = client::Authorisation::InRegister}}
            << Kit{.options = {.authorisation = client::Authorisation::ByPublish}};
    }

    void speechCrosses()
    {
        QFETCH(QString, site);
        QFETCH(Kit, talker);
        QFETCH(Kit, listener);
        if (site.contains("::1") && !QTcpServer().listen(QHostAddress::LocalHostIPv6))
            QSKIP("This machine has no IPv6 loopback");
        Rig rig(site);
        Unit& b = rig.radio("b", "fire", listener);
        Unit& a = rig.radio("a", "fire", talker);
        const Phrase phrase = makePhrase(1, 2);
        a.run("say " + rig.file(phrase));

        QCOMPARE(a.next<event::Granted>().limit, 30s);
        QCOMPARE(b.next<event::Taken>().talkers, std::vector{event::Talker{uri("a")}});
        b.hears("a", phrase);
        QCOMPARE(b.next<event::Idle>().group, uri("fire"));
        a.next<event::Idle>();
        QCOMPARE(a.count<event::Heard>() + a.count<event::Granted>() + b.count<event::Idle>(), 0);
        QCOMPARE(rig.server().statistics().droppedMedia, 0U);
    }

    void firstAndLastWordOfAPressOnAnIdleGroupReachEveryone()
    {
        Rig rig(siteText("max_talk_seconds = 12"));
        Unit& a = rig.radio("a");
        const std::array listeners{&rig.radio("b"), &rig.radio("c"), &rig.radio("d")};
        const Phrase phrase = makePhrase(2, 3);
        a.mouth->prepare(phrase.samples);
        QCOMPARE(a.talk().limit, 12s);
        eventually([&] { return a.mouth->hasSpoken(); });
        a.run("release");
        for (Unit* listener : listeners)
            listener->hears("a", phrase);
    }

    // The only listener's thread is held up, so the whole phrase is spoken and the key let go before the grant.
    void speechWaitsForASlowSetUp()
    {
        Rig rig;
        net::Threads slow;
        Unit b(slow, {{rig.server().localUri(), uri("b"), "secret"}});
        b.run("join fire");
        Unit& a = rig.radio("a");
        const Phrase phrase = makePhrase(3, 1);
        a.mouth->prepare(phrase.samples);
        Stall stall(slow.signalling);
        a.run("press");
        eventually([&] { return a.mouth->hasSpoken(); });
        a.start("release");
        stall.end();
        b.hears("a", phrase);
        b.next<event::Idle>();
    }

    void aMemberWhoAnswersLateHearsTheFirstWord()
    {
        Rig rig;
        net::Threads slow;
        Unit c(slow, {{rig.server().localUri(), uri("c"), "secret"}});
        c.run("join fire");
        rig.radio("b");
        Unit& a = rig.radio("a");
        const Phrase phrase = makePhrase(4, 6);
        Stall stall(slow.signalling);
        a.start("say " + rig.file(phrase));
        eventually([&] { return rig.server().statistics().forwardedMedia >= 15; });
        stall.end();
        c.hears("a", phrase);
    }

    void twoWhoPressAtOnceAreHeardInTurn()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        const Phrase first = makePhrase(5, 2);
        const Phrase second = makePhrase(6, 2);
        a.start("say " + rig.file(first));
        b.start("say " + rig.file(second));
        b.hears("a", first);
        a.hears("b", second);
        QCOMPARE(a.count<event::Denied>() + b.count<event::Denied>(), 0);
    }

    void aloneIsDenied_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::newRow("prearranged") << "prearranged";
        QTest::newRow("chat") << "chat";
    }

    void aloneIsDenied()
    {
        QFETCH(QString, kind);
        Rig rig(siteText("kind = '" + kind + "'"));
        Unit& a = rig.radio("a");
        a.run("press");
        QCOMPARE(a.next<event::Denied>().cause, wire::DenyCause::OnlyOneParticipant);
    }

    void lateEntryLeavingAndRejoining()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        rig.radio("b");
        a.talk();
        Unit& c = rig.radio("c");
        QCOMPARE(c.next<event::Taken>().talkers.at(0).user, uri("a"));
        c.run("leave fire");
        c.next<event::Left>();
        c.next<event::Idle>();
        QVERIFY(c.attempt("press fire").contains("not joined"));
        c.run("join fire");
        c.next<event::Taken>();
        a.run("release");
        c.next<event::Idle>();
        c.talk();
        QCOMPARE(rig.server().statistics().calls, 1);
    }

    void hangTimeEndsTheCallAndAPressStartsTheNext()
    {
        Rig rig(siteText("hang_seconds = 1"));
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        const Phrase phrase = makePhrase(7, 1);
        for (int round = 0; round < 2; ++round) {
            a.run("say " + rig.file(phrase));
            b.hears("a", phrase);
            eventually([&] { return rig.server().statistics().calls == 0; });
        }
    }

    void theTalkerIsToldWhenTheLastListenerLeaves()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        a.talk();
        b.run("quit");
        QCOMPARE(a.next<event::Revoked>().cause, wire::RevokeCause::OnlyOneClient);
        eventually([&] { return rig.server().statistics().devices == 1 && rig.server().statistics().calls == 0; });
    }

    void groupsAreMixedAndKeptApart_data()
    {
        QTest::addColumn<bool>("multiplex");
        QTest::newRow("shared ports") << true;
        QTest::newRow("own ports") << false;
    }

    void groupsAreMixedAndKeptApart()
    {
        QFETCH(bool, multiplex);
        Rig rig(siteText("[[group]]\nid = 'ems'\nkind = 'chat'\nmembers = ['b', 'c']"));
        Unit& c = rig.radio("c", "fire ems", {.options = {.multiplex = multiplex}});
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b", "ems");
        const Phrase onFire = makePhrase(8, 3);
        const Phrase onEms = makePhrase(9, 3);
        a.start("say " + rig.file(onFire));
        b.start("say " + rig.file(onEms));
        c.hears("a", onFire);
        c.hears("b", onEms);
        QCOMPARE(a.count<event::Heard>() + b.count<event::Heard>(), 0);
    }

    void joiningIsRefusedInPlainWords()
    {
        Rig rig(siteText("[[group]]\nid = 'ems'\nmembers = ['b']"));
        Unit& a = rig.radio("a", "");
        QCOMPARE(a.attempt("join ems"), "Cannot join sip:ems@example.org: you are not a member of the group");
        QCOMPARE(a.attempt("join nowhere"), "Cannot join sip:nowhere@example.org: there is no such group");
        QVERIFY(a.attempt("press").contains("No group is selected"));
        QCOMPARE(a.count<event::Error>(), 3);
        QCOMPARE(a.count<event::Joined>(), 0);
    }

    void signInFailsWithItsCause()
    {
        Rig rig;
        QVERIFY(rig.unit("a", {.password = "wrong"}).next<event::SignInFailed>().message.contains("wrong password"));
        QVERIFY(rig.unit("nobody").next<event::SignInFailed>().message.contains("unknown user"));
        rig.stopServer();
        for (const char* transport : {"udp", "tcp"})
            QVERIFY(
                rig.unit("a", {.transport = transport}).next<event::SignInFailed>().message.startsWith("Cannot reach"));
    }

    // Over UDP alone nothing breaks when the server is back before the next keep-alive.
    void aClientThatTheServerHasForgottenFindsOut()
    {
        Rig rig;
        Unit& a = rig.radio("a", "fire", {.transport = "udp"});
        rig.restartServer();
        a.next<event::Offline>();
        a.next<event::Joined>();
    }

    void groupsComeBackAfterTheServerDoes()
    {
        Rig rig;
        Unit& a = rig.radio("a", "fire", {.transport = "udp"});
        Unit& b = rig.radio("b", "fire", {.transport = "tcp"});
        a.talk();
        rig.stopServer();
        a.next<event::Revoked>();
        a.next<event::Offline>();
        b.next<event::Offline>();
        a.run("release");
        a.run("press");
        QCOMPARE(a.next<event::Denied>().reason, "The link is down");
        a.run("release");

        rig.restartServer();
        a.next<event::Joined>();
        b.next<event::Joined>();
        b.forget();
        const Phrase phrase = makePhrase(10, 1);
        a.run("say " + rig.file(phrase));
        b.hears("a", phrase);
    }
};

WF_SUITE(GroupCallTest)
#include "group_call_test.moc"
