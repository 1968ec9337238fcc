#include "support/runner.h"
#include "ui/console_rig.h"
#include "ui/dialogs/sign_in_window.h"
#include "ui/keychain.h"
#include "ui/settings.h"

#include <QLineEdit>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace wf::test {

// The sign-in window, and what is remembered for the next time.
class SignInTest : public QObject {
    Q_OBJECT

    static QByteArray contentsOf(const QString& path)
    {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private slots:
    void form()
    {
        ui::SignInWindow window;
        const QSignalSpy requests(&window, &ui::SignInWindow::signInRequested);
        const QSignalSpy demos(&window, &ui::SignInWindow::demoRequested);
        const auto part = [&](const char* name) { return window.findChild<QWidget*>(name); };
        window.prefill({"http://", scene::uri("dispatch1")});
        window.show();
        QCOMPARE(window.focusWidget(), part("password"));
        QTest::keyClicks(part("password"), "open sesame\r");
        QVERIFY(requests.isEmpty());
        QVERIFY(part("serverProblem")->isVisible() && !part("userProblem")->isVisible());
        QCOMPARE(window.focusWidget(), part("server"));

        window.findChild<QLineEdit*>("server")->setText(" sip:127.0.0.1:5060 ");
        QVERIFY(!part("serverProblem")->isVisible());
        QTest::mouseClick(part("remember"), Qt::LeftButton, {}, {8, 8});
        QTest::mouseClick(part("signIn"), Qt::LeftButton);
        QCOMPARE(requests.size(), 1);
        const auto account = requests[0][0].value<client::Account>();
        QCOMPARE(account.server + '|' + account.password, "sip:127.0.0.1:5060|open sesame");
        QVERIFY(requests[0][1].toBool());

        window.setBusy(true);
        QTest::mouseClick(part("signIn"), Qt::LeftButton);
        QCOMPARE(requests.size(), 1);
        window.setError("Wrong password");
        QVERIFY(part("error")->isVisible());
        QCOMPARE(window.focusWidget(), part("password"));
        QTest::mouseClick(part("demo"), Qt::LeftButton);
        QCOMPARE(demos.size(), 1);
    }

    void settingsComeBack()
    {
        const QTemporaryDir data;
        const QString folder = data.filePath("new/folder");
        const QString user = scene::uri("dispatch1");
        ConsoleRig rig;
        rig.window.resize(1100, 680);
        ui::Settings first(folder);
        const QString id = first.clientId();
        first.setLastAccount("sip:host:5060;transport=tcp", user);
        first.setTheme(ui::Theme::Light);
        first.setLayout(rig.window.saveLayout());
        for (const char* group : {"a", "b", "a", "c,d"})
            first.rememberGroup(user, scene::uri(group));
        first.forgetGroup(user, scene::uri("b"));

        ui::Settings second(folder);
        QCOMPARE(second.problem(), "");
        QVERIFY(contentsOf(folder + "/settings.ini").contains("format=1\n"));
        QVERIFY(id.startsWith("urn:uuid:"));
        QCOMPARE(second.clientId(), id);
        QCOMPARE(second.server(), "sip:host:5060;transport=tcp");
        QCOMPARE(second.user(), user);
        QCOMPARE(second.theme(), ui::Theme::Light);
        QCOMPARE(second.groups(user), QStringList({scene::uri("a"), scene::uri("c,d")}));
        QVERIFY(second.groups(scene::uri("other")).isEmpty());
        ui::MainWindow next(user);
        next.restoreLayout("rubbish");
        next.restoreLayout(second.layout());
        QCOMPARE(next.height(), 680);
    }

    void foreignSettingsAreLeftAlone_data()
    {
        QTest::addColumn<QByteArray>("contents");
        QTest::newRow("newer") << QByteArray("[General]\nformat=2\n[account]\nuser=x\n");
        QTest::newRow("damaged") << QByteArray("not an INI file\n");
    }

    void foreignSettingsAreLeftAlone()
    {
        QFETCH(QByteArray, contents);
        const QTemporaryDir data;
        QFile file(data.filePath("settings.ini"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(contents);
        file.close();
        ui::Settings settings(data.path());
        QVERIFY(settings.problem().contains(QTest::currentDataTag()));
        QCOMPARE(settings.user(), "");
        const QString id = settings.clientId();
        QCOMPARE(settings.clientId(), id);
        QCOMPARE(contentsOf(file.fileName()), contents);
    }

    void noKeychainIsNoPassword()
    {
#ifndef Q_OS_LINUX
        QSKIP("The keychain can be hidden only on Linux");
#endif
        qunsetenv("DBUS_SESSION_BUS_ADDRESS");
        qunsetenv("XDG_RUNTIME_DIR");
        const client::Account account{"sip:127.0.0.1:5060", scene::uri("dispatch1"), "secret"};
        QStringList answers;
        ui::keychain::write(account);
        ui::keychain::read(account, this, [&](const QString& password) { answers << password; });
        QVERIFY(answers.isEmpty());
        QTRY_COMPARE(answers, QStringList{QString()});
    }
};

WF_SUITE(SignInTest, QApplication)

} // namespace wf::test

#include "sign_in_test.moc"
