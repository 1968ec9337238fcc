#pragma once

#include "client/events.h"

#include <QCoreApplication>

namespace wf::ui {

// The call to or from users rather than a group. It is kept for a few seconds after its end.
struct DirectCall {
    Q_DECLARE_TR_FUNCTIONS(wf::ui::DirectCall)

public:
    enum class Stage { Calling, Ringing, Connected, Ended };

    event::Call call;
    Stage stage = Stage::Calling;
    QDateTime since; // in this stage
    QString reason;  // for its end

    bool ringsHere() const { return stage == Stage::Ringing && call.incoming; }
    // Speech goes out with no key held.
    bool opensMicrophone() const { return call.kind == DirectKind::Duplex || call.kind == DirectKind::ListenedTo; }
    // Such as "Emergency call".
    QString kindName() const;
};

} // namespace wf::ui
