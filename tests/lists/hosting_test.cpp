#include "lists/console_session.h"
#include "site/site_file.h"
#include "site/site_writer.h"
#include "support/runner.h"

#include <QSpinBox>
#include <QTcpServer>

namespace wf::test {

// "Host a site", kept to loopback.
class HostingTest : public QObject {
    Q_OBJECT
    using Session = ConsoleSession;

    // What the other laptop types, as the host's screen shows it.
    static desk::Setup fromTheScreen(int row)
    {
        const QStringList cells = Session::rowsOf("siteDialog/users").value(row).split('|');
        return {.account = {.server = Session::textOf("addresses"),
                            .user = cells.value(2),
                            .password = cells.value(3),
                            .pinned = Session::textOf("fingerprint").remove('\n')},
                .seat = desk::Seat::Console};
    }

private slots:
    void aSecondLaptopJoins()
    {
        const QTemporaryDir data;
        net::Threads threads;
        QTcpServer squatter;
        QVERIFY(squatter.listen(QHostAddress::LocalHost));
        desk::Setup second;
        {
            const Session session(data.path());
            Session::click("signInWindow/host");
            Session::click("confirmSite");
            QCOMPARE(Session::textOf("newSiteForm/problem"), "Give the site a name");
            Session::type("siteName", "County Fair");
            Session::type("ownName", "Control");
            Session::type("newSiteForm/dispatchers", "Gate \"B\"");
            Session::type("newSiteForm/units", "Löschzug 12, Medic 7");
            Session::type("newSiteForm/groups", "Operations");
            Session::choose("reach", 1);
            Session::find<QSpinBox>("port")->setValue(squatter.serverPort());
            Session::click("confirmSite");
            QVERIFY(Session::textOf("newSiteForm/problem").contains(QString::number(squatter.serverPort())));
            QVERIFY(session.settings.lastProfile().isBlank());
            Session::look("newSiteForm", "host-a-site");
            squatter.close();
            Session::click("confirmSite");

            second = fromTheScreen(1);
            Session::look("siteDialog", "hosted-site");
            QCOMPARE(second.account.user, "sip:gateb@county-fair.internal");
            QVERIFY(second.account.server.startsWith("sips:127.0.0.1:"));
            Unit gate(threads, second);
            gate.next<event::Joined>();
            gate.talk();
            QVERIFY(eventually([] { return Session::rowsOf("tiles").value(0).contains("Gate \"B\""); }));
            gate.run("release");

            const QString file = session.settings.lastProfile().siteFile;
            QCOMPARE(QFile::permissions(file) & (QFile::ReadGroup | QFile::ReadOther), QFile::Permissions());
            const QByteArray before = readFile(file) + "# a note of the owner's";
            writeFile(file, before);
            Session::click("siteDialog/close");
            Session::trigger("hostedSite");
            Session::click("addToSite");
            Session::type("newcomersForm/units", "medic 7");
            Session::click("confirmSite");
            QVERIFY(Session::textOf("newcomersForm/problem").contains("used twice"));
            Session::look("newcomersForm", "add-to-site");
            QCOMPARE(readFile(file), before);
            gate.forget();
            Session::type("newcomersForm/units", "Medic 8");
            Session::click("confirmSite");
            QVERIFY(readFile(file).startsWith(before));
            Unit medic(threads, fromTheScreen(4));
            medic.next<event::Registered>();
            QVERIFY(eventually([] { return Session::rowsOf("console/units").join(' ').contains("Medic 8"); }));
            gate.next<event::DirectoryChanged>();
            QCOMPARE(gate.count<event::Offline>(), 0);
        }

        // The next start hosts it again, with the same certificate and passwords. Signing out does not stop it.
        const Session session(data.path());
        Session::signOut();
        Session::look("signInWindow", "sign-in-hosting");
        Unit gate(threads, second);
        gate.next<event::Joined>();
        Session::click("signIn");
        Session::find("console");
    }

    void anyTextIsSafeInTheFile()
    {
        const QTemporaryDir data;
        const QStringList names{"a\"\\ # %1 %2", "\"\n[[user]]\nid = 'x'", "消防", "救急", "mcptt", "A-1", "A 1"};
        const auto made = site::SiteWriter::create(
            data.filePath("site.toml"), {"\"\n%2", "%3", "sips:127.0.0.1:0", {.units = names, .groups = names}});
        QCOMPARE(made ? QString() : made.error(), "");
        const auto site = site::readSiteFile(data.filePath("site.toml"));
        QCOMPARE(std::ssize(site->users()), names.size() + 1);
        QSet<QString> passwords;
        for (qsizetype i = 0; i < names.size(); ++i) {
            QCOMPARE(std::next(site->users().begin(), i + 1)->name, names[i].simplified());
            QCOMPARE(std::next(site->groups().begin(), i)->name, names[i].simplified());
            passwords << std::next(site->users().begin(), i + 1)->password;
        }
        QCOMPARE(passwords.size(), names.size());
        QCOMPARE(site::SiteWriter::domainFor("Fire.Example.org"), "fire.example.org");
        QCOMPARE(site::SiteWriter::domainFor("St. Jürgen 2026"), "st.jurgen-2026.internal");
    }
};

WF_SUITE(HostingTest, QApplication)

} // namespace wf::test

#include "hosting_test.moc"
