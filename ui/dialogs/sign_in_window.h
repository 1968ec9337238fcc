#pragma once

#include "client/account.h"

#include <QWidget>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QLineEdit;

namespace wf::ui {

class Button;
class Label;
class ProfileBar;

class SignInWindow : public QWidget {
    Q_OBJECT

public:
    explicit SignInWindow(QWidget* parent = nullptr);

    ProfileBar& profiles() { return *m_profiles; }
    // For a profile that hosts a site, whose file gives the server and the password.
    void setHosting(bool hosting);
    // The code of the language in use, or empty for the system's.
    void setLanguage(const QString& language);

    // Focus goes to the password, or to an earlier field that is empty. A password given ticks "Remember".
    void prefill(const client::Account& account);
    // From the keychain. It is refused if the user has begun to type something else.
    bool offerPassword(const client::Account& account);
    // While busy the form is locked. Neither signal sets this by itself.
    void setBusy(bool busy);
    // Also ends the busy state.
    void setError(const QString& message);
    // Of the settings; it neither ends the busy state nor moves the focus.
    void setProblem(const QString& problem);

signals:
    // The account's clientId is left empty.
    void signInRequested(const wf::client::Account& account, bool remember);
    void demoRequested();
    void hostingRequested();
    void languageChosen(const QString& language);

private:
    struct Field {
        QLineEdit* edit = nullptr;
        Label* problem = nullptr;
    };

    Field addField(QBoxLayout* form, const QString& name, const QString& title, const QString& example);
    void addOtherWays(QBoxLayout* form);
    void submit();

    ProfileBar* m_profiles;
    bool m_hosting = false;
    Field m_server;
    Field m_user;
    Field m_password;
    QCheckBox* m_remember = nullptr;
    Label* m_error = nullptr;
    Button* m_signIn = nullptr;
    Button* m_demo = nullptr;
    Button* m_host = nullptr;
    QComboBox* m_language = nullptr;
    QString m_languageInUse;
};

} // namespace wf::ui
