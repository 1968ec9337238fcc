#include "support/runner.h"
#include "ui/console_rig.h"
#include "ui/panels/talk_key.h"

#include <QAction>
#include <QFileDialog>
#include <QLineEdit>
#include <QSignalSpy>

namespace wf::test {

class TonesTest : public QObject {
    Q_OBJECT

private slots:
    void keysAndButtonsSendTones()
    {
        ConsoleRig rig;
        for (const char* name : {"tone1", "tone2", "tone3", "marker"})
            rig.click(name);
        QCOMPARE(rig.sent(), "tone 1; tone 2; tone 3; marker on");
        rig.apply({event::Marker{scene::uri("fire1"), true}});
        QVERIFY(rig.tile("fire1").describe().contains("Marker"));
        QVERIFY(!rig.tile("ems").marker);

        QTest::keyPress(ConsoleRig::focus(), Qt::Key_Space);
        for (const Qt::Key key : {Qt::Key_F1, Qt::Key_F2, Qt::Key_F3, Qt::Key_F4}) {
            QTest::keyPress(ConsoleRig::focus(), key);
            QKeyEvent repeat(QEvent::KeyPress, key, {}, {}, true);
            QApplication::sendEvent(ConsoleRig::focus(), &repeat);
            QTest::keyRelease(ConsoleRig::focus(), key);
        }
        rig.click("tone1");
        QCOMPARE(rig.sent(), "press keyboard; tone 1; tone 2; tone 3; marker off; tone 1");
        QTest::keyRelease(ConsoleRig::focus(), Qt::Key_Space);
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_F4, Qt::AltModifier);
        QCOMPARE(rig.sent(), "release keyboard");
    }

    void noToneWhereTheUserMayNotTalk()
    {
        ConsoleRig rig;
        rig.apply({event::Selected{{scene::uri("aid")}}});
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_F1);
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_F4);
        QCOMPARE(rig.sent(), "");
        QVERIFY(rig.find("tone1")->toolTip().contains("only listen"));
        rig.click("menu");
        QVERIFY(!ConsoleRig::choice("announce")->isEnabled());
        const QSignalSpy asked(&rig.window, &ui::MainWindow::talkKeysRequested);
        ConsoleRig::choose("talkKeys");
        QCOMPARE(asked.size(), 1);
    }

    void anAnnouncementIsPickedWhileSpaceStillTalks()
    {
        ConsoleRig rig;
        rig.click("menu");
        ConsoleRig::choose("announce");
        auto* chooser = rig.find<QFileDialog>("fileChooser");
        ConsoleRig::activate(chooser);
        QVERIFY(!QApplication::activeModalWidget());
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Space);
        QCOMPARE(rig.sent(), "press keyboard; release keyboard");
        const QString file = QDir::temp().filePath("evacuate.wav");
        auto* name = chooser->findChild<QLineEdit*>();
        name->setText(file);
        QTest::keyClick(name, Qt::Key_Return);
        QCOMPARE(rig.sent(), "say " + file);
    }

    void theBigKeyTellsHowEachGroupAnswered()
    {
        ConsoleRig rig;
        const QStringList three{scene::uri("fire1"), scene::uri("ems"), scene::uri("south")};
        const auto hint = [&] { return rig.find<ui::TalkKey>("talk")->hint(); };
        rig.apply({event::Selected{three}, event::Requesting{three[0]}, event::Requesting{three[1]},
                   event::Requesting{three[2]}, event::Granted{three[0], 30s}, event::Queued{three[1], 1},
                   event::Denied{three[2], {}, "No"}, event::Released{three[2]}});
        // Well after the tile has stopped showing the refusal.
        rig.window.setClock([] { return scene::now().addSecs(20); });
        QCOMPARE(hint(), "on Fireground 1 · Denied: Police South · Queued: EMS Dispatch");
        rig.apply({event::Released{three[0]}, event::Released{three[1]}, event::Requesting{three[0]},
                   event::Granted{three[0]}});
        QCOMPARE(hint(), "on Fireground 1");
        rig.apply({event::Granted{three[0], 30s}, event::Requesting{three[1]}, event::Granted{three[1], 4s}});
        QCOMPARE(rig.textOf("talk"), "Transmitting · 0:04 left");
    }
};

WF_SUITE(TonesTest, QApplication)

} // namespace wf::test

#include "tones_test.moc"
