#pragma once

#include "app/program.h"
#include "desk/control_socket.h"
#include "ui/settings.h"

class QTemporaryDir;

namespace wf::drill {
class Demo;
}

namespace wf::talk_keys {
class TalkKeys;
}

namespace wf::ui {
class Fitting;
class MainWindow;
class SignInWindow;
} // namespace wf::ui

namespace wf::app {

// Wires the console's windows to a station, from signing in to signing out.
class Console : public QObject {
    Q_OBJECT

public:
    struct Options {
        QString dataFolder;
        bool printEvents = false;
        std::optional<QSize> windowSize;
        client::Options client;
        bool ownServer = false; // its address is not worth remembering
    };

    Console(const Options& options, desk::ControlSocket& control);
    ~Console() override;

    void startDemo();
    // With a password, a failure ends the program. Without one it tries the keychain, and then asks.
    void start(const client::Account& account);
    void startLastProfile();
    void quit();

    bool saveScreenshot(const QString& file) const;
    int exitStatus() const { return m_status; }

private:
    enum class OnFailure { Exit, Ask };

    void ask(const client::Account& account, const QString& error = {});
    void open(client::Account account, OnFailure onFailure);
    void connectWindow();
    void connectTalkKeys();
    QString journalFolder() const;
    void showWindow();
    void onEvent(const desk::Event& event);
    void onFinished();
    void close();

    const Options m_options;
    desk::ControlSocket& m_control;
    ui::Settings m_settings;
    client::Account m_account;
    OnFailure m_onFailure = OnFailure::Exit;
    std::optional<bool> m_remember;
    QString m_failure;
    bool m_signingOut = false;
    bool m_quitting = false;
    int m_status = 0;

    std::unique_ptr<drill::Demo> m_demo;
    std::unique_ptr<QTemporaryDir> m_demoJournal;
    net::Threads m_threads;
    std::unique_ptr<desk::Station> m_station;
    std::vector<std::unique_ptr<ui::Fitting>> m_fittings;
    std::unique_ptr<talk_keys::TalkKeys> m_talkKeys;
    std::unique_ptr<ui::SignInWindow> m_signIn;
    std::unique_ptr<ui::MainWindow> m_window;
};

} // namespace wf::app
