#pragma once

#include <QString>

#include <optional>

class QSaveFile;

namespace wf::files {

// Who may use a file once it is written.
enum class Access {
    Usual,             // the mode of the file that it replaces, or else what the umask leaves
    SameOwner,         // as usual, with the owner and group of the file that it replaces
    Private,           // the user alone
    PrivateIfPossible, // the same, but it is written even where the file system has no modes
};

struct WriteError {
    enum class Step { Writing, KeepingOwner };
    Step step = Step::Writing;
    QString reason; // the system's words, without the path
};

// All or nothing: after a failure or a crash, the path holds what it held before. It waits for the disk.
[[nodiscard]] std::optional<WriteError> writeWhole(const QString& path, const QByteArray& content, Access access);
// The last step of that, for a file that is written piece by piece. Use it in place of QSaveFile::commit().
[[nodiscard]] bool commit(QSaveFile& file);

} // namespace wf::files
