#include "lists/console_session.h"
#include "support/runner.h"
#include "ui/main_window.h"
#include "ui/models/rights.h"
#include "ui/models/unit_model.h"

#include <QFileDialog>
#include <QTreeView>

namespace wf::test {

// Imported lists in a console that is signed in to a real server.
class ListsTest : public QObject {
    Q_OBJECT
    using Session = ConsoleSession;

    static ui::Situation& situation() { return Session::find<ui::MainWindow>("console")->situation(); }

    static QStringList groups()
    {
        QStringList rows;
        for (const ui::Group& group : situation().groups()) {
            if (!group.isAllCall())
                rows << group.entry.name + '|' + group.entry.page + (group.joined ? "|joined" : "|");
        }
        return rows;
    }

    static void importFromOutside(const QTemporaryDir& data, const QByteArray& content)
    {
        Process import("watchfloor",
                       {"--data", data.path(), "--import", writeFile(data.filePath("list.csv"), content)});
        QCOMPARE(import.exitStatus(), 0);
    }

    static void preview(const QString& file)
    {
        Session::click("listsDialog/import");
        Session::type("fileNameEdit", file);
        Session::find<QDialog>("fileChooser")->accept();
    }

private slots:
    // Our server refuses a radio the directory, as a stranger's would.
    void withNoDirectoryTheListsServe()
    {
        Rig rig(siteText("[[group]]\nid = 'ems'\nmembers = ['*']\n"));
        const QTemporaryDir data;
        importFromOutside(data, "kind,id,name,page\ngroup,fire,Fireground,North\nunit,b,Engine 12\n");
        const Session session(data.path());
        Session::signIn(rig.server().localUri(), uri("a"));
        QVERIFY(eventually([] { return groups() == QStringList{"Fireground|North|joined"}; }));
        QVERIFY(situation().directoryRefused());
        QCOMPARE(Session::rowsOf("units"), QStringList{"Engine 12 · Listed"});

        Unit& engine = rig.radio("b");
        engine.talk();
        QVERIFY(eventually([] { return Session::rowsOf("tiles").value(0).contains("Engine 12"); }));
        engine.run("say " + rig.file(makePhrase(1, 1)));
        QVERIFY(eventually([&] {
            Process exported("watchfloor", {"--data", data.path(), "--export", data.filePath("log.csv")});
            const bool named = exported.exitStatus() == 0 && readFile(data.filePath("log.csv")).contains("Engine 12");
            QFile::remove(data.filePath("log.csv"));
            return named;
        }));

        importFromOutside(data, "group,name\nems,Medical\n");
        QVERIFY(eventually([] { return groups().value(1) == "Medical||joined"; }));
        Session::trigger("lists");
        QCOMPARE(Session::rowsOf("imported").size(), 3);
        auto* view = Session::find<QTreeView>("imported");
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(view->model()->index(0, 1)).center());
        Session::look("listsDialog", "lists");
        Session::click("listsDialog/remove");
        QVERIFY(eventually([] { return groups() == QStringList{"Medical||joined"}; }));
        QCOMPARE(Session::rowsOf("imported").size(), 2);
    }

    void aDirectoryHasTheLastWord()
    {
        Rig rig;
        const QTemporaryDir data;
        const Session session(data.path());
        Session::signIn(rig.server().localUri(), uri("desk"));
        QVERIFY(eventually([] { return groups().value(0).endsWith("||joined"); }));
        const QString fire = situation().groupName(uri("fire"));
        const QString name = situation().unitName(uri("a"));
        const qsizetype units = Session::rowsOf("units").size();

        importFromOutside(data, "kind,id,name,page\ngroup,fire,Wrong,North\ngroup,far,Far away,South\ngroup,b,Wrong\n"
                                "unit,a,Wrong\nunit,guest@county.example,Guest\n");
        QVERIFY(eventually([] { return groups().size() > 1; }));
        QCOMPARE(groups(), QStringList({fire + "|North|joined", "Far away|South|"}));
        QCOMPARE(situation().unitName(uri("a")), name);
        QCOMPARE(Session::rowsOf("units").mid(units), QStringList{"Guest · Listed"});
        QCOMPARE(ui::Rights(situation()).whyNotCall({"sip:guest@county.example"}), "");
        QVERIFY(ui::Rights(situation()).whyNotCall({uri("a")}).contains("offline"));

        Session::trigger("lists");
        Session::click("listsDialog/selectAll");
        Session::click("listsDialog/remove");
        QVERIFY(eventually([&] { return groups() == QStringList{fire + "||joined"}; }));
        QCOMPARE(Session::rowsOf("units").size(), units);
    }

    void previewAndMapping()
    {
        Rig rig;
        const QTemporaryDir data;
        const Session session(data.path());
        Session::signIn(rig.server().localUri(), uri("desk"));
        Session::trigger("lists");
        preview(writeFile(data.filePath("book.csv"), "PK\x03\x04"));
        QVERIFY(Session::textOf("listsDialog/problem").contains("workbook"));

        const QString file =
            writeFile(data.filePath("fleet.csv"), "Fleet\nID;Name;Short\n12;L\xf6schzug 12;<b>LZ\n1 3;Ladder;L\n");
        preview(file);
        const QStringList rows = Session::rowsOf("preview");
        QVERIFY2(rows.value(0).startsWith("4|Unit|Ladder|1 3||Rejected: \"1 3\" is neither"),
                 qPrintable(rows.value(0)));
        QCOMPARE(rows.value(1), "3|Unit|Löschzug 12|sip:12@example.org||New");
        QTest::keyClick(Session::find("preview"), Qt::Key_Home);
        QVERIFY(Session::textOf("outcome").startsWith("Rejected"));
        Session::look("importDialog", "import");
        Session::choose("nameColumn", 3);
        Session::type("uriTemplate", "nonsense");
        QVERIFY(!Session::find("confirmImport")->isEnabled());
        Session::type("uriTemplate", "sip:r{id}@example.org");
        // What comes from outside while the preview is open is kept too.
        importFromOutside(data, "id,name\n99,Other\n");
        Session::click("confirmImport");
        QVERIFY(eventually([] { return !Session::shown("importDialog") && Session::rowsOf("imported").size() == 2; }));
        QCOMPARE(Session::rowsOf("imported").last(), "Unit|<b>LZ|sip:r12@example.org|");
        QCOMPARE(situation().unitName(uri("r12")), "<b>LZ");

        preview(writeFile(data.filePath("again.csv"), "99,Other\n"));
        QVERIFY(Session::rowsOf("preview").value(0).endsWith("Already imported"));
        QVERIFY(!Session::find("confirmImport")->isEnabled());
    }
};

WF_SUITE(ListsTest, QApplication)

} // namespace wf::test

#include "lists_test.moc"
