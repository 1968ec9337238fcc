#include "ui/theme/theme.h"

#include <QApplication>
#include <QIcon>
#include <QPalette>
#include <QScreen>
#include <QThread>

#include <cmath>
#include <map>

namespace wf::ui {
namespace {

struct Swatch {
    Ink ink;
    const char* name; // in the style sheet
    QRgb dark;
    QRgb light;
};

// clang-format off
constexpr std::array swatches{
    Swatch{Ink::Window,        "window",        0x0e1217, 0xdfe4ea},
    Swatch{Ink::Panel,         "panel",         0x161c24, 0xf4f6f9},
    Swatch{Ink::Card,          "card",          0x1d2630, 0xffffff},
    Swatch{Ink::Field,         "field",         0x0a0d11, 0xffffff},
    Swatch{Ink::Raised,        "raised",        0x2a3644, 0xe3e9f0},
    Swatch{Ink::Line,          "line",          0x2f3b49, 0xc6cfd9},
    Swatch{Ink::Text,          "text",          0xe9eef4, 0x141b24},
    Swatch{Ink::Dim,           "dim",           0x9caabb, 0x505e6f},
    Swatch{Ink::Faint,         "faint",         0x5d6b7b, 0x97a2af},
    Swatch{Ink::Accent,        "accent",        0x6cb2ff, 0x0b5fc4},
    Swatch{Ink::AccentWash,    "selection",     0x21374f, 0xd9e8fb},
    Swatch{Ink::Receive,       "receive",       0x3ecf8e, 0x087443},
    Swatch{Ink::ReceiveWash,   "receiveWash",   0x1f4d3c, 0xbfe6d2},
    Swatch{Ink::Wait,          "wait",          0xf5c242, 0x865c00},
    Swatch{Ink::WaitWash,      "waitWash",      0x352d16, 0xfff2c9},
    Swatch{Ink::Amber,         "amber",         0xf5c242, 0xf7bf2e},
    Swatch{Ink::OnAmber,       "onAmber",       0x0e1217, 0x141b24},
    Swatch{Ink::Transmit,      "transmit",      0xff6b5e, 0xc4261a},
    Swatch{Ink::TransmitWash,  "transmitWash",  0x5e302d, 0xe8c4ba},
    Swatch{Ink::Peril,         "peril",         0xff9a3d, 0xad4a00},
    Swatch{Ink::PerilWash,     "perilWash",     0x382614, 0xffe9d3},
    Swatch{Ink::Broadcast,     "broadcast",     0x6cb2ff, 0x0b5fc4},
    Swatch{Ink::BroadcastWash, "broadcastWash", 0x162e4d, 0xdeecff},
    Swatch{Ink::OnSignal,      "onSignal",      0x0e1217, 0xffffff},
    Swatch{Ink::Alarm,         "alarm",         0xc8202b, 0xc8202b},
    Swatch{Ink::AlarmWash,     "alarmWash",     0x4d141a, 0xffd6d4},
    Swatch{Ink::AlarmText,     "alarmText",     0xffb1aa, 0xa30f19},
    Swatch{Ink::OnAlarm,       "onAlarm",       0xffffff, 0xffffff},
};
// clang-format on

constexpr bool swatchesAreInOrder()
{
    for (std::size_t i = 0; i < swatches.size(); ++i) {
        if (static_cast<std::size_t>(swatches[i].ink) != i)
            return false;
    }
    return swatches.back().ink == Ink::OnAlarm;
}
static_assert(swatchesAreInOrder());

// For the few stock widgets that we do not paint ourselves. {name} is a colour, and {12} a zoomed length.
constexpr auto styleTemplate = R"(
QLineEdit { background: {field}; color: {text}; border: 1px solid {line}; border-radius: {6}; padding: {6} {8};
    selection-background-color: {accent}; selection-color: {onSignal}; }
QLineEdit:focus { border-color: {accent}; }
QLineEdit:disabled { color: {dim}; background: transparent; }
QComboBox, QAbstractSpinBox { background: {field}; color: {text}; border: 1px solid {line}; border-radius: {6};
    padding: {4} {8}; selection-background-color: {accent}; selection-color: {onSignal}; }
QComboBox:focus, QAbstractSpinBox:focus { border-color: {accent}; }
QComboBox:disabled, QAbstractSpinBox:disabled, QCheckBox:disabled { color: {faint}; }
QComboBox::drop-down { border: none; width: {24}; }
QComboBox::down-arrow { image: url(:/icons/down.svg); width: {12}; height: {12}; }
QComboBox QAbstractItemView { background: {card}; }
QLineEdit#logSearch { padding: {4} {8}; }
QProgressBar { background: {raised}; border: none; border-radius: {2}; max-height: {6}; }
QProgressBar::chunk { background: {accent}; border-radius: {2}; }
QMenu { background: {card}; color: {text}; border: 1px solid {line}; padding: {4}; }
QMenu::item { padding: {6} {24} {6} {12}; border-radius: {4}; }
QMenu::item:selected { background: {selection}; }
QMenu::item:disabled { color: {faint}; }
QMenu::separator { height: 1px; background: {line}; margin: {4} {8}; }
QToolTip { background: {raised}; color: {text}; border: 1px solid {line}; padding: {4}; }
QCheckBox, QRadioButton { color: {text}; spacing: {8}; }
QCheckBox::indicator, QRadioButton::indicator { width: {12}; height: {12}; border: {2} solid {dim};
    background: {field}; }
QCheckBox::indicator { border-radius: {4}; }
QRadioButton::indicator { border-radius: {7}; }
QCheckBox::indicator:checked { image: url(:/icons/tick.svg); }
QCheckBox:focus, QRadioButton:focus { color: {accent}; outline: none; }
QRadioButton::indicator:checked { background: {accent}; border-color: {text}; }
QScrollBar:vertical { background: transparent; width: {12}; }
QScrollBar::handle:vertical { background: {faint}; border-radius: {2}; min-height: {24}; margin: {4}; }
QScrollBar::add-line, QScrollBar::sub-line { height: 0; width: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }
QAbstractItemView, QHeaderView, QSplitter::handle { background: transparent; border: none; }
QHeaderView::section { background: transparent; color: {dim}; border: none; border-bottom: 1px solid {line};
    padding: {4} {6}; }
)";

Theme themeInUse = Theme::Dark;
std::optional<double> zoomInUse;

QString themedStyleSheet()
{
    QString sheet = QString::fromLatin1(styleTemplate);
    for (const Swatch& swatch : swatches)
        sheet.replace(QString("{%1}").arg(swatch.name), colour(swatch.ink).name());
    for (const int length : {2, 4, 6, 7, 8, 12, 24})
        sheet.replace(QString("{%1}").arg(length), QString("%1px").arg(px(length)));
    return sheet;
}

QPalette themedPalette()
{
    QPalette palette(colour(Ink::Raised), colour(Ink::Window));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colour(Ink::Text));
        palette.setColor(QPalette::Disabled, role, colour(Ink::Faint));
    }
    palette.setColor(QPalette::Base, colour(Ink::Card));
    palette.setColor(QPalette::PlaceholderText, colour(Ink::Dim));
    palette.setColor(QPalette::Highlight, colour(Ink::Accent));
    palette.setColor(QPalette::HighlightedText, colour(Ink::OnSignal));
    return palette;
}

} // namespace

