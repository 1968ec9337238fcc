#include "app/console.h"

#include "app/console_entrance.h"
#include "desk/event_json.h"
#include "drill/demo.h"
#include "ui/demo/demo_fitting.h"
#include "ui/hosting/hosted_site.h"
#include "ui/hosting/hosting_fitting.h"
#include "ui/keychain.h"
#include "ui/lists/lists_fitting.h"
#include "ui/main_window.h"
#include "ui/signalling/signalling_fitting.h"
#include "ui/sound/sound_fitting.h"
#include "ui/talk_keys/talk_keys.h"
#include "ui/talk_keys/talk_keys_dialog.h"

#include <QApplication>
#include <QPixmap>
#include <QTemporaryDir>

namespace wf::app {

Console::Console(const Options& options, ui::Settings& settings, desk::ControlSocket& control)
    : m_options(options), m_control(control), m_settings(settings)
{
    ui::applyTheme(m_settings.theme());
    // Closing the last window signs out first.
    QApplication::setQuitOnLastWindowClosed(false);
    connect(qApp, &QApplication::lastWindowClosed, this, &Console::quit);
    connect(&settings, &ui::Settings::troubled, this, [this](const QString& problem) {
        if (m_window)
            onEvent(event::Error{problem});
    });
}

Console::~Console()
{
    close();
}

void Console::open(client::Account account, OnFailure onFailure)
{
    account.clientId = m_settings.clientId();
    m_account = account;
    m_onFailure = onFailure;
    m_window = std::make_unique<ui::MainWindow>(account.user);
    makeFittings();
    desk::Setup setup{account, m_options.client, desk::Seat::Console, journalFolder()};
    for (const auto& fitting : m_fittings)
        fitting->prepare(setup);
    m_station = std::make_unique<desk::Station>(m_threads, setup);
    m_control.attach(m_station.get());
    connect(m_station.get(), &desk::Station::happened, this, &Console::onEvent);
    connect(m_station.get(), &desk::Station::finished, this, &Console::onFinished, Qt::QueuedConnection);
    connectWindow();
    connectTalkKeys();
    for (const auto& fitting : m_fittings)
        fitting->attach(*m_window, *m_station);

    for (const QString& group : std::as_const(m_profile.groups))
        m_station->submit(command::Join{group});
    if (!m_settings.problem().isEmpty())
        onEvent(event::Error{m_settings.problem()});
    if (onFailure == OnFailure::Ask && m_entrance)
        m_entrance->setBusy();
    else
        showWindow();
}

void Console::makeFittings()
{
    m_fittings.push_back(signalling::makeFitting(m_options.dataFolder));
    m_fittings.push_back(sound::makeFitting(m_options.dataFolder));
    m_fittings.push_back(
        lists::makeFitting(m_settings.folderOf(m_profile), ui::Profile{.user = m_account.user}.domain()));
    // Outside the demo, a site that another profile started is still this console's to show.
    if (m_demo)
        m_fittings.push_back(demo::makeFitting(*m_demo));
    else if (m_hosted)
        m_fittings.push_back(hosting::makeFitting(*m_hosted, std::exchange(m_siteIsNew, false)));
}

void Console::connectWindow()
{
    ui::MainWindow* window = m_window.get();
    window->restoreLayout(m_profile.layout);
    if (m_options.windowSize) {
        window->setWindowState(Qt::WindowNoState);
        window->resize(*m_options.windowSize);
    }
    connect(window, &ui::MainWindow::commanded, m_station.get(),
            [this](const desk::Command& command) { m_station->submit(command); });
    connect(window, &ui::MainWindow::closed, this, &Console::quit);
    connect(window, &ui::MainWindow::signOutRequested, this, [this] {
        m_signingOut = true;
        m_station->submit(command::Quit{});
    });
    connect(window, &ui::MainWindow::themeChosen, this, [this](ui::Theme theme) { m_settings.setTheme(theme); });
    connect(window, &ui::MainWindow::layoutChanged, this, [this, window] {
        m_profile.layout = window->saveLayout();
        saveProfile();
    });
    if (m_demo)
        return;
    connect(window, &ui::MainWindow::joinedByHand, this, [this](const QString& group) {
        if (!m_profile.groups.contains(group))
            m_profile.groups << group;
        saveProfile();
    });
    connect(window, &ui::MainWindow::leftByHand, this, [this](const QString& group) {
        m_profile.groups.removeAll(group);
        saveProfile();
    });
}

void Console::connectTalkKeys()
{
    m_talkKeys = std::make_unique<talk_keys::TalkKeys>(
        m_options.dataFolder, talk_keys::systemSources(),
        [this](const desk::Command& command, const client::Done& done) { m_station->submit(command, done); });
    talk_keys::TalkKeys* keys = m_talkKeys.get();
    connect(m_station.get(), &desk::Station::happened, keys, &talk_keys::TalkKeys::apply);
    connect(m_window.get(), &ui::MainWindow::commanded, keys, &talk_keys::TalkKeys::observe);
    connect(m_window.get(), &ui::MainWindow::talkKeysRequested, keys,
            [this, keys] { ui::presentOnce<talk_keys::TalkKeysDialog>(m_window.get(), keys); });
    connect(keys, &talk_keys::TalkKeys::troubled, this,
            [this](const QString& message) { onEvent(event::Error{message}); });
}

// The demo's traffic stays out of the operator's own journal.
QString Console::journalFolder() const
{
    return m_demoJournal ? m_demoJournal->path() : m_options.dataFolder;
}

void Console::showWindow()
{
    m_window->show();
    if (m_entrance)
        m_entrance->window().hide();
}

void Console::onEvent(const desk::Event& event)
{
    if (m_options.printEvents)
        print(desk::toJsonLine(event, QDateTime::currentDateTime()));
    m_window->apply(event);
    if (const auto* failed = event.as<event::SignInFailed>())
        m_failure = *failed;
    if (event.is<event::Registered>() && !m_quitting && !m_signedIn)
        onSignedIn();
}

void Console::onSignedIn()
{
    m_signedIn = true;
    showWindow();
    saveProfile();
    if (!m_demo)
        m_settings.setLastProfile(m_profile.id);
    if (const auto remember = std::exchange(m_remember, {}))
        (*remember ? ui::keychain::write : ui::keychain::forget)(m_account);
}

// A mistyped server or user must not take the place of one that worked.
void Console::saveProfile()
{
    if (m_signedIn)
        m_settings.save(m_profile);
}

void Console::onFinished()
{
    const event::SignInFailed failure = std::exchange(m_failure, {});
    const bool signedOut = std::exchange(m_signingOut, false);
    const bool failed = !failure.message.isEmpty();
    const bool untrusted = !failure.fingerprint.isEmpty();
    const bool mayTrust = untrusted && m_options.attended && !m_demo && m_profile.siteFile.isEmpty();
    const bool asks = !m_quitting && (failed ? m_onFailure == OnFailure::Ask || mayTrust : signedOut);
    if (asks && failed)
        entrance().showError(m_profile, failure.message);
    else if (asks)
        entrance().show(m_demo ? m_settings.lastProfile() : m_profile);
    else if (failed)
        m_status = fail(Exit::Failed,
                        failure.message + (untrusted ? ". Its fingerprint is " + failure.fingerprint : QString()));
    close();
    if (!asks)
        quit();
    else if (mayTrust)
        askToTrust(failure.fingerprint);
}

void Console::close()
{
    if (m_window && !m_options.windowSize && m_window->windowHandle()) {
        m_profile.layout = m_window->saveLayout();
        saveProfile();
    }
    m_signedIn = false;
    m_control.attach(nullptr);
    m_talkKeys.reset();
    m_station.reset();
    m_fittings.clear();
    m_window.reset();
    m_demo.reset();
    m_demoJournal.reset();
}

void Console::quit()
{
    m_quitting = true;
    if (m_station)
        m_station->submit(command::Quit{});
    else
        QMetaObject::invokeMethod(
            qApp, [] { QCoreApplication::exit(); }, Qt::QueuedConnection);
}

bool Console::saveScreenshot(const QString& file) const
{
    QWidget* shown = m_window.get();
    if (m_entrance && !(shown && shown->isVisible()))
        shown = &m_entrance->window();
    return shown && shown->grab().save(file, "PNG");
}

} // namespace wf::app
