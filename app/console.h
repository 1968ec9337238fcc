#pragma once

#include "app/program.h"
#include "base/result.h"
#include "desk/control_socket.h"
#include "ui/settings.h"

class QTemporaryDir;

namespace wf::drill {
class Demo;
}

namespace wf::hosting {
class HostedSite;
}

namespace wf::site {
struct SitePlan;
}

namespace wf::talk_keys {
class TalkKeys;
}

namespace wf::ui {
class Fitting;
class MainWindow;
} // namespace wf::ui

namespace wf::app {

class Entrance;

// Wires the console's windows to a station, from signing in to signing out.
class Console : public QObject {
    Q_OBJECT

public:
    struct Options {
        QString dataFolder;
        bool printEvents = false;
        std::optional<QSize> windowSize;
        client::Options client;
        client::Account reach; // all but the server, the user and what is pinned
        bool attended = true;  // someone is there to say whether a certificate is to be trusted
    };
    enum class OnFailure { Exit, Ask };

    Console(const Options& options, ui::Settings& settings, desk::ControlSocket& control);
    ~Console() override;

    void startDemo();
    // With no password it tries the site file or the keychain, and then asks.
    void start(const ui::Profile& profile, const QString& password, OnFailure onFailure);
    void quit();

    bool saveScreenshot(const QString& file) const;
    int exitStatus() const { return m_status; }

private:
    Entrance& entrance();
    void signIn(const ui::Profile& profile, const QString& password, OnFailure onFailure);
    Result<client::Account, QString> accountOf(const ui::Profile& profile);
    QString host(const ui::Profile& profile);
    void reloadSite();
    QString createSite(const site::SitePlan& plan);
    void askToTrust(const QString& fingerprint);

    void open(client::Account account, OnFailure onFailure);
    void makeFittings();
    void connectWindow();
    void connectTalkKeys();
    QString journalFolder() const;
    void showWindow();
    void onEvent(const desk::Event& event);
    void onSignedIn();
    void onFinished();
    void saveProfile();
    void close();

    const Options m_options;
    desk::ControlSocket& m_control;
    ui::Settings& m_settings;
    ui::Profile m_profile;
    client::Account m_account;
    OnFailure m_onFailure = OnFailure::Exit;
    std::optional<bool> m_remember;
    event::SignInFailed m_failure;
    bool m_signedIn = false;
    bool m_siteIsNew = false;
    bool m_reloadsOnSignal = false;
    bool m_signingOut = false;
    bool m_quitting = false;
    int m_status = 0;

    std::unique_ptr<hosting::HostedSite> m_hosted;
    std::unique_ptr<drill::Demo> m_demo;
    std::unique_ptr<QTemporaryDir> m_demoJournal;
    net::Threads m_threads;
    std::unique_ptr<desk::Station> m_station;
    std::vector<std::unique_ptr<ui::Fitting>> m_fittings;
    std::unique_ptr<talk_keys::TalkKeys> m_talkKeys;
    std::unique_ptr<Entrance> m_entrance;
    std::unique_ptr<ui::MainWindow> m_window;
};

} // namespace wf::app
