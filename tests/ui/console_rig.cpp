#include "ui/console_rig.h"

#include "base/overloaded.h"
#include "ui/models/wording.h"
#include "ui/panels/floor_list.h"
#include "ui/translations.h"

#include <QAbstractItemModelTester>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QRadioButton>
#include <QSlider>
#include <QTabBar>

namespace wf::test {
namespace {

QString describeCommand(const desk::Command& command)
{
    const auto id = ui::Wording::nameIn;
    const auto key = [](command::Key held) { return held == command::Key::Pointer ? "pointer" : "keyboard"; };
    const auto onOff = [](bool on) { return on ? "on" : "off"; };
    const auto ids = [&](QStringList uris) {
        std::ranges::transform(uris, uris.begin(), id);
        return uris.join(' ');
    };
    using Words = QStringList;
    Words words = command.visit(Overloaded{
        [&](const command::Press& c) -> Words {
            return {std::array{"press", "preempt", "over"}[static_cast<int>(c.kind)], id(c.group), key(c.key)};
        },
        [&](const command::Release& c) -> Words {
            return {"release", key(c.key)};
        },
        [&](const command::Broadcast& c) -> Words {
            return {"broadcast", id(c.group), key(c.key)};
        },
        [&](const command::AllCall& c) -> Words {
            return {"allcall", key(c.key)};
        },
        [&](const command::Select& c) -> Words {
            return {"select", ids(c.groups)};
        },
        [&](const command::Stop&) -> Words { return {"stop"}; },
        [&](const command::Join& c) -> Words {
            return {"join", c.group};
        },
        [&](const command::Leave& c) -> Words {
            return {"leave", id(c.group)};
        },
        [&](const command::Say& c) -> Words {
            return {"say", c.file, id(c.group)};
        },
        [&](const command::Queue& c) -> Words {
            return {"queue", id(c.group)};
        },
        [&](const command::AskPosition& c) -> Words {
            return {"position", id(c.group)};
        },
        [&](const command::Emergency& c) -> Words {
            return {"emergency", id(c.group), onOff(c.on)};
        },
        [&](const command::Peril& c) -> Words {
            return {"peril", id(c.group), onOff(c.on)};
        },
        [&](const command::Mute& c) -> Words {
            return {"mute", id(c.group), onOff(c.on)};
        },
        [&](const command::Pause& c) -> Words {
            return {"pause", id(c.group), onOff(c.on)};
        },
        [&](const command::Volume& c) -> Words {
            return {"volume", id(c.group), QString::number(c.volume)};
        },
        [&](const command::Acknowledge& c) -> Words {
            return {"acknowledge", id(c.user)};
        },
        [&](const command::Clear& c) -> Words {
            return {"clear", id(c.user), c.verdict == wire::Verdict::Real ? "real" : "false", c.note};
        },
        [&](const command::Cutoff& c) -> Words {
            return {"cutoff", id(c.group), id(c.user)};
        },
        [&](const command::Dequeue& c) -> Words {
            return {"dequeue", id(c.group), id(c.user)};
        },
        [&](const command::Alias& c) -> Words {
            return {"alias", id(c.alias)};
        },
        [&](const command::Privacy& c) -> Words {
            return {"privacy", onOff(c.on)};
        },
        [&](const command::Alert& c) -> Words {
            return {"alert", id(c.group), onOff(c.on)};
        },
        [&](const command::Call& c) -> Words {
            return {"call",
                    id(c.user),
                    std::array{"", "auto", "force"}[static_cast<int>(c.commencement)],
                    c.duplex ? "duplex" : "",
                    c.emergency ? "emergency" : "",
                    c.askFloor ? "floor" : ""};
        },
        [&](const command::AdHoc& c) -> Words {
            return {"adhoc", ids(c.users)};
        },
        [&](const command::Listen& c) -> Words {
            return {"listen", id(c.user), c.local ? "local" : ""};
        },
        [&](const command::Answer&) -> Words { return {"answer"}; },
        [&](const command::Decline&) -> Words { return {"decline"}; },
        [&](const command::Hangup&) -> Words { return {"hangup"}; },
        [&](const command::Patch& c) -> Words {
            return {"patch", ids(c.groups)};
        },
        [&](const command::Unpatch& c) -> Words {
            return {"unpatch", id(c.group)};
        },
        [&](const command::Assign& c) -> Words {
            return {"assign", id(c.user), id(c.group), onOff(c.on)};
        },
        [&](const command::AskGroups& c) -> Words {
            return {"groups", id(c.user)};
        },
        [&](const command::Designate& c) -> Words {
            return {"designate", onOff(c.on)};
        },
        [&](const command::Tone& c) -> Words {
            return {"tone", QString::number(static_cast<int>(c.tone) + 1), id(c.group)};
        },
        [&](const command::Marker& c) -> Words {
            return {"marker", id(c.group), onOff(c.on)};
        },
        [&](const command::Replay& c) -> Words {
            return {"replay", c.entry ? QString::number(static_cast<qint64>(*c.entry)) : id(c.group)};
        },
        [&](const command::CatchUp&) -> Words { return {"catchup"}; },
        [&](const command::Dismiss&) -> Words { return {"dismiss"}; },
        [&](const command::Export& c) -> Words {
            return {"export", c.format == journal::ExportFormat::Csv ? "csv" : "recordings"};
        },
        [&](const command::CancelExport&) -> Words { return {"cancelexport"}; },
        [&](const command::Retain& c) -> Words {
            return {"retain", QString::number(c.retention.age.count()), QString::number(c.retention.megabytes)};
        },
        [](const auto&) -> Words { return {"unexpected"}; },
    });
    words.removeAll(QString());
    return words.join(' ');
}

// Each suite has an application of its own, which must be dressed before a window is made.
QString dressedFor(const QString& user)
{
    if (qApp->styleSheet().isEmpty()) {
        ui::installTranslations();
        ui::applyTheme(ui::Theme::Dark);
    }
    return user;
}

bool isControl(const QWidget* widget)
{
    const QWidget* parent = widget->parentWidget();
    if (qobject_cast<const QAbstractSpinBox*>(parent) || qobject_cast<const QComboBox*>(parent) ||
        qobject_cast<const QTabBar*>(parent) || qobject_cast<const QHeaderView*>(widget))
        return false;
    return (widget->focusPolicy() & Qt::TabFocus) != 0
               ? !widget->focusProxy()
               : qobject_cast<const QAbstractButton*>(widget) || qobject_cast<const QAbstractItemView*>(widget) ||
                     qobject_cast<const QLineEdit*>(widget) || qobject_cast<const QComboBox*>(widget) ||
                     qobject_cast<const QAbstractSpinBox*>(widget) || qobject_cast<const QTabBar*>(widget) ||
                     qobject_cast<const QSlider*>(widget);
}

} // namespace

ConsoleRig::ConsoleRig(const std::optional<wire::Directory>& site, const QString& user) : window(dressedFor(user))
{
    QList<QAbstractItemModel*> models = window.findChildren<QAbstractItemModel*>();
    models << find<QAbstractItemView>("activity")->model();
    // The tester would fetch every page of the log at once.
    models.removeAll(find<QAbstractItemView>("log")->model());
    for (QAbstractItemModel* model : models)
        new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::QtTest, model);
    QObject::connect(&window, &ui::MainWindow::commanded, &window, [this](const desk::Command& command) {
        if (const auto* wanted = command.as<command::Export>())
            exports.push_back(*wanted);
        if (const auto* search = command.as<command::Search>())
            searches.push_back(*search);
        else
            m_sent << describeCommand(command);
    });
    window.setClock(scene::now);
    window.resize(ui::px(1366), ui::px(768));
    window.show();
    activate(&window);
    if (site)
        scene::signIn(window, *site);
    apply({});
}

