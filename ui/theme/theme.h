#pragma once

#include <QColor>
#include <QFont>
#include <QSize>

namespace wf::ui {

enum class Theme { Dark, Light };

// Sets the application's style, font and colours. Call it before making a window, and again to switch.
void applyTheme(Theme theme);
Theme currentTheme();

// What a colour is for. The colours themselves are in theme.cpp and nowhere else.
enum class Ink {
    Window,
    Panel,
    Card,
    Field,
    Raised,
    Line,
    Text,
    Dim,
    Faint, // disabled
    Accent,
    AccentWash,
    Receive,
    ReceiveWash,
    Wait,
    WaitWash,
    Amber, // as a fill, where Wait would be brown in the light theme
    OnAmber,
    Transmit,
    TransmitWash,
    Peril,
    PerilWash,
    Broadcast,
    BroadcastWash,
    OnSignal, // on a fill of Accent, Transmit, Peril or Broadcast
    Alarm,
    AlarmWash,
    AlarmText,
    OnAlarm,
};

QColor colour(Ink ink);

// Lengths are written for a 1366x768 screen, and grow on a large one that the desktop does not scale itself.
// The zoom follows the smallest screen unless it is set, which must happen before applyTheme().
double zoomFor(QSize screen);
void setZoom(double zoom);
int px(double length);

QFont textFont(double size, QFont::Weight weight = QFont::Normal);

} // namespace wf::ui
