#pragma once

#include "support/rig.h"
#include "ui/console_rig.h"

namespace wf::test {

// Gives the window the real clock and the unit's events, those not yet taken too, and the unit the window's commands.
void connectWindow(ui::MainWindow& window, Unit& unit);

// The real widgets, signed in to a real server with the radios a and b on it.
struct LiveConsole {
    // `keys` are for siteText().
    explicit LiveConsole(const QString& keys = {}, const QString& id = "desk");

    // In the words that a screen reader would say.
    void shows(const QString& words, const QString& view = "tiles", Where where = Where::current()) const;
    void reads(const QString& name, const QString& words, Where where = Where::current()) const;

    // Waits until the key can be pressed.
    void hold(const QString& key, Where where = Where::current()) const;
    void letGo(const QString& key) const;
    void click(const QString& key, Where where = Where::current()) const;
    void clickRow(const char* name, int row) const;
    // From the menu of the group fire.
    void chooseOnTile(const QString& choice) const;
    void choose(const QString& button, const QString& choice) const;
    // Holds the big key for a whole phrase, and gives the phrase.
    Phrase speak();

    Rig rig;
    Unit& a;
    Unit& b;
    Unit& self;
    ConsoleRig ui;
};

} // namespace wf::test
