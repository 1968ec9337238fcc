#include "files/lock.h"

#include <QFile>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>

namespace wf::files {

Result<Lock, std::errc> Lock::onFolder(const QString& path)
{
    return take(path, O_DIRECTORY);
}

Result<Lock, std::errc> Lock::onFile(const QString& path)
{
    return take(path, O_CREAT);
}

Result<Lock, std::errc> Lock::take(const QString& path, int openFlags)
{
    const QByteArray name = QFile::encodeName(path);
    Lock lock(::open(name.constData(), O_RDONLY | O_CLOEXEC | openFlags, 0600));
    if (lock.m_descriptor < 0)
        return Failure{static_cast<std::errc>(errno)};
    if (::flock(lock.m_descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        return Failure{heldByAnother};
    return lock;
}

Lock::~Lock()
{
    if (m_descriptor >= 0)
        ::close(m_descriptor);
}

void Lock::sync() const
{
    ::fsync(m_descriptor);
}

} // namespace wf::files
