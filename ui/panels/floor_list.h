#pragma once

#include "ui/models/floor_model.h"
#include "ui/theme/controls.h"

namespace wf::ui {

// A group's talkers, each with "Cut off", or its queue, each with "Remove".
class FloorList : public List {
    Q_OBJECT

public:
    FloorList(const Situation& situation, FloorModel::Side side);

    void setGroup(const QString& uri);
    // A row's button, in the coordinates of viewport().
    QRect buttonOf(int row) const;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    void overruled(const QString& user);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    const Contender* buttonAt(QPoint point) const;
    bool mayOverrule(const Contender* contender) const;

    FloorModel::Side m_side;
    FloorModel* m_model;
    std::optional<QString> m_pressed; // empty for a withheld name
};

} // namespace wf::ui