void ConsoleRig::apply(const std::vector<desk::Event>& events)
{
    for (const desk::Event& event : events)
        window.apply(event);
    // A change of size climbs one layout at each turn.
    for (int turn = 0; turn < 5; ++turn)
        QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

QString ConsoleRig::sent()
{
    return std::exchange(m_sent, {}).join("; ");
}

ui::Tile ConsoleRig::tile(const QString& id) const
{
    return ui::rowAt<ui::Tile>(tiles()->indexOf(scene::uri(id)));
}

QPoint ConsoleRig::pointOf(const QString& id, QRect ui::TileLayout::*part) const
{
    return (tiles()->partsOf(scene::uri(id)).*part).center();
}

QStringList ConsoleRig::rowsOf(const QString& view) const
{
    const QAbstractItemModel* model = find<QAbstractItemView>(view)->model();
    QStringList rows;
    for (int row = 0; row < model->rowCount(); ++row) {
        QStringList cells;
        for (int column = 1; column < model->columnCount(); ++column)
            cells << model->index(row, column).data().toString();
        rows << (cells.isEmpty() ? model->index(row, 0).data(Qt::AccessibleTextRole).toString()
                                 : ui::Wording::dotted(cells));
    }
    return rows;
}

QString ConsoleRig::textOf(const QString& objectName) const
{
    const QWidget* widget = find(objectName);
    return widget->isVisible() ? widget->property("text").toString() : QString();
}

void ConsoleRig::click(const QString& objectName) const
{
    QWidget* widget = find(objectName);
    QVERIFY2(widget->isVisible(), qPrintable(objectName));
    QTest::mouseClick(widget, Qt::LeftButton, {}, QPoint(8, widget->height() / 2));
}

void ConsoleRig::clickTile(const QString& id, QRect ui::TileLayout::*part, Qt::KeyboardModifiers modifiers) const
{
    QTest::mouseClick(tiles()->viewport(), Qt::LeftButton, modifiers, pointOf(id, part));
}

void ConsoleRig::clickUnit(const QString& id, Qt::KeyboardModifiers modifiers) const
{
    auto* list = find<QListView>("units");
    const QModelIndex index =
        list->model()->match(list->model()->index(0, 0), ui::KeyRole, scene::uri(id), 1, Qt::MatchExactly).value(0);
    QVERIFY2(index.isValid(), qPrintable(id));
    list->scrollTo(index);
    QTest::mouseClick(list->viewport(), Qt::LeftButton, modifiers, list->visualRect(index).center());
}

void ConsoleRig::clickRow(const QString& list, int row) const
{
    auto* view = find<ui::FloorList>(list);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->buttonOf(row).center());
}

