#include "journal/search.h"

#include "journal/words.h"

#include <limits>

namespace wf::journal {
namespace {

constexpr int mostSorted = 20'000;

QString isUnheard(const QString& row)
{
    return QString("(NOT %1.replayed AND %1.missed != '%2')").arg(row, wire::toWord(Missed::No));
}

QString headingOf(const QString& row)
{
    return QString("%1.words, coalesce(%1.group_uri, ''), %1.kind, %2").arg(row, isUnheard(row));
}

QString isHeadingOf(const QString& row)
{
    return QString("(heading.words, heading.group_uri, heading.kind, heading.unheard) = (%1)").arg(headingOf(row));
}

Statement conditionWith(const Query& query, const QString& unheard)
{
    Statement where{" WHERE 1"};
    const auto add = [&](const char* test, const QVariant& value) {
        where.text += QString(" AND ") + test;
        where.values << value;
    };
    if (query.from)
        add("start_ms >= ?", query.from->toMSecsSinceEpoch());
    if (query.to)
        add("start_ms <= ?", query.to->toMSecsSinceEpoch());
    if (!query.group.isEmpty())
        add("group_uri = ?", query.group);
    if (query.kind)
        add("kind = ?", wire::toWord(*query.kind));
    if (query.unheardOnly)
        where.text += " AND " + unheard;
    // SQLite's LIKE knows the case of ASCII only, and has wildcards.
    for (const QString& word : query.words.toCaseFolded().simplified().split(' ', Qt::SkipEmptyParts))
        add("instr(words, ?)", word);
    return where;
}

QString ceilingOf(const Query& query)
{
    return QString::number(query.before ? static_cast<qint64>(*query.before) : std::numeric_limits<qint64>::max());
}

QString newestFirst(const Query& query)
{
    return QString(" AND id < %1 ORDER BY id DESC LIMIT %2").arg(ceilingOf(query)).arg(query.limit);
}

} // namespace

QStringList indexSchema()
{
    const QString addHeading = "INSERT INTO heading(words, group_uri, kind, unheard, newest) SELECT %1, %2.id %3"
                               " ON CONFLICT DO UPDATE SET newest = max(newest, excluded.newest)";
    const QString file = addHeading.arg(headingOf("new"), "new", "WHERE 1") +
                         "; INSERT INTO filed SELECT id, new.id FROM heading WHERE " + isHeadingOf("new") + ';';
    const QString unfile =
        QString("DELETE FROM filed WHERE entry = old.id AND heading = (SELECT id FROM heading WHERE %1);"
                " UPDATE heading SET newest = (SELECT max(entry) FROM filed WHERE filed.heading = heading.id)"
                " WHERE newest = old.id AND %1;"
                " DELETE FROM heading WHERE newest IS NULL AND %1;")
            .arg(isHeadingOf("old"));
    const QString headings =
        "CREATE TABLE heading(id INTEGER PRIMARY KEY, words TEXT, group_uri TEXT, kind TEXT, unheard INTEGER,"
        " newest INTEGER, UNIQUE(words, group_uri, kind, unheard))";
    return {headings,
            "CREATE TABLE filed(heading INTEGER, entry INTEGER, PRIMARY KEY(heading, entry)) WITHOUT ROWID",
            addHeading.arg(headingOf("entry"), "entry", "FROM entry WHERE 1"),
            "INSERT INTO filed SELECT heading.id, entry.id FROM entry CROSS JOIN heading ON " + isHeadingOf("entry") +
                " ORDER BY 1, 2",
            "CREATE TRIGGER entry_is_filed AFTER INSERT ON entry BEGIN " + file + " END",
            "CREATE TRIGGER entry_is_unfiled AFTER DELETE ON entry BEGIN " + unfile + " END",
            "CREATE TRIGGER entry_is_refiled AFTER UPDATE ON entry BEGIN " + unfile + file + " END"};
}

Statement conditionOf(const Query& query)
{
    return conditionWith(query, isUnheard("entry"));
}

// A recursive query with an order is a priority queue. It holds the next entry of each heading, and so merges them.
Statement pageByHeadings(const Query& query)
{
    const Statement where = conditionWith(query, "unheard");
    return {QString("WITH RECURSIVE merged(under, entry) AS ("
                    "SELECT * FROM (SELECT id, iif(newest < %1, newest,"
                    " (SELECT max(entry) FROM filed WHERE filed.heading = heading.id AND entry < %1))"
                    " FROM heading %3 ORDER BY 2 DESC LIMIT %2)"
                    " UNION ALL SELECT under,"
                    " (SELECT max(entry) FROM filed WHERE heading = under AND filed.entry < merged.entry)"
                    " FROM merged WHERE entry IS NOT NULL ORDER BY 2 DESC LIMIT %2)"
                    " SELECT * FROM entry WHERE id IN (SELECT entry FROM merged) ORDER BY id DESC")
                .arg(ceilingOf(query), QString::number(query.limit), where.text),
            where.values};
}

Statement pageByTime(const Query& query)
{
    const Statement where = conditionOf(query);
    return {"SELECT * FROM entry WHERE id IN (SELECT id FROM entry INDEXED BY entry_by_start" + where.text +
                newestFirst(query) + ") ORDER BY id DESC",
            where.values};
}

Statement pageByScan(const Query& query)
{
    const Statement where = conditionOf(query);
    return {"SELECT * FROM entry NOT INDEXED" + where.text + newestFirst(query), where.values};
}

Statement probeOfRange(const Query& query)
{
    const Statement where = conditionOf({.from = query.from, .to = query.to});
    return {"SELECT 1 FROM entry" + where.text + " LIMIT 1 OFFSET " + QString::number(mostSorted), where.values};
}

} // namespace wf::journal
