#include "journal/store.h"

#include "journal/words.h"
#include "voice/amr_wb_codec.h"
#include "voice/sound_file.h"

#include <QDir>
#include <QSqlError>
#include <QSqlQuery>
#include <QUuid>

namespace wf::journal {
namespace {

constexpr int schemaVersion = 1;

// A recording is in parts, so that a long one can be written while it is still being spoken.
QStringList schema()
{
    return {
        "CREATE TABLE entry(id INTEGER PRIMARY KEY AUTOINCREMENT, start_ms INTEGER NOT NULL, length_ms INTEGER NOT "
        "NULL,"
        " kind TEXT, outcome TEXT, urgency TEXT, group_uri TEXT, group_name TEXT, user_uri TEXT, user_name TEXT,"
        " by_name TEXT, text TEXT, missed TEXT, replayed INTEGER, recorded INTEGER, lost_frames INTEGER, words TEXT)",
        "CREATE INDEX entry_by_start ON entry(start_ms)",
        "CREATE TABLE speech(entry INTEGER NOT NULL REFERENCES entry ON DELETE CASCADE, part INTEGER NOT NULL,"
        " sound BLOB NOT NULL, PRIMARY KEY(entry, part))",
        "CREATE TABLE setting(name TEXT PRIMARY KEY, value)", QString("PRAGMA user_version = %1").arg(schemaVersion)};
}

constexpr const char* selectEntries =
    "SELECT id, start_ms, length_ms, kind, outcome, urgency, group_uri, group_name, user_uri,"
    " user_name, by_name, text, missed, replayed, recorded, lost_frames FROM entry";

Entry entryIn(const QSqlQuery& row)
{
    const auto text = [&](int column) { return row.value(column).toString(); };
    return {.id = EntryId{row.value(0).toLongLong()},
            .start = QDateTime::fromMSecsSinceEpoch(row.value(1).toLongLong()),
            .length = std::chrono::milliseconds(row.value(2).toLongLong()),
            .kind = wire::fromWord<EntryKind>(text(3)).value_or(EntryKind::Link),
            .outcome = wire::fromWord<Outcome>(text(4)).value_or(Outcome::Complete),
            .urgency = wire::fromWord<Urgency>(text(5)).value_or(Urgency::Normal),
            .group = text(6),
            .groupName = text(7),
            .user = text(8),
            .userName = text(9),
            .by = text(10),
            .text = text(11),
            .missed = wire::fromWord<Missed>(text(12)).value_or(Missed::No),
            .replayed = row.value(13).toBool(),
            .recorded = row.value(14).toBool(),
            .lostFrames = row.value(15).toInt()};
}

struct Condition {
    QString clause = " WHERE 1";
    QVariantList values;

