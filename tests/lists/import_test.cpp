#include "site/list_import.h"
#include "support/process.h"
#include "support/runner.h"

#include <QJsonDocument>
#include <QStringEncoder>

namespace wf::test {

// Reading lists as people save them, and --import.
class ImportTest : public QObject {
    Q_OBJECT

    static QStringList read(const QByteArray& content, const QString& fileName = "list.csv")
    {
        const QTemporaryDir folder;
        const auto sheet = site::Sheet::read(writeFile(folder.filePath(fileName), content));
        if (!sheet)
            return {sheet.error()};
        site::Mapping mapping = site::ListImport::guessMapping(*sheet);
        mapping.uriTemplate = "sip:{id}@example.org";
        QStringList rows;
        for (const auto& [line, entry, rejection] : site::ListImport::rowsOf(*sheet, mapping)) {
            const QStringList cells{entry.kind == site::ListKind::Unit ? "unit" : "group", entry.address, entry.name,
                                    entry.page};
            rows << (rejection.isEmpty() ? cells.join('|') : QString::number(line) + ": " + rejection);
        }
        return rows;
    }

private slots:
    void asPeopleSaveIt_data()
    {
        QTest::addColumn<QByteArray>("content");
        const QByteArray rows = "0012,Löschzug 12\n7,\"Œil, “Nord”\"\n";
        const QByteArray plain = "id,name\n" + rows;
        const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flag flag) {
            return QByteArray(QStringEncoder(encoding, flag).encode(QString::fromUtf8(plain)));
        };
        const auto row = [](const char* name, const QByteArray& content) { QTest::newRow(name) << content; };
        row("plain", plain);
        row("CRLF", QByteArray(plain).replace("\n", "\r\n"));
        row("CR, and none at the end", QByteArray(plain).replace('\n', '\r').chopped(1));
        row("BOM", "\xef\xbb\xbf" + plain);
        row("UTF-16 LE", encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom));
        row("UTF-16 BE", encoded(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom));
        row("UTF-16 unmarked", encoded(QStringConverter::Utf16LE, QStringConverter::Flag::Default));
        row("Windows-1252", "id,name\n0012,L\xf6schzug 12\n7,\"\x8cil, \x93Nord\x94\"\n");
        row("semicolon", "id;name\n0012;Löschzug 12\n7;Œil, “Nord”\n");
        row("tab", "id\tname\n0012\tLöschzug 12\n7\tŒil, “Nord”\n");
        row("Excel's hint", "sep=;\nid;name\n=\"0012\";Löschzug 12\n7;Œil, “Nord”\n");
        row("order and case", " NAME ;Notes;Radio_ID\nLöschzug 12;a;0012\nŒil, “Nord”;b;7\n");
        row("German", "Funkrufname;ISSI\nLöschzug 12;0012\nŒil, “Nord”;7\n");
        row("title", "Fleet list, 2026\nUnits,\n\n" + plain);
        row("no header", rows);
        row("title and no header", "Our fleet\n" + rows);
        row("no header, names first", "Löschzug 12;0012\nŒil, “Nord”;7\n");
        row("empty rows", "\n,\nid,name,,\n\n0012,Löschzug 12,,\n , \n7, \"Œil, “Nord”\" \n\n");
        row("URIs", "No,SIP URI,Name\n1,SIP:0012@Example.ORG,Löschzug 12\n2,<7@example.org>,\"Œil,\n“Nord”\"\n");
    }

    void asPeopleSaveIt()
    {
        QFETCH(QByteArray, content);
        QCOMPARE(read(content),
                 QStringList({"unit|sip:0012@example.org|Löschzug 12|", "unit|sip:7@example.org|Œil, “Nord”|"}));
    }

    void groupsAreToldFromUnits()
    {
        const QStringList fire{"group|sip:fire1@example.org|Fire 1|"};
        QCOMPARE(read("Talkgroup ID,Name\nfire1,Fire 1"), fire);
        QCOMPARE(read("group,name\nfire1,Fire 1"), fire);
        QCOMPARE(read("Groups\nid,name\nfire1,Fire 1"), fire);
        QCOMPARE(read("fire1,Fire 1", "talkgroups.csv"), fire);
        const QStringList both{"unit|sip:e12@example.org|Engine 12|", "group|sip:fire1@example.org|Fire 1|North"};
        QCOMPARE(read("Type,id,name,page\nunit,e12,Engine 12\nGroup,fire1,Fire 1,North"), both);
        QCOMPARE(read("unit,e12,Engine 12\nGroup,fire1,Fire 1,North"), both);
        QCOMPARE(read("id,name,type,group\ne12,Engine 12,Pumper,fire1"), both.mid(0, 1));
        QVERIFY(read("kind,id,page\nboat,b1\ngroup,fire1,North").first().contains("not a kind"));
    }

    void rejectedRowsSayWhy()
    {
        const QStringList rows =
            read("id,name,kind\na,\"Two\nlines\",unit\n,Nobody,unit\nb c,Blank,unit\n1.2E+11,Big,unit\n"
                 "a,Again,unit\nd,Boat,vessel\ne,Smith, J.,unit\n");
        const QStringList starts{"unit|sip:a@example.org|Two lines|",
                                 "4: there is no id",
                                 "5: \"b c\" is neither",
                                 "6: a spreadsheet has reformatted",
                                 "7: sip:a@example.org is already on line 2",
                                 "8: \"vessel\" is not a kind",
                                 "9: it has more cells"};
        QCOMPARE(rows.size(), starts.size());
        for (qsizetype i = 0; i < rows.size(); ++i)
            QCOMPARE(rows[i].left(starts[i].size()), starts[i]);
    }

    void importingTwiceAddsNothingTwice()
    {
        const QTemporaryDir data;
        const QString stored = data.filePath("profiles/first/lists.json");
        const auto run = [&](const QByteArray& content, const QStringList& more = {}) {
            Process import("watchfloor",
                           QStringList{"--data", data.path(), "--import", writeFile(data.filePath("a.csv"), content)} +
                               more,
                           {{"QT_QPA_PLATFORM", "none at all"}});
            QStringList lines{QString::number(import.exitStatus())};
            for (const QByteArray& line : import.output().trimmed().split('\n')) {
                const QJsonObject entry = QJsonDocument::fromJson(line).object();
                lines << entry["uri"].toString() + ' ' + entry["name"].toString() + ' ' + entry["change"].toString();
            }
            return lines.join('|') + '|' + QString::fromUtf8(import.errors()).section("a.csv", 1).trimmed();
        };
        const QStringList uris{"--uri-template", "sip:r{id}@x.org"};
        QCOMPARE(run("12,Engine\n", uris + QStringList{"--dry-run"}), "0|sip:r12@x.org Engine added|");
        QVERIFY(!QFile::exists(stored));
        QCOMPARE(run("12,Engine\n,Lost\n", uris), "0|sip:r12@x.org Engine added|:2: rejected: there is no id or URI");
        QCOMPARE(run("12,Engine\n", uris), "0|sip:r12@x.org Engine unchanged|");
        QCOMPARE(run("uri,name\nsip:r12@x.org,Pump\n"), "0|sip:r12@x.org Pump updated|");
        QCOMPARE(readFile(stored).count("sip:"), 1);
        QCOMPARE(QFile::permissions(stored) & (QFile::ReadGroup | QFile::ReadOther), QFile::Permissions());

        writeFile(stored, R"({"format":2})");
        QVERIFY(run("12,Engine\n").startsWith("1|"));
        QCOMPARE(readFile(stored), R"({"format":2})");
    }

    void aWrongFileChangesNothing_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QByteArray>("cause");
        const auto row = [](const char* name, const QByteArray& content, const QByteArray& cause) {
            QTest::newRow(name) << content << cause;
        };
        row("empty", "\n,,\n", "is empty");
        row("headings alone", "id,name\n", "no rows under the headings");
        row("workbook", "PK\x03\x04....", "workbook");
        row("picture", "\x89PNG\r\n\x1a\n\x01", "not a text file");
        row("prose", "Dear all,\nthe list follows, as promised.\n", "found no units");
        row("shopping", "# Milk, mostly\nmilk\neggs\n7up\nbread\n", "found no units");
        row("accounts", "Date,Amount\n2026-01-02,12.50\n2026-01-03,7.25\n", "found no units");
        row("open quote", "id,name\n1,A\n2,\"B\n3,C\n", ":3: a quote opens here");
        row("mostly rejected", "id,name\n1,A\nx y,B\nz z,C\n", "2 of 3 rows are rejected");
        row("damaged UTF-8", "id,name\n1,Löschzug Süd\n2,\xff\n", ":3: a letter here");
    }

    void aWrongFileChangesNothing()
    {
        QFETCH(QByteArray, content);
        QFETCH(QByteArray, cause);
        const QTemporaryDir data;
        Process import("watchfloor",
                       {"--data", data.filePath("new"), "--import", writeFile(data.filePath("a.csv"), content)});
        QCOMPARE(import.exitStatus(), 2);
        QCOMPARE(import.output(), "");
        QCOMPARE(import.errors().count('\n'), 1);
        QVERIFY2(import.errors().contains(cause), import.errors());
        QVERIFY(!QFile::exists(data.filePath("new")));
    }

    void importsAtOnceAreAllKept()
    {
        const QTemporaryDir data;
        std::list<Process> imports;
        for (const QByteArray id : {"1", "2", "3", "4"}) {
            imports.emplace_back("watchfloor", QStringList{"--data", data.path(), "--import",
                                                           writeFile(data.filePath(id + ".csv"), "id\n" + id)});
        }
        for (Process& import : imports)
            QCOMPARE(import.exitStatus(), 0);
        QCOMPARE(site::ListFile(data.filePath("profiles/first"), {}).read()->entries().size(), 4);
    }
};

WF_SUITE(ImportTest)

} // namespace wf::test

#include "import_test.moc"
