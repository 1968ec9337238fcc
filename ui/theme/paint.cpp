#include "ui/theme/paint.h"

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
    const QString file = QString(":/icons/%1.svg").arg(iconNames[static_cast<std::size_t>(shape)]);
    const QString key = file + QString::number(side) + tint.name();
    QPixmap pixmap;
    if (QPixmapCache::find(key, &pixmap))
        return pixmap;
    pixmap = QPixmap(side, side);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    QSvgRenderer(file).render(&painter);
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
    const bool edged = edge.alpha() > 0;
    const double inset = edged ? edgeWidth / 2.0 : 0;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edged ? QPen(edge, edgeWidth) : QPen(Qt::NoPen));
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(rect).adjusted(inset, inset, -inset, -inset), radius, radius);
}

int text(QPainter& painter, const QRect& rect, const QString& words, const QFont& font, Ink ink, Qt::Alignment side)
{
    if (words.isEmpty() || rect.width() <= 0)
        return 0;
    const QFontMetrics metrics(font);
    const bool fits = metrics.horizontalAdvance(words) <= rect.width();
    if (!fits)
        qCDebug(shortenedLog).noquote() << words;
    const QString shown = fits ? words : metrics.elidedText(words, Qt::ElideRight, rect.width());
    painter.setFont(font);
    painter.setPen(colour(ink));
    painter.drawText(rect, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip, shown);
    return metrics.horizontalAdvance(shown);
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
    return indentOf(status, font) + QFontMetrics(font).horizontalAdvance(status.word);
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
