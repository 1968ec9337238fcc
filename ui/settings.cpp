#include "ui/settings.h"

#include "site/text_file.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>
#include <QUuid>

namespace wf::ui {
namespace {

constexpr int settingsFormat = 1;
constexpr auto settingsName = "/settings.json";
// Fixed, so that lists can be imported before anything has been saved.
constexpr auto firstProfileId = "first";
constexpr auto demoProfileId = "demo";

QJsonObject profileToJson(const Profile& profile)
{
    QJsonObject pins;
    for (const auto& [server, fingerprint] : profile.pins.asKeyValueRange())
        pins.insert(server, fingerprint);
    return {{"id", profile.id},
            {"name", profile.name},
            {"server", profile.server},
            {"user", profile.user},
            {"site_file", profile.siteFile},
            {"pins", pins},
            {"groups", QJsonArray::fromStringList(profile.groups)},
            {"layout", QString::fromLatin1(profile.layout.toBase64())}};
}

Profile profileFromJson(const QJsonObject& object)
{
    Profile profile{.id = object["id"].toString(),
                    .name = object["name"].toString(),
                    .server = object["server"].toString(),
                    .user = object["user"].toString(),
                    .siteFile = object["site_file"].toString(),
                    .groups = object["groups"].toVariant().toStringList(),
                    .layout = QByteArray::fromBase64(object["layout"].toString().toLatin1())};
    const QJsonObject pins = object["pins"].toObject();
    for (const QString& server : pins.keys())
        profile.pins.insert(server, pins[server].toString());
    return profile;
}

} // namespace

QString Profile::domain() const
{
    static const QRegularExpression host("@([^:;?>]+)");
    return host.match(user).captured(1).toLower();
}

Settings::Settings(const QString& dataFolder) : m_folder(QDir(dataFolder).absolutePath())
{
    m_problem = load();
    m_usable = m_problem.isEmpty();
    m_demo.id = demoProfileId;
    ensureProfile();
}

Settings::~Settings()
{
    m_disk.call([] {});
}

QString Settings::load()
{
    const auto stored = site::TextFile::readStored(m_folder + settingsName, settingsFormat);
    if (!stored)
        return stored.error();
    const QJsonObject& root = *stored;
    // An id becomes a path that is deleted with the profile.
    static const QRegularExpression plainId(R"(\A[a-z0-9]+\z)");
    QList<Profile> profiles;
    for (const auto& value : root["profiles"].toArray()) {
        profiles << profileFromJson(value.toObject());
        if (!plainId.match(profiles.last().id).hasMatch() || profiles.last().name.isEmpty())
            return site::TextFile::damaged(m_folder + settingsName);
    }
    if (!root.isEmpty() && !root["profiles"].isArray())
        return site::TextFile::damaged(m_folder + settingsName);
    m_profiles = profiles;
    m_demo.layout = QByteArray::fromBase64(root["demo_layout"].toString().toLatin1());
    m_last = root["last_profile"].toString();
    m_clientId = root["client_id"].toString();
    m_theme = root["theme"] == "light" ? Theme::Light : Theme::Dark;
    m_language = root["language"].toString();
    return {};
}

void Settings::ensureProfile()
{
    if (m_profiles.isEmpty())
        m_profiles << Profile{.id = firstProfileId, .name = tr("Default")};
}

void Settings::write()
{
    if (!m_usable)
        return;
    QJsonArray profiles;
    for (const Profile& profile : std::as_const(m_profiles))
        profiles << profileToJson(profile);
    const QJsonObject root{{"profiles", profiles},
                           {"demo_layout", QString::fromLatin1(m_demo.layout.toBase64())},
                           {"last_profile", m_last},
                           {"client_id", m_clientId},
                           {"theme", m_theme == Theme::Light ? "light" : "dark"},
                           {"language", m_language}};
    m_disk.post([this, root, path = QString(m_folder + settingsName)] {
        m_mailbox.post([this, problem = site::TextFile::store(path, settingsFormat, root)] {
            if (std::exchange(m_problem, problem) != problem && !problem.isEmpty())
                emit troubled(problem);
        });
    });
}

std::optional<Profile> Settings::profile(const QString& id) const
{
    const auto found = std::ranges::find(m_profiles, id, &Profile::id);
    return found == m_profiles.end() ? std::nullopt : std::optional(*found);
}

std::optional<Profile> Settings::profileNamed(const QString& name) const
{
    const auto found = std::ranges::find_if(
        m_profiles, [&](const Profile& one) { return one.name.compare(name.simplified(), Qt::CaseInsensitive) == 0; });
    return found == m_profiles.end() ? std::nullopt : std::optional(*found);
}

Profile Settings::lastProfile() const
{
    return profile(m_last).value_or(m_profiles.first());
}

void Settings::setLastProfile(const QString& id)
{
    if (std::exchange(m_last, id) != id)
        write();
}

Profile Settings::newProfile(const QString& name) const
{
    Profile profile{.id = QUuid::createUuid().toString(QUuid::Id128).left(12), .name = name.simplified()};
    for (int number = 2; profileNamed(profile.name); ++number)
        profile.name = name.simplified() + ' ' + QString::number(number);
    return profile;
}

void Settings::save(const Profile& profile)
{
    const auto found = std::ranges::find(m_profiles, profile.id, &Profile::id);
    Profile& kept = profile.id == demoProfileId ? m_demo
                    : found == m_profiles.end() ? m_profiles.emplace_back()
                                                : *found;
    if (std::exchange(kept, profile) != profile)
        write();
}

void Settings::remove(const QString& id)
{
    const auto doomed = profile(id);
    if (!doomed)
        return;
    m_profiles.removeAll(*doomed);
    ensureProfile();
    write();
    if (m_usable)
        m_disk.post([folder = folderOf(*doomed)] { QDir(folder).removeRecursively(); });
}

QString Settings::folderOf(const Profile& profile) const
{
    return m_folder + "/profiles/" + profile.id;
}

QString Settings::clientId()
{
    if (!m_clientId.startsWith("urn:uuid:")) {
        m_clientId = "urn:uuid:" + QUuid::createUuid().toString(QUuid::WithoutBraces);
        write();
    }
    return m_clientId;
}

void Settings::setTheme(Theme theme)
{
    m_theme = theme;
    write();
}

void Settings::setLanguage(const QString& language)
{
    m_language = language;
    write();
}

} // namespace wf::ui
