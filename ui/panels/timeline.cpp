#include "ui/panels/timeline.h"

#include "ui/input/commander.h"
#include "ui/models/entry_words.h"
#include "ui/models/rights.h"
#include "ui/theme/controls.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace wf::ui {
namespace {

constexpr std::chrono::milliseconds shortestSpan = 30s;
constexpr std::chrono::milliseconds longestSpan = std::chrono::hours(12);

std::chrono::milliseconds partOf(std::chrono::milliseconds span, double factor)
{
    return std::chrono::round<std::chrono::milliseconds>(span * factor);
}

// One group's bursts in view.
struct Track {
    std::vector<const Burst*> bursts; // the earliest first
    std::vector<int> lanes;           // of each
    int laneCount = 0;
};

// Gives each burst the first of its group's lanes in which nobody else is talking.
void stackBursts(Track& track)
{
    // One talker's last words may still be playing as the next begins.
    constexpr auto handover = 500ms;
    std::ranges::sort(track.bursts, {}, &Burst::from);
    std::vector<const Burst*> latest;
    for (const Burst* burst : track.bursts) {
        auto free = std::ranges::find_if(latest, [&](const Burst* before) {
            return before->to <= burst->from + handover ||
                   (before->stage != burst->stage && before->entry.user == burst->entry.user);
        });
        if (free == latest.end())
            free = latest.insert(free, burst);
        *free = burst;
        track.lanes.push_back(static_cast<int>(free - latest.begin()));
    }
    track.laneCount = static_cast<int>(latest.size());
}

} // namespace

Timeline::Timeline(const Situation& situation, Commander& commander)
    : m_situation(situation), m_commander(commander), m_traffic(situation, commander)
{
    identify(this, "timeline", tr("Timeline"));
    setAccessibleDescription(tr("The Log lists the same bursts"));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(px(30));
    viewport()->setAutoFillBackground(false);
    m_growth.setSingleShot(true);
    connect(&m_growth, &QTimer::timeout, this, &Timeline::refresh);
    connect(&m_traffic, &Traffic::changed, this, &Timeline::refreshSoon);
    connect(&situation, &Situation::ticked, this, [this] {
        if (!m_blank && !m_growth.isActive())
            refresh();
    });
    connect(&m_traffic, &Traffic::pressingChanged, this, &Timeline::refresh);
    connect(&situation, &Situation::journalChanged, this, &Timeline::refresh);
}

void Timeline::refresh()
{
    m_traffic.need(end() - m_span);
    if (isVisible())
        viewport()->update();
}

// However much is said, it is painted no more often than it grows.
void Timeline::refreshSoon()
{
    m_traffic.need(end() - m_span);
    if (m_growth.isActive() || !isVisible())
        return;
    m_growth.start(growthInterval());
    viewport()->update();
}

// A crowded chart is dear to paint, and nobody follows one bar of it.
std::chrono::milliseconds Timeline::growthInterval() const
{
    return m_situation.isCrowded() && !m_traffic.isPressing() ? 1000ms : 200ms;
}

QRect Timeline::plot() const
{
    return viewport()->rect().adjusted(px(124), 0, -px(4), -px(17));
}

int Timeline::xOf(std::chrono::milliseconds time, std::chrono::milliseconds end) const
{
    const QRect area = plot();
    return area.right() - static_cast<int>((end - time) * area.width() / m_span);
}

