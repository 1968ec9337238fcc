#include "support/runner.h"
#include "ui/console_rig.h"

#include <QLineEdit>
#include <QSignalSpy>
#include <QTabBar>

namespace wf::test::scene {

class KeysTest : public QObject {
    Q_OBJECT

    using Fault = std::function<void(ConsoleRig&)>;

    static void repeat(Qt::Key key, const QString& text = {})
    {
        for (const QEvent::Type type : {QEvent::KeyRelease, QEvent::KeyPress}) {
            QKeyEvent event(type, key, {}, text, true);
            QApplication::sendEvent(ConsoleRig::focus(), &event);
        }
    }

    static void visitAnotherWindow()
    {
        QWidget other;
        other.show();
        ConsoleRig::activate(&other);
    }

    static void addFaultsOfAnyKey()
    {
        QTest::addColumn<Fault>("fault");
        QTest::newRow("another window is activated") << Fault([](ConsoleRig&) { visitAnotherWindow(); });
        QTest::newRow("the application loses focus") << Fault([](ConsoleRig&) {
            QApplicationStateChangeEvent event(Qt::ApplicationInactive);
            QApplication::sendEvent(qApp, &event);
        });
        QTest::newRow("the window closes") << Fault([](ConsoleRig& rig) { rig.window.close(); });
        QTest::newRow("the window is hidden") << Fault([](ConsoleRig& rig) { rig.window.hide(); });
    }

    static void addFaultsOfThePointer()
    {
        addFaultsOfAnyKey();
        QTest::newRow("the link drops") << Fault([](ConsoleRig& rig) { rig.apply({event::Offline{"Gone"}}); });
        QTest::newRow("a menu takes the grab") << Fault([](ConsoleRig& rig) { rig.openTileMenu("ems"); });
        QTest::newRow("the release lands elsewhere")
            << Fault([](ConsoleRig& rig) { QTest::mouseRelease(rig.find("header"), Qt::LeftButton); });
        QTest::newRow("the release was missed") << Fault([](ConsoleRig& rig) {
            for (QWidget* widget : {rig.find("talk"), rig.tiles()->viewport()}) {
                QMouseEvent move(QEvent::MouseMove, {5, 5}, {5, 5}, Qt::NoButton, {}, {});
                QApplication::sendEvent(widget, &move);
            }
        });
    }

    static void checkPointer(ConsoleRig& rig, QWidget* widget, QPoint point, const QString& press)
    {
        QFETCH(Fault, fault);
        QTest::mousePress(widget, Qt::LeftButton, {}, point);
        rig.apply({event::Requesting{uri("fire1")}, event::Granted{uri("fire1"), 30s}});
        QTest::mouseMove(widget, {-20, -20});
        QCOMPARE(rig.sent(), press);
        fault(rig);
        QCOMPARE(rig.sent(), "release pointer");
        QTest::mouseRelease(widget, Qt::LeftButton, {}, point);
        QCOMPARE(rig.sent(), "");
    }

private slots:
    void spaceTalksWhateverHasFocus()
    {
        ConsoleRig rig;
        scene::playBusyShift(rig.window);
        for (const char* name : {"tiles", "units", "timeline", "pages", "emergency", "acknowledge", "menu"}) {
            rig.find(name)->setFocus();
            QTest::keyPress(ConsoleRig::focus(), Qt::Key_Space);
            repeat(Qt::Key_Space);
            QCOMPARE(rig.sent(), "press keyboard");
            QTest::keyRelease(ConsoleRig::focus(), Qt::Key_Space);
            QCOMPARE(rig.sent(), "release keyboard");
        }
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Space, Qt::ShiftModifier);
        QCOMPARE(rig.sent(), "preempt keyboard; release keyboard");
    }

