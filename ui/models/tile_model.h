#pragma once

#include "ui/models/row_model.h"
#include "ui/models/situation.h"

namespace wf::ui {

// A group as the board shows it, but for its level, which changes too often to go through a model.
struct Tile {
    QString key; // the group's URI
    QString name;
    QString patch; // such as "Patch A"
    Status status;
    std::optional<Status> condition; // emergency, imminent peril or broadcast
    QString detail;                  // who talks, who talked last, or a reason
    bool quiet = true;               // nobody talks, and the user has asked for nothing
    QString time;
    Status footer;
    Turn turn = Turn::None;
    QString whyNotTalk;
    bool selected = false;
    bool offline = false; // or not joined
    event::Listening listening;
    bool marker = false;
    bool replaying = false;
    QString whyNotReplay;

    QString describe() const;
    QString tip() const;
    bool operator==(const Tile&) const = default;
};

// A row for every group but the all call.
class TileModel : public RowModel<Tile> {
    Q_OBJECT

public:
    explicit TileModel(const Situation& situation, QObject* parent = nullptr);

private:
    void refresh();
    void refreshOne(const QString& uri);
    Tile tileFor(const Group& group) const;
    void describeFloor(const Group& group, Tile& tile) const;
    Status footerFor(const Group& group) const;

    const Situation& m_situation;
};

} // namespace wf::ui
