#include "support/runner.h"
#include "ui/live_console.h"

#include <QAction>

namespace wf::test {

// The real widgets, pressed against a real server with real radios on it.
class LiveTest : public QObject {
    Q_OBJECT

private slots:
    void spaceIsGrantedAndHeard()
    {
        LiveConsole live;
        const Phrase phrase = makePhrase(1, 2);
        live.self.mouth->prepare(phrase.samples);
        QTest::keyPress(ConsoleRig::focus(), Qt::Key_Space);
        live.shows("Transmitting");
        eventually([&] { return live.self.mouth->hasSpoken(); });
        QTest::keyRelease(ConsoleRig::focus(), Qt::Key_Space);
        live.a.hears("desk", phrase);
        live.shows("Idle");
        QVERIFY2(!live.self.ear->heard().empty(), "the permit tone");
    }

    void queuedWithPositionThenGrantedThenPreempted()
    {
        LiveConsole live;
        Unit& other = live.rig.radio("desk2");
        Unit& chief = live.rig.radio("chief");
        live.a.talk();
        live.shows("Unit A");
        other.run("press");
        other.next<event::Queued>();
        live.hold("talk");
        live.shows("2nd");
        live.shows("Desk 2", "queue");
        other.run("release");
        live.shows("you are next");
        live.a.run("release");
        live.shows("Transmitting");
        chief.talk("preempt");
        live.shows("Pre-empted");
        live.letGo("talk");
    }

    void aGrantThatComesAfterTheReleaseIsGivenBack()
    {
        LiveConsole live;
        live.self.mouth->prepare(makePhrase(1, 1).samples);
        // The call has yet to be set up, so the key is up long before any answer.
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Space);
        live.self.next<event::Requesting>();
        live.self.next<event::Released>();
        live.a.talk();
        live.shows("Receiving");
    }

