#include "journal/exports.h"
#include "journal/store.h"
#include "journal/writer.h"
#include "keeping.h"
#include "support/process.h"
#include "support/runner.h"

#include <QDir>
#include <QRegularExpression>
#include <QSqlDatabase>
#include <QSqlQuery>
#include <QStandardPaths>

#include <random>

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

    QString path(const QString& suffix = {}) const { return m_folder->filePath("journal.sqlite" + suffix); }
    void overwrite(qsizetype from, qsizetype count) const
    {
        QFile file(path());
        QVERIFY(file.open(QIODevice::ReadWrite) && file.seek(from) && file.write(QByteArray(count, 'x')) == count);
    }
    // Leaves the files as a program would that is killed after this statement.
    void crashAfter(const QString& statement) const
    {
        QByteArray file;
        QByteArray log;
        {
            QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "other");
            database.setDatabaseName(path());
            QVERIFY(database.open() && QSqlQuery(database).exec(statement));
            file = test::readFile(path());
            log = test::readFile(path("-wal"));
        }
        QSqlDatabase::removeDatabase("other");
        QVERIFY(!log.isEmpty());
        test::writeFile(path(), file);
        test::writeFile(path("-wal"), log);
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
        const Entry stored = *test::keep(*open(), entry, m_phrase.samples);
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
            QVERIFY(test::keep(*store, entry));
        QCOMPARE(names(*store, {.words = "löschzug fire"}), QStringList{"LÖSCHZUG 1"});
        QCOMPARE(names(*store, {.words = "%"}), QStringList{"Medic 100%"});
        QCOMPARE(names(*store, {.from = m_now.addDays(-1), .to = m_now.addSecs(-1)}), QStringList{"Medic 100%"});
        QCOMPARE(names(*store, {.before = EntryId{3}, .limit = 1}), QStringList{"Medic 100%"});
        QCOMPARE(names(*store, {.kind = EntryKind::Sent}), QStringList{});
    }

    // An export goes through the entries themselves, and so says what the index should.
    void theIndexAgreesWithTheEntriesThroughEveryChange()
    {
        const auto store = open();
        std::minstd_rand chance(1);
        const auto oneOf = [&](const QStringList& some) { return some[qsizetype(chance() % some.size())]; };
        std::vector<Addition> additions;
        for (int i = 0; i < 300; ++i) {
            Entry entry = burst(oneOf({"Medic 7", "Medic 17", "Engine 1", QString::number(i)}), int(chance() % 4));
            entry.group = oneOf({"sip:fire@x", "sip:ems@x", QString()});
            entry.kind = chance() % 4 == 0 ? EntryKind::Sent : EntryKind::Heard;
            entry.missed = chance() % 2 == 0 ? Missed::Muted : Missed::No;
            additions.push_back({entry});
        }
        const auto compare = [&] {
            for (Query query : std::vector<Query>{{.words = "7"},
                                                  {.words = "DIC 1"},
                                                  {.words = "engine medic"},
                                                  {.group = "sip:ems@x", .kind = EntryKind::Heard},
                                                  {.words = "fire", .unheardOnly = true},
                                                  {.from = m_now.addDays(-1), .words = "medic"}}) {
                std::vector<Entry> wanted;
                store->forEach(query, [&](const Entry& entry) { return wanted.push_back(entry), true; });
                std::ranges::sort(wanted, std::greater(), &Entry::id);
                std::vector<Entry> paged;
                query.limit = 7;
                for (auto page = *store->find(query); !page.empty(); page = *store->find(query)) {
                    QCOMPARE(page.size(), std::min<std::size_t>(7, wanted.size() - paged.size()));
                    paged.insert(paged.end(), page.begin(), page.end());
                    query.before = page.back().id;
                }
                QVERIFY2(paged == wanted && wanted.empty() == (query.words == "engine medic"), qPrintable(query.words));
            }
        };
        QVERIFY(store->add(additions));
        compare();
        for (qint64 id = 300; id > 0; id -= 3)
            QVERIFY(store->markReplayed(EntryId{id}));
        compare();
        QCOMPARE(store->setRetention({std::chrono::days(2), 100}), "");
        QCOMPARE(store->prune(m_now), "");
        QVERIFY(store->count({}) < 300);
        compare();

        // No name outlives its entries.
        QCOMPARE(store->prune(m_now.addDays(9)), "");
        {
            QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "other");
            database.setDatabaseName(path());
            QVERIFY(database.open());
            QSqlQuery left("SELECT id FROM heading UNION ALL SELECT entry FROM filed", database);
            QVERIFY(left.isActive() && !left.next());
        }
        QSqlDatabase::removeDatabase("other");
    }

    void aLargeJournalIsReadButNotWrittenUntilItIsChecked_data()
    {
        QTest::addColumn<bool>("damaged");
        QTest::newRow("sound") << false;
        QTest::newRow("damaged") << true;
    }

    void aLargeJournalIsReadButNotWrittenUntilItIsChecked()
    {
        QVERIFY(open()->add(std::array{Addition{burst("A"), 1, Bytes(8 << 20)}}));
        QFETCH(bool, damaged);
        if (damaged)
            overwrite(7 << 20, 4096);
        const QByteArray before = test::readFile(path());
        Writer writer(m_folder->path());
        writer.add(burst("B"));
        std::vector<Entry> written = writer.flush();
        if (writer.isChecking()) {
            QVERIFY(written.empty() && !writer.store());
            QCOMPARE(names(*writer.readable(), {.words = "fire"}), QStringList{"A"});
            writer.awaitCheck();
            written = writer.flush();
        }
        QCOMPARE(written.size(), damaged ? 0U : 1U);
        QCOMPARE(writer.problem().contains("damaged"), damaged);
        if (damaged)
            QVERIFY(!writer.readable() && test::readFile(path()) == before && test::readFile(path("-wal")).isEmpty());
    }

    void theOldestGoByAgeAndBySize()
    {
        const auto store = open();
        QVERIFY(test::keep(*store, burst("old", 3), m_phrase.samples));
        QVERIFY(test::keep(*store, burst("new", 1), m_phrase.samples));
        QCOMPARE(store->setRetention({std::chrono::days(2), 1}), "");
        QCOMPARE(store->prune(m_now), "");
        QCOMPARE(names(*store, {}), QStringList{"new"});
        QVERIFY(!store->speech(EntryId{1}));
        for (int i = 0; i < 100; ++i)
            QVERIFY(test::keep(*store, burst(QString::number(i).leftJustified(5000))));
        QCOMPARE(store->prune(m_now), "");
        const QStringList left = names(*store, {});
        QVERIFY(left.size() > 20 && left.size() < 55 && left.first().startsWith("99"));
        QCOMPARE(open()->retention()->megabytes, 1);
    }

    void nothingIsPrunedWhileTheRetentionCannotBeRead()
    {
        const auto store = open();
        QCOMPARE(store->setRetention({std::chrono::days(3650), 500}), "");
        QVERIFY(test::keep(*store, burst("old", 400)));
        {
            QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "other");
            database.setDatabaseName(path());
            QVERIFY(database.open() && QSqlQuery(database).exec("ALTER TABLE setting RENAME TO unreadable"));
        }
        QSqlDatabase::removeDatabase("other");
        QVERIFY(!store->prune(m_now).isEmpty());
        QCOMPARE(names(*store, {}), QStringList{"old"});
    }

    void aFileThatIsNotOursToChangeIsLeftAlone_data()
    {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<bool>("withLog");
        QTest::addColumn<QString>("advice");
        const auto rows = [](const char* fault, const char* advice) {
            QTest::addRow("%s", fault) << fault << false << advice;
            QTest::addRow("%s, after a crash", fault) << fault << true << advice;
        };
        rows("newer", "Upgrade Watchfloor");
        rows("foreign", "not a Watchfloor journal");
        rows("bad head", "damaged. To start a new one, move");
        rows("bad page", "damaged. To start a new one, move");
        rows("cut short", "damaged. To start a new one, move");
        QTest::newRow("only the log is left") << "emptied" << true << "Move it out";
    }

    void aFileThatIsNotOursToChangeIsLeftAlone()
    {
        QFETCH(QString, fault);
        QFETCH(bool, withLog);
        QVERIFY(test::keep(*open(), burst("A"), test::makePhrase(1, 20).samples));
        crashAfter(fault == "newer"     ? "PRAGMA user_version = 3"
                   : fault == "foreign" ? "PRAGMA application_id = 7"
                                        : "UPDATE entry SET replayed = 1");
        if (!withLog) {
            {
                QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "other");
                database.setDatabaseName(path());
                QVERIFY(database.open() && QSqlQuery(database).exec("PRAGMA user_version"));
            }
            QSqlDatabase::removeDatabase("other");
        }
        QCOMPARE(QFile::exists(path("-wal")), withLog);
        const qint64 size = QFileInfo(path()).size();
        if (fault == "bad head")
            overwrite(0, 100);
        else if (fault == "bad page")
            overwrite(size - 8192, 4096);
        else if (fault == "cut short" || fault == "emptied")
            QVERIFY(QFile::resize(path(), fault == "emptied" ? 0 : size - 8192));

        const auto content = [this] { return std::pair(test::readFile(path()), test::readFile(path("-wal"))); };
        const auto before = content();
        Writer writer(m_folder->path());
        writer.add(burst("meanwhile"));
        QVERIFY(writer.flush().empty() && writer.flush().empty());
        QFETCH(QString, advice);
        QVERIFY2(writer.problem().contains(advice) && writer.problem().contains(m_folder->path()),
                 qPrintable(writer.problem()));
        std::ignore = exportTo("log.csv", ExportFormat::Csv);
        QVERIFY(content() == before);

        for (const char* suffix : {"", "-wal", "-shm"})
            QFile::rename(path(suffix), m_folder->filePath(QString("old") + suffix));
        QCOMPARE(writer.flush().size(), 1U);
        QCOMPARE(names(*writer.store(), {}), QStringList{"meanwhile"});
    }

    void damageThatShowsLaterStopsTheWriting()
    {
        const Entry old = *test::keep(*open(), burst("A"), test::makePhrase(1, 20).samples);
        Writer writer(m_folder->path());
        writer.add(burst("B"));
        QCOMPARE(writer.flush().size(), 1U);
        overwrite(QFileInfo(path()).size() - 8192, 4096);
        const auto before = std::pair(test::readFile(path()), test::readFile(path("-wal")));
        QVERIFY(!writer.store()->speech(old.id));
        writer.add(burst("C"));
        QVERIFY(writer.flush().empty() && writer.flush().empty());
        QVERIFY(writer.problem().contains("damaged") && !writer.store());
        QVERIFY(std::pair(test::readFile(path()), test::readFile(path("-wal"))) == before);
    }

    void aHundredBurstsAtOnceStayApart()
    {
        const auto frames = voice::encodeAmrWb(m_phrase.samples);
        {
            Writer writer(m_folder->path());
            for (std::size_t part = 0; part < 3; ++part) {
                for (std::size_t n = 1; n <= 100; ++n)
                    writer.addPart(burst(QString::number(n)), qint64(n), std::vector{frames[(n + part) % 20]},
                                   part == 2 && n % 2 == 0);
                QCOMPARE(writer.flush().size(), part == 2 ? 50U : 0U);
            }
        }
        const auto store = open();
        QVERIFY(test::keep(*store, burst("0"), m_phrase.samples));
        const auto entries = test::entriesIn(*store, {.before = EntryId{101}});
        QCOMPARE(store->count({}), 101);
        for (const Entry& entry : entries) {
            const std::size_t n = entry.userName.toUInt();
            QCOMPARE(entry.outcome, n % 2 == 0 ? Outcome::Complete : Outcome::Interrupted);
            QVERIFY(*store->frames(entry.id) ==
                    (std::vector{frames[n % 20], frames[(n + 1) % 20], frames[(n + 2) % 20]}));
        }
        QCOMPARE(open()->count({}), 101);
    }

    void whatCannotWaitAnyLongerIsOwnedUpTo()
    {
        Writer writer(m_folder->path(), 2);
        for (int part = 0; part < 5; ++part)
            writer.addPart(burst("A"), 1, voice::Samples(voice::frameSamples), part == 4);
        for (int i = 0; i < 3; ++i)
            writer.add(burst("B"));
        const auto entries = writer.flush();
        QCOMPARE(entries.size(), 3U);
        QCOMPARE(entries[0].text, "Not all of it could be recorded");
        QCOMPARE(writer.store()->frames(entries[0].id)->size(), 2U);
        QCOMPARE(entries[2].text, "Entries lost while the journal could not be written: 2");
    }

    void theCsvIsSafeInASpreadsheet()
    {
        const auto store = open();
        QVERIFY(test::keep(*store, burst("=HYPERLINK(\"x\",\n\"é\")")));
        QVERIFY(test::keep(*store, burst(" @SUM(1)", 1)));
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
            QVERIFY(test::keep(*store, burst(name), m_phrase.samples));
        QVERIFY(test::keep(*store, burst("no recording")));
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
        QVERIFY(test::keep(*open(), burst("A"), m_phrase.samples));
        QCOMPARE(*exportTo("log.csv", ExportFormat::Csv, false), Exported::Cancelled);
        QCOMPARE(*exportTo("out", ExportFormat::Recordings, false), Exported::Cancelled);
        QVERIFY(exportTo("missing/log.csv", ExportFormat::Csv).error().contains("Cannot write"));
        QCOMPARE(QDir(m_folder->path())
                     .entryList(QDir::AllEntries | QDir::NoDotAndDotDot)
                     .filter(QRegularExpression("^(?!journal.sqlite)")),
                 QStringList{});
    }
};

WF_SUITE(StoreTest)
#include "store_test.moc"
