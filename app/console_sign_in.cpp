// The part of the console that leads from a profile to an account: asking, hosting and trusting.
#include "app/console.h"
#include "app/console_entrance.h"
#include "drill/demo.h"
#include "sip/uri.h"
#include "ui/dialogs/trust_dialog.h"
#include "ui/hosting/hosted_site.h"
#include "ui/hosting/site_form.h"
#include "ui/main_window.h"

#include <QTemporaryDir>

namespace wf::app {
namespace {

constexpr auto madeSiteName = "/site.toml";

// However the address is spelt, so that a changed certificate cannot pass for a first one.
QString pinKey(const client::Account& account)
{
    constexpr quint16 tlsPort = 5061;
    const sip::Uri uri = sip::Uri::parse(account.proxy.isEmpty() ? account.server : account.proxy).value_or(sip::Uri());
    return uri.host + ':' + QString::number(uri.port == 0 ? tlsPort : uri.port);
}

} // namespace

Entrance& Console::entrance()
{
    if (m_entrance)
        return *m_entrance;
    m_entrance = std::make_unique<Entrance>(m_settings);
    ui::SignInWindow* window = &m_entrance->window();
    connect(window, &ui::SignInWindow::demoRequested, this, &Console::startDemo);
    connect(window, &ui::SignInWindow::hostingRequested, this, [this, window] {
        ui::presentOnce<hosting::NewSiteForm>(window, [this](const site::SitePlan& plan) { return createSite(plan); });
    });
    connect(m_entrance.get(), &Entrance::signInRequested, this,
            [this](const ui::Profile& profile, const QString& password, std::optional<bool> remember) {
                m_remember = remember;
                signIn(profile, password, OnFailure::Ask);
            });
    connect(m_entrance.get(), &Entrance::deleting, this, [this](const ui::Profile& profile) {
        if (m_hosted && m_hosted->file() == profile.siteFile)
            m_hosted.reset();
    });
    return *m_entrance;
}

void Console::startDemo()
{
    auto demo = drill::Demo::start();
    if (!demo) {
        m_status = fail(Exit::Failed, demo.error());
        return quit();
    }
    if (m_entrance)
        m_entrance->setBusy();
    m_demo = std::move(*demo);
    m_demoJournal = std::make_unique<QTemporaryDir>();
    m_remember.reset();
    m_profile = m_settings.demoProfile();
    open(m_demo->account(), OnFailure::Exit);
}

void Console::start(const ui::Profile& profile, const QString& password, OnFailure onFailure)
{
    if (profile.isBlank() || (password.isEmpty() && profile.siteFile.isEmpty()))
        entrance().show(profile, true);
    else
        signIn(profile, password, onFailure);
}

void Console::signIn(const ui::Profile& profile, const QString& password, OnFailure onFailure)
{
    if (m_station)
        return;
    m_profile = profile;
    auto account = accountOf(profile);
    if (!account && onFailure == OnFailure::Ask)
        return entrance().showError(profile, account.error());
    if (!account) {
        m_status = fail(Exit::Failed, account.error());
        return quit();
    }
    if (!password.isEmpty())
        account->password = password;
    if (account->password.isEmpty() && !profile.siteFile.isEmpty())
        return entrance().showError(profile, tr("The site file does not hold this password in clear; type it"));
    open(*account, onFailure);
}

Result<client::Account, QString> Console::accountOf(const ui::Profile& profile)
{
    if (!profile.siteFile.isEmpty()) {
        if (const QString problem = host(profile); !problem.isEmpty())
            return Failure{problem};
        return m_hosted->accountOf(profile.user);
    }
    client::Account account = m_options.reach;
    account.server = profile.server;
    account.user = profile.user;
    // The settings may have been edited by hand.
    if (const QString problem = client::problemWith(account); !problem.isEmpty())
        return Failure{problem};
    account.pinned = profile.pins.value(pinKey(account));
    return account;
}

// The site goes on when its host signs out, since others depend on it.
QString Console::host(const ui::Profile& profile)
{
    if (m_hosted && m_hosted->file() == profile.siteFile)
        return {};
    m_hosted.reset();
    const QString folder = m_settings.folderOf(profile);
    auto started = hosting::HostedSite::start(
        profile.siteFile, profile.siteFile == folder + madeSiteName ? folder : m_options.dataFolder);
    if (!started)
        return started.error();
    m_hosted = std::move(*started);
    // Only now, so that a console that hosts nothing still ends with its terminal.
    if (!std::exchange(m_reloadsOnSignal, true))
        onReloadSignal([this] { reloadSite(); });
    if (m_options.printEvents)
        print(m_hosted->readyLine());
    return {};
}

void Console::reloadSite()
{
    if (const QByteArray line = m_hosted ? m_hosted->reload() : QByteArray(); m_options.printEvents)
        print(line);
}

QString Console::createSite(const site::SitePlan& plan)
{
    ui::Profile profile = m_settings.newProfile(plan.name);
    // A blank profile is filled, and so keeps its lists.
    if (const ui::Profile& shown = entrance().profile();
        shown.isBlank() && !QFile::exists(m_settings.folderOf(shown) + madeSiteName)) {
        profile.id = shown.id;
        if (shown.name.compare(plan.name, Qt::CaseInsensitive) == 0)
            profile.name = shown.name;
    }
    profile.siteFile = m_settings.folderOf(profile) + madeSiteName;
    const auto site = site::SiteWriter::create(profile.siteFile, plan);
    if (!site)
        return site.error();
    if (QString problem = host(profile); !problem.isEmpty()) {
        QFile::remove(profile.siteFile);
        return problem;
    }
    profile.user = site->users().front().uri;
    m_settings.save(profile);
    m_siteIsNew = true;
    m_remember.reset();
    // After the form has closed.
    QTimer::singleShot(0, this, [this, profile] {
        entrance().show(profile);
        signIn(profile, {}, OnFailure::Ask);
    });
    return {};
}

void Console::askToTrust(const QString& fingerprint)
{
    const QString key = pinKey(m_account);
    const QString pinned = m_profile.pins.value(key);
    const auto* dialog =
        ui::presentAfresh<ui::TrustDialog>(&entrance().window(), m_account.server, fingerprint, pinned);
    ui::Profile trusting = m_profile;
    trusting.pins.insert(key, fingerprint);
    const auto trust = [this, trusting, key, fingerprint, password = m_account.password]() mutable {
        auto kept = m_settings.profile(trusting.id);
        if (!kept)
            return;
        // A mistyped password must not bring the question back.
        kept->pins.insert(key, fingerprint);
        m_settings.save(*kept);
        trusting.name = kept->name;
        signIn(trusting, password, OnFailure::Ask);
    };
    connect(dialog, &QDialog::accepted, this, [this, trust] { QTimer::singleShot(0, this, trust); });
}

} // namespace wf::app
