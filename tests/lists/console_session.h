#pragma once

#include "app/console.h"
#include "support/process.h"

#include <QApplication>

namespace wf::test {

// The whole console, from the sign-in window on, used through its widgets. One at a time.
class ConsoleSession {
public:
    // Opens the last profile, as the program does with no arguments.
    explicit ConsoleSession(const QString& dataFolder);

    // Waits until one of that name is shown. A path such as "trustDialog/cancel" narrows it.
    template <class Widget = QWidget>
    static Widget* find(const QString& path, Where where = Where::current())
    {
        eventually([&] { return shown(path) != nullptr; }, path, where);
        auto* widget = dynamic_cast<Widget*>(shown(path));
        if (!widget)
            qFatal("Nothing is shown as %s, at line %u", qPrintable(path), where.line());
        return widget;
    }
    static QWidget* shown(const QString& path);
    static void click(const QString& path, Where where = Where::current());
    // In place of what the field holds.
    static void type(const QString& path, const QString& text, Where where = Where::current());
    // With the arrow keys.
    static void choose(const QString& path, int index, Where where = Where::current());
    static void trigger(const QString& action);
    // A row's cells are parted by bars.
    static QStringList rowsOf(const QString& path, Where where = Where::current());
    static QString textOf(const QString& path, Where where = Where::current());

    static void signIn(const QString& server, const QString& user, const QString& password = "secret");
    static void signOut();
    // Saves a picture of it if WATCHFLOOR_SCREENSHOTS names a folder, and fails if it would not fit a laptop.
    static void look(const QString& path, const QString& name);

    ui::Settings settings;

private:
    desk::ControlSocket m_control;
    app::Console m_console;
};

} // namespace wf::test
