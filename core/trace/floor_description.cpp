#include "trace/floor_description.h"

#include "trace/floor_values.h"
#include "wire/packet/control_datagram.h"
#include "wire/packet/floor_field_codec.h"

namespace wf::trace {
namespace {

struct FloorKind {
    const char* name = nullptr;
    const char* clause = nullptr;
    const char* meaning = nullptr;
};

// By subtype.
constexpr std::array<FloorKind, 16> floorKinds{{
    {"Floor Request", "8.2.4", QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Asks for permission to talk.")},
    {"Floor Granted", "8.2.5",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Gives permission to talk, for the Duration at most.")},
    {"Floor Taken", "8.2.9",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Tells the listeners who has permission to talk.")},
    {"Floor Deny", "8.2.6",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Refuses a request to talk, and does not queue it.")},
    {"Floor Release", "8.2.7",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Gives the floor back, or withdraws a request for it.")},
    {"Floor Idle", "8.2.8", QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Nobody talks: the floor is free.")},
    {"Floor Revoke", "8.2.10",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Tells the talker to stop and to release the floor.")},
    {"Floor Revoke Request", "8.2.17",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Asks the server to cut another talker off.")},
    {"Floor Queue Position Request", "8.2.11",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Asks where a request stands in the queue.")},
    {"Floor Queue Position Info", "8.2.12",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Tells where a request stands in the queue. 1 is next.")},
    {"Floor Ack", "8.2.13",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Confirms a message that asked to be acknowledged.")},
    {"Unicast Media Flow Control", "8.2.16",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Asks the server to stop or resume sending this call's speech.")},
    {},
    {},
    {"Queued Floor Requests", "8.2.15",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription",
                       "Asks for requests to be removed from the queue, or tells that they were.")},
    {"Floor Release Multi Talker", "8.2.14",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "One of several talkers has stopped.")},
}};

// By subtype of MCPC.
constexpr std::array<FloorKind, 3> sessionKinds{{
    {"Connect", "8.3",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Starts a call over a pre-established session.")},
    {"Disconnect", "8.3",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Ends a call, and keeps its pre-established session.")},
    {"Acknowledge", "8.3",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "Confirms a Connect or a Disconnect, or refuses the call.")},
}};

// By subtype of MCMC.
constexpr std::array<FloorKind, 2> subchannelKinds{{
    {"Map Group To Bearer", "8.4.4",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription",
                       "The group's conversation is on this multicast address. Its repeats are not shown.")},
    {"Unmap Group To Bearer", "8.4.5",
     QT_TRANSLATE_NOOP("wf::trace::FloorDescription", "The group's conversation has left this multicast address.")},
}};

// It has no name if the subtype is not assigned.
FloorKind kindOf(const wire::AppHeader& header)
{
    const std::size_t number = header.subtype % floorKinds.size();
    if (header.name == wire::AppName::Mcpt)
        return floorKinds.at(number);
    if (header.name == wire::AppName::Mcpc && number < sessionKinds.size())
        return sessionKinds.at(number);
    if (header.name == wire::AppName::Mcmc && header.subtype < subchannelKinds.size())
        return subchannelKinds.at(number);
    return {};
}

// The fields that are worth a place on the arrow.
bool isTelling(std::uint8_t id)
{
    using namespace wire::mcpt;
    constexpr std::array telling{wire::mcpt::Duration, RejectCause, QueueInfo,   GrantedParty, MessageType, Purpose,
                                 ResponseState,        FlowControl, RevokeTarget};
    return std::ranges::count(telling, id) > 0;
}

// TS 24.380 8.4.3.
Field subchannelField(const wire::AppField& field)
{
    const QByteArray value = QByteArrayView(field.value).toByteArray();
    switch (field.id) {
    case 0:
        return {"MBMS Subchannel", QString::fromLatin1(value.toHex(' '))};
    case 1:
        return {"TMGI", QString::fromLatin1(value.toHex().toUpper())};
    case 2:
        return {"MCPTT Group ID", QString::fromUtf8(value)};
    default:
        return FloorValues::unknown(field);
    }
}

} // namespace

QString FloorDescription::nameOf(int subtype)
{
    return floorKinds.at(static_cast<std::size_t>(subtype) % floorKinds.size()).name;
}

Description FloorDescription::of(const QByteArray& datagram)
{
    const ByteView octets(reinterpret_cast<const std::uint8_t*>(datagram.constData()),
                          static_cast<std::size_t>(datagram.size()));
    Description all;
    for (const wire::AppPacket& packet : wire::splitAppPackets(octets).packets) {
        Description one = of(packet);
        if (all.title.isEmpty()) {
            all = std::move(one);
            continue;
        }
        all.title += " + " + one.title;
        all.trouble = all.trouble || one.trouble;
        all.fields.push_back({one.title, one.meaning});
        all.fields.insert(all.fields.end(), one.fields.begin(), one.fields.end());
    }
    if (all.title.isEmpty() || wire::decodeControl(octets).dropped > 0) {
        if (all.title.isEmpty())
            all.title = tr("Unreadable");
        all.trouble = true;
        all.meaning = tr("This datagram holds a malformed or unknown message, which a receiver ignores.");
        all.fields.push_back({tr("Octets"), QString::fromLatin1(datagram.toHex(' '))});
    }
    return all;
}

Description FloorDescription::of(const wire::AppPacket& packet)
{
    const wire::AppHeader& header = packet.header;
    const bool floor = header.name == wire::AppName::Mcpt;
    const FloorKind kind = kindOf(header);
    const bool session = header.name == wire::AppName::Mcpc;
    const bool subchannel = header.name == wire::AppName::Mcmc && kind.name;
    const auto subtype = static_cast<wire::FloorSubtype>(header.subtype % floorKinds.size());
    const QByteArray name = QByteArray::fromHex(QByteArray::number(static_cast<std::uint32_t>(header.name), 16));

    Description described{.title = QString::fromLatin1(name) + ' ' + QString::number(header.subtype)};
    if (kind.name) {
        described.title = kind.name;
        described.meaning = tr(kind.meaning) + QString(" (TS 24.380 %1)").arg(kind.clause);
        described.trouble = subtype == wire::FloorSubtype::Deny || subtype == wire::FloorSubtype::Revoke;
    }
    QStringList telling;
    for (const wire::AppField& field : packet.fields) {
        described.fields.push_back(floor        ? FloorValues::read(field, subtype)
                                   : session    ? FloorValues::readSession(field)
                                   : subchannel ? subchannelField(field)
                                                : FloorValues::unknown(field));
        if (floor && isTelling(field.id))
            telling << described.fields.back().value;
    }
    described.summary = telling.join(", ");
    const bool acknowledged = (header.subtype & wire::ackBit) != 0;
    described.fields.push_back(
        {"Subtype", QString::number(header.subtype) + (acknowledged ? " (acknowledgment required)" : "")});
    if (header.ssrc)
        described.fields.push_back({"SSRC", FloorValues::ssrc(*header.ssrc)});
    return described;
}

} // namespace wf::trace
