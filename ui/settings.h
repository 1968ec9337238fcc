#pragma once

#include "ui/theme/theme.h"

#include <QStringList>
#include <QVariantMap>

namespace wf::ui {

// What a console remembers between runs, in settings.ini under its data folder. Each change is written at once.
// A file that is damaged, or of a newer format, is neither used nor written: changes then last until the program ends.
class Settings {
public:
    explicit Settings(const QString& dataFolder);

    // Why changes are not being saved; empty if they are.
    QString problem() const { return m_problem; }

    QString server() const;
    QString user() const;
    void setLastAccount(const QString& server, const QString& user);

    // urn:uuid:..., made up the first time.
    QString clientId();

    Theme theme() const;
    void setTheme(Theme theme);

    // For MainWindow::restoreLayout().
    QByteArray layout() const;
    void setLayout(const QByteArray& layout);

    // The groups that a user has joined by hand.
    QStringList groups(const QString& user) const;
    void rememberGroup(const QString& user, const QString& group);
    void forgetGroup(const QString& user, const QString& group);

private:
    void store(const QString& key, const QVariant& value);

    QString m_file;
    QVariantMap m_values;
    QString m_problem;
};

} // namespace wf::ui