Timeline::Chart Timeline::chart(Lanes withBars) const
{
    const auto last = end();
    QHash<QString, Track> tracks;
    for (const Burst* burst : m_traffic.between(last - m_span, last))
        tracks[burst->entry.group].bursts.push_back(burst);
    // In the board's order; then calls, and groups that have no tile any more.
    std::vector<Track> ordered;
    for (const Group& group : m_situation.groups()) {
        if (tracks.contains(group.entry.uri))
            ordered.push_back(tracks.take(group.entry.uri));
    }
    QStringList others = tracks.keys();
    others.sort();
    for (const QString& group : others)
        ordered.push_back(tracks.take(group));

    Chart chart;
    for (Track& track : ordered) {
        stackBursts(track);
        const journal::Entry& first = track.bursts.front()->entry;
        chart.lanes << (first.group.isEmpty() ? tr("Calls") : EntryWords::where(first))
                    << QStringList(track.laneCount - 1, QString());
    }
    const QRect area = plot();
    chart.laneHeight = std::clamp(area.height() / std::max(static_cast<int>(chart.lanes.size()), 1), px(16), px(30));
    const int gap = chart.laneHeight / 8;
    const int scrolled = verticalScrollBar()->value();
    const auto now = m_traffic.now();
    for (int firstLane = 0; const Track& track : ordered) {
        for (std::size_t i = 0; i < track.bursts.size(); ++i) {
            const int lane = firstLane + track.lanes[i];
            const int top = lane * chart.laneHeight - scrolled + gap / 2;
            if (withBars == Lanes::InSight && (top + chart.laneHeight < 0 || top > area.height()))
                continue;
            Burst burst = *track.bursts[i];
            if (burst.stage == Burst::Stage::Live)
                burst.to = now;
            const int right = xOf(std::min(burst.to, last), last);
            const int left = std::min(xOf(std::max(burst.from, last - m_span), last), right - px(3));
            chart.bars.push_back({std::move(burst), QRect(left, top, right - left, chart.laneHeight - gap), lane});
        }
        firstLane += track.laneCount;
    }
    if (withBars == Lanes::All)
        std::ranges::stable_sort(chart.bars, {}, [](const Bar& bar) { return bar.burst.from; });
    return chart;
}

std::optional<Burst> Timeline::burstAt(QPoint point) const
{
    std::optional<Burst> topmost;
    for (const Bar& bar : chart(Lanes::InSight).bars) {
        if (plot().contains(point) && bar.rect.contains(point))
            topmost = bar.burst;
    }
    return topmost;
}

void Timeline::setView(std::chrono::milliseconds span, std::chrono::milliseconds end)
{
    const auto now = m_traffic.now();
    m_span = span;
    m_end = std::max(end, now - Traffic::reach + span);
    // Within a few pixels of the present is the present.
    if (end >= now - span / 200)
        m_end.reset();
    refresh();
    emit viewChanged();
}

// The time at `x` stays where it is, unless the view follows the present.
void Timeline::zoom(double factor, int x)
{
    const auto span = std::clamp(partOf(m_span, factor), shortestSpan, longestSpan);
    const double fromRight = std::clamp(static_cast<double>(plot().right() - x) / plot().width(), 0.0, 1.0);
    setView(span, isFollowing() ? end() : end() + partOf(span - m_span, fromRight));
}

void Timeline::wheelEvent(QWheelEvent* event)
{
    if (event->position().x() < plot().left())
        QAbstractScrollArea::wheelEvent(event);
    else
        zoom(std::pow(1.5, -event->angleDelta().y() / 120.0), qRound(event->position().x()));
}

void Timeline::keyPressEvent(QKeyEvent* event)
{
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return zoom(0.5, plot().center().x());
    case Qt::Key_Minus:
        return zoom(2, plot().center().x());
    case Qt::Key_Left:
        return setView(m_span, end() - m_span / 4);
    case Qt::Key_Right:
        return setView(m_span, end() + m_span / 4);
    case Qt::Key_Home:
        return setView(longestSpan, m_traffic.now());
    case Qt::Key_End:
        return follow();
    default:
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void Timeline::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        m_grip = Grip{event->pos(), end(), verticalScrollBar()->value(), burstAt(event->pos())};
}

void Timeline::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_grip || !event->buttons().testFlag(Qt::LeftButton))
        return;
    const QPoint moved = event->pos() - m_grip->point;
    m_grip->dragged |= moved.manhattanLength() >= QApplication::startDragDistance();
    if (!m_grip->dragged)
        return;
    verticalScrollBar()->setValue(m_grip->scroll - moved.y());
    if (!isFollowing() || moved.x() >= QApplication::startDragDistance())
        setView(m_span, m_grip->end - m_span * moved.x() / plot().width());
}

void Timeline::mouseReleaseEvent(QMouseEvent*)
{
    const auto grip = std::exchange(m_grip, std::nullopt);
    if (grip && !grip->dragged && grip->burst && grip->burst->entry.recorded &&
        Rights(m_situation).whyNotRecall().isEmpty())
        m_commander.send(command::Replay{grip->burst->entry.id});
}

bool Timeline::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString tip;
    if (const auto burst = burstAt(help->pos()))
        tip = burst->stage == Burst::Stage::Logged ? EntryWords::tip(burst->entry) : EntryWords::who(burst->entry);
    QToolTip::showText(help->globalPos(), plainTip(tip), viewport());
    return true;
}

} // namespace wf::ui
