#include "journal/exports.h"
#include "journal/store.h"
#include "support/process.h"
#include "support/runner.h"

#include <QDir>
#include <QStandardPaths>

using namespace wf;
using namespace wf::journal;

class StoreTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Store> open() const { return std::move(*Store::open(m_folder->path(), Store::Access::Write)); }
    Entry burst(const QString& user, int daysAgo = 0) const
    {
        return {.start = m_now.addDays(-daysAgo),
                .length = 560ms,
                .group = "sip:fire@x",
                .groupName = "Fire",
                .user = "sip:../u@x",
                .userName = user};
    }
    static QStringList names(const Store& store, const Query& query)
    {
        QStringList found;
        const auto entries = store.find(query);
        for (const Entry& entry : *entries)
            found << entry.userName;
        return found;
    }
    Result<Exported, QString> exportTo(const QString& name, ExportFormat format, bool wanted = true) const
    {
        return exportJournal(m_folder->path(), format, {}, m_folder->filePath(name),
                             [=](int done, int) { return wanted || done == 0; });
    }

    std::unique_ptr<QTemporaryDir> m_folder;
    const QDateTime m_now = QDateTime::currentDateTime();
    const test::Phrase m_phrase = test::makePhrase(1, 2);

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void anEntryAndItsSpeechComeBackWhole()
    {
        Entry entry = burst("Robert'); DROP TABLE entry;--");
        entry.outcome = Outcome::CutOff;
        entry.urgency = Urgency::Emergency;
        entry.missed = Missed::Overlapped;
        entry.by = "Chief";
        entry.lostFrames = 3;
        const Entry stored = *open()->add(entry, m_phrase.samples);
        const auto store = open();
        QCOMPARE(*store->entry(stored.id), stored);
        QVERIFY(test::matchPhrase(m_phrase, *store->speech(stored.id)).whole());
        QCOMPARE(store->count({.unheardOnly = true}), 1);
        QVERIFY(store->markReplayed(stored.id)->replayed);
        QCOMPARE(store->count({.unheardOnly = true}), 0);
        QCOMPARE(QFile::permissions(m_folder->filePath("journal.sqlite")) & (QFile::ReadGroup | QFile::ReadOther), 0);
    }

    void searching()
    {
        const auto store = open();
        for (const Entry& entry : {burst("LÖSCHZUG 1", 2), burst("Medic 100%", 1), burst("Medic 7")})
            QVERIFY(store->add(entry, {}));
        QCOMPARE(names(*store, {.words = "löschzug fire"}), QStringList{"LÖSCHZUG 1"});
        QCOMPARE(names(*store, {.words = "%"}), QStringList{"Medic 100%"});
        QCOMPARE(names(*store, {.from = m_now.addDays(-1), .to = m_now.addSecs(-1)}), QStringList{"Medic 100%"});
        QCOMPARE(names(*store, {.before = EntryId{3}, .limit = 1}), QStringList{"Medic 100%"});
        QCOMPARE(names(*store, {.kind = EntryKind::Sent}), QStringList{});
    }

    void theOldestGoByAgeAndBySize()
    {
        const auto store = open();
        QVERIFY(store->add(burst("old", 3), m_phrase.samples));
        QVERIFY(store->add(burst("new", 1), m_phrase.samples));
        QCOMPARE(store->setRetention({std::chrono::days(2), 1}), "");
        QCOMPARE(store->prune(m_now), "");
        QCOMPARE(names(*store, {}), QStringList{"new"});
        QVERIFY(!store->speech(EntryId{1}));
        for (int i = 0; i < 100; ++i)
            QVERIFY(store->add(burst(QString::number(i).leftJustified(10000)), {}));
        QCOMPARE(store->prune(m_now), "");
        const QStringList left = names(*store, {});
        QVERIFY(left.size() > 20 && left.size() < 55 && left.first().startsWith("99"));
        QCOMPARE(open()->retention().megabytes, 1);
    }

    void aFileThatIsNotOursToChangeIsLeftAlone()
    {
        open();
        const QString path = m_folder->filePath("journal.sqlite");
        QByteArray newer = test::readFile(path);
        newer[63] = 2; // user_version
        for (const auto& [content, cause] :
             {std::pair(newer, "newer"), std::pair(QByteArray(4096, 'x'), "not a database")}) {
            test::writeFile(path, content);
            const auto store = Store::open(m_folder->path(), Store::Access::Write);
            QVERIFY(!store && store.error().contains(cause));
            QCOMPARE(test::readFile(path), content);
        }
    }

    void theCsvIsSafeInASpreadsheet()
    {
        const auto store = open();
        QVERIFY(store->add(burst("=HYPERLINK(\"x\",\n\"é\")"), {}));
        QVERIFY(store->add(burst(" @SUM(1)", 1), {}));
        QVERIFY(exportTo("log.csv", ExportFormat::Csv));
        const QByteArray csv = test::readFile(m_folder->filePath("log.csv"));
        QVERIFY(csv.startsWith("\xEF\xBB\xBF\"time\","));
        const qsizetype older = csv.indexOf(R"x("0.56","heard","Fire","' @SUM(1)","complete")x");
        QVERIFY(older > 0 && older < csv.indexOf("\"'=HYPERLINK(\"\"x\"\",\n\"\"é\"\")\""));
    }

    void recordingsComeWithAnIndexAndChecksums()
    {
        const auto store = open();
        for (const char* name : {"A", "B"})
            QVERIFY(store->add(burst(name), m_phrase.samples));
        QVERIFY(store->add(burst("no recording"), {}));
        QVERIFY(exportTo("out", ExportFormat::Recordings));
        const QDir out(m_folder->filePath("out"));
        QCOMPARE(out.entryList({"*.wav"}).size(), 2);
        QCOMPARE(test::readFile(out.filePath("index.csv")).count(".wav"), 2);
        test::Process check(QStandardPaths::findExecutable("env"), {"-C", out.path(), "sha256sum", "-c", "SHA256SUMS"},
                            {{"LC_ALL", "C"}});
        QCOMPARE(check.exitStatus(), 0);
        QCOMPARE(check.output().count(": OK"), 3);
        QVERIFY(exportTo("out", ExportFormat::Recordings).error().contains("exists already"));
    }

    void aCancelledOrFailedExportLeavesNothing()
    {
        QVERIFY(exportTo("log.csv", ExportFormat::Csv).error().contains("no journal"));
        QVERIFY(open()->add(burst("A"), m_phrase.samples));
        QCOMPARE(*exportTo("log.csv", ExportFormat::Csv, false), Exported::Cancelled);
        QCOMPARE(*exportTo("out", ExportFormat::Recordings, false), Exported::Cancelled);
        QVERIFY(exportTo("missing/log.csv", ExportFormat::Csv).error().contains("Cannot write"));
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
                 QStringList{"journal.sqlite"});
    }
};

WF_SUITE(StoreTest)
#include "store_test.moc"
