#include "ui/hosting/site_form.h"

#include "ui/models/wording.h"

#include <QComboBox>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSpinBox>

namespace wf::hosting {
namespace {

constexpr int siteFormWidth = 600;
constexpr int usualPort = 5061;

// A column pasted from a spreadsheet brings its line ends.
QStringList namesIn(const QLineEdit& field)
{
    static const QRegularExpression separator(R"([,;\t]|\R)");
    QStringList names;
    for (const QString& name : field.text().split(separator))
        names << ui::Wording::oneLine(name);
    names.removeAll(QString());
    return names;
}

} // namespace

SiteForm::SiteForm(const QString& objectName, const QString& title, const QString& advice, QWidget* parent)
    : Dialog(objectName, title, parent), m_form(ui::makeForm())
{
    column()->addWidget(ui::makeParagraph("advice", advice, siteFormWidth));
    column()->addLayout(m_form);
}

QLineEdit* SiteForm::addLine(const QString& name, const QString& title, const QString& example)
{
    auto* field = new QLineEdit;
    field->setPlaceholderText(example);
    ui::addToForm(m_form, name, title, field);
    return field;
}

void SiteForm::addNewcomers()
{
    m_dispatchers = addLine("dispatchers", tr("Other dispatchers"), tr("Dispatch 2, Dispatch 3"));
    m_units = addLine("units", tr("Units"), tr("Engine 12, Medic 7"));
    m_groups = addLine("groups", tr("Groups"), tr("Operations, Medical"));
}

site::Newcomers SiteForm::newcomers() const
{
    return {namesIn(*m_dispatchers), namesIn(*m_units), namesIn(*m_groups)};
}

void SiteForm::finish(const QString& verb, const std::function<QString()>& attempt)
{
    column()->addWidget(ui::makeParagraph(
        "hint",
        tr("Put commas between names. Each gets a password, and everyone is in every group. A second laptop with this "
           "console needs a dispatcher of its own."),
        siteFormWidth));
    ui::Label* problem = ui::makeParagraph("problem", {}, siteFormWidth, ui::Ink::Transmit);
    column()->addWidget(problem);
    auto* confirm = new ui::Button("confirmSite", verb, ui::filled(ui::Ink::Accent));
    addButtons(confirm);
    findChild<QLineEdit*>()->setFocus();
    connect(confirm, &ui::Button::clicked, this, [this, problem, attempt] {
        ui::setParagraph(problem, attempt());
        if (problem->text().isEmpty())
            accept();
    });
}

NewSiteForm::NewSiteForm(const std::function<QString(const site::SitePlan&)>& create, QWidget* parent)
    : SiteForm("newSiteForm", tr("Host a site"),
               tr("This computer becomes the server, for as long as the console runs. The link is encrypted."), parent)
{
    QLineEdit* name = addLine("siteName", tr("Site name or domain"), tr("County Fair"));
    QLineEdit* host = addLine("ownName", tr("Your name"), tr("Dispatch 1"));
    name->setMaxLength(60);
    host->setMaxLength(100);
    addNewcomers();
    auto* reach = new QComboBox;
    reach->addItem(tr("Other computers on the network"), "0.0.0.0");
    reach->addItem(tr("This computer only"), "127.0.0.1");
    ui::addToForm(form(), "reach", tr("Open to"), reach);
    auto* port = new QSpinBox;
    port->setButtonSymbols(QSpinBox::NoButtons);
    port->setRange(1024, 65535);
    port->setValue(usualPort);
    ui::addToForm(form(), "port", tr("Port"), port);

    finish(tr("Start the site"), [=, this] {
        const site::SitePlan plan{ui::Wording::oneLine(name->text()), ui::Wording::oneLine(host->text()),
                                  QString("sips:%1:%2").arg(reach->currentData().toString()).arg(port->value()),
                                  newcomers()};
        if (plan.name.isEmpty())
            return tr("Give the site a name");
        if (plan.host.isEmpty())
            return tr("Give your name, as the others will see it");
        return plan.newcomers.groups.isEmpty() ? tr("Give at least one group to talk on") : create(plan);
    });
}

NewcomersForm::NewcomersForm(const std::function<QString(const site::Newcomers&)>& add, QWidget* parent)
    : SiteForm("newcomersForm", tr("Add to the site"), tr("All who are there keep their passwords. Calls go on."),
               parent)
{
    addNewcomers();
    finish(tr("Add"), [this, add] {
        const site::Newcomers typed = newcomers();
        const bool none = typed.dispatchers.isEmpty() && typed.units.isEmpty() && typed.groups.isEmpty();
        return none ? tr("Give at least one name") : add(typed);
    });
}

} // namespace wf::hosting
