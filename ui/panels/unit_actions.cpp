#include "ui/panels/unit_actions.h"

#include "ui/dialogs/address_dialog.h"
#include "ui/dialogs/groups_dialog.h"
#include "ui/dialogs/listen_dialog.h"
#include "ui/input/commander.h"
#include "ui/input/menus.h"
#include "ui/models/rights.h"

namespace wf::ui {

UnitActions::UnitActions(const Situation& situation, Commander& commander)
    : m_situation(situation),
      m_commander(commander),
      m_call(new Button("privateCall", {})),
      m_forms(new Button("callForms", {})),
      m_listen(new Button("listenIn", tr("Listen in…"))),
      m_groups(new Button("unitGroups", tr("Groups…")))
{
    identify(this, "unitActions", tr("Selected units"));
    m_forms->setAccessibleName(tr("Other kinds of call"));
    m_forms->setLook({}, Glyph::More);
    QBoxLayout* column = makeColumn(this, 6);
    for (const auto& [left, right] : {std::pair(m_call, m_forms), std::pair(m_listen, m_groups)}) {
        QBoxLayout* row = makeRow(nullptr, 6);
        row->addWidget(left, 1);
        row->addWidget(right, right == m_forms ? 0 : 1);
        column->addLayout(row);
    }

    connect(m_call, &Button::clicked, this, [this] { call(m_users, {}, tr("Private call")); });
    connect(m_forms, &Button::clicked, this, &UnitActions::showForms);
    connect(m_listen, &Button::clicked, this, &UnitActions::askToListen);
    connect(m_groups, &Button::clicked, this,
            [this] { presentAfresh<GroupsDialog>(window(), m_situation, m_commander, m_users.front()); });
    connect(&situation, &Situation::groupsChanged, this, &UnitActions::refresh);
    connect(&situation, &Situation::presenceChanged, this, &UnitActions::refresh);
    refresh();
}

void UnitActions::setUnits(const QStringList& users)
{
    m_users = users;
    refresh();
}

void UnitActions::refresh()
{
    const Rights rights(m_situation);
    const bool several = m_users.size() > 1;
    const bool typed = m_users.isEmpty() && m_situation.directoryRefused();
    m_call->setText(several ? tr("Ad hoc call") : typed ? tr("Private call…") : tr("Private call"));
    m_call->setRefusal(rights.whyNotCall(m_users),
                       typed ? tr("Type whom to call") : tr("Call %1").arg(m_situation.unitNames(m_users)));
    m_forms->setRefusal(several ? tr("Select one unit") : rights.whyNotCall(m_users, {.emergency = true}),
                        m_forms->accessibleName());
    m_listen->setRefusal(rights.whyNotListen(m_users), tr("Hear what goes on around the unit"));
    m_groups->setRefusal(rights.whyNotAssign(m_users), tr("See and change the groups that the unit has joined"));
}

void UnitActions::call(const QStringList& users, const command::Call& form, const QString& title)
{
    const auto dial = [this, form](const QString& user) {
        command::Call addressed = form;
        addressed.user = user;
        m_commander.send(addressed);
    };
    if (users.size() > 1)
        m_commander.send(command::AdHoc{users});
    else if (users.isEmpty())
        connect(presentAfresh<DialDialog>(window(), title, m_situation.user()), &DialDialog::chosen, this, dial);
    else
        dial(users.front());
}

void UnitActions::showForms()
{
    QMenu* menu = makeMenu("callMenu", this);
    const auto add = [&](const QString& name, const QString& text, const command::Call& form) {
        addChoice(
            menu, name, text, [this, users = m_users, form, text] { call(users, form, text); },
            Rights(m_situation).whyNotCall(m_users, form));
    };
    add("ring", tr("Ring"), {});
    add("automatic", tr("Answer automatically"), {.commencement = Commencement::Automatic});
    add("forced", tr("Force an answer"), {.commencement = Commencement::Forced});
    add("duplex", tr("Full duplex"), {.duplex = true});
    add("firstFloor", tr("Ask for the first floor"), {.askFloor = true});
    menu->addSeparator();
    add("emergencyCall", tr("Emergency private call"), {.emergency = true});
    if (m_situation.directoryRefused() && !m_users.isEmpty()) {
        menu->addSeparator();
        addChoice(
            menu, "someoneElse", tr("Call someone else…"), [this] { call({}, {}, tr("Private call")); },
            Rights(m_situation).whyNotCall({}));
    }
    popUpUnder(menu, m_forms);
}

void UnitActions::askToListen()
{
    const QString user = m_users.front();
    connect(presentAfresh<ListenDialog>(window(), m_situation, user), &ListenDialog::accepted, this,
            [this, user] { m_commander.send(command::Listen{user}); });
}

} // namespace wf::ui
