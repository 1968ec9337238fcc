#include "files/lock.h"
#include "files/whole_file.h"
#include "support/runner.h"

#include <QScopeGuard>
#include <QTemporaryDir>

#include <sys/resource.h>
#include <sys/stat.h>

#include <csignal>

namespace wf::test {

using files::Access;
using files::Lock;

class FilesTest : public QObject {
    Q_OBJECT

    static QByteArray contentOf(const QString& path)
    {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static unsigned modeOf(const QString& path)
    {
        struct stat status {};
        ::stat(qPrintable(path), &status);
        return status.st_mode & 0777;
    }

    // As on a disk that fills up after four bytes.
    static std::optional<files::WriteError> writeWithoutRoom(const QString& path, const QByteArray& content)
    {
        rlimit usual{};
        ::getrlimit(RLIMIT_FSIZE, &usual);
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        const auto restore = qScopeGuard([&] {
            ::setrlimit(RLIMIT_FSIZE, &usual);
            std::signal(SIGXFSZ, handler);
        });
        const rlimit tight{4, usual.rlim_max};
        ::setrlimit(RLIMIT_FSIZE, &tight);
        return files::writeWhole(path, content, Access::Private);
    }

private slots:
    void accessDecidesTheMode()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("file");
        QVERIFY(!files::writeWhole(path, "old", Access::Usual));
        for (const auto& [access, mode] :
             {std::pair{Access::Usual, 0640U}, std::pair{Access::SameOwner, 0640U}, std::pair{Access::Private, 0600U},
              std::pair{Access::PrivateIfPossible, 0600U}}) {
            ::chmod(qPrintable(path), 0640);
            QVERIFY(!files::writeWhole(path, "new", access));
            QCOMPARE(modeOf(path), mode);
            QCOMPARE(contentOf(path), "new");
        }
    }

    void missingFolderIsAnError()
    {
        const QTemporaryDir folder;
        const auto error = files::writeWhole(folder.filePath("missing/file"), "new", Access::Private);
        QVERIFY(error && !error->reason.isEmpty());
    }

    void fullDiskLeavesTheOldFile()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("file");
        QVERIFY(!files::writeWhole(path, "old", Access::Private));
        // Qt buffers the first, and writes the second at once.
        for (const qsizetype size : {100, 100'000}) {
            QVERIFY(writeWithoutRoom(path, QByteArray(size, 'x')));
            QCOMPARE(contentOf(path), "old");
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"file"});
        }
    }

    void lockHasOneHolderAtATime()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("lock");
        {
            const auto onFolder = Lock::onFolder(folder.path());
            const auto onFile = Lock::onFile(path);
            QVERIFY(onFolder && onFile);
            QVERIFY(Lock::onFolder(folder.path()).error() == Lock::heldByAnother);
            QVERIFY(Lock::onFile(path).error() == Lock::heldByAnother);
        }
        QVERIFY(Lock::onFolder(folder.path()) && Lock::onFile(path));
        QVERIFY(Lock::onFolder(path).error() == std::errc::not_a_directory);
    }
};

WF_SUITE(FilesTest)

} // namespace wf::test

#include "files_test.moc"
