#pragma once

#include "trace/description.h"
#include "wire/packet/app_packet.h"
#include "wire/packet/floor_message.h"

#include <QCoreApplication>

namespace wf::trace {

// The fields of floor control messages, in the words of TS 24.380 8.2.3.
class FloorValues {
    Q_DECLARE_TR_FUNCTIONS(wf::trace::FloorValues)

public:
    // What a Reject Cause means depends on the message.
    static Field read(const wire::AppField& field, wire::FloorSubtype message);
    // Of call control over a pre-established session (8.3.3).
    static Field readSession(const wire::AppField& field);
    static Field unknown(const wire::AppField& field);
    static QString ssrc(Ssrc ssrc);
};

} // namespace wf::trace
