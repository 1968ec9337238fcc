#pragma once

#include "base/result.h"
#include "journal/entry.h"
#include "voice/samples.h"

#include <QCoreApplication>
#include <QVariantList>

#include <memory>

class QSqlQuery;

namespace wf::journal {

// The journal's database: entries and their recordings, in one SQLite file. docs/journal.md describes it.
// It blocks, and belongs to the thread that opened it. Every error is a sentence for the operator.
class Store {
    Q_DECLARE_TR_FUNCTIONS(Journal)

public:
    enum class Access { Write, Read };

    // A file that is damaged, or of a newer format, is left as it is.
    static Result<std::unique_ptr<Store>, QString> open(const QString& folder, Access access);
    ~Store();

    // Gives the entry as stored.
    Result<Entry, QString> add(Entry entry, voice::SampleView speech);
    Result<Entry, QString> markReplayed(EntryId id);

    Result<std::vector<Entry>, QString> find(const Query& query) const;
    // All that the query matches, whatever its limit, in order of time, for as long as `visit` says true.
    QString forEach(const Query& query, const std::function<bool(const Entry&)>& visit) const;
    int count(const Query& query) const;
    Result<Entry, QString> entry(EntryId id) const;
    Result<voice::Samples, QString> speech(EntryId id) const;

    Retention retention() const;
    QString setRetention(Retention retention);
    // Removes the oldest entries until the retention is kept.
    QString prune(const QDateTime& now);

private:
    explicit Store(QString path);

    QString prepare(Access access);
    Result<QSqlQuery, QString> run(const QString& statement, const QVariantList& values = {}) const;
    QString runAll(const QStringList& statements) const;
    qint64 number(const QString& statement, const QVariantList& values = {}, qint64 otherwise = 0) const;

    const QString m_path;
    const QString m_connection;
};

} // namespace wf::journal
