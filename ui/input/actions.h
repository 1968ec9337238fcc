#pragma once

#include <QCoreApplication>

#include <functional>
#include <vector>

class QMenu;
class QWidget;

namespace wf::ui {

class Commander;
class Situation;

// Something that the find field can do.
struct Action {
    QString key;
    QString name;
    std::function<void()> run;
    QString whyNot;
    bool ticked = false;
    bool weighty = false; // Enter alone is not enough: the user has to move to it first
};

// What the console's menu and controls offer at this moment. Whatever transmits, opens the microphone or silences an
// emergency is listed with the way to do it, and cannot be run.
class Actions {
    Q_DECLARE_TR_FUNCTIONS(wf::ui::Actions)

public:
    static std::vector<Action> of(QWidget* console, const Situation& situation, Commander& commander);

private:
    explicit Actions(QWidget* console) : m_console(console) {}

    void addMenu(const QMenu* menu, const std::shared_ptr<QMenu>& owner, const QString& heading, const QString& whyNot);
    void addButtons();
    void addTabs(const QString& bar, const QString& form);
    void addListening(const Situation& situation, Commander& commander);

    QWidget* m_console;
    std::vector<Action> m_actions;
};

} // namespace wf::ui
