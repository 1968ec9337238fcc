#pragma once

#include "ui/theme/table.h"

namespace wf::ui {

class ActivityModel;

// The live list, which needs no journal.
class ActivityPanel : public Table {
public:
    explicit ActivityPanel(ActivityModel& activity);
};

} // namespace wf::ui
