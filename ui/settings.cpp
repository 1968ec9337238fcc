#include "ui/settings.h"

#include <QCoreApplication>
#include <QDir>
#include <QSettings>
#include <QUrl>
#include <QUuid>

namespace wf::ui {
namespace {

constexpr int settingsFormat = 1;

QString groupsKey(const QString& user)
{
    return "groups/" + QString::fromLatin1(QUrl::toPercentEncoding(user));
}

// Listing the keys makes QSettings parse every section, and so find any damage.
QString problemWith(const QSettings& file)
{
    const bool empty = file.allKeys().isEmpty();
    const int format = file.value("format").toInt();
    if (format > settingsFormat) {
        return QCoreApplication::translate("wf::ui::Settings", "%1 is from a newer Watchfloor, so it is left as it is")
            .arg(file.fileName());
    }
    if (file.status() == QSettings::FormatError || (!empty && format != settingsFormat)) {
        return QCoreApplication::translate("wf::ui::Settings", "%1 is damaged; mend or remove it to save settings")
            .arg(file.fileName());
    }
    return {};
}

} // namespace

Settings::Settings(const QString& dataFolder) : m_file(QDir(dataFolder).absoluteFilePath("settings.ini"))
{
    const QSettings file(m_file, QSettings::IniFormat);
    m_problem = problemWith(file);
    if (!m_problem.isEmpty())
        return;
    for (const QString& key : file.allKeys())
        m_values.insert(key, file.value(key));
}

void Settings::store(const QString& key, const QVariant& value)
{
    m_values.insert(key, value);
    if (!m_problem.isEmpty())
        return;
    // Checked each time, since a newer console may share the folder.
    QSettings file(m_file, QSettings::IniFormat);
    m_problem = problemWith(file);
    if (!m_problem.isEmpty())
        return;
    file.setValue("format", settingsFormat);
    file.setValue(key, value);
    file.sync();
    if (file.status() != QSettings::NoError)
        m_problem = QCoreApplication::translate("wf::ui::Settings", "%1 cannot be written").arg(m_file);
}

QString Settings::server() const
{
    return m_values.value("account/server").toString();
}

QString Settings::user() const
{
    return m_values.value("account/user").toString();
}

void Settings::setLastAccount(const QString& server, const QString& user)
{
    store("account/server", server);
    store("account/user", user);
}

QString Settings::clientId()
{
    const QString key = "account/client_id";
    if (!m_values.value(key).toString().startsWith("urn:uuid:"))
        store(key, QString("urn:uuid:" + QUuid::createUuid().toString(QUuid::WithoutBraces)));
    return m_values.value(key).toString();
}

Theme Settings::theme() const
{
    return m_values.value("window/theme").toString() == "light" ? Theme::Light : Theme::Dark;
}

void Settings::setTheme(Theme theme)
{
    store("window/theme", theme == Theme::Light ? "light" : "dark");
}

QByteArray Settings::layout() const
{
    return QByteArray::fromBase64(m_values.value("window/layout").toString().toLatin1());
}

void Settings::setLayout(const QByteArray& layout)
{
    store("window/layout", QString::fromLatin1(layout.toBase64()));
}

QStringList Settings::groups(const QString& user) const
{
    return m_values.value(groupsKey(user)).toStringList();
}

void Settings::rememberGroup(const QString& user, const QString& group)
{
    if (!groups(user).contains(group))
        store(groupsKey(user), groups(user) << group);
}

void Settings::forgetGroup(const QString& user, const QString& group)
{
    QStringList kept = groups(user);
    if (kept.removeAll(group) > 0)
        store(groupsKey(user), kept);
}

} // namespace wf::ui
