#include "ui/input/focus.h"

#include "ui/theme/paint.h"

#include <QAbstractScrollArea>
#include <QEvent>
#include <QLayout>
#include <QSlider>
#include <QTabBar>

namespace wf::ui {
namespace {

QWidgetList widgetsIn(const QLayout* layout)
{
    QWidgetList widgets;
    for (int at = 0; at < layout->count(); ++at) {
        QLayoutItem* item = layout->itemAt(at);
        if (item->widget())
            widgets << item->widget();
        else if (item->layout())
            widgets << widgetsIn(item->layout());
    }
    return widgets;
}

QWidgetList tabStopsIn(const QWidget* parent)
{
    QWidgetList children;
    if (parent->layout()) {
        children = widgetsIn(parent->layout());
    } else {
        children = parent->findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
        std::ranges::stable_sort(children, {}, [](const QWidget* child) { return std::pair(child->y(), child->x()); });
    }
    QWidgetList stops;
    for (QWidget* child : std::as_const(children)) {
        if (child->isHidden() || child->isWindow())
            continue;
        if ((child->focusPolicy() & Qt::TabFocus) != 0 && !child->focusProxy())
            stops << child;
        stops << tabStopsIn(child);
    }
    return stops;
}

class FocusRing : public QWidget {
public:
    explicit FocusRing(QWidget* around) : QWidget(around)
    {
        setObjectName("focusRing");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        around->installEventFilter(this);
        fit();
        show();
    }

protected:
    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() == QEvent::Resize) {
            fit();
        } else if (event->type() == QEvent::FocusOut && window()->focusWidget() != parentWidget()) {
            hide();
            deleteLater();
        }
        return false;
    }

    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        paint::box(painter, rect(), px(4), Qt::transparent, colour(Ink::Text));
    }

private:
    void fit()
    {
        setGeometry(parentWidget()->rect());
        setMask(QRegion(rect()) - QRegion(rect().adjusted(px(3), px(3), -px(3), -px(3))));
    }
};

} // namespace

void orderTabsByLayout(QWidget* window)
{
    const QWidgetList stops = tabStopsIn(window);
    for (qsizetype at = 1; at < stops.size(); ++at)
        QWidget::setTabOrder(stops[at - 1], stops[at]);
}

void ringWhileFocused(QWidget* widget)
{
    if (qobject_cast<QAbstractScrollArea*>(widget) || qobject_cast<QTabBar*>(widget) || qobject_cast<QSlider*>(widget))
        new FocusRing(widget);
}

} // namespace wf::ui
