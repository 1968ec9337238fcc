#include "app/console_entrance.h"

#include "ui/dialogs/profile_bar.h"
#include "ui/keychain.h"

namespace wf::app {

Entrance::Entrance(ui::Settings& settings) : m_settings(settings)
{
    m_window.setLanguage(settings.language());
    connect(&m_window, &ui::SignInWindow::languageChosen, &settings, &ui::Settings::setLanguage);
    connect(&m_window, &ui::SignInWindow::signInRequested, this, &Entrance::submit);
    connect(&settings, &ui::Settings::troubled, this, [this](const QString& problem) {
        if (m_window.isVisible())
            m_window.setProblem(problem);
    });
    const ui::ProfileBar* bar = &m_window.profiles();
    connect(bar, &ui::ProfileBar::chosen, this,
            [this](const QString& id) { choose(m_settings.profile(id).value_or(m_profile)); });
    connect(bar, &ui::ProfileBar::addRequested, this,
            [this](const QString& name) { choose(m_settings.newProfile(name)); });
    connect(bar, &ui::ProfileBar::renameRequested, this, &Entrance::rename);
    connect(bar, &ui::ProfileBar::deleteRequested, this, &Entrance::remove);
}

void Entrance::show(const ui::Profile& profile, bool automatic)
{
    choose(profile, automatic);
    m_window.show();
}

void Entrance::showError(const ui::Profile& profile, const QString& error)
{
    if (!m_window.isVisible() || profile.id != m_profile.id)
        show(profile);
    m_window.setError(error);
}

void Entrance::setBusy()
{
    m_lookUp.reset();
    // They are about profiles, which must not change under a sign-in.
    for (QDialog* dialog : m_window.findChildren<QDialog*>())
        dialog->close();
    m_window.setBusy(true);
}

void Entrance::choose(const ui::Profile& profile, bool automatic)
{
    m_profile = profile;
    if (!m_settings.profile(profile.id))
        m_settings.save(profile);
    m_window.profiles().setProfiles(m_settings.profiles(), profile.id);
    m_window.setHosting(!profile.siteFile.isEmpty());
    m_window.prefill({profile.server, profile.user});
    m_window.setProblem(m_settings.problem());

    m_lookUp = std::make_unique<QObject>();
    if (profile.server.isEmpty())
        return;
    ui::keychain::read({profile.server, profile.user}, m_lookUp.get(), [this, automatic](const QString& password) {
        if (password.isEmpty() || !m_window.offerPassword({m_profile.server, m_profile.user, password}) || !automatic)
            return;
        // Signing in ends this look-up, so it must not happen inside it.
        QTimer::singleShot(0, this, [this, password] { emit signInRequested(m_profile, password, {}); });
    });
}

void Entrance::submit(const client::Account& typed, bool remember)
{
    ui::Profile profile = m_settings.profile(m_profile.id).value_or(m_profile);
    profile.server = typed.server;
    // Groups belong to the user who joined them.
    if (std::exchange(profile.user, typed.user) != typed.user)
        profile.groups.clear();
    emit signInRequested(profile, typed.password, profile.siteFile.isEmpty() ? std::optional(remember) : std::nullopt);
}

void Entrance::rename(const QString& id, const QString& name)
{
    auto profile = m_settings.profile(id);
    if (!profile)
        return;
    profile->name = name;
    m_settings.save(*profile);
    if (id == m_profile.id)
        m_profile.name = name;
    m_window.profiles().setProfiles(m_settings.profiles(), m_profile.id);
}

void Entrance::remove(const QString& id)
{
    const auto profile = m_settings.profile(id);
    if (!profile)
        return;
    emit deleting(*profile);
    m_settings.remove(id);
    const bool shared = std::ranges::any_of(m_settings.profiles(), [&](const ui::Profile& other) {
        return other.server == profile->server && other.user == profile->user;
    });
    if (!shared && !profile->server.isEmpty())
        ui::keychain::forget({profile->server, profile->user});
    choose(m_settings.profile(m_profile.id).value_or(m_settings.lastProfile()));
}

} // namespace wf::app
