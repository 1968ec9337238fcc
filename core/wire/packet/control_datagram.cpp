#include "wire/packet/control_datagram.h"

#include "wire/packet/message_decoders.h"

namespace wf::wire {

ControlDatagram decodeControl(ByteView datagram)
{
    auto [packets, malformed] = splitAppPackets(datagram);
    ControlDatagram decoded{.dropped = malformed};
    const auto keep = [&decoded](auto& messages, auto message) {
        if (message)
            messages.push_back(std::move(*message));
        else
            ++decoded.dropped;
    };
    for (AppPacket& packet : packets) {
        switch (packet.header.name) {
        case AppName::Mcpt:
            keep(decoded.floor, decodeFloor(std::move(packet)));
            break;
        case AppName::Mcpc:
            keep(decoded.session, decodeSession(packet));
            break;
        case AppName::Mcmc:
        case AppName::Mccp:
        case AppName::Mcsc:
            keep(decoded.multicast, decodeMulticast(packet));
            break;
        case AppName::Mcnc:
            keep(decoded.notifications, decodeNotification(packet));
            break;
        default:
            ++decoded.dropped;
        }
    }
    return decoded;
}

} // namespace wf::wire
