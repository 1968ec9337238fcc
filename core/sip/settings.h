#pragma once

#include "base/time.h"

#include "sip/gate.h"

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

// Which TLS servers to believe. With neither a pin nor a CA file, those that the system's roots vouch for.
struct Trust {
    QString caFile;
    QString pinned; // a fingerprint: that very certificate is accepted, whatever it says
    std::function<void(const QString& fingerprint)> untrusted;
};

// What a listener allows the connections that it accepts.
struct ConnectionLimits {
    Gate::Limits counts;
    Duration stranger = 30s; // until it has been vouched for
    Duration halfSent = 10s;
    Duration idle = 65min; // longer than any registration
};

struct Settings {
    // The User-Agent or Server header, if any.
    QString product;
    // Option tags that a Require may name, besides "timer"; any other gets 420.
    QStringList supported;
    Timing timing;
    SessionTimerPolicy sessionTimer;
    Trust trust;
    ConnectionLimits connections;
};

struct Credentials {
    QString user;
    QString password;
};

} // namespace wf::sip
