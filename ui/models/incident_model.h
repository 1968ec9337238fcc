#pragma once

#include "ui/models/row_model.h"
#include "ui/models/situation.h"

namespace wf::ui {

struct OpenIncident {
    QString key;
    QString name; // who, and on which group
    QString user;
    QString group;
    QString detail;   // when and where
    QString progress; // repeats, standing down, acknowledgement
    bool sounding = true;

    QString describe() const;
    QString tip() const;
    bool operator==(const OpenIncident&) const = default;
};

// Those not acknowledged come first, and then the oldest.
class IncidentModel : public RowModel<OpenIncident> {
    Q_OBJECT

public:
    explicit IncidentModel(const Situation& situation, QObject* parent = nullptr);

signals:
    // After the row signals, when the rows are whole again.
    void refreshed();

private:
    void refresh();

    const Situation& m_situation;
};

} // namespace wf::ui
