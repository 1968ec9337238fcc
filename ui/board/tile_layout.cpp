#include "ui/board/tile_layout.h"

#include "ui/theme/theme.h"

#include <algorithm>

namespace wf::ui {
namespace {

// The cell in which the text has its plain size, and the smallest that is still readable.
constexpr QSize plainCell(272, 126);
constexpr QSize smallestCell(236, 112);
constexpr double largestScale = 1.35;

double scaleOf(QSize cell)
{
    return std::min(static_cast<double>(cell.width()) / px(plainCell.width()),
                    static_cast<double>(cell.height()) / px(plainCell.height()));
}

} // namespace

TileLayout::TileLayout(const QRect& cell)
    : scale(std::clamp(scaleOf(cell.size()), 0.9, largestScale)), card(cell.adjusted(px(4), px(4), -px(4), -px(4)))
{
    const auto scaled = [this](int length) { return px(length * scale); };
    const QRect inner = card.adjusted(scaled(11), scaled(11), -scaled(11), -scaled(6));
    const int foot = inner.bottom() + 1 - scaled(25);
    const int height = std::min(foot - scaled(5) - inner.top(), scaled(100));
    bolt = QRect(inner.left(), inner.top(), scaled(48), height);

    const int left = bolt.right() + scaled(12);
    const int width = inner.right() + 1 - left;
    meter = QRect(left, bolt.bottom() + 1 - scaled(4), width, scaled(4));
    const int lines = height - scaled(6);
    name = QRect(left, inner.top() - scaled(1), width, lines * 36 / 100);
    status = QRect(left, name.bottom() + 1, width, lines * 32 / 100);
    detail = QRect(left, status.bottom() + 1, width, lines * 32 / 100);

    // A narrow tile has room for Replay's shape, but not for its word.
    const int replayWidth = scaled(inner.width() >= scaled(235) ? 44 : 24);
    replay = QRect(inner.right() + 1 - replayWidth, foot, replayWidth, scaled(25));
    mute = QRect(replay.left() - scaled(63), foot, scaled(60), scaled(25));
    volume = QRect(mute.left() - scaled(46), foot, scaled(41), scaled(25));
    footer = QRect(inner.left(), foot, volume.left() - scaled(5) - inner.left(), scaled(25));
}

QSize TileLayout::cellFor(QSize space, int tiles)
{
    // A page of one or two tiles is laid out as for four, since more room would add nothing.
    const int count = std::max(tiles, 4);
    const int mostColumns = std::max(space.width() / px(smallestCell.width()), 1);
    QSize best;
    for (int columns = 1; columns <= mostColumns; ++columns) {
        const int rows = (count + columns - 1) / columns;
        const int width = space.width() / columns;
        const QSize cell(width, std::min(space.height() / rows, std::max(width * 3 / 5, px(plainCell.height()))));
        if (cell.height() >= px(smallestCell.height()) && (!best.isValid() || scaleOf(cell) > scaleOf(best)))
            best = cell;
    }
    return best.isValid() ? best : QSize(space.width() / mostColumns, px(smallestCell.height() + 4));
}

} // namespace wf::ui
