#include "lists/console_session.h"
#include "site/site_file.h"
#include "support/runner.h"
#include "ui/main_window.h"

#include <QComboBox>
#include <QDir>

#include <csignal>

namespace wf::test {

// Profiles, what is remembered in them, and whom they trust.
class ProfilesTest : public QObject {
    Q_OBJECT
    using Session = ConsoleSession;

    static void name(const QString& button, const QString& text)
    {
        Session::click(button);
        Session::type("profileName", text);
        Session::click("confirmName");
    }

    // Each folder gives it another certificate.
    static std::unique_ptr<server::Server> secureServer(const QString& uri, const QString& folder)
    {
        QDir().mkpath(folder);
        return std::move(*server::Server::start(*site::parseSite(siteText({}, uri).toUtf8(), "site.toml"), folder));
    }

private slots:
    void eachHasItsOwn()
    {
        Rig rig;
        const QString server = rig.server().localUri();
        const QTemporaryDir data;
        {
            const Session session(data.path());
            Session::look("signInWindow", "sign-in-new");
            name("renameProfile", "Day");
            Session::signIn(server, uri("desk"));
            auto* window = Session::find<ui::MainWindow>("console");
            window->resize(1100, 670);
            emit window->layoutChanged();
            // It is on the disk before the window closes.
            QVERIFY(eventually([&] { return !ui::Settings(data.path()).lastProfile().layout.isEmpty(); }));
            Session::signOut();

            name("addProfile", "day");
            QVERIFY(!Session::find("confirmName")->isEnabled());
            Session::type("profileName", "Night");
            Session::click("confirmName");
            QCOMPARE(Session::textOf("signInWindow/server"), "");
            Session::signIn(server, uri("a"));
            window = Session::find<ui::MainWindow>("console");
            QVERIFY(window->height() != 670);
            emit window->joinedByHand(uri("fire"));
        }
        const Session session(data.path());
        QCOMPARE(Session::find<QComboBox>("profile")->currentText(), "Night");
        QCOMPARE(Session::textOf("signInWindow/user"), uri("a"));
        Session::signIn(server, uri("a"));
        QVERIFY(eventually([] { return Session::rowsOf("tiles").value(0).contains("Idle"); }));
        Session::signOut();

        Session::choose("profile", 0);
        QCOMPARE(Session::textOf("signInWindow/user"), uri("desk"));
        Session::signIn(server, uri("nobody"));
        Session::find("signInWindow/error");
        QCOMPARE(session.settings.profileNamed("Day")->user, uri("desk"));
        Session::signIn(server, uri("desk"));
        QCOMPARE(Session::find("console")->height(), 670);
        Session::signOut();

        const QString folder = session.settings.folderOf(*session.settings.profileNamed("Day"));
        QVERIFY(QFile::exists(folder));
        Session::click("deleteProfile");
        Session::look("deleteProfileDialog", "delete-profile");
        Session::click("confirmDelete");
        QCOMPARE(Session::textOf("signInWindow/user"), uri("a"));
        QVERIFY(eventually([&] { return !QFile::exists(folder) && ui::Settings(data.path()).profiles().size() == 1; }));
    }

    void argumentsChooseTheProfile()
    {
        Rig rig;
        const QTemporaryDir data;
        const auto signsIn = [&](const QStringList& arguments) {
            Process console("watchfloor", QStringList{"--data", data.path(), "--events"} + arguments);
            console.next("registered");
            console.signal(SIGTERM);
            QCOMPARE(console.exitStatus(), 0);
        };
        signsIn({"--server", rig.server().localUri(), "--user", uri("desk"), "--profile", "Day"});
        signsIn({"--server", rig.server().localUri(), "--user", uri("desk2"), "--language", "de"});
        QCOMPARE(ui::Settings(data.path()).lastProfile().user, uri("desk2"));
        signsIn({"--profile", "day"});
        QCOMPARE(ui::Settings(data.path()).lastProfile().user, uri("desk"));
        Process unknown("watchfloor", {"--data", data.path(), "--profile", "Dusk"});
        QCOMPARE(unknown.exitStatus(), 2);
        QVERIFY(unknown.errors().contains("Day"));
    }

