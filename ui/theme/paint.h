#pragma once

#include "ui/theme/theme.h"

#include <QPainter>

namespace wf::ui {

// The icons of resources/icons.
enum class Glyph {
    None,
    Bolt,
    Broadcast,
    Check,
    Close,
    Dot,
    Emergency,
    Group,
    Menu,
    Microphone,
    More,
    Muted,
    Offline,
    Patch,
    Peril,
    Person,
    Refused,
    Replay,
    Ring,
    Speaker,
    Waiting,
};

// A state is always told three ways, so that it never rests on colour alone.
struct Status {
    QString word;
    Glyph shape = Glyph::None;
    Ink ink = Ink::Dim;
    bool operator==(const Status&) const = default;
};

// The strokes that widgets and delegates share.
namespace paint {

void box(QPainter& painter, const QRect& rect, int radius, const QColor& fill, const QColor& edge = Qt::transparent,
         int edgeWidth = 1);
void dashedEdge(QPainter& painter, const QRect& rect, int radius, Ink ink);

// One line of plain text, shortened to fit. Returns the width that it took.
int text(QPainter& painter, const QRect& rect, const QString& words, const QFont& font, Ink ink,
         Qt::Alignment side = Qt::AlignLeft);
int textWidth(const QString& words, const QFont& font);

// In the largest square at the centre of `rect`.
void shape(QPainter& painter, const QRect& rect, Glyph shape, Ink ink);

// A shape and its word. Returns the width that they took.
int status(QPainter& painter, const QRect& rect, const Status& status, const QFont& font,
           Qt::Alignment side = Qt::AlignLeft);
int statusWidth(const Status& status, const QFont& font);

void meter(QPainter& painter, const QRect& rect, float level, Ink ink);

} // namespace paint
} // namespace wf::ui
