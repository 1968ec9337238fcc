#include "ui/board/tile_delegate.h"

#include "ui/board/tile_layout.h"
#include "ui/models/tile_model.h"

#include <QListView>

namespace wf::ui {
namespace {

// A long word loses its shape, and then some of its size, before it loses letters.
void paintFooter(QPainter& painter, const TileLayout& at, Status footer)
{
    const QFont::Weight weight = footer.ink == Ink::Dim ? QFont::Normal : QFont::DemiBold;
    int size = 12;
    const auto fits = [&] {
        return paint::statusWidth(footer, textFont(size * at.scale, weight)) <= at.footer.width();
    };
    if (!fits())
        footer.shape = Glyph::None;
    while (!fits() && size > 9)
        --size;
    paint::status(painter, at.footer, footer, textFont(size * at.scale, weight));
}

Ink fillOf(const Tile& tile)
{
    if (!tile.condition)
        return Ink::Card;
    const Glyph shape = tile.condition->shape;
    return shape == Glyph::Emergency ? Ink::AlarmWash : shape == Glyph::Peril ? Ink::PerilWash : Ink::BroadcastWash;
}

} // namespace

float TileDelegate::levelOf(const QString& group) const
{
    const Group* known = m_situation.group(group);
    if (!known || !known->joined)
        return 0;
    const Call& call = known->call;
    if (call.turn == Turn::Transmitting)
        return call.microphone;
    return call.speakers.empty() ? 0 : std::ranges::max_element(call.speakers, {}, &Speaker::level)->level;
}

void TileDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const QRegion exposed = m_exposed & option.rect;
    if (exposed.isEmpty())
        return;
    const auto tile = rowAt<Tile>(index);
    const TileLayout at(option.rect);
    if (!tile.offline && at.meter.contains(exposed.boundingRect())) {
        painter->fillRect(at.meter, colour(fillOf(tile)));
        return paint::meter(*painter, at.meter, levelOf(tile.key), tile.status.ink);
    }
    painter->save();
    paintCard(*painter, at, tile);
    paintBolt(*painter, at, tile, index.row());
    paintWords(*painter, at, tile);
    paint::meter(*painter, at.meter, levelOf(tile.key), tile.status.ink);
    paintListening(*painter, at, tile);
    if (option.state.testFlag(QStyle::State_HasFocus))
        paint::box(*painter, at.card.adjusted(-2, -2, 2, 2), px(10), Qt::transparent, colour(Ink::Text), px(2));
    painter->restore();
}

QSize TileDelegate::sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const
{
    return static_cast<const QListView*>(parent())->gridSize();
}

void TileDelegate::paintCard(QPainter& painter, const TileLayout& at, const Tile& tile)
{
    Ink edge = Ink::Line;
    if (tile.condition)
        edge = tile.condition->shape == Glyph::Emergency ? Ink::Alarm : tile.condition->ink;
    const bool bold = tile.selected || edge == Ink::Alarm;
    paint::box(painter, at.card, px(8), colour(fillOf(tile)), colour(tile.selected ? Ink::Accent : edge),
               bold ? px(2.4) : 1);
    if (!tile.offline)
        return;
    QColor hatch = colour(Ink::Dim);
    hatch.setAlpha(22);
    painter.save();
    painter.setClipRect(at.card.adjusted(px(2), px(2), -px(2), -px(2)), Qt::IntersectClip);
    painter.setPen(QPen(hatch, px(4)));
    for (int x = at.card.left() - at.card.height(); x < at.card.right(); x += px(14))
        painter.drawLine(x, at.card.bottom(), x + at.card.height(), at.card.top());
    painter.restore();
}

void TileDelegate::paintBolt(QPainter& painter, const TileLayout& at, const Tile& tile, int position)
{
    Ink fill = Ink::Raised;
    Ink ink = tile.whyNotTalk.isEmpty() ? Ink::Text : Ink::Faint;
    if (tile.turn != Turn::None) {
        fill = tile.turn == Turn::Transmitting ? Ink::Transmit : Ink::Amber;
        ink = tile.turn == Turn::Transmitting ? Ink::OnSignal : Ink::OnAmber;
    }
    paint::box(painter, at.bolt, px(6), colour(fill));
    const int margin = at.bolt.width() / 5;
    paint::shape(painter, at.bolt.adjusted(margin, 0, -margin, 0), Glyph::Bolt, ink);
    // The key that selects it.
    if (position < 9) {
        const QRect corner(at.bolt.topLeft() + QPoint(px(5), px(2)), QSize(px(14 * at.scale), px(14 * at.scale)));
        paint::text(painter, corner, QString::number(position + 1), textFont(10 * at.scale, QFont::Medium),
                    ink == Ink::Text ? Ink::Dim : ink);
    }
}

