// Making, checking, opening and closing the journal's file.
#include "journal/store.h"

#include "journal/search.h"

#include <QDir>
#include <QSqlError>
#include <QSqlQuery>
#include <QStorageInfo>
#include <QUrl>
#include <QUuid>

#include <cerrno>
#include <cstdio>

namespace wf::journal {
namespace {

constexpr int schemaVersion = 2;
constexpr int firstIndexedVersion = 2;
constexpr int applicationId = 0x57464A4C; // "WFJL"
constexpr const char* readOnly = "QSQLITE_OPEN_READONLY;QSQLITE_OPEN_URI";

// SQLite's primary result codes.
enum class Code { Corrupt = 11, Full = 13, NotADatabase = 26 };

// Format 1, which upgrade() takes further. entryIn() and Store::insert() go by the order of the columns.
QStringList schema()
{
    const QString columns =
        "start_ms INTEGER NOT NULL, length_ms INTEGER NOT NULL, kind TEXT, outcome TEXT, urgency TEXT, group_uri TEXT,"
        " group_name TEXT, user_uri TEXT, user_name TEXT, by_name TEXT, text TEXT, missed TEXT, replayed INTEGER,"
        " recording INTEGER, lost_frames INTEGER, words TEXT";
    return {"PRAGMA auto_vacuum = FULL",
            "BEGIN",
            QString("CREATE TABLE entry(id INTEGER PRIMARY KEY AUTOINCREMENT, %1)").arg(columns),
            "CREATE INDEX entry_by_start ON entry(start_ms)",
            QString("CREATE TABLE unfinished(id INTEGER PRIMARY KEY, %1)").arg(columns),
            QString("CREATE TABLE speech(recording INTEGER NOT NULL, part INTEGER NOT NULL, sound BLOB NOT NULL,"
                    " PRIMARY KEY(recording, part))"),
            QString("CREATE TRIGGER speech_goes_with_entry AFTER DELETE ON entry"
                    " BEGIN DELETE FROM speech WHERE recording = old.recording; END"),
            "CREATE TABLE setting(name TEXT PRIMARY KEY, value)",
            QString("PRAGMA application_id = %1").arg(applicationId),
            "PRAGMA user_version = 1",
            "COMMIT",
            "PRAGMA journal_mode = WAL"};
}

} // namespace

Store::Store(QString path) : m_path(std::move(path)), m_connection(QUuid::createUuid().toString()) {}

Store::~Store()
{
    m_prepared.clear();
    // The last connection to close moves the write-ahead log into the file, unless it can only read.
    const QString keeper = m_connection + "keeper";
    if (m_damaged && QFileInfo(m_path + "-wal").size() > 0) {
        QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", keeper);
        database.setDatabaseName(m_path);
        database.setConnectOptions(readOnly);
        if (database.open())
            database.exec("PRAGMA user_version");
    }
    QSqlDatabase::removeDatabase(m_connection);
    QSqlDatabase::removeDatabase(keeper);
}

QString Store::pathIn(const QString& folder)
{
    return QDir(folder).absoluteFilePath("journal.sqlite");
}

QString Store::folder() const
{
    return QFileInfo(m_path).path();
}

Result<std::unique_ptr<Store>, Store::Refusal> Store::open(const QString& folder, Access access)
{
    if (access == Access::Write) {
        if (const auto refusal = prepare(folder))
            return Failure{*refusal};
        return openPrepared(folder);
    }
    std::unique_ptr<Store> store(new Store(pathIn(folder)));
    if (QFileInfo(store->m_path).size() == 0)
        return Failure{Refusal{tr("There is no journal at %1").arg(store->m_path)}};
    if (const auto refusal = store->inspect(access))
        return Failure{*refusal};
    if (const QString problem = store->connect(store->m_path, readOnly); !problem.isEmpty())
        return Failure{Refusal{problem, store->m_damaged}};
    store->m_indexed = store->number("PRAGMA user_version").valueOr(0) >= firstIndexedVersion;
    return store;
}

std::optional<Store::Refusal> Store::prepare(const QString& folder)
{
    Store store(pathIn(folder));
    QString problem = QFileInfo(store.m_path).size() == 0 ? store.create() : QString();
    if (!problem.isEmpty())
        return Refusal{problem};
    if (auto refusal = store.inspect(Access::Write))
        return refusal;
    problem = store.connectToWrite();
    if (problem.isEmpty())
        problem = store.upgrade();
    return problem.isEmpty() ? std::nullopt : std::optional(Refusal{problem, store.m_damaged});
}

Result<std::unique_ptr<Store>, Store::Refusal> Store::openPrepared(const QString& folder)
{
    std::unique_ptr<Store> store(new Store(pathIn(folder)));
    // It may have been moved away since, and connecting would make an empty file.
    if (QFileInfo(store->m_path).size() == 0)
        return Failure{Refusal{tr("There is no journal at %1").arg(store->m_path)}};
    QString problem = store->connectToWrite();
    if (problem.isEmpty())
        problem = store->closeInterrupted();
    if (!problem.isEmpty())
        return Failure{Refusal{problem, store->m_damaged}};
    return store;
}

QString Store::connectToWrite()
{
    const QString problem = connect(m_path);
    return problem.isEmpty() ? runAll({"PRAGMA journal_mode = WAL", "PRAGMA synchronous = NORMAL"}) : problem;
}

QString Store::connect(const QString& name, const QString& options)
{
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    database.setDatabaseName(name);
    database.setConnectOptions(options);
    return database.open() ? QString() : explain(database.lastError());
}

// Under another name, so that a crash leaves no half-made journal.
QString Store::create() const
{
    // SQLite would delete it, and it may hold the newest entries of a journal that is being moved.
    if (QFileInfo::exists(m_path + "-wal"))
        return tr("journal.sqlite-wal is left from another journal. Move it out of %1 too").arg(folder());
    const QString draftPath = m_path + ".new";
    for (const char* suffix : {"", "-journal", "-wal", "-shm"})
        QFile::remove(draftPath + suffix);
    // SQLite gives its side files the permissions of this one.
    if (QFile file(draftPath); !file.open(QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner))
        return tr("Cannot make the journal %1: %2").arg(m_path, file.errorString());
    {
        Store draft(draftPath);
        QString problem = draft.connect(draftPath);
        if (problem.isEmpty())
            problem = draft.runAll(schema());
        if (!problem.isEmpty())
            return problem;
    }
    if (std::rename(QFile::encodeName(draftPath).constData(), QFile::encodeName(m_path).constData()) != 0)
        return tr("Cannot make the journal %1: %2").arg(m_path, qt_error_string(errno));
    return {};
}

// All or nothing, so that a crash or a full disk leaves the older format whole.
QString Store::upgrade()
{
    const auto version = number("PRAGMA user_version");
    if (!version || *version >= schemaVersion)
        return version ? QString() : version.error();
    return transact([this] { return runAll(indexSchema() << QString("PRAGMA user_version = %1").arg(schemaVersion)); });
}

// Through a connection that cannot write: an ordinary one changes the file just by closing.
std::optional<Store::Refusal> Store::inspect(Access access) const
{
    Store reader(m_path);
    // As immutable, it gets no side files either.
    const QString uri = QUrl::fromLocalFile(m_path).toString(QUrl::FullyEncoded) +
                        (QFileInfo::exists(m_path + "-wal") ? "" : "?immutable=1");
    QString problem = reader.connect(uri, readOnly);
    if (problem.isEmpty())
        problem = reader.runAll({"PRAGMA user_version"});
    if (!problem.isEmpty())
        return Refusal{problem, reader.m_damaged};

    const qint64 version = reader.number("PRAGMA user_version").valueOr(0);
    if (reader.number("PRAGMA application_id").valueOr(0) != applicationId || version < 1)
        return Refusal{tr("This is not a Watchfloor journal. To start one, move the files journal.sqlite* out of %1")
                           .arg(folder()),
                       true};
    if (version > schemaVersion)
        return Refusal{tr("The journal is of a newer format (%1). Upgrade Watchfloor, or move the files "
                          "journal.sqlite* out of %2")
                           .arg(QString::number(version), folder()),
                       true};
    // Whatever can still be read of a damaged journal may be exported.
    if (access == Access::Read)
        return {};
    auto verdict = reader.run("PRAGMA quick_check(1)");
    if (!verdict)
        return Refusal{verdict.error(), reader.m_damaged};
    if (!verdict->next() || verdict->value(0).toString() != "ok")
        return Refusal{damage(), true};
    return {};
}

QString Store::damage() const
{
    return tr("The journal is damaged. To start a new one, move the files journal.sqlite* out of %1").arg(folder());
}

QString Store::explain(const QSqlError& error) const
{
    const auto code = static_cast<Code>(error.nativeErrorCode().toInt() & 0xff);
    m_damaged = m_damaged || code == Code::Corrupt || code == Code::NotADatabase;
    if (m_damaged)
        return damage();
    // A side file that cannot grow is told as a plain failure to write.
    if (code == Code::Full || QStorageInfo(folder()).bytesAvailable() == 0)
        return tr("The disk is full. Make room on the disk that holds %1").arg(folder());
    return tr("The journal %1 cannot be used: %2").arg(m_path, error.databaseText());
}

} // namespace wf::journal
