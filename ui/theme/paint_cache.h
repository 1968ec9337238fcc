#pragma once

#include <QPainter>
#include <QStaticText>

#include <optional>

// Shaping text and smoothing edges cost far more than drawing them, and the window draws the same ones over and over.
// For the GUI thread only.
namespace wf::ui::paint {

struct ShapedLine {
    QStaticText text;
    int width = 0;
    qreal height = 0;
};

// Shortened to `room`, if that is given. It lasts until the next call.
const ShapedLine& shapedLine(const QString& words, const QFont& font, std::optional<int> room = {});

struct BoxLook {
    QSize size;
    int radius = 0;
    QRgb fill = 0;
    QRgb edge = 0;
    int edgeWidth = 0;
    Qt::PenStyle edgeStyle = Qt::SolidLine;
    bool operator==(const BoxLook&) const = default;
};

void drawBox(QPainter& painter, QPoint corner, const BoxLook& look);

} // namespace wf::ui::paint