    void settingsComeBack()
    {
        const QTemporaryDir data;
        QString clientId;
        {
            Session session(data.path());
            clientId = session.settings.clientId();
            session.settings.setTheme(ui::Theme::Light);
            ui::Profile demo = session.settings.demoProfile();
            demo.layout = "of the demo";
            session.settings.save(demo);
            Session::choose("language", 2);
            QVERIFY(Session::textOf("languageLater").contains("next start"));
        }
        ui::Settings next(data.path());
        QCOMPARE(next.problem(), "");
        QCOMPARE(next.clientId(), clientId);
        QCOMPARE(next.theme(), ui::Theme::Light);
        QCOMPARE(next.language(), "de");
        QCOMPARE(next.demoProfile().layout, "of the demo");
        QVERIFY(next.profiles().size() == 1 && next.lastProfile().layout.isEmpty());
        QCOMPARE(QFile::permissions(data.filePath("settings.json")) & (QFile::ReadGroup | QFile::ReadOther),
                 QFile::Permissions());
    }

    void foreignSettingsAreLeftAlone_data()
    {
        QTest::addColumn<QByteArray>("contents");
        QTest::addColumn<QString>("cause");
        QTest::newRow("newer") << QByteArray(R"({"format":2})") << "newer";
        QTest::newRow("cut short") << QByteArray(R"({"format":1,"profiles")") << "damaged";
        QTest::newRow("a path for an id")
            << QByteArray(R"({"format":1,"profiles":[{"id":"..","name":"x"}]})") << "damaged";
    }

    void foreignSettingsAreLeftAlone()
    {
        QFETCH(QByteArray, contents);
        QFETCH(QString, cause);
        const QTemporaryDir data;
        const QString file = writeFile(data.filePath("settings.json"), contents);
        {
            const Session session(data.path());
            QVERIFY(Session::textOf("signInWindow/error").contains(cause));
            name("addProfile", "Night");
        }
        QCOMPARE(readFile(file), contents);
    }

    void aCertificateIsTrustedOnceAndAChangeIsNot()
    {
        const QTemporaryDir data;
        auto server = secureServer("sips:127.0.0.1:0", data.filePath("one"));
        const QString address = server->localUri();
        const QString first = server->fingerprint();
        {
            const Session session(data.path());
            Session::signIn(address, uri("desk"));
            QCOMPARE(Session::textOf("fingerprint").remove('\n'), first);
            Session::look("trustDialog", "trust");
            Session::click("trustDialog/cancel");
            QVERIFY(session.settings.lastProfile().pins.isEmpty());
            Session::click("signIn");
            Session::click("confirmTrust");
            Session::find("console");
        }
        const Session session(data.path());
        Session::signIn(address, uri("desk"));
        Session::signOut();

        server.reset();
        server = secureServer(address, data.filePath("two"));
        Session::signIn(address, uri("desk"));
        QCOMPARE(Session::textOf("pinned").remove('\n'), first);
        QVERIFY(!Session::find("confirmTrust")->isEnabled());
        Session::look("trustDialog", "trust-changed");
        QTest::keyClick(Session::find("trustDialog")->focusWidget(), Qt::Key_Return);
        QVERIFY(!Session::shown("trustDialog"));
        QCOMPARE(session.settings.lastProfile().pins.values(), QStringList{first});

        Session::click("signIn");
        Session::click("compared");
        Session::click("confirmTrust");
        Session::find("console");
        QCOMPARE(session.settings.lastProfile().pins.values(), QStringList{server->fingerprint()});
    }
};

WF_SUITE(ProfilesTest, QApplication)

} // namespace wf::test

#include "profiles_test.moc"
