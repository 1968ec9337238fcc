#include "ui/hosting/site_dialog.h"

#include "ui/dialogs/trust_dialog.h"
#include "ui/hosting/site_form.h"
#include "ui/models/situation.h"
#include "ui/models/wording.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QTreeView>

namespace wf::hosting {
namespace {

constexpr int siteWidth = 780;

} // namespace

SiteDialog::SiteDialog(HostedSite* site, const ui::Situation* situation, QWidget* console)
    : Dialog("siteDialog", tr("Hosted site"), console),
      m_site(*site),
      m_situation(*situation),
      m_addresses(ui::makeParagraph("addresses", {}, siteWidth, ui::Ink::Text)),
      m_warning(ui::makeParagraph("warning", {}, siteWidth, ui::Ink::Wait)),
      m_rows(new ui::TextRows({tr("Name"), tr("Role"), tr("User"), tr("Password")}, this)),
      m_view(m_rows->makeView("users", tr("Users and their passwords"), {170, 110, 310, 190}, 200))
{
    column()->addWidget(ui::makeParagraph(
        "advice",
        tr("On the other laptop, start Watchfloor and sign in with this server, and a user and password from the list. "
           "The site stops when you close this console."),
        siteWidth));
    column()->addWidget(ui::makeHeading(tr("Server")));
    m_addresses->setFont(ui::textFont(17, QFont::DemiBold));
    column()->addWidget(m_addresses);
    column()->addWidget(m_warning);
    if (!site->fingerprint().isEmpty()) {
        column()->addWidget(ui::makeHeading(tr("Fingerprint, to read out when the other laptop asks")));
        column()->addWidget(ui::makeFingerprintLabel("fingerprint", site->fingerprint()));
    }
    column()->addWidget(m_view);
    auto* file = new ui::Label(tr("Site file: %1").arg(site->file()), ui::textFont(12), ui::Ink::Dim);
    file->setFixedWidth(ui::px(siteWidth));
    column()->addWidget(file);
    addButtonRow();
    connect(site, &HostedSite::changed, this, &SiteDialog::refresh);
    refresh();
}

void SiteDialog::addButtonRow()
{
    auto* more = new ui::Button("addToSite", tr("Add units or groups…"));
    auto* copy = new ui::Button("copy", tr("Copy"));
    auto* done = new ui::Button("close", tr("Close"), ui::filled(ui::Ink::Accent));
    QBoxLayout* buttons = ui::makeRow(nullptr, 8, {0, 8, 0, 0});
    buttons->addWidget(more);
    buttons->addWidget(copy);
    buttons->addStretch();
    buttons->addWidget(done);
    column()->addLayout(buttons);
    done->setDefault(true);
    done->setFocus();

    const auto allowCopy = [this, copy] {
        copy->setRefusal(m_view->selectionModel()->hasSelection() ? QString() : tr("Select a user first"),
                         tr("Copy all that this user needs to sign in"));
    };
    allowCopy();
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, allowCopy);
    connect(m_rows, &QAbstractItemModel::modelReset, this, allowCopy);
    connect(copy, &ui::Button::clicked, this, &SiteDialog::copyChosen);
    connect(done, &ui::Button::clicked, this, &Dialog::reject);
    connect(more, &ui::Button::clicked, this, [this] {
        ui::presentOnce<NewcomersForm>(this,
                                       [this](const site::Newcomers& newcomers) { return m_site.add(newcomers); });
    });
}

void SiteDialog::refresh()
{
    ui::setParagraph(m_addresses, m_site.addresses().join('\n'));
    if (!m_site.isReachableFromElsewhere())
        ui::setParagraph(m_warning,
                         tr("Only this computer can reach the site: it is on no network, or not open to one."));
    else
        ui::setParagraph(m_warning, {});
    QList<ui::TextRows::Row> rows;
    for (const site::User& user : m_site.site().users()) {
        rows << ui::TextRows::Row{{ui::Wording::oneLine(user.name), ui::Wording::role(user.role), user.uri,
                                   user.password.isEmpty() ? tr("Not kept in clear") : user.password},
                                  user.uri == m_situation.user() ? ui::Ink::Dim : ui::Ink::Text};
    }
    m_rows->setRows(rows);
}

void SiteDialog::copyChosen()
{
    const site::User& user =
        *std::next(m_site.site().users().begin(), m_view->selectionModel()->selectedIndexes().first().row());
    QStringList lines{tr("Server: %1").arg(m_site.addresses().join(", ")), tr("User: %1").arg(user.uri)};
    if (!user.password.isEmpty())
        lines << tr("Password: %1").arg(user.password);
    if (!m_site.fingerprint().isEmpty())
        lines << tr("Fingerprint: %1").arg(m_site.fingerprint());
    QGuiApplication::clipboard()->setText(lines.join('\n'));
}

} // namespace wf::hosting
