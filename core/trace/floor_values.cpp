#include "trace/floor_values.h"

#include "base/overloaded.h"
#include "trace/floor_description.h"
#include "wire/packet/floor_field_codec.h"

namespace wf::trace {
namespace {

// By field ID.
constexpr std::array fieldNames{"Floor Priority",
                                "Duration",
                                "Reject Cause",
                                "Queue Info",
                                "Granted Party's Identity",
                                "Permission to Request the Floor",
                                "User ID",
                                "Queue Size",
                                "Message Sequence Number",
                                "Queued User ID",
                                "Source",
                                "Track Info",
                                "Message Type",
                                "Floor Indicator",
                                "Audio SSRC of Granted Participant",
                                "List of Granted Users",
                                "List of SSRCs",
                                "Functional Alias",
                                "List of Functional Aliases",
                                "Location",
                                "List of Locations",
                                "Queued Floor Requests Purpose",
                                "List of Queued Users",
                                "Response State",
                                "Media Flow Control Indicator",
                                "Floor Revoke Request User ID"};

template <class Value>
Value next(wire::OctetReader& in)
{
    Value value{};
    wire::get(in, value);
    return value;
}

// "2 (its name)", where the names count from 0.
QString named(int number, std::initializer_list<const char*> names)
{
    const QString name = number < std::ssize(names) ? names.begin()[number] : number == 255 ? "other reason" : "";
    return name.isEmpty() ? QString::number(number) : QString("%1 (%2)").arg(number).arg(name);
}

QString hexOf(ByteView octets)
{
    return QString::fromLatin1(QByteArrayView(octets.data(), std::ssize(octets)).toByteArray().toHex(' '));
}

QString textOf(const std::string& text)
{
    return QString::fromStdString(text);
}

QString textOf(Ssrc ssrc)
{
    return FloorValues::ssrc(ssrc);
}

QString textOf(const wire::Location& location)
{
    const auto plmn = [](const wire::Plmn& network) { return textOf(network.mcc + '-' + network.mnc); };
    return std::visit(
        Overloaded{
            [](wire::NoLocation) { return QString("not provided"); },
            [&](const wire::Ecgi& ecgi) { return QString("ECGI %1 %2").arg(plmn(ecgi.plmn)).arg(ecgi.cell); },
            [&](const wire::TrackingArea& area) {
                return QString("tracking area %1 %2").arg(plmn(area.plmn)).arg(area.code);
            },
            [&](const wire::Plmn& network) { return QString("PLMN %1").arg(plmn(network)); },
            [](wire::MbmsServiceArea area) { return QString("MBMS service area %1").arg(static_cast<int>(area)); },
            [](wire::MbsfnArea area) { return QString("MBSFN area %1").arg(static_cast<int>(area)); },
            [&](const wire::Coordinates&) {
                const Position at = wire::positionOf(location).value_or(Position{});
                return QString("latitude %1 longitude %2").arg(at.latitude, 0, 'f', 5).arg(at.longitude, 0, 'f', 5);
            },
            [](wire::Altitude altitude) { return QString("altitude %1 m").arg(altitude.metres); },
        },
        location);
}

template <class Item>
QString listOf(const std::vector<Item>& items)
{
    QStringList words;
    for (const Item& item : items)
        words << textOf(item);
    return words.join(", ");
}

QString rejectionOf(const wire::Rejection& rejection, wire::FloorSubtype message)
{
    const QString cause =
        message == wire::FloorSubtype::Revoke
            ? named(rejection.cause,
                    {"", "only one MCPTT client", "media burst too long", "no permission to send a media burst",
                     "media burst pre-empted", "", "no resources available", "revoked by another client"})
            : named(rejection.cause, {"", "another MCPTT client has permission", "internal floor control server error",
                                      "only one participant", "retry-after timer has not expired", "receive only",
                                      "no resources available", "queue full"});
    return rejection.phrase.empty() ? cause : cause + ": " + textOf(rejection.phrase);
}

QString queueInfoOf(wire::QueueInfo info)
{
    const QString position = info.position == wire::QueueInfo::notQueued ? "not queued"
                             : info.position == wire::QueueInfo::unknownPosition
                                 ? "position withheld"
                                 : QString("position %1").arg(info.position);
    return QString("%1, priority %2").arg(position).arg(info.priority);
}

QString trackOf(const wire::TrackInfo& track)
{
    QStringList references;
    for (const std::uint32_t reference : track.references)
        references << QString::number(reference);
    return QString("queueing capability %1, participant type \"%2\", references %3")
        .arg(track.queueing ? "1" : "0", textOf(track.participantType), references.join(' '));
}

QString indicatorOf(std::uint16_t bits)
{
    QStringList set;
    unsigned bit = 0x8000;
    for (const char* name :
         {"A normal call", "B broadcast group call", "C system call", "D emergency call", "E imminent peril call",
          "F queueing supported", "G dual floor", "H temporary group call", "I multi-talker"}) {
        if ((bits & bit) != 0)
            set << name;
        bit >>= 1;
    }
    const QString number = QString("0x%1").arg(bits, 4, 16, QChar('0'));
    return set.isEmpty() ? number : number + " (" + set.join(", ") + ')';
}

QString valueOf(int id, wire::OctetReader& in, wire::FloorSubtype message)
{
    namespace field = wire::mcpt;
    switch (id) {
    case field::Priority:
        return QString::number(next<FloorPriority>(in));
    case field::Duration:
        return QString("%1 s").arg(in.u16());
    case field::RejectCause:
        return rejectionOf(next<wire::Rejection>(in), message);
    case field::QueueInfo:
        return queueInfoOf(next<wire::QueueInfo>(in));
    case field::Permission:
        return named(in.u16(), {"not permitted", "permitted"});
    case field::QueueSize:
    case field::Sequence:
        return QString::number(in.u16());
    case field::Source:
        return named(in.u16(), {"floor participant", "participating MCPTT function", "controlling MCPTT function",
                                "non-controlling MCPTT function"});
    case field::Track:
        return trackOf(next<wire::TrackInfo>(in));
    case field::MessageType: {
        const int subtype = static_cast<int>(next<wire::FloorSubtype>(in));
        return QString("%1 (%2)").arg(subtype).arg(FloorDescription::nameOf(subtype));
    }
    case field::Indicator:
        return indicatorOf(in.u16());
    case field::AudioSsrc:
        return textOf(next<Ssrc>(in));
    case field::GrantedUsers:
    case field::Aliases:
        return listOf(next<std::vector<std::string>>(in));
    case field::AudioSsrcs:
        return listOf(next<std::vector<Ssrc>>(in));
    case field::Location:
        return textOf(next<wire::Location>(in));
    case field::Locations:
        return listOf(next<std::vector<wire::Location>>(in));
    case field::Purpose:
        return named(in.u16(), {"cancel request", "cancel result", "cancel notification"});
    case field::QueuedUsers:
        return listOf(next<wire::QueuedUserList>(in).users);
    case field::ResponseState:
        return named(in.u16(), {"done", "not authorised", "queue already empty", "no listed user was queued",
                                "some could not be removed", "some were not queued"});
    case field::FlowControl:
        return next<wire::MediaFlow>(in) == wire::MediaFlow::Stop ? "stop" : "resume";
    default: // the identities
        return textOf(next<std::string>(in));
    }
}

// None for the key message, and for an ID that is not assigned.
std::optional<Field> sessionFieldOf(int id, wire::OctetReader& in)
{
    const auto text = [&in] { return textOf(next<std::string>(in)); };
    switch (id) {
    case 0: {
        const int audio = in.u8();
        const int control = in.u8();
        return Field{"Media Streams", QString("audio in m-line %1, ").arg(audio) +
                                          (control == 0 ? QString("no floor control")
                                                        : QString("floor control in m-line %1").arg(control))};
    }
    case 1: {
        const QString type = named(in.u8(), {"no session type", "private", "", "prearranged", "chat"});
        return Field{"MCPTT Session Identity", type + ": " + text()};
    }
    case 2:
        return Field{"Warning Text", text()};
    case 3:
        return Field{"MCPTT Group Identity", text()};
    case 4:
        return Field{"Answer State", named(in.u16(), {"unconfirmed", "confirmed"})};
    case 5:
        return Field{"Inviting MCPTT User Identity", text()};
    case 6:
        return Field{"Reason Code", named(in.u16(), {"accepted", "busy", "not accepted", "authentication failed",
                                                     "integrity check failed", "decryption failed"})};
    case 7:
        return Field{"Reason Cause",
                     named(in.u16(), {"busy", "authentication failed", "integrity check failed", "decryption failed",
                                      "inactivity", "too few participants", "too few affiliated members",
                                      "group call timer expired", "private call timer expired",
                                      "bearer failed, call ended", "bearer failed, call goes on"})};
    case 8:
        return Field{"Invited MCPTT User Identity", text()};
    default:
        return {};
    }
}

} // namespace

Field FloorValues::read(const wire::AppField& field, wire::FloorSubtype message)
{
    // Before V13.3.0 the fields had the IDs 102 to 106 and 108 to 116.
    const bool legacy = field.id >= 102 && field.id != 107 && field.id <= 116;
    const int id = legacy ? field.id - (field.id < 107 ? 102 : 103) : field.id;
    if (id >= std::ssize(fieldNames))
        return unknown(field);
    wire::OctetReader in(field.value);
    const QString value = valueOf(id, in, message);
    return {fieldNames.at(static_cast<std::size_t>(id)), in.ok() ? value : tr("Malformed: %1").arg(hexOf(field.value))};
}

Field FloorValues::readSession(const wire::AppField& field)
{
    wire::OctetReader in(field.value);
    const auto known = sessionFieldOf(field.id, in);
    if (!known)
        return unknown(field);
    return {known->name, in.ok() ? known->value : tr("Malformed: %1").arg(hexOf(field.value))};
}

Field FloorValues::unknown(const wire::AppField& field)
{
    return {tr("Field %1").arg(field.id), hexOf(field.value)};
}

QString FloorValues::ssrc(Ssrc ssrc)
{
    // In decimal as SDP has it, and in hexadecimal as Wireshark does.
    const auto number = static_cast<std::uint32_t>(ssrc);
    return QString("%1 (0x%2)").arg(number).arg(number, 8, 16, QChar('0'));
}

} // namespace wf::trace
