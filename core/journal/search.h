#pragma once

#include "journal/entry.h"

#include <QVariantList>

// The SQL that finds entries, and the index that keeps its cost apart from their number.
// Entries with the same words, group, kind and state of being unheard are filed under one heading. A site has some
// thousands of headings however long it runs, so a search reads those, and then only the entries that it gives.
namespace wf::journal {

struct Statement {
    QString text;
    QVariantList values;
};

// Makes the index, of the entries that there are. Triggers keep it from then on.
QStringList indexSchema();

// A WHERE clause for the table of entries. It leaves out `before` and `limit`.
Statement conditionOf(const Query& query);

// Each gives the query's page of entries, the newest first.
Statement pageByHeadings(const Query& query); // only for a query with no time range
Statement pageByTime(const Query& query);
Statement pageByScan(const Query& query);

// Gives a row if the time range holds too many entries to be sorted for each page.
Statement probeOfRange(const Query& query);

} // namespace wf::journal
