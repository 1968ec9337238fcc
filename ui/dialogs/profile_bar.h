#pragma once

#include "ui/dialogs/dialog.h"
#include "ui/settings.h"

class QComboBox;

namespace wf::ui {

// Chooses a profile, and asks for what it takes to add, rename or delete one. It changes none itself.
class ProfileBar : public QWidget {
    Q_OBJECT

public:
    ProfileBar();

    void setProfiles(const QList<Profile>& profiles, const QString& chosenId);

signals:
    void chosen(const QString& id);
    void addRequested(const QString& name);
    void renameRequested(const QString& id, const QString& name);
    void deleteRequested(const QString& id);

private:
    void askName(bool isNew);
    void askToDelete();

    QComboBox* m_choice;
    QList<Profile> m_profiles;
};

class ProfileNameDialog : public Dialog {
    Q_OBJECT

public:
    ProfileNameDialog(const QString& title, const QString& name, const QStringList& taken, QWidget* parent);

signals:
    void named(const QString& name);
};

class DeleteProfileDialog : public Dialog {
    Q_OBJECT

public:
    DeleteProfileDialog(const Profile& profile, QWidget* parent);
};

} // namespace wf::ui
