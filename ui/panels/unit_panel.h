#pragma once

#include "ui/theme/controls.h"

class QLineEdit;
class QSortFilterProxyModel;

namespace wf::ui {

class Commander;
class FoundList;
class Situation;
class TileModel;

// The unit list with its buttons, and the field that filters it and finds groups and actions.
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

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void filter();
    void findOthers();
    void accept();
    void goToUnits();

    const Situation& m_situation;
    Commander& m_commander;
    const TileModel& m_tiles;
    QLineEdit* m_find;
    QSortFilterProxyModel* m_foundUnits;
    FoundList* m_found;
    List* m_units;
};

} // namespace wf::ui
