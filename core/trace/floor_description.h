#pragma once

#include "trace/description.h"

#include <QCoreApplication>

namespace wf::wire {
struct AppPacket;
}

namespace wf::trace {

class FloorDescription {
    Q_DECLARE_TR_FUNCTIONS(wf::trace::FloorDescription)

public:
    static Description of(const QByteArray& datagram);
    // Empty if the subtype is not assigned.
    static QString nameOf(int subtype);

private:
    static Description of(const wire::AppPacket& packet);
};

} // namespace wf::trace
