#pragma once

#include <QRect>

namespace wf::ui {

// Where a tile's parts lie in its cell. Painting, the mouse and tests all ask here.
struct TileLayout {
    explicit TileLayout(const QRect& cell);

    // The cell that shows `tiles` largest in `space`, or the smallest readable one if they have to scroll.
    static QSize cellFor(QSize space, int tiles);

    double scale = 1; // of the text, which grows with the cell
    QRect card;
    QRect bolt;
    QRect name;
    QRect status;
    QRect detail;
    QRect meter;
    QRect footer;
    QRect volume;
    QRect mute;
    QRect replay;
};

} // namespace wf::ui
