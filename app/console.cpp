#include "app/console.h"

#include "desk/event_json.h"
#include "drill/demo.h"
#include "ui/dialogs/sign_in_window.h"
#include "ui/keychain.h"
#include "ui/main_window.h"
#include "ui/signalling/signalling_fitting.h"
#include "ui/sound/sound_fitting.h"
#include "ui/talk_keys/talk_keys.h"
#include "ui/talk_keys/talk_keys_dialog.h"

#include <QApplication>
#include <QPixmap>
#include <QTemporaryDir>

namespace wf::app {

Console::Console(const Options& options, desk::ControlSocket& control)
    : m_options(options), m_control(control), m_settings(options.dataFolder)
{
    ui::applyTheme(m_settings.theme());
    // Closing the last window signs out first.
    QApplication::setQuitOnLastWindowClosed(false);
    connect(qApp, &QApplication::lastWindowClosed, this, &Console::quit);
}

Console::~Console()
{
    close();
}

void Console::startDemo()
{
    auto demo = drill::Demo::start();
    if (!demo) {
        m_status = fail(Exit::Failed, demo.error());
        return quit();
    }
    m_demo = std::move(*demo);
    m_demoJournal = std::make_unique<QTemporaryDir>();
    m_remember.reset();
    open(m_demo->account(), OnFailure::Exit);
    m_window->setCannedPhrase(drill::Demo::cannedPhrase());
}

void Console::start(const client::Account& account)
{
    if (!account.password.isEmpty())
        return open(account, OnFailure::Exit);
    ask(account);
    ui::keychain::read(account, m_signIn.get(), [this, account](const QString& password) {
        if (password.isEmpty() || m_station)
            return;
        client::Account known = account;
        known.password = password;
        m_signIn->prefill(known);
        open(known, OnFailure::Ask);
    });
}

void Console::startLastProfile()
{
    if (m_settings.server().isEmpty())
        ask({});
    else
        start({m_settings.server(), m_settings.user(), passwordFromEnvironment().value_or(QString())});
}

void Console::ask(const client::Account& account, const QString& error)
{
    if (!m_signIn) {
        m_signIn = std::make_unique<ui::SignInWindow>();
        connect(m_signIn.get(), &ui::SignInWindow::demoRequested, this, &Console::startDemo);
        connect(m_signIn.get(), &ui::SignInWindow::signInRequested, this,
                [this](const client::Account& typed, bool remember) {
                    m_remember = remember;
                    open(typed, OnFailure::Ask);
                });
    }
    m_signIn->setBusy(false);
    if (error.isEmpty())
        m_signIn->prefill(account);
    else
        m_signIn->setError(error);
    m_signIn->show();
}

void Console::open(client::Account account, OnFailure onFailure)
{
    account.clientId = m_settings.clientId();
    m_account = account;
    m_onFailure = onFailure;
    m_window = std::make_unique<ui::MainWindow>(account.user);
    m_fittings.push_back(signalling::makeFitting(m_options.dataFolder));
    m_fittings.push_back(sound::makeFitting(m_options.dataFolder));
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

    if (!m_demo) {
        for (const QString& group : m_settings.groups(account.user))
            m_station->submit(command::Join{group});
    }
    if (!m_settings.problem().isEmpty())
        onEvent(event::Error{m_settings.problem()});
    if (onFailure == OnFailure::Ask)
        m_signIn->setBusy(true);
    else
        showWindow();
}

void Console::connectWindow()
{
    ui::MainWindow* window = m_window.get();
    window->restoreLayout(m_settings.layout());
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
    if (m_demo)
        return;
    connect(window, &ui::MainWindow::joinedByHand, this,
            [this](const QString& group) { m_settings.rememberGroup(m_account.user, group); });
    connect(window, &ui::MainWindow::leftByHand, this,
            [this](const QString& group) { m_settings.forgetGroup(m_account.user, group); });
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
    if (m_signIn)
        m_signIn->hide();
}

void Console::onEvent(const desk::Event& event)
{
    if (m_options.printEvents)
        print(desk::toJsonLine(event, QDateTime::currentDateTime()));
    m_window->apply(event);
    if (const auto* failed = event.as<event::SignInFailed>())
        m_failure = failed->message;
    if (!event.is<event::Registered>() || m_quitting)
        return;
    showWindow();
    if (!m_demo && !m_options.ownServer)
        m_settings.setLastAccount(m_account.server, m_account.user);
    if (const auto remember = std::exchange(m_remember, {}))
        (*remember ? ui::keychain::write : ui::keychain::forget)(m_account);
}

void Console::onFinished()
{
    const QString failure = std::exchange(m_failure, {});
    const bool signedOut = std::exchange(m_signingOut, false);
    const bool asks = !m_quitting && (failure.isEmpty() ? signedOut : m_onFailure == OnFailure::Ask);
    if (asks)
        ask(m_demo ? client::Account{m_settings.server(), m_settings.user()}
                   : client::Account{m_account.server, m_account.user},
            failure);
    else if (!failure.isEmpty())
        m_status = fail(Exit::Failed, failure);
    close();
    if (!asks)
        quit();
}

void Console::close()
{
    if (m_window && !m_options.windowSize && m_window->windowHandle())
        m_settings.setLayout(m_window->saveLayout());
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
    QWidget* shown =
        m_window && (m_window->isVisible() || !m_signIn) ? static_cast<QWidget*>(m_window.get()) : m_signIn.get();
    return shown && shown->grab().save(file, "PNG");
}

} // namespace wf::app
