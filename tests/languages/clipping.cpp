#include "languages/clipping.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QLoggingCategory>
#include <QRadioButton>
#include <QStyle>
#include <QTreeView>

namespace wf::test {
namespace {

// The theme's labels, buttons, tiles and rows all write through paint::text(), which logs what it shortens.
QStringList shortenedIn(QWidget* window)
{
    static QStringList shortened;
    QLoggingCategory::setFilterRules("watchfloor.shortened.debug=true");
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& words) { shortened << words; });
    window->grab();
    qInstallMessageHandler(usual);
    QLoggingCategory::setFilterRules({});
    return std::exchange(shortened, {});
}

QStringList crampedIn(const QTreeView* table)
{
    QStringList cramped;
    const QAbstractItemModel* model = table->model();
    for (int column = 0; column < model->columnCount(); ++column) {
        const int width = table->columnWidth(column);
        const QString title = model->headerData(column, Qt::Horizontal).toString();
        if (width > 0 && !table->isHeaderHidden() && table->header()->sectionSizeHint(column) > width)
            cramped << title;
        for (int row = 0; width > 0 && row < model->rowCount(); ++row) {
            const QString cell = model->index(row, column).data().toString();
            if (table->fontMetrics().horizontalAdvance(cell) + 6 > width)
                cramped << cell;
        }
    }
    if (table->header()->length() > table->viewport()->width())
        cramped << "the columns of " + table->objectName();
    return cramped;
}

// Those of Qt's own widgets, and of labels that wrap.
QStringList crampedIn(const QWidget* widget)
{
    const QFontMetrics metrics = widget->fontMetrics();
    if (const auto* label = qobject_cast<const QLabel*>(widget); label && label->wordWrap()) {
        const QRect needed = metrics.boundingRect(label->rect(), Qt::TextWordWrap, label->text());
        if (needed.height() > label->height() || needed.width() > label->width())
            return {label->text()};
    } else if (const auto* field = qobject_cast<const QLineEdit*>(widget); field && field->text().isEmpty()) {
        if (metrics.horizontalAdvance(field->placeholderText()) + 22 > field->width())
            return {field->placeholderText()};
    } else if (const auto* choice = qobject_cast<const QComboBox*>(widget)) {
        for (int item = 0; item < choice->count(); ++item) {
            if (metrics.horizontalAdvance(choice->itemText(item)) + 32 > choice->width())
                return {choice->itemText(item)};
        }
    } else if (qobject_cast<const QCheckBox*>(widget) || qobject_cast<const QRadioButton*>(widget)) {
        if (widget->sizeHint().width() > widget->width())
            return {widget->property("text").toString()};
    } else if (const auto* table = qobject_cast<const QTreeView*>(widget)) {
        return crampedIn(table);
    }
    return {};
}

QString nameOf(const QWidget* widget)
{
    return QString("%1 '%2' %3")
        .arg(widget->metaObject()->className(), widget->objectName(), widget->property("text").toString());
}

} // namespace

QStringList faultsOfFit(QWidget* window)
{
    QStringList faults;
    for (const QString& words : shortenedIn(window))
        faults << "shortened: " + words;
    QWidgetList texts;
    for (QWidget* widget : window->findChildren<QWidget*>()) {
        if (widget->window() != window || !widget->isVisible())
            continue;
        for (const QString& words : crampedIn(widget))
            faults << "no room: " + words;
        if (qobject_cast<QAbstractButton*>(widget) || !widget->property("text").toString().isEmpty())
            texts << widget;
    }
    const auto placeOf = [window](const QWidget* widget) {
        return QRect(widget->mapTo(window, QPoint()), widget->size());
    };
    for (const QWidget* widget : texts) {
        if (widget->width() == 0 || widget->visibleRegion().boundingRect() != widget->rect())
            faults << "cut off: " + nameOf(widget);
        for (const QWidget* other : texts.mid(texts.indexOf(widget) + 1)) {
            if (!widget->isAncestorOf(other) && placeOf(widget).intersects(placeOf(other)))
                faults << "overlap: " + nameOf(widget) + " and " + nameOf(other);
        }
    }
    faults.removeDuplicates();
    return faults;
}

} // namespace wf::test
