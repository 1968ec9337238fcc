#pragma once

#include "base/time.h"

#include <QHostAddress>

namespace wf::site {

// The site file's [multicast].
struct Multicast {
    QHostAddress firstAddress;
    quint32 addressCount = 1;
    quint16 port = 5004;
    int ttl = 1;
    int fewestDevices = 3;
    std::chrono::seconds t15 = 30s;
    std::chrono::milliseconds t16 = 500ms;
    std::chrono::milliseconds t17 = 200ms;
};

} // namespace wf::site
