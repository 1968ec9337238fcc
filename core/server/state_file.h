#pragma once

#include "server/kept_state.h"

#include <memory>

namespace wf::server {

// The file server-state.json in a server's data folder, held against other servers. Its calls wait for the disk.
class StateFile {
public:
    static Result<std::unique_ptr<StateFile>, QString> open(const QString& folder);
    ~StateFile();
    StateFile(const StateFile&) = delete;
    StateFile& operator=(const StateFile&) = delete;

    const QString& path() const { return m_path; }
    // With no file, an empty state.
    Result<KeptState, QString> read() const;
    // Gives the file a name that nothing will write to, and that name.
    std::optional<QString> setAside() const;
    // Whole or not at all. The reason, if it failed.
    std::optional<QString> write(const KeptState& state) const;

private:
    StateFile(QString path, int folder) : m_path(std::move(path)), m_folder(folder) {}

    const QString m_path;
    const int m_folder; // its descriptor, which holds the lock
};

} // namespace wf::server
