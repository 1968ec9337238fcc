#pragma once

#include "desk/command.h"
#include "ui/theme/controls.h"

namespace wf::ui {

class Commander;
class Situation;

// What can be done with the selected units: call them, listen in, or change their groups.
class UnitActions : public QWidget {
    Q_OBJECT

public:
    UnitActions(const Situation& situation, Commander& commander);

    void setUnits(const QStringList& users);

private:
    void refresh();
    void call(const QStringList& users, const command::Call& form, const QString& title);
    void showForms();
    void askToListen();

    const Situation& m_situation;
    Commander& m_commander;
    QStringList m_users;
    Button* m_call;
    Button* m_forms;
    Button* m_listen;
    Button* m_groups;
};

} // namespace wf::ui
