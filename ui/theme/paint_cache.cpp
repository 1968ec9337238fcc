#include "ui/theme/paint_cache.h"

#include <QCache>
#include <QCoreApplication>

namespace wf::ui::paint {
namespace {

constexpr int mostLines = 2000;
constexpr int mostBoxPixels = 1 << 20;
constexpr int largestKeptBox = mostBoxPixels / 8;

struct LineKey {
    QString words;
    QFont font;
    std::optional<int> room;
    bool operator==(const LineKey&) const = default;
};

std::size_t qHash(const LineKey& key, std::size_t seed)
{
    return qHashMulti(seed, key.words, key.room.value_or(0), key.font.pixelSize(), static_cast<int>(key.font.weight()));
}

struct BoxKey {
    BoxLook look;
    int scale = 1;
    bool operator==(const BoxKey&) const = default;
};

std::size_t qHash(const BoxKey& key, std::size_t seed)
{
    return qHashMulti(seed, key.look.size.width(), key.look.size.height(), key.look.fill, key.look.edge);
}

struct Kept {
    QCache<LineKey, ShapedLine> lines{mostLines};
    QCache<BoxKey, QPixmap> boxes{mostBoxPixels};
};

// Fonts and pixmaps must not outlive the application.
Kept& kept()
{
    static std::unique_ptr<Kept> one;
    if (!one) {
        one = std::make_unique<Kept>();
        qAddPostRoutine([] { one.reset(); });
    }
    return *one;
}

void strokeBox(QPainter& painter, QPoint corner, const BoxLook& look)
{
    const bool edged = qAlpha(look.edge) > 0;
    const double inset = edged ? look.edgeWidth / 2.0 : 0;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edged ? QPen(QColor::fromRgba(look.edge), look.edgeWidth, look.edgeStyle) : QPen(Qt::NoPen));
    painter.setBrush(QColor::fromRgba(look.fill));
    painter.drawRoundedRect(QRectF(corner, look.size).adjusted(inset, inset, -inset, -inset), look.radius, look.radius);
}

} // namespace

const ShapedLine& shapedLine(const QString& words, const QFont& font, std::optional<int> room)
{
    const LineKey key{words, font, room};
    if (const ShapedLine* known = kept().lines.object(key))
        return *known;
    const QFontMetrics metrics(font);
    const QString whole = QString(words).replace('\n', ' ').replace('\t', ' ');
    const QString shown = room ? metrics.elidedText(whole, Qt::ElideRight, *room) : whole;
    auto* line = new ShapedLine{
        .text = QStaticText(shown), .width = metrics.horizontalAdvance(shown), .height = QFontMetricsF(font).height()};
    line->text.setTextFormat(Qt::PlainText);
    kept().lines.insert(key, line);
    return *kept().lines.object(key);
}

void drawBox(QPainter& painter, QPoint corner, const BoxLook& look)
{
    // Between whole pixels a copy would be blurred.
    const qreal ratio = painter.deviceTransform().m11();
    const BoxKey key{look, qRound(ratio)};
    const QSize pixels = look.size * key.scale;
    const qsizetype area = qsizetype{pixels.width()} * pixels.height();
    if (ratio != key.scale || pixels.isEmpty() || area > largestKeptBox)
        return strokeBox(painter, corner, look);
    if (!kept().boxes.contains(key)) {
        auto* image = new QPixmap(pixels);
        image->setDevicePixelRatio(ratio);
        image->fill(Qt::transparent);
        QPainter apart(image);
        strokeBox(apart, {}, look);
        apart.end();
        kept().boxes.insert(key, image, area);
    }
    // What is drawn after a box is smoothed too.
    painter.setRenderHint(QPainter::Antialiasing);
    painter.drawPixmap(corner, *kept().boxes.object(key));
}

} // namespace wf::ui::paint
