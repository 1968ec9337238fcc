#pragma once

#include "files/lock.h"
#include "server/kept_state.h"

#include <memory>

namespace wf::server {

// The file server-state.json in a server's data folder, held against other servers. Its calls wait for the disk.
class StateFile {
public:
    static Result<std::unique_ptr<StateFile>, QString> open(const QString& folder);

    const QString& path() const { return m_path; }
    // With no file, an empty state.
    Result<KeptState, QString> read() const;
    // Gives the file a name that nothing will write to, and that name.
    std::optional<QString> setAside() const;
    // Whole or not at all. The reason, if it failed.
    std::optional<QString> write(const KeptState& state) const;

private:
    StateFile(QString path, files::Lock folder) : m_path(std::move(path)), m_folder(std::move(folder)) {}

    const QString m_path;
    const files::Lock m_folder;
};

} // namespace wf::server
