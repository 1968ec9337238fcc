#include "journal/exports.h"

#include "files/whole_file.h"
#include "journal/sound_files.h"
#include "journal/store.h"
#include "journal/words.h"
#include "wire/dispatch/json.h"

#include <QCryptographicHash>
#include <QDir>
#include <QSaveFile>
#include <QTemporaryDir>

namespace wf::journal {
namespace {

struct Exports {
    Q_DECLARE_TR_FUNCTIONS(Exports)
};

// RFC 4180. An apostrophe keeps a spreadsheet from running a name as a formula.
QString csvCell(QString text)
{
    if (const QString start = text.trimmed().left(1); !start.isEmpty() && QStringView(u"=+-@").contains(start))
        text.prepend('\'');
    return '"' + text.replace('"', "\"\"") + '"';
}

QByteArray csvRow(const QStringList& cells)
{
    QStringList quoted;
    for (const QString& cell : cells)
        quoted << csvCell(cell);
    return quoted.join(',').toUtf8() + "\r\n";
}

// The byte-order mark is how Excel knows UTF-8.
QByteArray csvHead(const QStringList& first)
{
    return "\xEF\xBB\xBF" +
           csvRow(first + QStringList{"time", "seconds", "kind", "group", "user", "outcome", "by", "text", "urgency",
                                      "missed", "lost_frames", "group_uri", "user_uri"});
}

QByteArray csvRow(const QStringList& first, const Entry& entry)
{
    const bool burst = entry.kind == EntryKind::Heard || entry.kind == EntryKind::Sent;
    return csvRow(first + QStringList{wire::json::timeText(entry.start),
                                      QString::number(std::chrono::duration<double>(entry.length).count(), 'f', 2),
                                      wire::toWord(entry.kind), entry.groupName, entry.userName,
                                      burst ? wire::toWord(entry.outcome) : QString(), entry.by, entry.text,
                                      wire::toWord(entry.urgency), burst ? wire::toWord(entry.missed) : QString(),
                                      burst ? QString::number(entry.lostFrames) : QString(), entry.group, entry.user});
}

QString cannotWrite(const QString& path, const QString& cause)
{
    return Exports::tr("Cannot write %1: %2").arg(path, cause);
}

// `write` gives an error, or nothing.
Result<Exported, QString> walk(const Store& store, const Query& query, const Progress& progress,
                               const std::function<QString(const Entry&)>& write)
{
    const int total = store.count(query);
    int done = 0;
    bool wanted = progress(done, total);
    QString problem;
    const QString unreadable = store.forEach(query, [&](const Entry& entry) {
        problem = write(entry);
        ++done;
        wanted = wanted && progress(done, std::max(done, total));
        return wanted && problem.isEmpty();
    });
    if (!problem.isEmpty() || !unreadable.isEmpty())
        return Failure{problem + unreadable};
    return wanted ? Exported::Whole : Exported::Cancelled;
}

Result<Exported, QString> exportCsv(const Store& store, const Query& query, const QString& path,
                                    const Progress& progress)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        return Failure{cannotWrite(path, file.errorString())};
    file.write(csvHead({}));
    auto outcome = walk(store, query, progress, [&](const Entry& entry) {
        return file.write(csvRow({}, entry)) < 0 ? cannotWrite(path, file.errorString()) : QString();
    });
    if (outcome && *outcome == Exported::Whole && !files::commit(file))
        return Failure{cannotWrite(path, file.errorString())};
    return outcome;
}

// In the form that `sha256sum -c` reads.
QByteArray checksumLine(const QString& path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    if (file.open(QIODevice::ReadOnly))
        hash.addData(&file);
    return hash.result().toHex() + "  " + QFileInfo(path).fileName().toUtf8() + '\n';
}

QString writeWhole(const QString& path, const QByteArray& content)
{
    const auto error = files::writeWhole(path, content, files::Access::Usual);
    return error ? cannotWrite(path, error->reason) : QString();
}

Result<Exported, QString> exportRecordings(const Store& store, const Query& query, const QString& path,
                                           const Progress& progress)
{
    if (QFileInfo::exists(path))
        return Failure{Exports::tr("%1 exists already; name a new folder").arg(path)};
    const QTemporaryDir partial(QDir::cleanPath(path) + ".partial");
    if (!partial.isValid())
        return Failure{cannotWrite(path, partial.errorString())};

    QByteArray index = csvHead({"file"});
    QByteArray sums;
    auto outcome = walk(store, query, progress, [&](const Entry& entry) {
        if (!entry.recorded)
            return QString();
        const auto speech = store.speech(entry.id);
        const auto file =
            speech ? saveBurst(partial.path(), entry.start, entry.group, entry.user, *speech) : Failure{speech.error()};
        if (!file)
            return file.error();
        index += csvRow({QFileInfo(*file).fileName()}, entry);
        sums += checksumLine(*file);
        return QString();
    });
    if (!outcome || *outcome == Exported::Cancelled)
        return outcome;
    QString problem = writeWhole(partial.filePath("index.csv"), index);
    if (problem.isEmpty())
        problem = writeWhole(partial.filePath("SHA256SUMS"), sums + checksumLine(partial.filePath("index.csv")));
    if (problem.isEmpty() && !QDir().rename(partial.path(), path))
        problem = cannotWrite(path, qt_error_string(errno));
    if (!problem.isEmpty())
        return Failure{problem};
    return outcome;
}

} // namespace

Result<Exported, QString> exportJournal(const QString& folder, ExportFormat format, const Query& query,
                                        const QString& path, const Progress& progress)
{
    const auto store = Store::open(folder, Store::Access::Read);
    if (!store)
        return Failure{store.error().message};
    return format == ExportFormat::Csv ? exportCsv(**store, query, path, progress)
                                       : exportRecordings(**store, query, path, progress);
}

} // namespace wf::journal
