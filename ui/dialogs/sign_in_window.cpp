#include "ui/dialogs/sign_in_window.h"

#include "ui/models/wording.h"
#include "ui/theme/controls.h"

#include <QCheckBox>
#include <QIcon>
#include <QLineEdit>

namespace wf::ui {
namespace {

Label* makeProblemLabel(const QString& objectName)
{
    auto* label = new Label({}, textFont(12), Ink::Transmit);
    label->setObjectName(objectName);
    label->setWordWrap(true);
    label->setFixedWidth(px(360));
    label->hide();
    return label;
}

void showProblem(Label* label, const QString& problem)
{
    label->setText(Wording::oneLine(problem));
    label->setVisible(!problem.isEmpty());
}

QBoxLayout* makeMasthead()
{
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/watchfloor.svg").pixmap(px(52)));
    QBoxLayout* words = makeColumn(nullptr, 0);
    words->addWidget(new Label("Watchfloor", textFont(24, QFont::Bold)));
    words->addWidget(new Label(SignInWindow::tr("Dispatcher console for MCPTT"), textFont(13), Ink::Dim));
    QBoxLayout* row = makeRow(nullptr, 12, {0, 0, 0, 10});
    row->addWidget(logo);
    row->addLayout(words, 1);
    return row;
}

} // namespace

SignInWindow::SignInWindow(QWidget* parent)
    : QWidget(parent),
      m_remember(new QCheckBox(tr("Remember the password"))),
      m_error(makeProblemLabel("error")),
      m_signIn(new Button("signIn", tr("Sign in"), filled(Ink::Accent))),
      m_demo(new Button("demo", tr("Try the demo")))
{
    identify(this, "signInWindow", tr("Sign in"));
    setWindowTitle(tr("Sign in to Watchfloor"));
    QBoxLayout* form = makeColumn(this, 6, {32, 28, 32, 28});
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addStrut(px(360));
    form->addLayout(makeMasthead());
    m_server = addField(form, "server", tr("Server"), "sip:dispatch.example.org:5060");
    m_user = addField(form, "user", tr("User"), "sip:dispatch1@example.org");
    m_password = addField(form, "password", tr("Password"), {});
    m_password.edit->setEchoMode(QLineEdit::Password);
    m_remember->setObjectName("remember");
    m_remember->setToolTip(tr("It is kept in the desktop's keychain, if there is one"));
    m_error->setFont(textFont(13, QFont::Medium));
    auto* demoHint =
        new Label(tr("No server? The demo brings its own, with units on the air."), textFont(12), Ink::Dim);
    demoHint->setAlignment(Qt::AlignHCenter);
    for (Button* button : {m_signIn, m_demo})
        button->setFixedHeight(px(40));

    form->addSpacing(px(6));
    form->addWidget(m_remember);
    form->addSpacing(px(6));
    form->addWidget(m_error);
    form->addWidget(m_signIn);
    form->addSpacing(px(18));
    form->addWidget(demoHint);
    form->addWidget(m_demo);

    // A field that is left empty is not scolded until the user tries to sign in.
    const auto check = [this](const Field& field, QString (*problemOf)(const QString&)) {
        connect(field.edit, &QLineEdit::editingFinished, this, [field, problemOf] {
            if (const QString text = field.edit->text().trimmed(); !text.isEmpty())
                showProblem(field.problem, problemOf(text));
        });
    };
    check(m_server, client::serverProblem);
    check(m_user, client::userProblem);
    connect(m_signIn, &Button::clicked, this, &SignInWindow::submit);
    connect(m_demo, &Button::clicked, this, &SignInWindow::demoRequested);
}

SignInWindow::Field SignInWindow::addField(QBoxLayout* form, const QString& name, const QString& title,
                                           const QString& example)
{
    const Field field{new QLineEdit, makeProblemLabel(name + "Problem")};
    identify(field.edit, name, title);
    field.edit->setPlaceholderText(example);
    form->addSpacing(px(6));
    form->addWidget(makeHeading(title));
    form->addWidget(field.edit);
    form->addWidget(field.problem);
    connect(field.edit, &QLineEdit::textChanged, this, [field] { showProblem(field.problem, {}); });
    connect(field.edit, &QLineEdit::returnPressed, this, &SignInWindow::submit);
    return field;
}

void SignInWindow::prefill(const client::Account& account)
{
    m_server.edit->setText(account.server);
    m_user.edit->setText(account.user);
    m_password.edit->setText(account.password);
    m_remember->setChecked(!account.password.isEmpty());
    (account.server.isEmpty() ? m_server : account.user.isEmpty() ? m_user : m_password).edit->setFocus();
}

void SignInWindow::setBusy(bool busy)
{
    if (busy)
        showProblem(m_error, {});
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_server.edit, m_user.edit, m_password.edit, m_remember, m_signIn, m_demo})
        widget->setEnabled(!busy);
    m_signIn->setText(busy ? tr("Signing in…") : tr("Sign in"));
}

void SignInWindow::setError(const QString& message)
{
    setBusy(false);
    showProblem(m_error, message);
    m_password.edit->setFocus();
    m_password.edit->selectAll();
}

void SignInWindow::submit()
{
    const client::Account account{m_server.edit->text().trimmed(), m_user.edit->text().trimmed(),
                                  m_password.edit->text()};
    showProblem(m_server.problem, client::serverProblem(account.server));
    showProblem(m_user.problem, client::userProblem(account.user));
    for (const Field& field : {m_server, m_user}) {
        if (!field.problem->text().isEmpty()) {
            field.edit->setFocus();
            return;
        }
    }
    emit signInRequested(account, m_remember->isChecked());
}

} // namespace wf::ui
