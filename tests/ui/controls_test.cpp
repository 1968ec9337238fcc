#include "support/runner.h"
#include "ui/console_rig.h"
#include "ui/panels/floor_list.h"
#include "ui/panels/talk_key.h"

#include <QLineEdit>
#include <QSignalSpy>

namespace wf::test::scene {

using ui::TileLayout;

class ControlsTest : public QObject {
    Q_OBJECT

private slots:
    void buttons_data()
    {
        QTest::addColumn<QString>("commands");
        QTest::newRow("talk") << "press pointer; release pointer";
        QTest::newRow("preempt") << "preempt pointer; release pointer";
        QTest::newRow("talkOver") << "over pointer; release pointer";
        QTest::newRow("broadcast") << "broadcast pointer; release pointer";
        QTest::newRow("allCall") << "allcall pointer; release pointer";
        QTest::newRow("emergency") << "emergency fire1 on";
        QTest::newRow("peril") << "peril fire1 on";
        QTest::newRow("clearQueue") << "dequeue fire1";
        QTest::newRow("acknowledge") << "acknowledge medic7";
        QTest::newRow("goToGroup") << "select ems";
        QTest::newRow("sayPhrase") << "say phrase.awb";
    }

    void buttons()
    {
        ConsoleRig rig;
        scene::playBusyShift(rig.window);
        rig.window.setCannedPhrase("phrase.awb");
        rig.apply({event::Sound{"No microphone"}});
        const QString name = QTest::currentDataTag();
        rig.click(name);
        QTEST(rig.sent(), "commands");

        rig.apply({event::Offline{"No answer"}});
        if (name == "acknowledge") {
            QVERIFY(!rig.find(name)->toolTip().contains("Offline"));
            QVERIFY(rig.find(name)->isEnabled());
        } else if (name != "goToGroup") {
            rig.click(name);
            QCOMPARE(rig.sent(), "");
            QVERIFY(rig.find(name)->toolTip().contains("Offline: No answer"));
        }
    }

    void togglesShowOnlyWhatIsConfirmed()
    {
        ConsoleRig rig;
        rig.click("emergency");
        QVERIFY(!rig.find<QPushButton>("emergency")->isChecked());
        rig.apply({event::Peril{uri("fire1"), true}});
        rig.click("peril");
        rig.apply({event::Emergency{uri("fire1"), true}});
        QVERIFY(rig.find<QPushButton>("emergency")->isChecked());
        rig.click("emergency");
        QCOMPARE(rig.sent(), "emergency fire1 on; peril fire1 off; emergency fire1 off");
    }

    void tileParts()
    {
        ConsoleRig rig;
        rig.clickTile("ems", &TileLayout::name);
        QVERIFY(!rig.tile("ems").selected);
        rig.clickTile("ems", &TileLayout::detail, Qt::ControlModifier);
        rig.apply({event::Selected{{uri("fire1"), uri("ems")}}});
        rig.clickTile("fire1", &TileLayout::name, Qt::ControlModifier);
        QCOMPARE(rig.sent(), "select ems; select fire1 ems; select ems");

        rig.clickTile("north", &TileLayout::bolt);
        rig.clickTile("aid", &TileLayout::bolt);
        QCOMPARE(rig.sent(), "press north pointer; release pointer");

        rig.clickTile("north", &TileLayout::mute);
        rig.apply({event::Listening{.group = uri("north"), .muted = true}});
        rig.clickTile("north", &TileLayout::mute);
        QCOMPARE(rig.sent(), "mute north on; mute north off");

        QWidget* board = rig.tiles()->viewport();
        QTest::mousePress(board, Qt::LeftButton, {}, rig.pointOf("north", &TileLayout::volume));
        QTest::mouseMove(board, rig.pointOf("north", &TileLayout::bolt));
        QTest::mouseRelease(board, Qt::LeftButton, {}, rig.pointOf("north", &TileLayout::bolt));
        QCOMPARE(rig.sent(), "volume north 0.5; volume north 0");
    }

    void tileMenu()
    {
        ConsoleRig rig;
        const auto pick = [&](const char* choice) {
            rig.openTileMenu("north");
            ConsoleRig::choose(choice);
        };
        rig.apply({event::Alert{uri("north"), true, uri("car21")}});
        pick("alert");
        rig.apply({event::Alert{uri("north"), true, uri("dispatch1")}});
        pick("alert");
        QCOMPARE(rig.sent(), "alert north on; alert north off");
        pick("pause");
        pick("queue");
        rig.apply({event::Queued{uri("north"), 1}, event::Listening{.group = uri("north"), .paused = true}});
        pick("askPosition");
        pick("pause");
        pick("leave");
        rig.apply({event::Left{uri("north")}});
        pick("join");
        QCOMPARE(rig.sent(),
                 "pause north on; queue north; position north; pause north off; leave north; join " + uri("north"));
    }

