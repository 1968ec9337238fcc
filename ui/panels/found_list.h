#pragma once

#include "ui/input/actions.h"
#include "ui/models/row_model.h"
#include "ui/theme/controls.h"

namespace wf::ui {

struct FoundRow {
    QString key;
    QString name;
    QString whyNot;
    Glyph shape = Glyph::None;

    QString describe() const;
    QString tip() const { return plainTip(describe()); }
    bool operator==(const FoundRow&) const = default;
};

class FoundModel : public RowModel<FoundRow> {
public:
    using RowModel::RowModel;
    using RowModel::setRows;
};

// The groups and actions that the find field has found. Its current row is the one that Enter runs.
class FoundList : public List {
    Q_OBJECT

public:
    FoundList();

    // Whether every word typed is in the name, whatever its case and accents.
    static bool matches(const QString& name, const QString& typed);

    // The current row stays with its action, or there is none.
    void present(const std::vector<Action>& groups, const std::vector<Action>& actions);
    // Makes the first row current, if it needs no second thought.
    void suggest();
    // False if it has run off the end.
    bool step(int rows);
    // Null if there is none.
    const Action* current() const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {0, px(30)}; }

private:
    FoundModel* m_model;
    std::vector<Action> m_found;
};

} // namespace wf::ui
