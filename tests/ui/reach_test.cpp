#include "support/runner.h"
#include "ui/console_rig.h"

#include <QCheckBox>
#include <QDialog>
#include <QLineEdit>
#include <QSignalSpy>
#include <QTabBar>

namespace wf::test {

// The console without a mouse.
class ReachTest : public QObject {
    Q_OBJECT

    static void findText(const QString& text)
    {
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_K, Qt::ControlModifier);
        QTest::keyClicks(ConsoleRig::focus(), text);
    }
    static void hit(Qt::Key key) { QTest::keyClick(ConsoleRig::focus(), key); }

    static void makeBusy(ConsoleRig& rig)
    {
        scene::playBusyShift(rig.window);
        rig.apply({event::JournalState{}, event::Unheard{{{scene::uri("north"), 2}}}});
        rig.answer(scene::history());
        rig.clickUnit("car34");
        rig.sent();
    }

private slots:
    void everyControlHasANameAndIsReached()
    {
        ConsoleRig rig;
        makeBusy(rig);
        rig.click("arrange");
        for (int tab = 0; tab < rig.find<QTabBar>("recallTabs")->count(); ++tab) {
            rig.showTab(tab);
            QCOMPARE(ConsoleRig::faultsOfReach(&rig.window).join('\n'), "");
        }
        QCOMPARE(rig.sent(), "");
    }

    void soHasEveryDialog_data()
    {
        QTest::addColumn<QString>("button");
        QTest::addColumn<QString>("choice");
        for (const char* button : {"clearIncident", "listenIn", "unitGroups", "export", "addPage"})
            QTest::newRow(button) << button << "";
        for (const char* choice : {"joinGroup", "retention", "keys"})
            QTest::newRow(choice) << "menu" << choice;
    }

    void soHasEveryDialog()
    {
        QFETCH(QString, button);
        QFETCH(QString, choice);
        ConsoleRig rig;
        rig.apply({event::JournalState{}, event::Incidents{{scene::incident("medic7", "ems", "dispatch1")}},
                   event::PresenceChanged{{{.user = scene::uri("car34"), .devices = 1}}}});
        rig.clickUnit("car34");
        rig.click("arrange");
        rig.showTab(1);
        rig.click(button);
        if (!choice.isEmpty())
            ConsoleRig::choose(choice);
        rig.apply({event::GroupsOf{scene::uri("car34"), {scene::uri("north")}}});
        auto* dialog = rig.window.findChild<QDialog*>();
        QVERIFY(dialog);
        QCOMPARE(ConsoleRig::faultsOfReach(dialog).join('\n'), "");
    }

    void tabGoesThroughTheWindowInOrder()
    {
        ConsoleRig rig;
        makeBusy(rig);
        const QStringList landmarks{"pages",     "arrange", "tiles", "recallTabs", "timeline",  "talkers",
                                    "emergency", "talk",    "tone1", "menu",       "goToGroup", "units"};
        QStringList met;
        rig.window.setFocus();
        for (int step = 0; step < 100 && !met.contains("units"); ++step) {
            hit(Qt::Key_Tab);
            if (landmarks.contains(ConsoleRig::focus()->objectName()))
                met << ConsoleRig::focus()->objectName();
        }
        QCOMPARE(met, landmarks);
    }

    void aStrayTabAndEnterDoNothing()
    {
        ConsoleRig rig;
        for (const Qt::Key tab : {Qt::Key_Tab, Qt::Key_Backtab}) {
            rig.window.setFocus();
            hit(tab);
            hit(Qt::Key_Return);
        }
        QCOMPARE(rig.sent(), "");
    }

    void enterHoldsAndTicks()
    {
        ConsoleRig rig;
        rig.apply({event::JournalState{}});
        rig.find("broadcast")->setFocus();
        QTest::keyPress(ConsoleRig::focus(), Qt::Key_Return);
        QMouseEvent move(QEvent::MouseMove, {5, 5}, {5, 5}, Qt::NoButton, {}, {});
        QApplication::sendEvent(ConsoleRig::focus(), &move);
        QKeyEvent repeat(QEvent::KeyRelease, Qt::Key_Return, {}, {}, true);
        QApplication::sendEvent(ConsoleRig::focus(), &repeat);
        hit(Qt::Key_Tab);
        QCOMPARE(rig.sent(), "broadcast pointer");
        QTest::keyRelease(ConsoleRig::focus(), Qt::Key_Return);
        QCOMPARE(rig.sent(), "release pointer");

        QTest::keyPress(ConsoleRig::focus(), Qt::Key_Return);
        QApplicationStateChangeEvent away(Qt::ApplicationInactive);
        QApplication::sendEvent(qApp, &away);
        QCOMPARE(rig.sent(), "press pointer; release pointer");

        rig.showTab(1);
        QTest::keyClick(rig.find("unheardOnly"), Qt::Key_Return);
        QVERIFY(rig.find<QCheckBox>("unheardOnly")->isChecked());
        rig.tiles()->setFocus(Qt::TabFocusReason);
        hit(Qt::Key_Minus);
        QCOMPARE(rig.sent(), "volume fire1 0.9");
    }

    void findRunsTheMenuAndAddedActions()
    {
        ConsoleRig rig;
        findText("name withh");
        QCOMPARE(rig.rowsOf("found"), QStringList{"Withhold my name from listeners"});
        QVERIFY(!QApplication::activePopupWidget());
        hit(Qt::Key_Return);
        findText("alias duty");
        hit(Qt::Key_Return);
        hit(Qt::Key_Space);
        QCOMPARE(rig.sent(), "privacy on; alias duty-officer; press keyboard; release keyboard");

        QAction added(QString::fromUtf8("&Qualité && sound…"));
        rig.window.addAction(&added);
        const QSignalSpy runs(&added, &QAction::triggered);
        findText("qualite");
        hit(Qt::Key_Return);
        QCOMPARE(runs.size(), 1);
        added.setEnabled(false);
        added.setToolTip(ui::plainTip("No <sound> card"));
        findText("qualite");
        hit(Qt::Key_Return);
        QCOMPARE(rig.rowsOf("found"), QStringList{"Qualité & sound… · No <sound> card"});
        QCOMPARE(runs.size(), 1);
    }

    void findNeverTransmitsOrSignsOutByAccident()
    {
        ConsoleRig rig;
        rig.apply({event::Incidents{{scene::incident("medic7", "ems")}}});
        for (const char* text : {"tone 1", "marker", "all call", "emergency", "peril", "broadcast", "acknowledge"}) {
            findText(text);
            QVERIFY2(rig.rowsOf("found").join('\n').contains("For safety"), text);
            hit(Qt::Key_Down);
            hit(Qt::Key_Return);
            hit(Qt::Key_Return);
        }
        QCOMPARE(rig.sent(), "");
        const QSignalSpy signOuts(&rig.window, &ui::MainWindow::signOutRequested);
        findText("sign out");
        hit(Qt::Key_Return);
        QCOMPARE(signOuts.size(), 0);
        findText("sign out");
        hit(Qt::Key_Down);
        hit(Qt::Key_Return);
        QCOMPARE(signOuts.size(), 1);
    }

    void aUnitThatIsFoundIsSelected()
    {
        ConsoleRig rig;
        findText("car 34");
        hit(Qt::Key_Return);
        QCOMPARE(ConsoleRig::focus(), rig.find("units"));
        QCOMPARE(rig.find<QListView>("units")->selectionModel()->selectedIndexes().value(0).data().toString(),
                 "Car 34");
    }
};

WF_SUITE(ReachTest, QApplication)

} // namespace wf::test

#include "reach_test.moc"
