#include "server/state_file.h"

#include <QDir>
#include <QSaveFile>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace wf::server {

constexpr qint64 largestStateFile = 64 << 20;

Result<std::unique_ptr<StateFile>, QString> StateFile::open(const QString& folder)
{
    const int descriptor = ::open(QFile::encodeName(folder).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0)
        return Failure{QString("Cannot open the folder %1: %2").arg(folder, qt_error_string(errno))};
    std::unique_ptr<StateFile> file(new StateFile(QDir(folder).filePath("server-state.json"), descriptor));
    // Unlike a lock file, this goes with a process that is killed.
    if (::flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        return Failure{QString("Another server uses the folder %1").arg(folder)};
    return file;
}

StateFile::~StateFile()
{
    ::close(m_folder);
}

Result<KeptState, QString> StateFile::read() const
{
    QFile file(m_path);
    if (!file.exists())
        return KeptState{};
    if (!file.open(QIODevice::ReadOnly))
        return Failure{"cannot be read: " + file.errorString()};
    return parseKeptState(file.read(std::min(file.size(), largestStateFile)));
}

std::optional<QString> StateFile::setAside() const
{
    QString name;
    for (int number = 1; name.isEmpty() || QFile::exists(name); ++number)
        name = m_path + ".unread-" + QString::number(number);
    return QDir().rename(m_path, name) ? std::optional(name) : std::nullopt;
}

std::optional<QString> StateFile::write(const KeptState& state) const
{
    QSaveFile file(m_path);
    if (!file.open(QIODevice::WriteOnly))
        return file.errorString();
    file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
    file.write(writeKeptState(state));
    if (!file.commit())
        return file.errorString();
    // The new name too must outlast a power cut.
    ::fsync(m_folder);
    return std::nullopt;
}

} // namespace wf::server
