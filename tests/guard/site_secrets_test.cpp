#include "site/site_file.h"
#include "site/site_secrets.h"
#include "support/process.h"
#include "support/runner.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <QStringEncoder>

#include <fcntl.h>
#include <unistd.h>

using namespace wf;
using namespace wf::test;

// Passwords and clear listeners in the site file.
class SiteSecretsTest : public QObject {
    Q_OBJECT

    static QString entry()
    {
        return "password_hash = \"" + site::PasswordHash::of("e", "example.org", "new").toString() + '"';
    }
    static QString mistakeIn(const QString& text)
    {
        const auto site = site::parseSite(text.toUtf8(), "site.toml");
        return site ? QString() : site.error();
    }

    const QString m_head = "format = 1 # ours\ndomain = 'Example.org'\n";
    const QFile::Permissions m_private = QFile::ReadOwner | QFile::WriteOwner;
    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("site.toml");

private slots:
    void onlyThePasswordChanges_data()
    {
        QTest::addColumn<QString>("text"); // with % where the change is
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("lead");
        const auto row = [this](const char* name, const QString& text, const QString& before, const char* lead = "") {
            QTest::newRow(name) << QString(m_head + text) << before << lead;
        };
        const QString other = "[[user]]\nid = 'd'\npassword = 'old'\n";
        row("among comments", other + "# Ö\n[[user]] # e\n  % # since May\nid = 'e'\n", "password  =  \"öld#\\\"\"");
        row("last of all", "[[user]]\nid = 'e'\n%", "'password' = 'old'");
        row("several lines", "[[user]]\nid = 'e'\n%\nname = 'E'\n", "password = '''\nold\ner'''");
        row("an earlier hash", "[[user]]\r\nid = 'e'\r\n%\r\n", "password_hash = 'any'");
        row("inline", "user = [{name = 'Löschzug 🚒', %, id = 'e'}]\n", "password = 'old'");
        row("none yet", "[[user]]\nid = 'e' # new%\n" + other, "", "\n");
        row("none yet, inline", "user = [{id = 'e'%}]", "", ", ");
    }

    void onlyThePasswordChanges()
    {
        QFETCH(QString, text);
        QFETCH(QString, before);
        QFETCH(QString, lead);
        using Flag = QStringConverter::Flag;
        for (const auto& [encoding, flag] : {std::pair(QStringConverter::Utf8, Flag::Default),
                                             {QStringConverter::Utf8, Flag::WriteBom},
                                             {QStringConverter::Utf16BE, Flag::WriteBom}}) {
            const auto file = [&, how = encoding, mark = flag](const QString& middle) {
                return QByteArray(QStringEncoder(how, mark).encode(QString(text).replace('%', middle)));
            };
            writeFile(m_path, file(before));
            QCOMPARE(site::setPassword(m_path, "e", "new").value_or(""), "");
            QCOMPARE(readFile(m_path), file(lead + entry()));
        }
    }

    void theCommandSetsAPasswordThatWorks()
    {
        writeFile(m_path, siteText().toUtf8());
        QFile::setPermissions(m_path, m_private | QFile::ReadGroup);
        const auto set = [&](const QString& user, const QString& password) {
            Process command("watchfloor-server", {"--site", m_path, "--set-password", user},
                            {{"WATCHFLOOR_PASSWORD", password}});
            const int status = command.exitStatus();
            return QString(QString::number(status) + ' ' + command.errors());
        };
        QVERIFY(set("nobody", "new").contains(QRegularExpression("^2 .*there is no user \"nobody\"")));
        QVERIFY(set("e", "").contains(QRegularExpression("^2 .*WATCHFLOOR_PASSWORD")));
        QCOMPARE(readFile(m_path), siteText().toUtf8());
        QCOMPARE(set(uri("e"), "new"), "0 ");
        QCOMPARE(QFile::permissions(m_path) & 0x7077, m_private | QFile::ReadGroup);

        Rig rig(readFile(m_path));
        rig.radio("e", "fire", {.password = "new"});
        QVERIFY(rig.unit("e").next<event::SignInFailed>().message.contains("wrong password"));
    }

    void theCommandAsksTwiceAtATerminalAndShowsNothing_data()
    {
        QTest::addColumn<QByteArray>("again");
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("said");
        QTest::newRow("the same") << QByteArray("new") << 0 << QByteArray("The password of e is set");
        QTest::newRow("another") << QByteArray("newt") << 2 << QByteArray("The two passwords differ");
    }

