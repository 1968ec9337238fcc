#include "ui/dialogs/sign_in_window.h"

#include "ui/dialogs/profile_bar.h"
#include "ui/models/wording.h"
#include "ui/translations.h"

#include <QCheckBox>
#include <QComboBox>
#include <QIcon>
#include <QLineEdit>

namespace wf::ui {
namespace {

constexpr int signInWidth = 420;

Label* makeProblemLabel(const QString& objectName)
{
    auto* label = new Label({}, textFont(12), Ink::Transmit);
    label->setObjectName(objectName);
    label->setWordWrap(true);
    label->setFixedWidth(px(signInWidth));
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
    QBoxLayout* row = makeRow(nullptr, 12, {0, 0, 0, 6});
    row->addWidget(logo);
    row->addLayout(words, 1);
    return row;
}

} // namespace

SignInWindow::SignInWindow(QWidget* parent)
    : QWidget(parent),
      m_profiles(new ProfileBar),
      m_remember(new QCheckBox(tr("Remember the password"))),
      m_error(makeProblemLabel("error")),
      m_signIn(new Button("signIn", tr("Sign in"), filled(Ink::Accent))),
      m_demo(new Button("demo", tr("Try the demo"))),
      m_host(new Button("host", tr("Host a site…"))),
      m_language(new QComboBox)
{
    identify(this, "signInWindow", tr("Sign in"));
    setWindowTitle(tr("Sign in to Watchfloor"));
    QBoxLayout* form = makeColumn(this, 6, {32, 22, 32, 20});
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addStrut(px(signInWidth));
    form->addLayout(makeMasthead());
    form->addWidget(makeHeading(tr("Profile")));
    form->addWidget(m_profiles);
    m_server = addField(form, "server", tr("Server"), {});
    m_user = addField(form, "user", tr("User"), "sip:dispatch1@example.org");
    m_password = addField(form, "password", tr("Password"), {});
    m_password.edit->setEchoMode(QLineEdit::Password);
    m_remember->setObjectName("remember");
    m_remember->setToolTip(tr("It is kept in the desktop's keychain, if there is one"));
    m_error->setFont(textFont(13, QFont::Medium));
    for (Button* button : {m_signIn, m_demo, m_host})
        button->setFixedHeight(px(40));

    form->addSpacing(px(6));
    form->addWidget(m_remember);
    form->addSpacing(px(6));
    form->addWidget(m_error);
    form->addWidget(m_signIn);
    addOtherWays(form);
    setHosting(false);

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
}

void SignInWindow::addOtherWays(QBoxLayout* form)
{
    auto* hint =
        new Label(tr("No server? The demo brings its own, or this computer can be one."), textFont(12), Ink::Dim);
    hint->setAlignment(Qt::AlignHCenter);
    hint->setWordWrap(true);
    hint->setFixedWidth(px(signInWidth));
    QBoxLayout* ways = makeRow(nullptr, 8);
    ways->addWidget(m_demo, 1);
    ways->addWidget(m_host, 1);

    identify(m_language, "language", tr("Language"));
    m_language->addItem(tr("System language"), QString());
    for (const Language& language : languages)
        m_language->addItem(language.name, language.code);
    auto* later = new Label(tr("It takes effect at the next start."), textFont(12), Ink::Wait);
    later->setObjectName("languageLater");
    later->setWordWrap(true);
    later->hide();
    QBoxLayout* languageRow = makeRow(nullptr, 10, {0, 8, 0, 0});
    languageRow->addWidget(m_language, 0, Qt::AlignLeft);
    languageRow->addWidget(later, 1);

    form->addSpacing(px(10));
    form->addWidget(hint, 0, Qt::AlignHCenter);
    form->addLayout(ways);
    form->addLayout(languageRow);
    connect(m_demo, &Button::clicked, this, &SignInWindow::demoRequested);
    connect(m_host, &Button::clicked, this, &SignInWindow::hostingRequested);
    connect(m_language, &QComboBox::activated, this, [this, later] {
        const QString language = m_language->currentData().toString();
        later->setVisible(language != m_languageInUse);
        emit languageChosen(language);
    });
}

void SignInWindow::setLanguage(const QString& language)
{
    m_languageInUse = language;
    m_language->setCurrentIndex(std::max(0, m_language->findData(language)));
}

void SignInWindow::setHosting(bool hosting)
{
    m_hosting = hosting;
    m_server.edit->setPlaceholderText(hosting ? tr("This computer") : "sips:dispatch.example.org:5061");
    m_password.edit->setPlaceholderText(hosting ? tr("Taken from the site file") : QString());
    m_server.edit->setToolTip(hosting ? tr("This profile hosts a site of its own") : QString());
    m_remember->setVisible(!hosting);
    setBusy(false);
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
    showProblem(m_error, {});
    // Arrow keys go on choosing.
    if (m_profiles->isAncestorOf(focusWidget()) && qobject_cast<QComboBox*>(focusWidget()) && isVisible())
        return;
    (account.server.isEmpty() && !m_hosting ? m_server : account.user.isEmpty() ? m_user : m_password).edit->setFocus();
}

bool SignInWindow::offerPassword(const client::Account& account)
{
    if (m_server.edit->text() != account.server || m_user.edit->text() != account.user ||
        !m_password.edit->text().isEmpty())
        return false;
    m_password.edit->setText(account.password);
    m_remember->setChecked(true);
    return true;
}

void SignInWindow::setProblem(const QString& problem)
{
    showProblem(m_error, problem);
}

void SignInWindow::setBusy(bool busy)
{
    if (busy)
        showProblem(m_error, {});
    for (QWidget* widget : std::initializer_list<QWidget*>{m_profiles, m_user.edit, m_password.edit, m_remember,
                                                           m_signIn, m_demo, m_host})
        widget->setEnabled(!busy);
    m_server.edit->setEnabled(!busy && !m_hosting);
    m_signIn->setText(busy ? tr("Signing in…") : m_hosting ? tr("Host the site and sign in") : tr("Sign in"));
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
    showProblem(m_server.problem, m_hosting ? QString() : client::serverProblem(account.server));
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
