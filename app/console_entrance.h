#pragma once

#include "ui/dialogs/sign_in_window.h"
#include "ui/settings.h"

namespace wf::app {

// Wires the sign-in window to the profiles.
class Entrance : public QObject {
    Q_OBJECT

public:
    explicit Entrance(ui::Settings& settings);

    ui::SignInWindow& window() { return m_window; }
    const ui::Profile& profile() const { return m_profile; }

    // With `automatic`, a password found in the keychain signs in at once.
    void show(const ui::Profile& profile, bool automatic = false);
    // What was typed for this profile stays.
    void showError(const ui::Profile& profile, const QString& error);
    void setBusy();

signals:
    // The profile has the server and the user as typed. `remember` is none if the keychain is to stay as it is.
    void signInRequested(const wf::ui::Profile& profile, const QString& password, std::optional<bool> remember);
    void deleting(const wf::ui::Profile& profile);

private:
    void choose(const ui::Profile& profile, bool automatic = false);
    void submit(const client::Account& typed, bool remember);
    void rename(const QString& id, const QString& name);
    void remove(const QString& id);

    ui::Settings& m_settings;
    ui::Profile m_profile;
    ui::SignInWindow m_window;
    std::unique_ptr<QObject> m_lookUp; // in the keychain; it is dropped with this
};

} // namespace wf::app
