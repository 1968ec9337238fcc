#include "lists/console_session.h"

#include "ui/main_window.h"

#include <QAbstractItemView>
#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace wf::test {

ConsoleSession::ConsoleSession(const QString& dataFolder)
    : settings(dataFolder),
      m_control(dataFolder),
      m_console({.dataFolder = dataFolder, .client = {.audio = client::Audio::None}}, settings, m_control)
{
    // The keychain of whoever runs the tests stays out of it.
    qunsetenv("DBUS_SESSION_BUS_ADDRESS");
    qunsetenv("XDG_RUNTIME_DIR");
    m_console.start(settings.lastProfile(), {}, app::Console::OnFailure::Ask);
}

QWidget* ConsoleSession::shown(const QString& path)
{
    for (QWidget* widget : QApplication::allWidgets()) {
        if (widget->isVisible() && widget->objectName() == path.section('/', -1) &&
            (!path.contains('/') || widget->window()->objectName() == path.section('/', 0, 0)))
            return widget;
    }
    return nullptr;
}

void ConsoleSession::click(const QString& path, Where where)
{
    QWidget* widget = find(path, where);
    QTest::mouseClick(widget, Qt::LeftButton, {}, {8, widget->height() / 2});
}

void ConsoleSession::type(const QString& path, const QString& text, Where where)
{
    auto* field = find<QLineEdit>(path, where);
    field->selectAll();
    field->insert(text);
}

void ConsoleSession::choose(const QString& path, int index, Where where)
{
    auto* choice = find<QComboBox>(path, where);
    for (int step = 0; step < choice->count() && choice->currentIndex() != index; ++step)
        QTest::keyClick(choice, choice->currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
    QCOMPARE(choice->currentIndex(), index);
}

void ConsoleSession::trigger(const QString& action)
{
    for (QAction* one : find("console")->actions()) {
        if (one->objectName() == action)
            return one->trigger();
    }
    QFAIL(qPrintable("The menu has no " + action));
}

QStringList ConsoleSession::rowsOf(const QString& path, Where where)
{
    const QAbstractItemModel* model = find<QAbstractItemView>(path, where)->model();
    QStringList rows;
    for (int row = 0; row < model->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < model->columnCount(); ++column) {
            const QModelIndex cell = model->index(row, column);
            const QVariant spoken = cell.data(Qt::AccessibleTextRole);
            cells << (spoken.isValid() ? spoken : cell.data()).toString();
        }
        rows << cells.join('|');
    }
    return rows;
}

QString ConsoleSession::textOf(const QString& path, Where where)
{
    return find(path, where)->property("text").toString();
}

void ConsoleSession::signIn(const QString& server, const QString& user, const QString& password)
{
    type("signInWindow/server", server);
    type("signInWindow/user", user);
    type("signInWindow/password", password);
    click("signInWindow/signIn");
}

void ConsoleSession::signOut()
{
    emit find<ui::MainWindow>("console")->signOutRequested();
    find("signInWindow");
}

void ConsoleSession::look(const QString& path, const QString& name)
{
    QCoreApplication::processEvents();
    QWidget* window = find(path);
    QVERIFY2(window->width() <= 1366 && window->height() <= 700, qPrintable(name));
    const QString folder = qEnvironmentVariable("WATCHFLOOR_SCREENSHOTS");
    if (folder.isEmpty())
        return;
    for (const ui::Theme theme : {ui::Theme::Light, ui::Theme::Dark}) {
        ui::applyTheme(theme);
        QCoreApplication::processEvents();
        QVERIFY(window->grab().save(folder + '/' + name + (theme == ui::Theme::Dark ? "-dark.png" : "-light.png")));
    }
}

} // namespace wf::test