    void talkKeyTellsHowThePressGoes()
    {
        ConsoleRig rig;
        const auto after = [&](const desk::Event& event) {
            rig.apply({event});
            return rig.find("talk")->accessibleName();
        };
        const QString group = uri("fire1");
        QCOMPARE(rig.textOf("talk"), "Talk on Fireground 1");
        QCOMPARE(after(event::Requesting{group}), "Requesting · on Fireground 1");
        QCOMPARE(after(event::Queued{group, 2}), "Queued · you are 2nd · on Fireground 1");
        QCOMPARE(after(event::Offered{group}), "Your turn · hold now to talk on Fireground 1");
        QCOMPARE(after(event::Denied{group, {}, "Too late"}), "Denied on Fireground 1 · Too late");
        QCOMPARE(after(event::Granted{group, 30s}), "Transmitting · 0:30 left · on Fireground 1");
        QCOMPARE(after(event::Selected{{uri("ems"), uri("aid"), uri("fire")}}),
                 "Transmitting · 0:30 left · on Fireground 1");
        QCOMPARE(after(event::Released{group}), "Talk on 2 groups · EMS Dispatch, Fire Dispatch");
        QCOMPARE(after(event::Selected{{uri("aid")}}), "Cannot talk · You may only listen on Mutual Aid");
        QCOMPARE(after(event::Selected{}), "Cannot talk · Select a group first");
        rig.apply({scene::taken("all", {"chief"})});
        QCOMPARE(rig.textOf("allCallState"), "Watch Chief to everyone");
    }

    void overridesNeedTheRight()
    {
        wire::Directory site = scene::directory();
        ConsoleRig rig(site);
        rig.apply({event::Selected{{uri("ems")}}});
        QVERIFY(rig.find("preempt")->isEnabled() && !rig.find("talkOver")->isEnabled());
        QVERIFY(rig.find("talkOver")->toolTip().contains("does not allow talking over"));
        site.mayPreempt = false;
        rig.apply({event::DirectoryChanged{site}});
        QVERIFY(!rig.find("preempt")->isEnabled() && rig.find("talk")->isEnabled());
    }

    void rank_data()
    {
        QTest::addColumn<Role>("role");
        QTest::addColumn<QString>("user");
        QTest::addColumn<Urgency>("urgency");
        QTest::addColumn<bool>("allowed");
        QTest::newRow("a radio") << Role::Dispatcher << "car21" << Urgency::Normal << true;
        QTest::newRow("an equal") << Role::Dispatcher << "dispatch2" << Urgency::ImminentPeril << true;
        QTest::newRow("a superior") << Role::Dispatcher << "chief" << Urgency::Normal << false;
        QTest::newRow("an emergency") << Role::Dispatcher << "car21" << Urgency::Emergency << false;
        QTest::newRow("an emergency, by a supervisor") << Role::Supervisor << "car21" << Urgency::Emergency << true;
    }

    void rank()
    {
        QFETCH(Role, role);
        QFETCH(QString, user);
        QFETCH(Urgency, urgency);
        QFETCH(bool, allowed);
        ConsoleRig rig(scene::directory(role));
        const wire::FloorPlace place = scene::place(user, urgency);
        rig.apply({scene::taken("fire1", {user}), event::FloorChanged{{uri("fire1"), {place}, {place}}}});
        rig.clickRow("talkers", 0);
        rig.clickRow("queue", 0);
        rig.click("clearQueue");
        QCOMPARE(rig.sent(),
                 allowed ? QString("cutoff fire1 %1; dequeue fire1 %1; dequeue fire1").arg(user) : QString());
    }

    void aWithheldNameCanBeCutOffButNotRemoved()
    {
        ConsoleRig rig;
        const wire::FloorPlace nameless = scene::place("");
        rig.apply({scene::taken("fire1", {""}), event::FloorChanged{{uri("fire1"), {nameless}, {nameless}}}});
        auto* list = rig.find<ui::FloorList>("talkers");
        QTest::mousePress(list->viewport(), Qt::LeftButton, {}, QPoint(9, 9));
        QTest::mouseRelease(list->viewport(), Qt::LeftButton, {}, list->buttonOf(0).center());
        rig.clickRow("queue", 0);
        QCOMPARE(rig.sent(), "");
        rig.clickRow("talkers", 0);
        QCOMPARE(rig.sent(), "cutoff fire1");
    }

    void aClickNeverLandsOnWhoeverMovedUp()
    {
        ConsoleRig rig;
        rig.apply({scene::taken("fire1", {"engine3"})});
        auto* list = rig.find<ui::FloorList>("talkers");
        QTest::mousePress(list->viewport(), Qt::LeftButton, {}, list->buttonOf(0).center());
        rig.apply({scene::taken("fire1", {"ladder4"})});
        QTest::mouseRelease(list->viewport(), Qt::LeftButton, {}, list->buttonOf(0).center());
        QCOMPARE(rig.sent(), "");
    }

    void aDoubleClickAcknowledgesOnceButTalksTwice()
    {
        ConsoleRig rig;
        rig.apply({event::Incidents{{scene::incident("medic7", "ems"), scene::incident("plow4", "highway")}}});
        for (const char* name : {"acknowledge", "talk"}) {
            const QWidget* button = rig.find(name);
            QTest::mouseDClick(rig.window.windowHandle(), Qt::LeftButton, {}, button->mapTo(&rig.window, QPoint(9, 9)));
        }
        QCOMPARE(rig.sent(), "acknowledge medic7; press pointer; release pointer; press pointer; release pointer");
    }

