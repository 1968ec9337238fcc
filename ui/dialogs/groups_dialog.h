#pragma once

#include "ui/dialogs/dialog.h"

#include <QMap>

class QCheckBox;
class QScrollArea;

namespace wf::ui {

class Commander;
class Situation;

// Another user's groups. A tick shows what the server has confirmed, and a click asks it for the opposite.
class GroupsDialog : public Dialog {
    Q_OBJECT

public:
    GroupsDialog(const Situation& situation, Commander& commander, const QString& user, QWidget* console);

private:
    void addTick(const QString& group);
    void learn(const QString& user, const QStringList& groups);
    void refresh();

    const Situation& m_situation;
    Commander& m_commander;
    QString m_user;
    std::optional<QStringList> m_joined;
    QMap<QString, QCheckBox*> m_ticks;
    Label* m_advice;
    QScrollArea* m_scroller;
    QBoxLayout* m_list = nullptr;
};

} // namespace wf::ui