void ConsoleRig::openTileMenu(const QString& id) const
{
    const QPoint point = pointOf(id, &ui::TileLayout::name);
    QContextMenuEvent event(QContextMenuEvent::Mouse, point, tiles()->viewport()->mapToGlobal(point));
    QApplication::sendEvent(tiles()->viewport(), &event);
}

void ConsoleRig::showTab(int tab) const
{
    auto* tabs = find<QTabBar>("recallTabs");
    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tab).center());
    QCoreApplication::processEvents();
}

void ConsoleRig::answer(const std::vector<journal::Entry>& entries)
{
    while (!searches.empty()) {
        for (const auto& [query, ticket] : std::exchange(searches, {})) {
            event::Found found{ticket};
            for (auto entry = entries.rbegin(); entry != entries.rend() && std::ssize(found.entries) < query.limit;
                 ++entry) {
                if ((!query.before || entry->id < *query.before) && (!query.from || entry->start >= *query.from) &&
                    (!query.to || entry->start < *query.to) &&
                    entry->userName.contains(query.words, Qt::CaseInsensitive))
                    found.entries.push_back(*entry);
            }
            window.apply(found);
        }
    }
    apply({});
}

QAction* ConsoleRig::choice(const QString& objectName)
{
    const QWidget* menu = QApplication::activePopupWidget();
    for (QAction* action : menu ? menu->actions() : QList<QAction*>()) {
        if (action->objectName() == objectName)
            return action;
    }
    qFatal("No open menu offers %s", qPrintable(objectName));
}

void ConsoleRig::choose(const QString& objectName)
{
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    menu->setActiveAction(choice(objectName));
    if (QApplication::activePopupWidget() == menu)
        QTest::keyClick(menu, Qt::Key_Return);
}

void ConsoleRig::activate(QWidget* window)
{
    QCoreApplication::processEvents();
    window->activateWindow();
    QVERIFY(QTest::qWaitFor([window] { return QApplication::activeWindow() == window; }, 60'000));
}

QStringList ConsoleRig::faultsOfReach(QWidget* window)
{
    activate(window);
    window->setFocus();
    QStringList faults;
    const auto blame = [&](const QWidget* widget, const char* fault) {
        faults << QString("%1 '%2' %3").arg(widget->metaObject()->className(), widget->objectName(), fault);
    };
    QWidgetList reached;
    for (QTest::keyClick(focus(), Qt::Key_Tab); !reached.contains(focus());) {
        QWidget* stop = focus();
        reached << stop;
        const QImage focused = stop->grab().toImage();
        // A date takes a Tab for each of its parts.
        for (int press = 0; press < 8 && focus() == stop; ++press)
            QTest::keyClick(stop, Qt::Key_Tab);
        if (focus() != stop && stop->grab().toImage() == focused)
            blame(stop, "does not show the focus");
    }
    for (QWidget* widget : window->findChildren<QWidget*>()) {
        if (widget->window() != window || !widget->isVisible() || !isControl(widget))
            continue;
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        if (widget->accessibleName().isEmpty() && (!button || button->text().isEmpty()))
            blame(widget, "has no name");
        // Ctrl+K leads to the find field, and the arrows to a radio button's neighbours.
        const bool otherwise = widget->objectName() == "find" ||
                               (qobject_cast<QRadioButton*>(widget) && std::ranges::any_of(reached, [](QWidget* stop) {
                                    return qobject_cast<QRadioButton*>(stop) != nullptr;
                                }));
        if (widget->isEnabled() && !reached.contains(widget) && !otherwise)
            blame(widget, "is not reached");
    }
    return faults;
}

QWidget* ConsoleRig::focus()
{
    if (QWidget* menu = QApplication::activePopupWidget())
        return menu;
    return QApplication::focusWidget() ? QApplication::focusWidget() : QApplication::activeWindow();
}

} // namespace wf::test
