#include "ui/sound/preferences_file.h"

#include "files/whole_file.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace wf::sound {
namespace {

constexpr int preferencesFormat = 1;
constexpr std::array deviceKeys{std::pair{"microphone", &device::Choice::microphone},
                                std::pair{"select", &device::Choice::select},
                                std::pair{"unselect", &device::Choice::unselect}};

std::optional<Preferences> preferencesFrom(const QJsonObject& root)
{
    if (root["format"].toInt() != preferencesFormat || !root["denoise"].isBool() || !root["neighbours"].isArray())
        return {};
    Preferences preferences{.suppressNoise = root["denoise"].toBool()};
    for (const auto& [key, member] : deviceKeys) {
        const QJsonValue named = root[key];
        if (!named["id"].isString() || !named["name"].isString())
            return {};
        preferences.devices.*member = {named["id"].toString(), named["name"].toString()};
    }
    for (const auto& user : root["neighbours"].toArray()) {
        if (user.toString().isEmpty())
            return {};
        preferences.neighbours << user.toString();
    }
    return preferences;
}

} // namespace

PreferencesFile::PreferencesFile(const QString& dataFolder) : m_path(QDir(dataFolder).absoluteFilePath("sound.json")) {}

Result<Preferences, QString> PreferencesFile::read() const
{
    QFile file(m_path);
    if (!file.exists())
        return Preferences();
    if (!file.open(QIODevice::ReadOnly))
        return Failure{tr("%1 cannot be read: %2").arg(m_path, file.errorString())};
    const QJsonObject root = QJsonDocument::fromJson(file.readAll()).object();
    if (root["format"].toInt() > preferencesFormat)
        return Failure{tr("%1 is from a newer Watchfloor, so it is left as it is").arg(m_path)};
    if (const auto preferences = preferencesFrom(root))
        return *preferences;
    return Failure{tr("%1 is damaged; mend or remove it to save the choice of sound devices").arg(m_path)};
}

QString PreferencesFile::write(const Preferences& preferences) const
{
    if (const auto present = read(); !present)
        return present.error();
    QJsonObject root{{"format", preferencesFormat},
                     {"denoise", preferences.suppressNoise},
                     {"neighbours", QJsonArray::fromStringList(preferences.neighbours)}};
    for (const auto& [key, member] : deviceKeys) {
        const device::Named& named = preferences.devices.*member;
        root[key] = QJsonObject{{"id", named.id}, {"name", named.name}};
    }
    QDir().mkpath(QFileInfo(m_path).path());
    const auto error = files::writeWhole(m_path, QJsonDocument(root).toJson(), files::Access::Private);
    return error ? tr("%1 cannot be written: %2").arg(m_path, error->reason) : QString();
}

} // namespace wf::sound
