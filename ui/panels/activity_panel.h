#pragma once

#include "ui/theme/controls.h"

namespace wf::ui {

class ActivityModel;

// The live list. At the top it follows what is new; scrolled down, it stays on the lines being read.
class ActivityPanel : public Panel {
    Q_OBJECT

public:
    explicit ActivityPanel(ActivityModel& activity);
};

} // namespace wf::ui
