#pragma once

#include "client/events.h"

namespace wf::client {

// Something that call control must ask the server for.
struct Change {
    enum class Kind { Emergency, Peril, Broadcast, Privacy, Alert };

    Kind kind = Kind::Emergency;
    bool on = true;
    bool forPress = false; // a press of Way::Implicit waits for it
    QString user;          // whose alert is to end, if not our own
    Done done;
    int attempts = 0;
};

} // namespace wf::client
