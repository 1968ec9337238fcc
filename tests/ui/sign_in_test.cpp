#include "support/runner.h"
#include "ui/console_rig.h"
#include "ui/dialogs/sign_in_window.h"
#include "ui/keychain.h"

#include <QLineEdit>
#include <QSignalSpy>

namespace wf::test {

// The sign-in window, and the keychain.
class SignInTest : public QObject {
    Q_OBJECT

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
