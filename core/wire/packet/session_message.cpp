#include "wire/packet/session_message.h"

#include "wire/packet/field_codec.h"
#include "wire/packet/message_decoders.h"

namespace wf::wire {

static void put(AppWriter& out, const SessionIdentity& session)
{
    out.number(static_cast<std::uint8_t>(session.type), 1);
    put(out, session.uri);
}

static void get(OctetReader& in, SessionIdentity& session)
{
    session.type = SessionType{in.u8()};
    get(in, session.uri);
}

static void put(AppWriter& out, MediaStreams streams)
{
    out.number(streams.audioLine, 1);
    out.number(streams.controlLine, 1);
}

static void get(OctetReader& in, MediaStreams& streams)
{
    streams = {in.u8(), in.u8()};
}

namespace {

namespace mcpc {
enum FieldId : std::uint8_t {
    Streams,
    Session,
    Warning,
    Group,
    Answer,
    InvitingUser,
    Reason,
    Cause,
    InvitedUser,
    KeyMessage = 192,
};
} // namespace mcpc

void fields(auto& io, Is<SessionConnect> auto& m)
{
    io.mandatory(mcpc::Session, m.session);
    io.optional(mcpc::Group, m.group);
    io.optional(mcpc::Streams, m.streams);
    io.optional(mcpc::Warning, m.warning);
    io.optional(mcpc::Answer, m.answerState);
    io.optional(mcpc::InvitingUser, m.invitingUser);
    io.optional(mcpc::InvitedUser, m.invitedUser);
    io.optional(mcpc::KeyMessage, m.keyMessage);
}

void fields(auto& io, Is<SessionDisconnect> auto& m)
{
    io.mandatory(mcpc::Session, m.session);
    io.optional(mcpc::Cause, m.cause);
}

void fields(auto& io, Is<SessionAcknowledge> auto& m)
{
    io.mandatory(mcpc::Reason, m.reason);
}

bool hasAckForm(const SessionMessage& message)
{
    return !std::holds_alternative<SessionAcknowledge>(message);
}

} // namespace

Bytes encode(const SessionPacket& packet)
{
    AppHeader header{AppName::Mcpc, static_cast<std::uint8_t>(packet.message.index()), packet.ssrc};
    if (packet.ackRequired && hasAckForm(packet.message))
        header.subtype |= ackBit;
    FieldWriter io(header);
    std::visit([&io](const auto& m) { fields(io, m); }, packet.message);
    return std::move(io).finish();
}

std::optional<SessionPacket> decodeSession(const AppPacket& packet)
{
    const std::array<SessionMessage, 3> blanks{SessionConnect{}, SessionDisconnect{}, SessionAcknowledge{}};
    const std::size_t subtype = packet.header.subtype & ~ackBit;
    if (subtype >= blanks.size())
        return std::nullopt;
    SessionPacket decoded{blanks[subtype], packet.header.ssrc.value_or(Ssrc{}), (packet.header.subtype & ackBit) != 0};
    FieldReader io(packet.fields);
    std::visit([&io](auto& m) { fields(io, m); }, decoded.message);
    if (!io.complete() || (decoded.ackRequired && !hasAckForm(decoded.message)))
        return std::nullopt;
    return decoded;
}

} // namespace wf::wire
