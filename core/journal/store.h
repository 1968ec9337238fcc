#pragma once

#include "base/bytes.h"
#include "base/result.h"
#include "journal/entry.h"
#include "voice/samples.h"
#include "wire/packet/media/amr_wb.h"

#include <QCoreApplication>
#include <QVariantList>

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>

class QSqlError;
class QSqlQuery;

namespace wf::journal {

struct Statement;

// An entry to be written, or the next part of a burst with its entry as it then stands.
struct Addition {
    Entry entry;
    qint64 burst = 0; // a positive number that all its parts share, and no other burst of this sitting
    Bytes sound;      // an AMR-WB file, or nothing
    bool finished = true;
};

// The journal's database: entries and their recordings, in one SQLite file. docs/journal.md describes it.
// It blocks, and belongs to the thread that opened it. Every error is a sentence for the operator.
class Store {
    Q_DECLARE_TR_FUNCTIONS(Journal)

public:
    enum class Access { Write, Read };

    struct Refusal {
        QString message;
        bool lasting = false; // for as long as the file stays as it is
    };

    static QString pathIn(const QString& folder);
    // A file that is damaged, or of a newer format, is left as it is, and so is its write-ahead log.
    // Opening it to write prepares it, and makes entries of the bursts that were never finished.
    static Result<std::unique_ptr<Store>, Refusal> open(const QString& folder, Access access);
    // The same in two steps, of which the first may be on another thread. It reads all of the file, and brings an
    // older format up to date.
    static std::optional<Refusal> prepare(const QString& folder);
    static Result<std::unique_ptr<Store>, Refusal> openPrepared(const QString& folder);
    ~Store();

    // Damage has come to light since it was opened. Nothing more is read or written.
    bool isDamaged() const { return m_damaged; }

    // All or none. Gives the finished entries as stored.
    Result<std::vector<Entry>, QString> add(std::span<const Addition> additions);
    Result<Entry, QString> markReplayed(EntryId id);

    Result<std::vector<Entry>, QString> find(const Query& query) const;
    // All that the query matches, whatever its limit, in order of time, for as long as `visit` says true.
    QString forEach(const Query& query, const std::function<bool(const Entry&)>& visit) const;
    int count(const Query& query) const;
    Result<Entry, QString> entry(EntryId id) const;
    Result<std::vector<wire::AmrWbFrame>, QString> frames(EntryId id) const;
    Result<voice::Samples, QString> speech(EntryId id) const;

    Result<Retention, QString> retention() const;
    QString setRetention(Retention retention);
    // Removes the oldest entries until the retention is kept.
    QString prune(const QDateTime& now);

private:
    explicit Store(QString path);

    // store_file.cpp
    QString connect(const QString& name, const QString& options = {});
    QString connectToWrite();
    QString create() const;
    QString upgrade();
    std::optional<Refusal> inspect(Access access) const;
    QString explain(const QSqlError& error) const;
    QString damage() const;
    QString folder() const;

    QString transact(const std::function<QString()>& work);
    Result<Entry, QString> insert(Entry entry, qint64 recording, bool finished);
    QString closeInterrupted();
    Statement pageOf(const Query& query) const;
    // Gives the id of the row last inserted.
    Result<qint64, QString> change(const QString& statement, const QVariantList& values = {});
    Result<QSqlQuery, QString> run(const QString& statement, const QVariantList& values = {}) const;
    QString runAll(const QStringList& statements) const;
    // `otherwise` if there is no row.
    Result<qint64, QString> number(const QString& statement, const QVariantList& values = {},
                                   qint64 otherwise = 0) const;

    const QString m_path;
    const QString m_connection;
    qint64 m_earlierRecordings = 0; // the highest number that the file held when it was opened
    std::map<QString, std::unique_ptr<QSqlQuery>> m_prepared;
    bool m_indexed = true; // format 1 is not, and is read as it is
    mutable bool m_damaged = false;
};

} // namespace wf::journal
