#include "ui/theme/paint.h"

#include "ui/theme/paint_cache.h"

#include <QLoggingCategory>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace wf::ui::paint {
namespace {

// Tells a translator which words have no room.
Q_LOGGING_CATEGORY(shortenedLog, "watchfloor.shortened", QtWarningMsg)

constexpr std::array iconNames{"",      "bolt",   "broadcast",  "check",  "close", "dot",     "emergency",
                               "group", "menu",   "microphone", "more",   "muted", "offline", "patch",
                               "peril", "person", "refused",    "replay", "ring",  "speaker", "waiting"};
static_assert(iconNames.size() == static_cast<std::size_t>(Glyph::Waiting) + 1);

QPixmap tintedIcon(Glyph shape, int side, const QColor& tint)
{
    const char* name = iconNames[static_cast<std::size_t>(shape)];
    const QString key = name + QString::number(qint64{side} << 32 | tint.rgb());
    QPixmap pixmap;
    if (QPixmapCache::find(key, &pixmap))
        return pixmap;
    pixmap = QPixmap(side, side);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    QSvgRenderer(QString(":/icons/%1.svg").arg(name)).render(&painter);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(pixmap.rect(), tint);
    painter.end();
    QPixmapCache::insert(key, pixmap);
    return pixmap;
}

// The shape and the gap after it.
int indentOf(const Status& status, const QFont& font)
{
    if (status.shape == Glyph::None)
        return 0;
    return status.word.isEmpty() ? font.pixelSize() : font.pixelSize() * 3 / 2;
}

} // namespace

void box(QPainter& painter, const QRect& rect, int radius, const QColor& fill, const QColor& edge, int edgeWidth)
{
    if (fill.alpha() > 0 || edge.alpha() > 0)
        drawBox(painter, rect.topLeft(), {rect.size(), radius, fill.rgba(), edge.rgba(), edgeWidth});
}

void dashedEdge(QPainter& painter, const QRect& rect, int radius, Ink ink)
{
    drawBox(painter, rect.topLeft(), {rect.size(), radius, 0, colour(ink).rgba(), 1, Qt::DashLine});
}

int textWidth(const QString& words, const QFont& font)
{
    return words.isEmpty() ? 0 : shapedLine(words, font).width;
}

int text(QPainter& painter, const QRect& rect, const QString& words, const QFont& font, Ink ink, Qt::Alignment side)
{
    if (words.isEmpty() || rect.width() <= 0)
        return 0;
    const ShapedLine* line = &shapedLine(words, font);
    if (line->width > rect.width()) {
        qCDebug(shortenedLog).noquote() << words;
        line = &shapedLine(words, font, rect.width());
    }
    const int spare = rect.width() - line->width;
    const int indent = side.testFlag(Qt::AlignRight) ? spare : side.testFlag(Qt::AlignHCenter) ? spare / 2 : 0;
    painter.setFont(font);
    painter.setPen(colour(ink));
    painter.drawStaticText(QPointF(rect.x() + indent, rect.y() + (rect.height() - line->height) / 2), line->text);
    return line->width;
}

void shape(QPainter& painter, const QRect& rect, Glyph shape, Ink ink)
{
    const int side = std::min(rect.width(), rect.height());
    if (shape == Glyph::None || side <= 0)
        return;
    const QRect square(rect.x() + (rect.width() - side) / 2, rect.y() + (rect.height() - side) / 2, side, side);
    painter.drawPixmap(square, tintedIcon(shape, qRound(side * painter.device()->devicePixelRatioF()), colour(ink)));
}

int statusWidth(const Status& status, const QFont& font)
{
    return indentOf(status, font) + textWidth(status.word, font);
}

int status(QPainter& painter, const QRect& rect, const Status& status, const QFont& font, Qt::Alignment side)
{
    const int width = std::min(statusWidth(status, font), rect.width());
    const int spare = rect.width() - width;
    const int left = rect.x() + (side == Qt::AlignRight ? spare : side == Qt::AlignHCenter ? spare / 2 : 0);
    const int indent = indentOf(status, font);
    shape(painter, QRect(left, rect.y(), font.pixelSize(), rect.height()), status.shape, status.ink);
    text(painter, QRect(left + indent, rect.y(), width - indent, rect.height()), status.word, font, status.ink);
    return width;
}

void meter(QPainter& painter, const QRect& rect, float level, Ink ink)
{
    QColor track = colour(Ink::Dim);
    track.setAlpha(50);
    box(painter, rect, rect.height() / 2, track);
    if (level > 0) {
        const int width = qRound(static_cast<float>(rect.width()) * std::min(level, 1.0F));
        box(painter, QRect(rect.topLeft(), QSize(width, rect.height())), rect.height() / 2, colour(ink));
    }
}

} // namespace wf::ui::paint
