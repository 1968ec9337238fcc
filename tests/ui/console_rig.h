#pragma once

#include "ui/board/tile_view.h"
#include "ui/main_window.h"
#include "ui/models/tile_model.h"
#include "ui/scene.h"

#include <QApplication>
#include <QTest>

namespace wf::test {

// A shown, active window. Every model in it is under QAbstractItemModelTester, and its commands are kept as text.
class ConsoleRig {
public:
    // With no site, the window has been told nothing yet.
    explicit ConsoleRig(const std::optional<wire::Directory>& site = scene::directory(),
                        const QString& user = scene::uri("dispatch1"));

    template <class Widget = QWidget>
    Widget* find(const QString& objectName) const
    {
        auto* widget = window.findChild<Widget*>(objectName);
        if (!widget)
            qFatal("Nothing is called %s", qPrintable(objectName));
        return widget;
    }

    // Also lets the layouts catch up.
    void apply(const std::vector<desk::Event>& events);
    // The commands since the last call, such as "press fire1 pointer; release pointer".
    QString sent();

    ui::TileView* tiles() const { return find<ui::TileView>("tiles"); }
    ui::Tile tile(const QString& id) const;
    QPoint pointOf(const QString& id, QRect ui::TileLayout::*part) const;
    // What a screen reader would say of each row.
    QStringList rowsOf(const QString& view) const;
    QString textOf(const QString& objectName) const;

    void click(const QString& objectName) const;
    void clickTile(const QString& id, QRect ui::TileLayout::*part, Qt::KeyboardModifiers modifiers = {}) const;
    void clickUnit(const QString& id, Qt::KeyboardModifiers modifiers = {}) const;
    // The button of a row of "talkers" or "queue".
    void clickRow(const QString& list, int row) const;
    void openTileMenu(const QString& id) const;
    // Timeline, Log or Activity.
    void showTab(int tab) const;
    // Answers the searches so far, and those that follow from them, as a journal with these entries would.
    void answer(const std::vector<journal::Entry>& entries);
    // In the menu that is open.
    static QAction* choice(const QString& objectName);
    static void choose(const QString& objectName);
    // QTest::qWaitForWindowActive() is content when a dialog's parent is active.
    static void activate(QWidget* window);
    // Where the keyboard's keys go.
    static QWidget* focus();
    // Tabs through a window, and tells of each control that has no spoken name, is not reached or hides its focus.
    static QStringList faultsOfReach(QWidget* window);

    // Searches are kept apart, since the window makes them by itself.
    std::vector<command::Search> searches;
    std::vector<command::Export> exports;

private:
    QStringList m_sent;

public:
    ui::MainWindow window;
};

} // namespace wf::test