    void severalGroupsAnswerEachForItself()
    {
        LiveConsole live("queueing = false\n[[group]]\nid = 'ems'\nname = 'EMS'\nmembers = ['*']");
        Unit& medic = live.rig.radio("c", "ems");
        live.shows("EMS · Idle");
        live.a.talk();
        live.shows("Unit A");
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_2, Qt::ControlModifier);
        live.reads("talk", "2 groups");
        const Phrase phrase = live.speak();
        medic.hears("desk", phrase);
        live.hold("talk");
        eventually([&] { return live.ui.find("talk")->accessibleName().contains("on EMS · Denied: "); });
        live.letGo("talk");
    }

    void denied()
    {
        LiveConsole live("queueing = false");
        live.a.talk();
        const QPoint bolt = live.ui.pointOf("fire", &ui::TileLayout::bolt);
        QTest::mousePress(live.ui.tiles()->viewport(), Qt::LeftButton, {}, bolt);
        live.shows("Someone else is talking");
        QTest::mouseRelease(live.ui.tiles()->viewport(), Qt::LeftButton, {}, bolt);
    }

    void holdKeysTakeTheFloor_data()
    {
        QTest::addColumn<bool>("talkerGoesOn");
        QTest::newRow("preempt") << false;
        QTest::newRow("talkOver") << true;
        QTest::newRow("broadcast") << false;
        QTest::newRow("allCall") << true;
    }

    void holdKeysTakeTheFloor()
    {
        LiveConsole live("talk_over = true", "chief");
        live.a.talk();
        const Phrase phrase = makePhrase(2, 2);
        live.self.mouth->prepare(phrase.samples);
        live.hold(QTest::currentDataTag());
        live.self.next<event::Granted>();
        eventually([&] { return live.self.mouth->hasSpoken(); });
        live.letGo(QTest::currentDataTag());
        live.b.hears("chief", phrase);
        QTEST(live.a.count<event::Revoked>() == 0, "talkerGoesOn");
    }

    void removeClearAndCutOff()
    {
        LiveConsole live;
        Unit& c = live.rig.radio("c");
        live.a.talk();
        live.b.run("press");
        live.shows("Unit B", "queue");
        c.run("press");
        live.shows("Unit C", "queue");
        live.clickRow("queue", 0);
        live.b.next<event::Denied>();
        QCOMPARE(c.count<event::Denied>(), 0);
        live.click("clearQueue");
        c.next<event::Denied>();
        live.clickRow("talkers", 0);
        QCOMPARE(live.a.next<event::Revoked>().cause, wire::RevokeCause::ByAnotherClient);
    }

    void emergencyAndPerilToggle()
    {
        LiveConsole live;
        live.click("peril");
        QVERIFY(live.a.next<event::Peril>().active);
        eventually([&] { return live.ui.find<QPushButton>("peril")->isChecked(); });
        live.click("peril");
        QVERIFY(!live.a.next<event::Peril>().active);
        live.click("emergency");
        QVERIFY(live.a.next<event::Emergency>().active);
        eventually([&] { return live.ui.find<QPushButton>("emergency")->isChecked(); });
        live.click("emergency");
        QVERIFY(!live.a.next<event::Emergency>().active);
    }

    void anEmergencyIsAcknowledgedAndCleared()
    {
        LiveConsole live;
        Unit& other = live.rig.console("desk2");
        live.a.run("locate 48.2082 16.3738");
        live.a.run("emergency on");
        live.shows("Emergency");
        eventually([&] { return live.ui.find("acknowledge")->isVisible(); });
        QVERIFY(live.ui.textOf("incidentWho").contains("Unit A"));
        QVERIFY(live.ui.textOf("incidentDetail").contains("48.2082"));
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_F9);
        other.next<event::Incidents>(
            [](const auto& x) { return !x.open.empty() && x.open[0].acknowledgedBy == uri("desk"); });

        live.click("clearIncident");
        live.ui.click("false");
        QTest::keyClicks(live.ui.find("note"), "Test of the button");
        live.ui.click("confirmClear");
        QCOMPARE(other.next<event::Cleared>().clearance.note, "Test of the button");
        live.b.next<event::Emergency>([](const auto& x) { return !x.active; });
        eventually([&] { return !live.ui.find("acknowledge")->isVisible(); });
    }

    void tileMenu()
    {
        LiveConsole live;
        live.chooseOnTile("pause");
        live.shows("Paused");
        live.chooseOnTile("pause");
        live.self.next<event::Listening>([](const auto& x) { return !x.paused; });

        live.chooseOnTile("alert");
        QCOMPARE(live.a.next<event::Alert>().user, uri("desk"));
        live.self.next<event::Alert>();
        live.chooseOnTile("alert");
        QVERIFY(!live.a.next<event::Alert>().active);

        live.a.talk();
        live.shows("Unit A");
        live.chooseOnTile("queue");
        live.shows("you are next");
        live.self.forget();
        live.chooseOnTile("askPosition");
        QCOMPARE(live.self.next<event::Queued>().position, 1);
        live.a.run("release");
        live.self.next<event::Offered>();

        live.chooseOnTile("mute");
        eventually([&] { return live.ui.tile("fire").listening.muted; });
        live.chooseOnTile("leave");
        live.shows("Not joined");
        live.chooseOnTile("join");
        live.self.next<event::Joined>();
    }

    void aliasPrivacyAndDesignation()
    {
        LiveConsole live;
        live.choose("menu", "aliases");
        ConsoleRig::choose("alias:" + uri("pump"));
        live.reads("identity", "as pump");
        live.choose("menu", "privacy");
        live.reads("identity", "name withheld");
        live.hold("talk");
        QCOMPARE(live.a.next<event::Taken>().talkers.at(0).user, "");
        live.letGo("talk");
        live.choose("menu", "designate");
        live.shows("Calls ring here only", "activity");
    }

    void aNamelessTalkerIsCutOff()
    {
        LiveConsole live;
        live.a.run("privacy on");
        live.a.talk();
        live.shows("Name withheld", "talkers");
        live.clickRow("talkers", 0);
        QCOMPARE(live.a.next<event::Revoked>().cause, wire::RevokeCause::ByAnotherClient);
    }

    void aPrivateCallIsMadeAndHeardByOneOnly()
    {
        LiveConsole live;
        live.ui.clickUnit("a");
        live.click("privateCall");
        live.reads("callProgress", "Ringing there");
        live.a.run("answer");
        live.reads("talk", "Talk to Unit A");
        live.a.hears("desk", live.speak());
        QCOMPARE(live.b.count<event::Taken>(), 0);

        live.ui.clickTile("fire", &ui::TileLayout::name);
        live.reads("talk", "Talk on Fire");
        live.click("talkOnCall");
        live.reads("talk", "Talk to Unit A");
        live.click("emergency");
        live.reads("callTitle", "Emergency private call");
        live.click("emergency");
        live.reads("callTitle", "Private call");
        live.click("hangUp");
        QVERIFY(live.a.next<event::Ended>().connected);
        live.reads("callProgress", "You hung up");
        live.reads("talk", "Talk on Fire");
    }

    void aCallIsDeclinedAndTheNextAnswered()
    {
        LiveConsole live;
        live.a.run("call desk");
        live.click("decline");
        QVERIFY(!live.a.next<event::Ended>().connected);
        live.a.run("call desk");
        live.click("answer");
        live.a.next<event::Connected>();
        live.a.talk();
        live.shows("Unit A", "talkers");
        live.reads("callProgress", "Talking: Unit A");
        live.a.run("hangup");
        live.reads("callProgress", "hung up");
    }

    void forcedAndDuplexCalls()
    {
        LiveConsole live;
        live.ui.clickUnit("a");
        live.choose("callForms", "forced");
        live.a.next<event::Connected>();
        live.reads("talk", "Talk to Unit A");
        live.click("hangUp");
        live.a.next<event::Ended>();
        live.reads("callProgress", "Ended");
        live.choose("callForms", "duplex");
        QCOMPARE(live.a.next<event::Ringing>().call.kind, DirectKind::Duplex);
        live.a.run("answer");
        live.reads("talk", "Microphone open");
    }

    void automaticAndFirstFloorCalls()
    {
        LiveConsole live;
        live.ui.clickUnit("a");
        live.choose("callForms", "automatic");
        live.a.next<event::Connected>();
        live.reads("talk", "Talk to Unit A");
        live.click("hangUp");
        live.a.next<event::Ended>();
        live.reads("callProgress", "Ended");
        live.choose("callForms", "firstFloor");
        live.a.next<event::Ringing>();
        live.a.run("answer");
        live.reads("talk", "Your turn");
    }

    void emergencyPrivateCallsBothWays()
    {
        LiveConsole live;
        live.a.run("call desk emergency");
        live.reads("incidentWho", "Unit A in a private call");
        live.click("acknowledge");
        live.click("answer");
        live.reads("talk", "Talk to Unit A");
        live.reads("callTitle", "Emergency private call");
        live.ui.clickUnit("b");
        live.choose("callForms", "emergencyCall");
        live.a.next<event::Ended>();
        QVERIFY(live.b.next<event::Ringing>().call.emergency);
        live.reads("callTitle", "Unit B · Emergency private call");
        live.click("hangUp");
        live.b.next<event::Ended>();
    }

    void whoIsMissingIsNamed()
    {
        LiveConsole live("required = ['e']\nsetup_seconds = 1");
        live.hold("talk");
        live.reads("errorNotice", "no answer from Unit E");
        live.letGo("talk");
    }

    void anAdHocCallReachesThoseSelected()
    {
        LiveConsole live;
        live.ui.clickUnit("a");
        live.ui.clickUnit("b", Qt::ControlModifier);
        live.click("privateCall");
        live.a.next<event::Connected>();
        live.b.next<event::Connected>();
        live.reads("talk", "Talk to Unit A, Unit B");
        const Phrase phrase = live.speak();
        live.a.hears("desk", phrase);
        live.b.hears("desk", phrase);
    }

    void listeningIn()
    {
        LiveConsole live("[[user]]\nid = 'ear'\nrole = 'supervisor'\npassword = 'secret'\nambient_listening = true",
                         "ear");
        live.ui.clickUnit("a");
        live.click("listenIn");
        live.ui.click("confirmListen");
        live.reads("callProgress", "Talking: Unit A");
        live.reads("talk", "Cannot talk");
        live.click("hangUp");
        live.reads("talk", "Talk on Fire");
        QCOMPARE(live.a.count<event::Ringing>() + live.a.count<event::Connected>() + live.a.count<event::Granted>(), 0);
    }

    void assignPatchAndRoster()
    {
        LiveConsole live("[[group]]\nid = 'ems'\nname = 'EMS'\nmembers = ['*']");
        Unit& c = live.rig.radio("c", "");
        live.ui.clickUnit("c");
        live.click("unitGroups");
        live.click("assign:" + uri("ems"));
        QCOMPARE(c.next<event::Joined>().group, uri("ems"));
        eventually([&] { return live.ui.find<QAbstractButton>("assign:" + uri("ems"))->isChecked(); });
        live.ui.click("close");

        live.ui.clickTile("fire", &ui::TileLayout::name);
        live.reads("talk", "Talk on Fire");
        live.a.talk();
        live.reads("roster", "3 in call");
        live.click("roster");
        QCOMPARE(ConsoleRig::choice("member:" + uri("b"))->text(), "Unit B");
        QApplication::activePopupWidget()->close();
        live.a.run("release");

        live.ui.clickTile("ems", &ui::TileLayout::name, Qt::ControlModifier);
        live.click("patch");
        live.shows("Patch A");
        c.next<event::Patch>();
        live.ui.clickTile("fire", &ui::TileLayout::name);
        live.reads("talk", "Talk on Fire");
        c.hears("desk", live.speak());
        live.shows("Transmitted", "activity");
        QCOMPARE(live.ui.rowsOf("activity").filter("Granted").size(), 1);
        live.reads("patch", "Unpatch");
        live.click("patch");
        QVERIFY(!c.next<event::Patch>().active);
        eventually([&] { return live.ui.tile("ems").patch.isEmpty(); });
    }

    void aLostLinkShowsAndMends()
    {
        LiveConsole live;
        live.rig.stopServer();
        live.shows("Offline");
        QVERIFY(!live.ui.find("talk")->isEnabled());
        live.rig.restartServer();
        live.shows("Idle");
    }
};

WF_SUITE(LiveTest, QApplication)

} // namespace wf::test

#include "live_test.moc"