    void everyEmergencyCanBeReached()
    {
        ConsoleRig rig;
        const auto boltOnScreen = [&] { return rig.tiles()->mapToGlobal(rig.pointOf("aid", &TileLayout::bolt)); };
        const QPoint before = boltOnScreen();
        const wire::Incident old = scene::incident("car21", "north", "dispatch2");
        rig.apply({event::Incidents{{old}}, event::Error{"Broken"}, event::Sound{"None"}});
        QCOMPARE(boltOnScreen(), before);
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_F9);
        QCOMPARE(rig.sent(), "");

        rig.apply({event::Incidents{{old, scene::incident("medic7", "ems"), scene::incident("plow4", "highway")}}});
        QCOMPARE(rig.textOf("incidentWho"), "Medic 7 on EMS Dispatch");
        QCOMPARE(rig.textOf("otherIncidents"), "2 more, 1 new");
        rig.click("otherIncidents");
        ConsoleRig::choose("incident:" + uri("car21"));
        rig.window.setClock(scene::now);
        QCOMPARE(rig.textOf("incidentWho"), "Car 21 on Police North");
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_F9);
        QCOMPARE(rig.sent(), "acknowledge medic7");
        rig.apply({event::Incidents{
            {old, scene::incident("medic7", "ems", "dispatch1"), scene::incident("plow4", "highway")}}});
        QCOMPARE(rig.textOf("incidentWho"), "Plow 4 on Highway");
    }

    void clearingIsDeliberate()
    {
        ConsoleRig rig;
        rig.apply({event::Incidents{{scene::incident("medic7", "ems")}}});
        rig.click("clearIncident");
        QVERIFY(!rig.find("clearDialog")->isModal());
        rig.click("confirmClear");
        QTest::keyClicks(rig.find("note"), "Sat on it");
        QTest::keyClick(rig.find("note"), Qt::Key_Return);
        QCOMPARE(rig.sent(), "");
        rig.click("false");
        rig.click("confirmClear");
        QCOMPARE(rig.sent(), "clear medic7 false Sat on it");

        rig.apply({});
        rig.click("clearIncident");
        rig.apply({event::Incidents{}});
        QVERIFY(!rig.window.findChild<QWidget*>("clearDialog"));
    }

    void mainMenu()
    {
        ConsoleRig rig;
        const QSignalSpy themes(&rig.window, &ui::MainWindow::themeChosen);
        const QSignalSpy signOuts(&rig.window, &ui::MainWindow::signOutRequested);
        for (const char* choice : {"privacy", "lightTheme", "signOut", "aliases"}) {
            rig.click("menu");
            ConsoleRig::choose(choice);
        }
        ConsoleRig::choose("alias:" + uri("duty-officer"));
        QCOMPARE(rig.sent(), "privacy on; alias duty-officer");
        QCOMPARE(ui::currentTheme(), ui::Theme::Light);
        QCOMPARE(themes.size(), 1);
        QCOMPARE(signOuts.size(), 1);
        rig.apply({event::Alias{uri("duty-officer")}, event::Privacy{true}});
        QVERIFY(rig.textOf("identity").endsWith("as duty-officer · name withheld"));
        QVERIFY(rig.find("identity")->toolTip().contains("Dispatch 1 · Supervisor · as duty-officer"));
    }

    void joiningByHand()
    {
        ConsoleRig rig;
        const QSignalSpy remembered(&rig.window, &ui::MainWindow::joinedByHand);
        rig.click("menu");
        ConsoleRig::choose("joinGroup");
        auto* field = rig.find<QLineEdit>("group");
        QTest::keyClicks(field, "no <such> id\r");
        QCOMPARE(rig.sent(), "");
        field->clear();
        QTest::keyClicks(field, "tac9\r");
        QCOMPARE(rig.sent(), "join " + uri("tac9"));
        QVERIFY(remembered.isEmpty());
        rig.apply({event::Joined{uri("tac9")}, event::Joined{uri("fire")}});
        QCOMPARE(remembered.size(), 1);
        QCOMPARE(rig.tile("tac9").name, "tac9");
    }

    void thePhraseIsOfferedOnlyWhenItHelps()
    {
        ConsoleRig rig;
        rig.apply({event::Sound{"No microphone"}});
        QCOMPARE(rig.textOf("soundNotice"), "You cannot be heard: No microphone");
        QVERIFY(!rig.find("sayPhrase")->isVisible());
        rig.window.setCannedPhrase("phrase.awb");
        rig.apply({event::Sound{{}, "No speaker"}});
        QVERIFY(!rig.find("sayPhrase")->isVisible());
        rig.apply({event::Sound{}, event::Error{"Broken"}});
        rig.click("dismissError");
        QVERIFY(!rig.find("notices")->isVisible());
    }
};

WF_SUITE(ControlsTest, QApplication)

} // namespace wf::test::scene

#include "controls_test.moc"
