#include "ui/input/menus.h"

#include "ui/theme/controls.h"

#include <QPointer>

namespace wf::ui {
namespace {

// Set while unopenedMenuOf() clicks its button.
QMenu** menuWanted = nullptr;

} // namespace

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
    if (menuWanted) {
        *menuWanted = menu;
        return;
    }
    QPoint corner = button->mapToGlobal(QPoint(button->width() - menu->sizeHint().width(), button->height() + px(4)));
    if (corner.x() < button->window()->geometry().left())
        corner.setX(button->mapToGlobal(QPoint()).x());
    menu->popup(corner);
}

std::shared_ptr<QMenu> unopenedMenuOf(QAbstractButton* button)
{
    QMenu* menu = nullptr;
    menuWanted = &menu;
    if (button)
        button->click();
    menuWanted = nullptr;
    // Its parent may go first.
    return {menu, [alive = QPointer(menu)](QMenu*) {
                if (alive)
                    alive->deleteLater();
            }};
}

} // namespace wf::ui
