#include "ui/input/menus.h"

#include "ui/theme/controls.h"

namespace wf::ui {

QMenu* makeMenu(const QString& objectName, QWidget* parent)
{
    auto* menu = new QMenu(parent);
    menu->setObjectName(objectName);
    menu->setToolTipsVisible(true);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return menu;
}

QAction* addChoice(QMenu* menu, const QString& objectName, const QString& text, const std::function<void()>& chosen,
                   const QString& whyNot)
{
    QAction* choice = menu->addAction(plainMenuText(text));
    choice->setObjectName(objectName);
    choice->setEnabled(whyNot.isEmpty());
    choice->setToolTip(plainTip(whyNot));
    QObject::connect(choice, &QAction::triggered, menu, chosen);
    return choice;
}

void tickChoice(QAction* choice, bool ticked)
{
    choice->setCheckable(true);
    choice->setChecked(ticked);
}

void popUpUnder(QMenu* menu, const QWidget* button)
{
    menu->popup(button->mapToGlobal(QPoint(button->width() - menu->sizeHint().width(), button->height() + px(4))));
}

} // namespace wf::ui
