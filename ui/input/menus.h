#pragma once

#include <QMenu>

#include <functional>
#include <memory>

class QAbstractButton;

namespace wf::ui {

// A menu for one showing with popup(), which does not wait as exec() does. It deletes itself.
QMenu* makeMenu(const QString& objectName, QWidget* parent);

// The text is plain. With `whyNot`, the choice is disabled and its tooltip says why.
QAction* addChoice(QMenu* menu, const QString& objectName, const QString& text, const std::function<void()>& chosen,
                   const QString& whyNot = {});

void tickChoice(QAction* choice, bool ticked);

// Under a button, with their right edges in line, or else their left ones to stay within the window.
void popUpUnder(QMenu* menu, const QWidget* button);

// The menu that a click on the button would pop up under it, without showing it. Null if there is none.
std::shared_ptr<QMenu> unopenedMenuOf(QAbstractButton* button);

} // namespace wf::ui