    void add(const char* test, const QVariant& value)
    {
        clause += QString(" AND ") + test;
        values << value;
    }
};

Condition conditionOf(const Query& query)
{
    Condition where;
    if (query.from)
        where.add("start_ms >= ?", query.from->toMSecsSinceEpoch());
    if (query.to)
        where.add("start_ms <= ?", query.to->toMSecsSinceEpoch());
    // SQLite's LIKE knows the case of ASCII only, and has wildcards.
    for (const QString& word : query.words.toCaseFolded().simplified().split(' ', Qt::SkipEmptyParts))
        where.add("instr(words, ?)", word);
    if (!query.group.isEmpty())
        where.add("group_uri = ?", query.group);
    if (query.kind)
        where.add("kind = ?", wire::toWord(*query.kind));
    if (query.unheardOnly)
        where.add("NOT replayed AND missed != ?", wire::toWord(Missed::No));
    return where;
}

} // namespace

Store::Store(QString path) : m_path(std::move(path)), m_connection(QUuid::createUuid().toString()) {}

Store::~Store()
{
    QSqlDatabase::removeDatabase(m_connection);
}

Result<std::unique_ptr<Store>, QString> Store::open(const QString& folder, Access access)
{
    std::unique_ptr<Store> store(new Store(QDir(folder).filePath("journal.sqlite")));
    if (const QString problem = store->prepare(access); !problem.isEmpty())
        return Failure{problem};
    return store;
}

QString Store::prepare(Access access)
{
    if (QFile file(m_path); !file.exists()) {
        if (access == Access::Read)
            return tr("There is no journal at %1").arg(m_path);
        // SQLite gives its side files the permissions of this one.
        if (!file.open(QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner))
            return tr("Cannot make the journal %1: %2").arg(m_path, file.errorString());
    }
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    database.setDatabaseName(m_path);
    if (!database.open())
        return tr("Cannot open the journal %1: %2").arg(m_path, database.lastError().text());
    if (const QString problem = runAll({"SELECT count(*) FROM sqlite_master"}); !problem.isEmpty())
        return problem;

    const qint64 version = number("PRAGMA user_version");
    const bool empty = version == 0 && number("SELECT count(*) FROM sqlite_master") == 0 && access == Access::Write;
    if (version > schemaVersion)
        return tr("The journal %1 is of format %2, which is newer than this program; upgrade Watchfloor")
            .arg(m_path)
            .arg(version);
    if (version != schemaVersion && !empty)
        return tr("%1 is not a Watchfloor journal; move it away to start a new one").arg(m_path);
    if (access == Access::Read)
        return runAll({"PRAGMA query_only = 1"});
    QStringList statements{"PRAGMA journal_mode = WAL", "PRAGMA synchronous = NORMAL", "PRAGMA foreign_keys = 1"};
    if (empty)
        statements = QStringList{"PRAGMA auto_vacuum = FULL"} + statements + QStringList{"BEGIN"} + schema() +
                     QStringList{"COMMIT"};
    return runAll(statements);
}

Result<QSqlQuery, QString> Store::run(const QString& statement, const QVariantList& values) const
{
    QSqlQuery query(QSqlDatabase::database(m_connection, false));
    query.setForwardOnly(true);
    bool good = query.prepare(statement);
    for (const QVariant& value : values)
        query.addBindValue(value);
    good = good && query.exec();
    if (!good)
        return Failure{tr("The journal %1 cannot be used: %2").arg(m_path, query.lastError().databaseText())};
    return query;
}

QString Store::runAll(const QStringList& statements) const
{
    for (const QString& statement : statements) {
        if (const auto done = run(statement); !done)
            return done.error();
    }
    return {};
}

qint64 Store::number(const QString& statement, const QVariantList& values, qint64 otherwise) const
{
    auto rows = run(statement, values);
    return rows && rows->next() ? rows->value(0).toLongLong() : otherwise;
}

Result<Entry, QString> Store::add(Entry entry, voice::SampleView speech)
{
    entry.recorded = !speech.empty();
    const Bytes sound = entry.recorded ? voice::writeAmrWbFrames(voice::encodeAmrWb(speech)) : Bytes{};
    const QString words = QStringList{entry.groupName, entry.userName, entry.by, entry.text}.join(' ').toCaseFolded();
    const auto write = [&] {
        const auto added = run("INSERT INTO entry VALUES(NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                               {entry.start.toMSecsSinceEpoch(), qint64{entry.length.count()}, wire::toWord(entry.kind),
                                wire::toWord(entry.outcome), wire::toWord(entry.urgency), entry.group, entry.groupName,
                                entry.user, entry.userName, entry.by, entry.text, wire::toWord(entry.missed),
                                entry.replayed, entry.recorded, entry.lostFrames, words});
        if (!added)
            return added.error();
        entry.id = EntryId{added->lastInsertId().toLongLong()};
        if (entry.recorded) {
            const QByteArray blob(reinterpret_cast<const char*>(sound.data()), std::ssize(sound));
            if (const auto kept = run("INSERT INTO speech VALUES(?, 0, ?)", {static_cast<qint64>(entry.id), blob});
                !kept)
                return kept.error();
        }
        return runAll({"COMMIT"});
    };
    QString problem = runAll({"BEGIN"});
    if (problem.isEmpty())
        problem = write();
    if (problem.isEmpty())
        return entry;
    runAll({"ROLLBACK"});
    return Failure{problem};
}

