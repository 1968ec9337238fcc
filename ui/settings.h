#pragma once

#include "net/worker.h"
#include "ui/theme/theme.h"

#include <QMap>
#include <QStringList>

#include <optional>

namespace wf::ui {

// One way of working: where and as whom, and how the console was left.
struct Profile {
    QString id; // names its folder, and outlives a change of name
    QString name;
    QString server;
    QString user;
    QString siteFile;            // if set, the console hosts this site, and there is no `server`
    QMap<QString, QString> pins; // the fingerprint trusted for each server
    QStringList groups;          // joined by hand
    QByteArray layout;           // for MainWindow::restoreLayout()

    bool isBlank() const { return user.isEmpty() && siteFile.isEmpty(); }
    // The user's; empty if there is no user yet.
    QString domain() const;
    bool operator==(const Profile&) const = default;
};

// What a console remembers between runs, in settings.json under its data folder. Each change is written at once, on
// another thread. A file that is damaged, or of a newer format, is neither used nor written: changes then last until
// the program ends.
class Settings : public QObject {
    Q_OBJECT

public:
    explicit Settings(const QString& dataFolder);
    // Waits for what is being written.
    ~Settings() override;

    // Why changes are not being saved; empty if they are.
    QString problem() const { return m_problem; }

    // There is always one, though it may be blank. The demo's is not among them.
    const QList<Profile>& profiles() const { return m_profiles; }
    std::optional<Profile> profile(const QString& id) const;
    std::optional<Profile> profileNamed(const QString& name) const;
    const Profile& demoProfile() const { return m_demo; }
    // The one opened last, or else the first.
    Profile lastProfile() const;
    void setLastProfile(const QString& id);

    // Not yet saved. The name gets a number if it is taken.
    Profile newProfile(const QString& name) const;
    void save(const Profile& profile);
    // With its folder.
    void remove(const QString& id);
    // For its lists, and its site if the console made one.
    QString folderOf(const Profile& profile) const;

    // urn:uuid:..., made up the first time.
    QString clientId();

    Theme theme() const { return m_theme; }
    void setTheme(Theme theme);

    // Such as "de"; empty for the system's.
    QString language() const { return m_language; }
    void setLanguage(const QString& language);

signals:
    void troubled(const QString& problem);

private:
    QString load();
    void ensureProfile();
    void write();

    QString m_folder;
    QString m_problem;
    bool m_usable = false;
    QList<Profile> m_profiles;
    Profile m_demo;
    QString m_last;
    QString m_clientId;
    Theme m_theme = Theme::Dark;
    QString m_language;
    net::Mailbox m_mailbox;
    net::Worker m_disk{"settings"};
};

} // namespace wf::ui
