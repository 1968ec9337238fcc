#include "server/state_file.h"

#include "files/whole_file.h"

#include <QDir>

namespace wf::server {

constexpr qint64 largestStateFile = 64 << 20;

Result<std::unique_ptr<StateFile>, QString> StateFile::open(const QString& folder)
{
    auto lock = files::Lock::onFolder(folder);
    if (!lock && lock.error() == files::Lock::heldByAnother)
        return Failure{QString("Another server uses the folder %1").arg(folder)};
    if (!lock) {
        const QString reason = qt_error_string(static_cast<int>(lock.error()));
        return Failure{QString("Cannot open the folder %1: %2").arg(folder, reason)};
    }
    return std::unique_ptr<StateFile>(new StateFile(QDir(folder).filePath("server-state.json"), std::move(*lock)));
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
    if (const auto error = files::writeWhole(m_path, writeKeptState(state), files::Access::PrivateIfPossible))
        return error->reason;
    // The new name too must outlast a power cut.
    m_folder.sync();
    return std::nullopt;
}

} // namespace wf::server
