#include "journal/store.h"

#include "journal/search.h"
#include "journal/words.h"
#include "voice/burst_decoder.h"
#include "voice/sound_file.h"

#include <QSqlError>
#include <QSqlQuery>

namespace wf::journal {
namespace {

constexpr const char* selectEntries = "SELECT * FROM entry";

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

} // namespace

Result<QSqlQuery, QString> Store::run(const QString& statement, const QVariantList& values) const
{
    if (m_damaged)
        return Failure{damage()};
    QSqlQuery query(QSqlDatabase::database(m_connection, false));
    query.setForwardOnly(true);
    bool good = query.prepare(statement);
    for (const QVariant& value : values)
        query.addBindValue(value);
    good = good && query.exec();
    if (!good)
        return Failure{explain(query.lastError())};
    return query;
}

// Preparing a statement costs more than running it, and a busy console runs hundreds in a second.
Result<qint64, QString> Store::change(const QString& statement, const QVariantList& values)
{
    if (m_damaged)
        return Failure{damage()};
    std::unique_ptr<QSqlQuery>& query = m_prepared[statement];
    bool good = query != nullptr;
    if (!good) {
        query = std::make_unique<QSqlQuery>(QSqlDatabase::database(m_connection, false));
        good = query->prepare(statement);
    }
    for (int place = 0; place < values.size(); ++place)
        query->bindValue(place, values[place]);
    if (!good || !query->exec())
        return Failure{explain(std::exchange(query, {})->lastError())};
    return query->lastInsertId().toLongLong();
}

QString Store::runAll(const QStringList& statements) const
{
    for (const QString& statement : statements) {
        if (const auto done = run(statement); !done)
            return done.error();
    }
    return {};
}

Result<qint64, QString> Store::number(const QString& statement, const QVariantList& values, qint64 otherwise) const
{
    auto rows = run(statement, values);
    if (!rows)
        return Failure{rows.error()};
    if (rows->next())
        return rows->value(0).toLongLong();
    if (rows->lastError().isValid())
        return Failure{explain(rows->lastError())};
    return otherwise;
}

QString Store::transact(const std::function<QString()>& work)
{
    const auto step = [this](const QString& statement) {
        const auto done = change(statement);
        return done ? QString() : done.error();
    };
    QString problem = step("BEGIN IMMEDIATE");
    if (problem.isEmpty())
        problem = work();
    if (problem.isEmpty())
        problem = step("COMMIT");
    if (!problem.isEmpty())
        runAll({"ROLLBACK"});
    return problem;
}

// A burst waits in a table of its own, so that entries are numbered in the order that they were finished.
Result<Entry, QString> Store::insert(Entry entry, qint64 recording, bool finished)
{
    const QString words = QStringList{entry.groupName, entry.userName, entry.by, entry.text}.join(' ').toCaseFolded();
    const auto added =
        change(QString("INSERT OR REPLACE INTO %1 VALUES(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?,"
                       " (SELECT recording FROM speech WHERE recording = ? LIMIT 1), ?, ?)")
                   .arg(finished ? "entry" : "unfinished"),
               {finished ? QVariant() : recording, entry.start.toMSecsSinceEpoch(), qint64{entry.length.count()},
                wire::toWord(entry.kind), wire::toWord(entry.outcome), wire::toWord(entry.urgency), entry.group,
                entry.groupName, entry.user, entry.userName, entry.by, entry.text, wire::toWord(entry.missed),
                entry.replayed, recording, entry.lostFrames, words});
    if (!added)
        return Failure{added.error()};
    if (!finished)
        return entry;
    if (const auto done = change("DELETE FROM unfinished WHERE id = ?", {recording}); !done)
        return Failure{done.error()};
    return this->entry(EntryId{*added});
}

Result<std::vector<Entry>, QString> Store::add(std::span<const Addition> additions)
{
    std::vector<Entry> finished;
    const QString problem = transact([&] {
        for (const Addition& addition : additions) {
            const qint64 recording = addition.burst > 0 ? m_earlierRecordings + addition.burst : 0;
            if (!addition.sound.empty()) {
                const auto kept = change("INSERT INTO speech VALUES(?, (SELECT coalesce(max(part) + 1, 0) FROM speech "
                                         "WHERE recording = ?), ?)",
                                         {recording, recording, QByteArrayView(addition.sound).toByteArray()});
                if (!kept)
                    return kept.error();
            }
            const auto stored = insert(addition.entry, recording, addition.finished);
            if (!stored)
                return stored.error();
            if (addition.finished)
                finished.push_back(*stored);
        }
        return QString();
    });
    if (!problem.isEmpty())
        return Failure{problem};
    return finished;
}

QString Store::closeInterrupted()
{
    const auto highest = number("SELECT max(recording) FROM speech");
    if (!highest)
        return highest.error();
    m_earlierRecordings = *highest;
    auto rows = run("SELECT * FROM unfinished ORDER BY start_ms");
    if (!rows)
        return rows.error();
    std::vector<Entry> bursts;
    while (rows->next())
        bursts.push_back(entryIn(*rows));
    return transact([&] {
        for (Entry& burst : bursts) {
            burst.outcome = Outcome::Interrupted;
            if (const auto stored = insert(burst, static_cast<qint64>(burst.id), true); !stored)
                return stored.error();
        }
        return QString();
    });
}

Result<Entry, QString> Store::markReplayed(EntryId id)
{
    if (const auto done = change("UPDATE entry SET replayed = 1 WHERE id = ?", {static_cast<qint64>(id)}); !done)
        return Failure{done.error()};
    return entry(id);
}

Statement Store::pageOf(const Query& query) const
{
    if (query.from || query.to) {
        const Statement probe = probeOfRange(query);
        return number(probe.text, probe.values).valueOr(0) == 0 ? pageByTime(query) : pageByScan(query);
    }
    const bool narrows = query != Query{.before = query.before, .limit = query.limit};
    return narrows && m_indexed ? pageByHeadings(query) : pageByScan(query);
}

Result<std::vector<Entry>, QString> Store::find(const Query& query) const
{
    const Statement page = pageOf(query);
    auto rows = run(page.text, page.values);
    if (!rows)
        return Failure{rows.error()};
    std::vector<Entry> entries;
    while (rows->next())
        entries.push_back(entryIn(*rows));
    if (rows->lastError().isValid())
        return Failure{explain(rows->lastError())};
    return entries;
}

QString Store::forEach(const Query& query, const std::function<bool(const Entry&)>& visit) const
{
    const Statement where = conditionOf(query);
    auto rows = run(selectEntries + where.text + " ORDER BY start_ms, id", where.values);
    if (!rows)
        return rows.error();
    while (rows->next() && visit(entryIn(*rows))) {
    }
    return rows->lastError().isValid() ? explain(rows->lastError()) : QString();
}

int Store::count(const Query& query) const
{
    const Statement where = conditionOf(query);
    return static_cast<int>(number("SELECT count(*) FROM entry" + where.text, where.values).valueOr(0));
}

Result<Entry, QString> Store::entry(EntryId id) const
{
    auto rows = run(selectEntries + QString(" WHERE id = ?"), {static_cast<qint64>(id)});
    if (!rows || !rows->next())
        return Failure{rows ? tr("That entry is no longer in the journal") : rows.error()};
    return entryIn(*rows);
}

Result<std::vector<wire::AmrWbFrame>, QString> Store::frames(EntryId id) const
{
    auto rows =
        run("SELECT sound FROM speech WHERE recording = (SELECT recording FROM entry WHERE id = ?) ORDER BY part",
            {static_cast<qint64>(id)});
    if (!rows)
        return Failure{rows.error()};
    std::vector<wire::AmrWbFrame> frames;
    while (rows->next()) {
        const QByteArray blob = rows->value(0).toByteArray();
        const auto part = voice::readAmrWbFrames(
            {reinterpret_cast<const std::uint8_t*>(blob.data()), static_cast<std::size_t>(blob.size())});
        if (!part)
            return Failure{tr("That recording is damaged: %1").arg(QString::fromStdString(part.error()))};
        frames.insert(frames.end(), part->begin(), part->end());
    }
    if (rows->lastError().isValid())
        return Failure{explain(rows->lastError())};
    if (frames.empty())
        return Failure{tr("That entry has no recording")};
    return frames;
}

Result<voice::Samples, QString> Store::speech(EntryId id) const
{
    const auto coded = frames(id);
    if (!coded)
        return Failure{coded.error()};
    return voice::decodeBurst(*coded);
}

Result<Retention, QString> Store::retention() const
{
    const Retention usual;
    const QString setting = "SELECT value FROM setting WHERE name = ?";
    const auto days = number(setting, {"retention_days"}, usual.age.count());
    const auto megabytes = days ? number(setting, {"retention_megabytes"}, usual.megabytes) : days;
    if (!megabytes)
        return Failure{megabytes.error()};
    return Retention{std::chrono::days(*days), *megabytes};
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
    const auto keep = retention();
    if (!keep)
        return keep.error();
    if (const auto done =
            run("DELETE FROM entry WHERE start_ms < ?", {now.addDays(-keep->age.count()).toMSecsSinceEpoch()});
        !done)
        return done.error();
    // The newest entry stays, however large.
    while (number("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size").valueOr(0) > keep->megabytes
                                                                                                             << 20) {
        const auto done = run("DELETE FROM entry WHERE id IN"
                              " (SELECT id FROM entry WHERE id < (SELECT max(id) FROM entry) ORDER BY id LIMIT 10)");
        if (!done || done->numRowsAffected() <= 0)
            return done ? QString() : done.error();
    }
    return {};
}

} // namespace wf::journal
