#pragma once

#include "ui/theme/controls.h"

class QLineEdit;
class QSortFilterProxyModel;

namespace wf::ui {

class Commander;
class Situation;
class TileModel;

// The unit list with its buttons, and the field that filters it and finds groups.
class UnitPanel : public Panel {
    Q_OBJECT

public:
    UnitPanel(const Situation& situation, Commander& commander, TileModel& tiles);

    void beginFind();
    void endFind();

signals:
    void groupWanted(const QString& group);
    // The focus should go to where Space talks.
    void findEnded();

private:
    void filter();
    void accept();
    void choose(const QModelIndex& group);

    const Situation& m_situation;
    QLineEdit* m_find;
    QSortFilterProxyModel* m_foundGroups;
    QSortFilterProxyModel* m_foundUnits;
    List* m_groups;
    List* m_units;
};

} // namespace wf::ui
