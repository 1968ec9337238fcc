#pragma once

#include "ui/theme/controls.h"

#include <QDeadlineTimer>
#include <QTimer>

namespace wf::sound {

class SoundModel;

// Mutes the unselected groups for a time, and counts that down.
class HushKey : public ui::Button {
    Q_OBJECT

public:
    explicit HushKey(SoundModel& model);

private:
    void press();
    void showTimeLeft();

    SoundModel& m_model;
    std::optional<QDeadlineTimer> m_end;
    QTimer m_ticker;
};

} // namespace wf::sound
