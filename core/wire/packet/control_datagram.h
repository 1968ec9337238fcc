#pragma once

#include "wire/packet/floor_message.h"
#include "wire/packet/multicast_message.h"
#include "wire/packet/session_message.h"

namespace wf::wire {

// All that one datagram on a media plane control port held, each kind in its order of arrival.
struct ControlDatagram {
    std::vector<FloorPacket> floor;
    std::vector<SessionPacket> session;
    std::vector<MulticastPacket> multicast;
    std::vector<GroupNotification> notifications;
    int dropped = 0; // malformed or unknown messages; RTCP of other types is skipped and not counted
    bool operator==(const ControlDatagram&) const = default;
};

// TS 24.380 8.1.4. Takes any bytes.
ControlDatagram decodeControl(ByteView datagram);

} // namespace wf::wire
