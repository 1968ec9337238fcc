#pragma once

#include "ui/theme/controls.h"

namespace wf::signalling {

class LadderModel;

// Each message is an arrow between the console's lifeline and the server's.
class LadderView : public ui::List {
    Q_OBJECT

public:
    explicit LadderView(LadderModel& model);

protected:
    bool event(QEvent* event) override;

private:
    void paintHeading();
};

} // namespace wf::signalling
