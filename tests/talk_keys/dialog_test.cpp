#include "support/runner.h"
#include "tests/talk_keys/keys_rig.h"
#include "ui/console_rig.h"
#include "ui/main_window.h"
#include "ui/talk_keys/talk_keys_dialog.h"

#include <QApplication>
#include <QScopeGuard>

using namespace wf;
using namespace wf::talk_keys;

class DialogTest : public QObject {
    Q_OBJECT

    const Input m_key{Input::Kind::Key, 127};
    const Input m_pedal{Input::Kind::Pedal, 119, "pedal"};

    static void click(const QWidget* dialog, const char* name)
    {
        auto* button = dialog->findChild<QPushButton*>(name);
        QVERIFY(button);
        QTest::mouseClick(button, Qt::LeftButton);
    }
    static QString textOf(const QWidget* dialog, const char* name)
    {
        const auto* label = dialog->findChild<QLabel*>(name);
        return label && !label->isHidden() ? label->text() : QString();
    }

private slots:
    void initTestCase() { ui::applyTheme(ui::Theme::Dark); }

    void isWorkedWithTheKeyboard()
    {
        KeysRig<FakeSource> rig({{m_key, "Key Pause"}, {m_pedal, "Pedal"}});
        test::ConsoleRig console;
        auto* dialog = ui::presentOnce<TalkKeysDialog>(&console.window, &*rig.keys);
        QCOMPARE(test::ConsoleRig::faultsOfReach(dialog).join('\n'), "");
    }

    void addsChangesAndRemoves()
    {
        KeysRig<FakeSource> rig({});
        const auto saved = [&] { return *BindingFile(rig.folder.path()).read(); };
        QWidget console;
        const auto* dialog = ui::presentOnce<TalkKeysDialog>(&console, &*rig.keys);
        QVERIFY(!dialog->isModal());

        click(dialog, "addTalkKey");
        QVERIFY(textOf(dialog, "prompt").startsWith("Press"));
        rig.source->tap(m_key, "Key Pause");
        rig.source->tap(m_pedal, "Pedal");
        QTRY_COMPARE(saved(), (Bindings{{m_pedal, "Pedal"}}));
        QCOMPARE(textOf(dialog, "prompt"), "");

        click(dialog, "addTalkKey");
        rig.source->tap(m_pedal, "Pedal");
        QTRY_VERIFY(textOf(dialog, "prompt").contains("already"));
        QCOMPARE(rig.sent, "");

        QCOMPARE(textOf(dialog, "lamp"), "Ready");
        click(dialog, "mode");
        QCOMPARE(saved(), (Bindings{{m_pedal, "Pedal", Mode::Toggle}}));
        rig.source->move(m_pedal, true);
        QCOMPARE(textOf(dialog, "lamp"), "Down");
        rig.source->move(m_pedal, false);
        QCOMPARE(textOf(dialog, "lamp"), "On");

        click(dialog, "remove");
        QCOMPARE(rig.sent, "PR");
        QVERIFY(saved().isEmpty());
        QTRY_VERIFY(!dialog->findChild<QLabel*>("lamp"));
    }

    void spaceDoesNotTalkWhileChoosingAndEscGivesUp()
    {
        KeysRig<FakeSource> rig({{m_key, "Key Pause"}});
        ui::MainWindow console("dispatcher");
        int presses = 0;
        connect(&console, &ui::MainWindow::commanded, this,
                [&](const desk::Command& command) { presses += command.is<command::Press>(); });
        auto* dialog = ui::presentOnce<TalkKeysDialog>(&console, &*rig.keys);
        QTest::keyClick(dialog, Qt::Key_Space);
        QCOMPARE(presses, 1);
        click(dialog, "addTalkKey");
        QTest::keyClick(dialog, Qt::Key_Space);
        QCOMPARE(presses, 1);
        QTest::keyClick(dialog, Qt::Key_Escape);
        QVERIFY(!rig.keys->isChoosing());
        rig.source->tap(m_key);
        QCOMPARE(rig.sent, "PR");
    }

    void tellsWhatDoesNotWork()
    {
        qputenv("XDG_SESSION_TYPE", "wayland");
        const auto restore = qScopeGuard([] { qunsetenv("XDG_SESSION_TYPE"); });
        KeysRig<FakeSource> rig({{m_pedal, "Pedal"}, {m_key, "Key Pause"}});
        QWidget console;
        auto* dialog = ui::presentOnce<TalkKeysDialog>(&console, &*rig.keys);
        QVERIFY(textOf(dialog, "waylandHint").contains("watchfloor --send press"));
        rig.source->unplugged = m_pedal;
        emit rig.source->availabilityChanged();
        QTRY_COMPARE(textOf(dialog, "lamp"), "Unplugged");
        QCOMPARE(rig.troubles.size(), 1);
    }
};

WF_SUITE(DialogTest, QApplication)
#include "dialog_test.moc"
