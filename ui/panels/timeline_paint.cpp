#include "ui/models/entry_words.h"
#include "ui/models/rights.h"
#include "ui/models/wording.h"
#include "ui/panels/timeline.h"

#include <QScrollBar>

namespace wf::ui {

void Timeline::paintEvent(QPaintEvent*)
{
    const QRect area = plot();
    Chart shown = chart(Lanes::InSight);
    QScrollBar* scroll = verticalScrollBar();
    const int before = scroll->value();
    scroll->setRange(0, std::max(static_cast<int>(shown.lanes.size()) * shown.laneHeight - area.height(), 0));
    scroll->setPageStep(area.height());
    scroll->setSingleStep(shown.laneHeight);
    if (scroll->value() != before)
        shown = chart(Lanes::InSight);

    QPainter painter(viewport());
    m_blank = shown.lanes.empty() && isFollowing();
    if (!m_blank)
        paintAxis(painter);
    painter.setClipRect(0, 0, viewport()->width(), area.height());
    for (int lane = 0; lane < shown.lanes.size(); ++lane) {
        const QRect name(px(6), lane * shown.laneHeight - scroll->value(), area.left() - px(12), shown.laneHeight);
        if (name.bottom() >= 0 && name.top() <= area.height())
            paint::text(painter, name, shown.lanes[lane], textFont(12), hasFocus() ? Ink::Text : Ink::Dim);
    }
    for (const Bar& bar : shown.bars)
        paintBar(painter, bar);
    // Over all bars, since whoever took the floor begins just where the mark is.
    for (const Bar& bar : shown.bars) {
        if (bar.burst.entry.outcome != journal::Outcome::Complete && bar.burst.to <= end())
            paintEnding(painter, bar);
    }
    if (isFollowing() && !m_blank)
        painter.fillRect(area.right(), 0, px(2), area.height(), colour(Ink::Text));
    if (shown.lanes.empty()) {
        const QString whyNot = Rights(m_situation).whyNotRecall();
        const QString nothing = isFollowing() ? tr("Nobody has spoken lately. Zoom out or drag to look back.")
                                              : tr("Nobody spoke in this time");
        paint::text(painter, area, whyNot.isEmpty() ? nothing : whyNot, textFont(13), Ink::Dim, Qt::AlignHCenter);
    }
    // Only a painting asks for the next, so a hidden timeline costs nothing.
    if (m_traffic.isLive() && isFollowing() && m_span <= std::chrono::minutes(10))
        m_growth.start(growthInterval());
}

void Timeline::paintAxis(QPainter& painter) const
{
    const QRect area = plot();
    std::chrono::milliseconds step{};
    for (const int seconds : {5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200}) {
        step = std::chrono::seconds(seconds);
        if (step * area.width() / m_span >= px(90))
            break;
    }
    const auto last = end();
    const std::chrono::seconds zone(QDateTime::fromMSecsSinceEpoch(last.count()).offsetFromUtc());
    for (auto time = last - (last + zone) % step; time >= last - m_span; time -= step) {
        const int x = xOf(time, last);
        painter.fillRect(x, 0, 1, area.height(), colour(Ink::Line));
        const QRect label(std::min(x - px(28), viewport()->width() - px(56)), area.bottom() + 1, px(56), px(17));
        paint::text(painter, label,
                    QDateTime::fromMSecsSinceEpoch(time.count()).toString(step < 60s ? "HH:mm:ss" : "HH:mm"),
                    textFont(11), Ink::Dim, Qt::AlignHCenter);
    }
}

void Timeline::paintBar(QPainter& painter, const Bar& bar) const
{
    const journal::Entry& entry = bar.burst.entry;
    const bool own = entry.kind == journal::EntryKind::Sent;
    const bool live = bar.burst.stage == Burst::Stage::Live;
    const bool unheard = EntryWords::isUnheard(entry);
    Ink fill = own ? Ink::TransmitWash : Ink::ReceiveWash;
    Ink ink = Ink::Text;
    if (entry.urgency == Urgency::Emergency) {
        fill = Ink::Alarm;
        ink = Ink::OnAlarm;
    } else if (live) {
        fill = own ? Ink::Transmit : Ink::Receive;
        ink = Ink::OnSignal;
    } else if (unheard) {
        fill = Ink::Panel;
        ink = Ink::Wait;
    }
    const bool sliver = bar.rect.width() < px(8);
    if (sliver)
        painter.fillRect(bar.rect, colour(unheard && fill != Ink::Alarm ? Ink::Amber : fill));
    else
        paint::box(painter, bar.rect, px(3), colour(fill), colour(Ink::Panel));
    if (unheard && !sliver)
        paint::dashedEdge(painter, bar.rect, px(3), Ink::Wait);
    const auto& playing = m_situation.replaying().entry;
    if (playing && bar.burst.stage == Burst::Stage::Logged && playing->id == entry.id)
        paint::box(painter, bar.rect, px(3), Qt::transparent, colour(Ink::Accent), px(2));
    if (bar.rect.width() < px(22))
        return;

    const QFont font = textFont(11, live ? QFont::Bold : QFont::Medium);
    const bool ended = entry.outcome != journal::Outcome::Complete;
    const QRect room = bar.rect.adjusted(px(4), 0, -px(ended ? 9 : 1), 0);
    const QString talker = own ? tr("You") : EntryWords::who(entry);
    QString words = talker;
    // The longest that fits.
    for (const QString& more : {entry.by.isEmpty() ? QString() : tr("lost to %1").arg(Wording::oneLine(entry.by)),
                                EntryWords::outcome(entry)}) {
        const QString longer = Wording::dotted({talker, more});
        if (!more.isEmpty() && paint::textWidth(longer, font) <= room.width())
            words = longer;
    }
    paint::text(painter, room, words, font, ink);
}

void Timeline::paintEnding(QPainter& painter, const Bar& bar) const
{
    const int width = std::min(px(9), bar.rect.width());
    const QRect mark(bar.rect.right() + 1 - width, bar.rect.top(), width, bar.rect.height());
    painter.fillRect(mark, colour(Ink::Amber));
    paint::shape(painter, mark, Glyph::Bolt, Ink::OnAmber);
}

} // namespace wf::ui
