#pragma once

#include "desk/station.h"

namespace wf::ui {

class MainWindow;

// A part of the console that brings its own dialogs, panels and stored choices. One is made for each sign-in, and
// destroyed after its station and before its window.
class Fitting {
public:
    virtual ~Fitting() = default;

    // Before the station is made.
    virtual void prepare(desk::Setup&) {}
    virtual void attach(MainWindow& window, desk::Station& station) = 0;
};

} // namespace wf::ui