void applyTheme(Theme theme)
{
    themeInUse = theme;
    if (!zoomInUse) {
        for (const QScreen* screen : QApplication::screens())
            zoomInUse = std::min(zoomFor(screen->size()), zoomInUse.value_or(zoomFor(screen->size())));
    }
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle("Fusion");
        QApplication::setDesktopFileName("org.watchfloor.Console");
        QApplication::setWindowIcon(QIcon(":/icons/watchfloor.svg"));
    }
    QApplication::setFont(textFont(14));
    QApplication::setPalette(themedPalette());
    qApp->setStyleSheet(themedStyleSheet());
}

Theme currentTheme()
{
    return themeInUse;
}

QColor colour(Ink ink)
{
    const Swatch& swatch = swatches[static_cast<std::size_t>(ink)];
    return QColor(themeInUse == Theme::Dark ? swatch.dark : swatch.light);
}

double zoomFor(QSize screen)
{
    const double fit = std::min(screen.width() / 1700.0, screen.height() / 950.0);
    return std::clamp(std::floor(fit * 8) / 8, 1.0, 2.25);
}

void setZoom(double zoom)
{
    zoomInUse = zoom;
}

int px(double length)
{
    return qRound(length * zoomInUse.value_or(1));
}

QFont textFont(double size, QFont::Weight weight)
{
    const auto make = [&] {
        QFont font(QStringList{"Inter", "Noto Sans", "Segoe UI", "DejaVu Sans"}, -1, weight);
        font.setStyleHint(QFont::SansSerif);
        font.setPixelSize(px(size));
        return font;
    };
    if (!qApp || QThread::currentThread() != qApp->thread())
        return make();
    // Copies of one font share its engine, which a new one has to look up. None may outlive the application.
    static std::map<std::pair<int, QFont::Weight>, QFont> fonts;
    if (fonts.empty())
        qAddPostRoutine([] { fonts.clear(); });
    const std::pair key(px(size), weight);
    const auto known = fonts.find(key);
    return (known == fonts.end() ? fonts.emplace(key, make()).first : known)->second;
}

} // namespace wf::ui
