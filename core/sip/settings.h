#pragma once

#include "base/time.h"

#include <QStringList>

namespace wf::sip {

// RFC 3261 table 4.
struct Timing {
    Duration t1 = 500ms;
    Duration t2 = 4s;
    Duration t4 = 5s;

    // Timers B, F, H, J, L and M.
    Duration timeout() const { return 64 * t1; }
};

// RFC 4028.
struct SessionTimerPolicy {
    std::chrono::seconds interval = 1800s;
    std::chrono::seconds minimum = 90s;
    // Who refreshes when the choice is ours: an MCPTT client does, a server leaves it to the client.
    bool preferToRefresh = true;
};

struct Settings {
    // The User-Agent or Server header, if any.
    QString product;
    // Option tags that a Require may name, besides "timer"; any other gets 420.
    QStringList supported;
    Timing timing;
    SessionTimerPolicy sessionTimer;
};

struct Credentials {
    QString user;
    QString password;
};

} // namespace wf::sip