Result<Entry, QString> Store::markReplayed(EntryId id)
{
    if (const auto done = run("UPDATE entry SET replayed = 1 WHERE id = ?", {static_cast<qint64>(id)}); !done)
        return Failure{done.error()};
    return entry(id);
}

Result<std::vector<Entry>, QString> Store::find(const Query& query) const
{
    Condition where = conditionOf(query);
    if (query.before)
        where.add("id < ?", static_cast<qint64>(*query.before));
    auto rows =
        run(selectEntries + where.clause + " ORDER BY id DESC LIMIT ?", where.values + QVariantList{query.limit});
    if (!rows)
        return Failure{rows.error()};
    std::vector<Entry> entries;
    while (rows->next())
        entries.push_back(entryIn(*rows));
    return entries;
}

QString Store::forEach(const Query& query, const std::function<bool(const Entry&)>& visit) const
{
    const Condition where = conditionOf(query);
    auto rows = run(selectEntries + where.clause + " ORDER BY start_ms, id", where.values);
    if (!rows)
        return rows.error();
    while (rows->next() && visit(entryIn(*rows))) {
    }
    return rows->lastError().isValid()
               ? tr("The journal %1 cannot be read: %2").arg(m_path, rows->lastError().databaseText())
               : QString();
}

int Store::count(const Query& query) const
{
    const Condition where = conditionOf(query);
    return static_cast<int>(number("SELECT count(*) FROM entry" + where.clause, where.values));
}

Result<Entry, QString> Store::entry(EntryId id) const
{
    auto rows = run(selectEntries + QString(" WHERE id = ?"), {static_cast<qint64>(id)});
    if (!rows || !rows->next())
        return Failure{rows ? tr("That entry is no longer in the journal") : rows.error()};
    return entryIn(*rows);
}

Result<voice::Samples, QString> Store::speech(EntryId id) const
{
    auto rows = run("SELECT sound FROM speech WHERE entry = ? ORDER BY part", {static_cast<qint64>(id)});
    if (!rows)
        return Failure{rows.error()};
    voice::Samples speech;
    while (rows->next()) {
        const QByteArray blob = rows->value(0).toByteArray();
        const auto part = voice::readSound(
            {reinterpret_cast<const std::uint8_t*>(blob.data()), static_cast<std::size_t>(blob.size())});
        if (!part)
            return Failure{tr("That recording is damaged: %1").arg(QString::fromStdString(part.error()))};
        speech.insert(speech.end(), part->begin(), part->end());
    }
    if (speech.empty())
        return Failure{tr("That entry has no recording")};
    return speech;
}

Retention Store::retention() const
{
    const Retention usual;
    const QString setting = "SELECT value FROM setting WHERE name = ?";
    return {std::chrono::days(number(setting, {"retention_days"}, usual.age.count())),
            number(setting, {"retention_megabytes"}, usual.megabytes)};
}

QString Store::setRetention(Retention retention)
{
    if (retention.age.count() < 1 || retention.megabytes < 1)
        return tr("The journal must be kept for a day or more, in a megabyte or more");
    const auto done = run("INSERT OR REPLACE INTO setting VALUES('retention_days', ?), ('retention_megabytes', ?)",
                          {qint64{retention.age.count()}, retention.megabytes});
    return done ? QString() : done.error();
}

QString Store::prune(const QDateTime& now)
{
    const Retention keep = retention();
    if (const auto done =
            run("DELETE FROM entry WHERE start_ms < ?", {now.addDays(-keep.age.count()).toMSecsSinceEpoch()});
        !done)
        return done.error();
    // The newest entry stays, however large.
    while (number("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size") > keep.megabytes << 20) {
        const auto done = run("DELETE FROM entry WHERE id IN"
                              " (SELECT id FROM entry WHERE id < (SELECT max(id) FROM entry) ORDER BY id LIMIT 10)");
        if (!done || done->numRowsAffected() <= 0)
            return done ? QString() : done.error();
    }
    return {};
}

} // namespace wf::journal