void TileDelegate::paintWords(QPainter& painter, const TileLayout& at, const Tile& tile)
{
    const int gap = px(6);
    const QFont nameFont = textFont(16 * at.scale, QFont::Bold);
    const QFont markFont = textFont(10 * at.scale, QFont::Bold);
    const int nameWidth = paint::textWidth(tile.name, nameFont);
    QRect name = at.name;
    if (tile.selected) {
        Status mark{tr("Selected").toUpper(), Glyph::Check, Ink::Accent};
        if (!tile.patch.isEmpty() || tile.marker || nameWidth + paint::statusWidth(mark, markFont) + gap > name.width())
            mark.word.clear();
        name.setRight(name.right() - paint::status(painter, name, mark, markFont, Qt::AlignRight) - gap);
    }
    // The patch's word gives way to the name; its shape and letter stay.
    Status patch{tile.patch.toUpper(), Glyph::None, Ink::Accent};
    if (!tile.patch.isEmpty() && nameWidth + paint::statusWidth(patch, markFont) + gap > name.width())
        patch = {patch.word.section(' ', -1), Glyph::Patch, patch.ink};
    for (const Status& mark :
         {patch, Status{tile.marker ? tr("Marker").toUpper() : QString(), Glyph::None, Ink::Wait}}) {
        if (!mark.word.isEmpty())
            name.setRight(name.right() - paint::status(painter, name, mark, markFont, Qt::AlignRight) - gap);
    }
    paint::text(painter, name, tile.name, nameFont, tile.offline ? Ink::Dim : Ink::Text);

    // The time gives way to the state, and drops to the line below.
    const Status status{tile.status.word.toUpper(), tile.status.shape, tile.status.ink};
    const QFont timeFont = textFont(12 * at.scale);
    const int taken = paint::status(painter, at.status, status, textFont(11 * at.scale, QFont::Bold));
    const int timeWidth = paint::textWidth(tile.time, timeFont) + gap;
    const bool fits = tile.time.isEmpty() || taken + timeWidth <= at.status.width();
    paint::text(painter, fits ? at.status : at.detail, tile.time, timeFont, Ink::Dim, Qt::AlignRight);
    const QRect detail = at.detail.adjusted(0, 0, fits ? 0 : -timeWidth, 0);
    const bool wordy = paint::textWidth(tile.detail, textFont(14 * at.scale)) > detail.width();
    paint::text(painter, detail, tile.detail, textFont((wordy ? 12 : 14) * at.scale),
                tile.quiet ? Ink::Dim : Ink::Text);
    paintFooter(painter, at, tile.footer);
}

void TileDelegate::paintListening(QPainter& painter, const TileLayout& at, const Tile& tile)
{
    const bool muted = tile.listening.muted;
    const Ink ink = muted ? Ink::Faint : Ink::Dim;
    const int middle = at.volume.center().y();
    const int knob = px(5 * at.scale);
    const QRect track(at.volume.left(), middle - px(1), at.volume.width(), px(3));
    paint::meter(painter, track, tile.listening.volume, ink);
    const int x = track.left() + qRound(static_cast<float>(track.width() - 2 * knob) * tile.listening.volume);
    paint::box(painter, QRect(x, track.center().y() - knob + 1, 2 * knob - 1, 2 * knob - 1), knob, colour(ink));

    if (muted)
        paint::box(painter, at.mute.adjusted(-px(2), px(2), px(2), -px(2)), px(4), colour(Ink::Amber));
    paint::status(painter, at.mute,
                  muted ? Status{tr("Muted"), Glyph::Muted, Ink::OnAmber} : Status{tr("Mute"), Glyph::Speaker},
                  textFont(12 * at.scale, QFont::Medium), Qt::AlignHCenter);

    if (tile.replaying)
        paint::box(painter, at.replay.adjusted(0, px(2), 0, -px(2)), px(4), colour(Ink::Accent));
    const QFont font = textFont(12 * at.scale, QFont::Medium);
    Status replay{tr("Replay"), Glyph::None,
                  tile.replaying                ? Ink::OnSignal
                  : tile.whyNotReplay.isEmpty() ? Ink::Dim
                                                : Ink::Faint};
    if (paint::statusWidth(replay, font) > at.replay.width())
        replay = {{}, Glyph::Replay, replay.ink};
    paint::status(painter, at.replay, replay, font, Qt::AlignHCenter);
}

} // namespace wf::ui
