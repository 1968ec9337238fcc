#include "files/whole_file.h"

#include <QFileInfo>
#include <QSaveFile>

#include <unistd.h>

#include <cerrno>

namespace wf::files {

std::optional<WriteError> writeWhole(const QString& path, const QByteArray& content, Access access)
{
    QSaveFile file(path);
    const auto failure = [&file] { return WriteError{.reason = file.errorString()}; };
    if (!file.open(QIODevice::WriteOnly))
        return failure();

    // Before the content, so that it never lies in a file that is open to others.
    if (access == Access::SameOwner) {
        const QFileInfo before(path);
        if (::fchown(file.handle(), before.ownerId(), before.groupId()) != 0)
            return WriteError{WriteError::Step::KeepingOwner, qt_error_string(errno)};
    } else if (access != Access::Usual) {
        if (!file.setPermissions(QFile::ReadOwner | QFile::WriteOwner) && access == Access::Private)
            return failure();
    }

    if (file.write(content) != content.size() || !commit(file))
        return failure();
    return std::nullopt;
}

// Qt's commit() flushes too, but in 6.4 it does not notice when that fails, and puts a short file in place.
bool commit(QSaveFile& file)
{
    return file.flush() && file.commit();
}

} // namespace wf::files
