#pragma once

#include "ui/models/traffic.h"

#include <QAbstractScrollArea>

namespace wf::ui {

// Who spoke when: a lane for each group with traffic in view. It follows the present unless it has been panned.
class Timeline : public QAbstractScrollArea {
    Q_OBJECT

public:
    struct Bar {
        Burst burst;
        QRect rect; // in viewport()
        int lane = 0;
    };

    // What is in view.
    struct Chart {
        QStringList lanes; // one with no name holds more talkers of the group above it
        int laneHeight = 0;
        std::vector<Bar> bars; // the topmost last
    };

    Timeline(const Situation& situation, Commander& commander);

    enum class Lanes { All, InSight };
    // It names every lane, and has the bars of these.
    Chart chart(Lanes withBars = Lanes::All) const;
    std::chrono::milliseconds span() const { return m_span; }
    bool isFollowing() const { return !m_end; }
    void follow() { setView(m_span, m_traffic.now()); }

signals:
    void viewChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent*) override {}
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    struct Grip {
        QPoint point;
        std::chrono::milliseconds end{};
        int scroll = 0;
        std::optional<Burst> burst; // what was under the pointer; the bars move on meanwhile
        bool dragged = false;
    };

    QRect plot() const;
    std::chrono::milliseconds end() const { return m_end.value_or(m_traffic.now()); }
    int xOf(std::chrono::milliseconds time, std::chrono::milliseconds end) const;
    std::optional<Burst> burstAt(QPoint point) const;
    void setView(std::chrono::milliseconds span, std::chrono::milliseconds end);
    void zoom(double factor, int x);
    void refresh();
    void refreshSoon();
    std::chrono::milliseconds growthInterval() const;
    void paintAxis(QPainter& painter) const;
    void paintBar(QPainter& painter, const Bar& bar) const;
    void paintEnding(QPainter& painter, const Bar& bar) const;

    const Situation& m_situation;
    Commander& m_commander;
    Traffic m_traffic;
    std::chrono::milliseconds m_span = std::chrono::minutes(2);
    std::optional<std::chrono::milliseconds> m_end; // of the view, since the epoch; none while it follows
    std::optional<Grip> m_grip;
    bool m_blank = true; // nothing that was last painted moves with the clock
    QTimer m_growth;
};

} // namespace wf::ui
