#include "support/rig.h"
#include "support/runner.h"
#include "ui/console_rig.h"

#include <QComboBox>
#include <QDateTimeEdit>
#include <QLineEdit>
#include <QProcess>
#include <QProgressBar>
#include <QSpinBox>
#include <QStandardPaths>

namespace wf::test {

class ExportTest : public QObject {
    Q_OBJECT

    struct Exporter : ConsoleRig {
        explicit Exporter(const QString& words = {})
        {
            apply({event::JournalState{}});
            showTab(1);
            find<QLineEdit>("logSearch")->setText(words);
            click("export");
            searches.clear();
            find<QLineEdit>("path")->setText(folder.filePath("log.csv"));
        }
        void chooseFormat(int format) const { find<QComboBox>("format")->setCurrentIndex(format); }
        void says(const QString& words) const
        {
            eventually([&] { return textOf("exportStatus").contains(words); }, words);
        }

        QTemporaryDir folder;
    };

    static std::vector<journal::Entry> longShift()
    {
        std::vector<journal::Entry> entries = scene::history();
        entries.push_back({.id = journal::EntryId{11},
                           .start = scene::now().addSecs(-33),
                           .kind = journal::EntryKind::Emergency,
                           .userName = "Медик <b>7</b>",
                           .text = QString("Cleared as real: the crew is safe. ").repeated(6) + QString(90, 'x')});
        for (int id = 12; id <= 600; ++id)
            entries.push_back(scene::burst(id, 10, "fire", id < 600 ? "engine3" : "tanker6"));
        return entries;
    }

private slots:
    void theDeskWritesTablesAndRecordings()
    {
        Exporter rig("medic");
        rig.click("startExport");
        const command::Export asked = rig.exports.at(0);
        QCOMPARE(asked.path, rig.folder.filePath("log.csv"));
        QCOMPARE(asked.query.words, "medic");
        QCOMPARE(*asked.query.to, scene::now().addSecs(53));
        QCOMPARE(asked.query.from->secsTo(*asked.query.to), 12 * 3600);

        rig.apply({event::Exporting{.path = asked.path, .done = 3, .total = 9}});
        QTest::keyClick(rig.find("exportDialog"), Qt::Key_Escape);
        rig.apply({});
        rig.click("export");
        QCOMPARE(rig.find<QProgressBar>("exportProgress")->value(), 3);
        rig.click("startExport");
        rig.click("cancelExport");
        QCOMPARE(rig.sent(), "export csv; stop; cancelexport");
        rig.apply({event::Exporting{event::Exporting::State::Cancelled}});
        rig.says("Cancelled");

        rig.chooseFormat(1);
        rig.click("filtered");
        rig.click("startExport");
        QCOMPARE(rig.sent(), "export recordings");
        QCOMPARE(rig.exports.at(1).path, rig.folder.filePath("log"));
        QCOMPARE(rig.exports.at(1).query.words, "");
    }

    void aBadRequestIsExplained()
    {
        Exporter rig;
        const auto refuses = [&](const QString& path, const QString& reason) {
            rig.find<QLineEdit>("path")->setText(path);
            rig.click("startExport");
            rig.says(reason);
        };
        refuses("", "a folder that exists");
        refuses(rig.folder.filePath("nowhere/log.csv"), "a folder that exists");
        refuses(rig.folder.path(), "exists already");
        rig.find<QDateTimeEdit>("from")->setDateTime(scene::now().addDays(1));
        refuses(rig.folder.filePath("log.csv"), "must end after");
        QCOMPARE(rig.sent(), "");
    }

    void theFormHoldsEveryPageOfTheJournal()
    {
        Exporter rig;
        rig.chooseFormat(2);
        rig.find<QLineEdit>("incident")->setText("Harbour fire");
        rig.click("startExport");
        rig.answer(longShift());
        rig.says("Saved as");
        QFile file(rig.folder.filePath("log.pdf"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const qsizetype pages = file.readAll().count("/Type /Page\n");
        QVERIFY(pages > 10);
        if (const QString shots = qEnvironmentVariable("WATCHFLOOR_SCREENSHOTS"); !shots.isEmpty())
            file.copy(QDir(shots).filePath("ics309.pdf"));

        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdftotext is needed to read the form back");
        QProcess reader;
        reader.start("pdftotext", {"-layout", file.fileName(), "-"});
        QVERIFY(reader.waitForFinished(120'000));
        const QString text = QString::fromUtf8(reader.readAllStandardOutput()).simplified();
        QCOMPARE(text.count("Harbour fire"), pages);
        QCOMPARE(text.count("Engine 3"), 588);
        QVERIFY(text.contains(QString("Page %1 of %1").arg(pages)));
        QVERIFY(text.contains("Pre-empted by Watch Chief") && text.contains("<b>7"));
        QVERIFY(text.indexOf("Engine 12") < text.indexOf("Tanker 6"));
    }

    void aFormThatIsNotFinishedLeavesNothing()
    {
        Exporter rig;
        rig.chooseFormat(2);
        rig.click("startExport");
        rig.click("cancelExport");
        rig.answer(longShift());
        rig.says("Cancelled");

        rig.click("startExport");
        rig.apply({event::JournalState{{}, "The disk is gone"}, event::JournalState{}});
        rig.answer(longShift());
        rig.says("The disk is gone");
        QVERIFY(QDir(rig.folder.path()).isEmpty());

        rig.click("startExport");
        QVERIFY(rig.folder.remove());
        rig.answer(longShift());
        rig.says("could not be written");
    }

    void retentionIsTyped()
    {
        ConsoleRig rig;
        rig.apply({event::JournalState{{std::chrono::days(30), 500}}});
        rig.click("menu");
        ConsoleRig::choose("retention");
        ConsoleRig::activate(rig.find("retentionDialog"));
        auto* days = rig.find<QSpinBox>("days");
        QCOMPARE(days->value(), 30);
        days->setFocus(Qt::TabFocusReason);
        QTest::keyClicks(days, "14");
        rig.click("confirmRetention");
        QCOMPARE(rig.sent(), "retain 14 500");
    }
};

WF_SUITE(ExportTest, QApplication)

} // namespace wf::test

#include "export_test.moc"
