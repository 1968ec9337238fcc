#pragma once

#include "client/account.h"

#include <QWidget>

class QBoxLayout;
class QCheckBox;
class QLineEdit;

namespace wf::ui {

class Button;
class Label;

class SignInWindow : public QWidget {
    Q_OBJECT

public:
    explicit SignInWindow(QWidget* parent = nullptr);

    // Focus goes to the password, or to an earlier field that is empty. A password given ticks "Remember".
    void prefill(const client::Account& account);
    // While busy the form is locked. Neither signal sets this by itself.
    void setBusy(bool busy);
    // Also ends the busy state.
    void setError(const QString& message);

signals:
    // The account's clientId is left empty.
    void signInRequested(const wf::client::Account& account, bool remember);
    void demoRequested();

private:
    struct Field {
        QLineEdit* edit = nullptr;
        Label* problem = nullptr;
    };

    Field addField(QBoxLayout* form, const QString& name, const QString& title, const QString& example);
    void submit();

    Field m_server;
    Field m_user;
    Field m_password;
    QCheckBox* m_remember = nullptr;
    Label* m_error = nullptr;
    Button* m_signIn = nullptr;
    Button* m_demo = nullptr;
};

} // namespace wf::ui
