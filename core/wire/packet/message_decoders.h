#pragma once

#include "wire/packet/app_packet.h"
#include "wire/packet/control_datagram.h"

// From the fields of a packet with the right name to its message; nothing if it is unknown or malformed.
namespace wf::wire {

std::optional<FloorPacket> decodeFloor(AppPacket packet);
std::optional<SessionPacket> decodeSession(const AppPacket& packet);
std::optional<MulticastPacket> decodeMulticast(const AppPacket& packet);
std::optional<GroupNotification> decodeNotification(const AppPacket& packet);

} // namespace wf::wire
