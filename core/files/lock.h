#pragma once

#include "base/result.h"

#include <QString>

#include <system_error>

namespace wf::files {

// Keeps other processes from taking the same lock. Unlike QLockFile it writes nothing, and it goes with a process
// that is killed. Where the file system has no locks, everyone gets it.
class Lock {
public:
    // Any other error is from opening the path.
    static constexpr std::errc heldByAnother = std::errc::operation_would_block;

    static Result<Lock, std::errc> onFolder(const QString& path);
    // Makes an empty private file if there is none.
    static Result<Lock, std::errc> onFile(const QString& path);

    Lock(Lock&& other) noexcept : m_descriptor(std::exchange(other.m_descriptor, -1)) {}
    Lock& operator=(Lock&&) = delete;
    ~Lock();

    // Waits until what is locked is on the disk: for a folder, the names in it.
    void sync() const;

private:
    explicit Lock(int descriptor) : m_descriptor(descriptor) {}
    static Result<Lock, std::errc> take(const QString& path, int openFlags);

    int m_descriptor;
};

} // namespace wf::files