    void spaceTalksInMenusAndDialogs()
    {
        ConsoleRig rig;
        rig.apply({event::Incidents{{scene::incident("medic7", "ems")}}});
        rig.click("menu");
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Space);
        QCOMPARE(rig.sent(), "press keyboard; release keyboard");
        ConsoleRig::choose("keys");
        rig.click("clearIncident");
        for (const char* name : {"keysDialog", "clearDialog"}) {
            QWidget* dialog = rig.find(name);
            ConsoleRig::activate(dialog);
            QTest::keyPress(ConsoleRig::focus(), Qt::Key_Space);
            QCOMPARE(rig.sent(), "press keyboard");
            dialog->close();
            QCOMPARE(rig.sent(), "release keyboard");
        }
    }

    void spaceIsLetGo_data() { addFaultsOfAnyKey(); }
    void spaceIsLetGo()
    {
        QFETCH(Fault, fault);
        ConsoleRig rig;
        QTest::keyPress(ConsoleRig::focus(), Qt::Key_Space);
        fault(rig);
        QCOMPARE(rig.sent(), "press keyboard; release keyboard");

        // The key is still down when the window comes back.
        visitAnotherWindow();
        rig.window.show();
        ConsoleRig::activate(&rig.window);
        repeat(Qt::Key_Space);
        QTest::keyRelease(ConsoleRig::focus(), Qt::Key_Space);
        QCOMPARE(rig.sent(), "");
    }

    void talkKeyIsLetGo_data()
    {
        addFaultsOfThePointer();
        QTest::newRow("it is hidden") << Fault([](ConsoleRig& rig) { rig.find("groupPanel")->hide(); });
    }
    void talkKeyIsLetGo()
    {
        ConsoleRig rig;
        checkPointer(rig, rig.find("talk"), {20, 20}, "press pointer");
        QVERIFY(!rig.find<QPushButton>("talk")->isDown());
    }

    void boltIsLetGo_data()
    {
        addFaultsOfThePointer();
        QTest::newRow("its page goes") << Fault(
            [](ConsoleRig& rig) { rig.find<QTabBar>("pages")->setCurrentIndex(2); });
    }
    void boltIsLetGo()
    {
        ConsoleRig rig;
        checkPointer(rig, rig.tiles()->viewport(), rig.pointOf("fire1", &ui::TileLayout::bolt), "press fire1 pointer");
    }

    void repeatsThatQtFailsToMarkAreIgnored()
    {
        ConsoleRig rig;
        rig.apply({event::Incidents{{scene::incident("medic7", "ems")}}});
        const auto send = [](QEvent::Type type, Qt::Key key, quint64 time) {
            QKeyEvent event(type, key, {}, 65, 0, 0);
            event.setTimestamp(time);
            QApplication::sendEvent(ConsoleRig::focus(), &event);
        };
        const auto repeatAt = [&](Qt::Key key, quint64 time) {
            send(QEvent::KeyRelease, key, time);
            send(QEvent::KeyPress, key, time);
        };
        send(QEvent::KeyPress, Qt::Key_Space, 1000);
        repeatAt(Qt::Key_Space, 1500);
        QCOMPARE(rig.sent(), "press keyboard");
        send(QEvent::KeyRelease, Qt::Key_Space, 2000);
        QVERIFY(QSignalSpy(&rig.window, &ui::MainWindow::commanded).wait(60'000));
        QCOMPARE(rig.sent(), "release keyboard");

        send(QEvent::KeyPress, Qt::Key_Space, 3000);
        send(QEvent::KeyPress, Qt::Key_Escape, 3100);
        repeatAt(Qt::Key_Space, 3500);
        send(QEvent::KeyPress, Qt::Key_F9, 4000);
        repeatAt(Qt::Key_F9, 4500);
        QCOMPARE(rig.sent(), "press keyboard; stop; acknowledge medic7");
    }

    void escapeStopsEverything()
    {
        ConsoleRig rig;
        QTest::keyPress(ConsoleRig::focus(), Qt::Key_Space);
        QTest::mousePress(rig.find("talk"), Qt::LeftButton);
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Escape);
        repeat(Qt::Key_Space);
        QTest::keyRelease(ConsoleRig::focus(), Qt::Key_Space);
        QTest::mouseRelease(rig.find("talk"), Qt::LeftButton);
        QCOMPARE(rig.sent(), "press keyboard; press pointer; stop");
    }

    void aHeldSpaceIsSeenInATextField()
    {
        ConsoleRig rig;
        QTest::keyPress(ConsoleRig::focus(), Qt::Key_Space);
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_K, Qt::ControlModifier);
        QCOMPARE(ConsoleRig::focus(), rig.find("find"));
        repeat(Qt::Key_Space, " ");
        QTest::keyRelease(ConsoleRig::focus(), Qt::Key_Space);
        QCOMPARE(rig.sent(), "press keyboard; release keyboard");
        QCOMPARE(rig.textOf("find"), "");
    }

    void finding_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<Qt::Key>("end");
        QTest::addColumn<QString>("commands");
        QTest::addColumn<int>("units");
        QTest::newRow("a group") << "police s" << Qt::Key_Return << "select south; " << 20;
        QTest::newRow("units") << "car 2" << Qt::Key_Return << "" << 1;
        QTest::newRow("given up") << "car 2?" << Qt::Key_Escape << "stop; " << 20;
    }

    void finding()
    {
        QFETCH(QString, typed);
        QFETCH(Qt::Key, end);
        QFETCH(QString, commands);
        ConsoleRig rig;
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_K, Qt::ControlModifier);
        QTest::keyClicks(ConsoleRig::focus(), typed);
        QCOMPARE(rig.textOf("find"), typed);
        QTest::keyClick(ConsoleRig::focus(), end);
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Space);
        QCOMPARE(rig.sent(), commands + "press keyboard; release keyboard");
        QTEST(static_cast<int>(rig.rowsOf("units").size()), "units");
    }

    void aClickLeavesTheFindField()
    {
        ConsoleRig rig;
        for (const char* name : {"header", "talk", "peril"}) {
            rig.click("find");
            QCOMPARE(ConsoleRig::focus(), rig.find("find"));
            rig.click(name);
            QVERIFY2(ConsoleRig::focus() != rig.find("find"), name);
        }
    }

    void otherKeys()
    {
        ConsoleRig rig;
        rig.apply({event::Incidents{{scene::incident("medic7", "ems")}}});
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_3);
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_2, Qt::ControlModifier);
        rig.find<QTabBar>("pages")->setCurrentIndex(3);
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_2);
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_9);
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_F9);
        repeat(Qt::Key_F9);
        rig.find("peril")->setFocus();
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Return);
        QCOMPARE(rig.sent(), "select ems; select fire1 fire; select south; acknowledge medic7; peril fire1 on");
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Question);
        QVERIFY(rig.find("keysDialog")->isVisible());
    }
};

WF_SUITE(KeysTest, QApplication)

} // namespace wf::test::scene

#include "keys_test.moc"