    void theCommandAsksTwiceAtATerminalAndShowsNothing()
    {
        QFETCH(QByteArray, again);
        QFETCH(int, status);
        QFETCH(QByteArray, said);
        const QString user = m_head + "[[user]]\nid = 'e'\n";
        const QByteArray before = QString(user + "password = 'old'").toUtf8();
        writeFile(m_path, before);
        const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
        const auto closing = qScopeGuard([&] { close(terminal); });
        std::array<char, 256> buffer{};
        QVERIFY(unlockpt(terminal) == 0 && ptsname_r(terminal, buffer.data(), buffer.size()) == 0);
        // The first terminal that a new session opens becomes its own.
        Process command("/usr/bin/env",
                        {"setsid", "--wait", "sh", "-c", R"(exec "$@" <>"$0" >&0 2>&0)", buffer.data(),
                         QString(WF_PROGRAM_DIR "/watchfloor-server"), "--site", m_path, "--set-password", "e"},
                        {{"WATCHFLOOR_PASSWORD", ""}});
        QByteArray screen;
        const auto shows = [&](const QByteArray& text) {
            return eventually([&] {
                screen.append(buffer.data(), std::max<ssize_t>(0, read(terminal, buffer.data(), buffer.size())));
                return screen.contains(text);
            });
        };
        const auto type = [&](const QByteArray& line) { return write(terminal, line.data(), line.size()) > 0; };
        QVERIFY(shows("Password for e: ") && type("new\n"));
        QVERIFY(shows("Password for e (again): ") && type(again + '\n'));
        QVERIFY(shows(said));
        QCOMPARE(command.exitStatus(), status);
        QVERIFY2(!screen.contains("new\r") && !screen.contains(again + '\r'), screen);
        QCOMPARE(readFile(m_path), status == 0 ? QString(user + entry()).toUtf8() : before);
    }

    void mistakesAreNamedWithoutTheSecret()
    {
        const QString user = m_head + "[[user]]\nid = 'e'\n";
        QCOMPARE(mistakeIn(user + entry()), "");
        QVERIFY(mistakeIn(user + entry() + "\npassword = 'x'").contains("both"));
        QVERIFY(mistakeIn(user + "password_hash = 'abc'").contains("--set-password"));
        QVERIFY(mistakeIn(m_head + "[[user]]\nid = 'f'\n" + entry()).contains("made for e@example.org"));
        const QString unquoted = mistakeIn(user + "password = trustno1");
        QVERIFY2(unquoted.startsWith("site.toml:5:") && !unquoted.contains("trus"), qPrintable(unquoted));
    }

    void aClearListenerOffLoopbackMustBeAskedFor()
    {
        const auto with = [this](const QString& listen, const QString& keys = {}) {
            return mistakeIn(m_head + "[server]\nlisten = ['" + listen + "']\n" + keys);
        };
        for (const QString open : {"sip:0.0.0.0:5060", "sip:[::]:5060", "sip:192.0.2.1"}) {
            QVERIFY(with(open).startsWith("site.toml:4:") && with(open).contains("allow_clear = true"));
            QCOMPARE(with(open, "allow_clear = true"), "");
        }
        for (const QString safe : {"sip:127.0.0.2:5060", "sip:[::1]", "sip:localhost", "sips:0.0.0.0:5061"})
            QCOMPARE(with(safe), "");
    }

    void aFileThatOthersCanReadIsWarnedOf()
    {
        writeFile(m_path, siteText().toUtf8());
        QFile::setPermissions(m_path, m_private | QFile::ReadOther);
        Process server("watchfloor-server", {"--site", m_path});
        eventually([&] { return server.errors().contains("holds clear passwords"); });
        QFile::setPermissions(m_path, m_private);
        Process check("watchfloor-server", {"--site", m_path, "--check"});
        QCOMPARE(check.exitStatus(), 0);
        QCOMPARE(check.errors(), "");
    }

    void aHugeFileIsRefused()
    {
        QVERIFY(QFile::resize(writeFile(m_path, "format = 1\n"), (64 << 20) + 1));
        QVERIFY(site::readSiteFile(m_path).error().contains("the limit is 64 MiB"));
    }
};

WF_SUITE(SiteSecretsTest)
#include "site_secrets_test.moc"
