#include "site/site_file.h"
#include "support/runner.h"

#include <QStringEncoder>

using namespace wf;

class SiteFileTest : public QObject {
    Q_OBJECT

    // Seven lines.
    static QByteArray head()
    {
        return "format = 1\ndomain = \"Example.org\"\n\n[[user]]\nid = \"engine12\"\nname = \"Löschzug "
               "<12>\"\npassword = \"x\"\n";
    }

private slots:
    void defaults()
    {
        const auto site = site::parseSite(head() + "[[user]]\nid = 'd'\nrole = 'dispatcher'\npassword = 'y'\n"
                                                   "[[user]]\nid = 's'\nrole = 'supervisor'\npassword = 'z'\n"
                                                   "[[group]]\nid = 'fire1'\nmembers = ['d']\nreceive_only = ['s']\n",
                                          "site.toml");
        QCOMPARE(site ? QString() : site.error(), "");
        QCOMPARE(site->listen.at(0).uri(), "sip:127.0.0.1:5060");
        QCOMPARE(site->preemptivePriority, 8);
        QList<int> priorities;
        for (const site::User& user : site->users())
            priorities << user.priority;
        QCOMPARE(priorities, (QList{3, 8, 9}));
        const site::Group& group = *site->group("sip:fire1@example.org");
        QCOMPARE(group.name, "fire1");
        QVERIFY(group.queueing && !group.talkOver && group.maxTalkers == 1 && group.maxTalk == 30s);
        QCOMPARE(site->memberCount(group), 2);
        QVERIFY(!group.hasMember(*site->user("sip:engine12@example.org")));
    }

    void asEditorsSaveIt_data()
    {
        QTest::addColumn<QByteArray>("content");
        const auto encoded = [](QStringConverter::Encoding encoding) {
            return QByteArray(
                QStringEncoder(encoding, QStringConverter::Flag::WriteBom).encode(QString::fromUtf8(head())));
        };
        QTest::newRow("plain") << head();
        QTest::newRow("CRLF") << head().replace("\n", "\r\n");
        QTest::newRow("UTF-8 with a mark") << encoded(QStringConverter::Utf8);
        QTest::newRow("Windows-1252") << QString::fromUtf8(head()).toLatin1().replace("\n", "\r\n") + "# \x80";
        QTest::newRow("UTF-16 with no mark") << encoded(QStringConverter::Utf16LE).mid(2);
        QTest::newRow("UTF-16 LE") << encoded(QStringConverter::Utf16LE);
        QTest::newRow("UTF-16 BE") << encoded(QStringConverter::Utf16BE);
    }

    void asEditorsSaveIt()
    {
        QFETCH(QByteArray, content);
        const auto site = site::parseSite(content, "site.toml");
        QCOMPARE(site ? QString() : site.error(), "");
        QCOMPARE(site->users().front().name, "Löschzug <12>");
    }

    void mistakes_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("start");
        const auto row = [](const char* name, const QByteArray& content, const char* start) {
            QTest::newRow(name) << content << "site.toml:" + QString(start);
        };
        row("empty", "", "1: \"format\" is missing");
        row("newer", "\nformat = 2\nnew_key = 1", "2: format 2 is newer");
        row("syntax", head() + "role = radio", "8: not valid TOML");
        row("endless key", head() + QByteArray("a.").repeated(200'000) + "a = 1",
            "8: this name has more than 40 parts");
        row("two encodings", head() + "# \xf6", "8: a letter here is in an unknown encoding");
        row("slip", head() + "prority = 4", R"(8: unknown key "prority" in [[user]]; did you mean "priority"?)");
        row("type", head() + "priority = '4'", "8: \"priority\" must be a whole number from 1 to 99");
        row("choice", head() + "role = 'boss'",
            R"(8: "role" cannot be "boss"; use one of: radio, dispatcher, supervisor)");
        row("no password", head() + "[[user]]\nid = 'b'", "8: [[user]] needs \"password\"");
        row("twice", head() + "[[group]]\nid = 'engine12'", "9: the id \"engine12\" is used twice");
        row("reserved", head() + "[[group]]\nid = 'mcptt'", "9: the id \"mcptt\" belongs to the service");
        row("id with a line end", head() + "[[group]]\nid = \"a\\n\"", "9: \"a \" cannot be an id");
        row("single brackets", head() + "[group]\nid = 'g'", "8: each group must start with [[group]]");
        row("no members", head() + "[[group]]\nid = 'g'", "8: [[group]] needs \"members\"");
        row("stranger", head() + "[[group]]\nid = 'g'\nmembers = [\n'engine21']",
            R"(11: there is no user "engine21"; did you mean "engine12"?)");
        row("port", head() + "[server]\nlisten = ['sip:127.0.0.1:70000']", "9: cannot listen on");
    }

    void mistakes()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, start);
        const auto site = site::parseSite(content, "site.toml");
        QVERIFY(!site);
        QCOMPARE(site.error().left(start.size()), start);
    }
};

WF_SUITE(SiteFileTest)
#include "site_file_test.moc"
