#include "wire/packet/floor_message.h"

#include "wire/packet/floor_field_codec.h"
#include "wire/packet/message_decoders.h"

#include <algorithm>

namespace wf::wire {
namespace {

// The few places where writing and reading are not mirror images.

void rejection(FieldWriter& io, auto cause, const std::string& phrase)
{
    io.mandatory(mcpt::RejectCause, Rejection{static_cast<std::uint16_t>(cause), phrase});
}

void knownCause(std::uint16_t number, DenyCause& cause)
{
    cause = number >= 1 && number <= 7 ? DenyCause{number} : DenyCause::Other;
}

void knownCause(std::uint16_t number, RevokeCause& cause)
{
    if (number == 8) // 6.3.4.4.16 says 8 where the table of causes says 7
        cause = RevokeCause::ByAnotherClient;
    else
        cause = number >= 1 && number <= 7 && number != 5 ? RevokeCause{number} : RevokeCause::Other;
}

void rejection(FieldReader& io, auto& cause, std::string& phrase)
{
    Rejection found;
    io.mandatory(mcpt::RejectCause, found);
    knownCause(found.cause, cause);
    phrase = std::move(found.phrase);
}

// A cancel request that lost its list would clear the whole queue, so there the list must be good if it is meant.
void queuedUsers(FieldWriter& io, const QueuedFloorRequests& m)
{
    if (m.purpose == QueuePurpose::CancelRequest && !m.users.empty())
        io.mandatory(mcpt::QueuedUsers, m.users);
    else
        io.optional(mcpt::QueuedUsers, m.users);
}

void queuedUsers(FieldReader& io, QueuedFloorRequests& m)
{
    QueuedUserList list;
    if (m.purpose == QueuePurpose::CancelRequest && io.find(mcpt::QueuedUsers))
        io.mandatory(mcpt::QueuedUsers, list);
    else
        io.optional(mcpt::QueuedUsers, list);
    m.users = std::move(list.users);
}

// The fields of each message.

void fields(auto& io, Is<FloorRequest> auto& m)
{
    io.optional(mcpt::Priority, m.priority);
    io.optional(mcpt::User, m.user);
    io.optional(mcpt::Track, m.track);
    io.optional(mcpt::Indicator, m.indicator);
    io.optional(mcpt::Alias, m.alias);
    io.optional(mcpt::Location, m.location);
}

void fields(auto& io, Is<QueuedUser> auto& m)
{
    io.mandatory(mcpt::AudioSsrc, m.ssrc);
    io.mandatory(mcpt::QueuedUser, m.user);
    io.mandatory(mcpt::QueueInfo, m.info);
}

void fields(auto& io, Is<FloorGranted> auto& m)
{
    io.mandatory(mcpt::Duration, m.duration);
    io.optional(mcpt::AudioSsrc, m.audioSsrc);
    io.customary(mcpt::Priority, m.priority);
    io.optional(mcpt::User, m.user);
    io.optional(mcpt::Track, m.track);
    io.optional(mcpt::Indicator, m.indicator);
}

void fields(auto& io, Is<FloorTaken> auto& m)
{
    io.optional(mcpt::GrantedParty, m.grantedParty);
    io.optional(mcpt::Permission, m.mayRequest);
    io.optional(mcpt::User, m.user);
    io.mandatory(mcpt::Sequence, m.sequence);
    io.optional(mcpt::Track, m.track);
    io.optional(mcpt::Indicator, m.indicator);
    io.optional(mcpt::AudioSsrc, m.audioSsrc);
    io.optional(mcpt::Alias, m.alias);
    io.optional(mcpt::Location, m.location);
    io.optional(mcpt::GrantedUsers, m.grantedUsers);
    io.optional(mcpt::Aliases, m.aliases);
    io.optional(mcpt::Locations, m.locations);
    io.optional(mcpt::AudioSsrcs, m.audioSsrcs); // last, because peers read its layout in different ways
}

void fields(auto& io, Is<FloorDeny> auto& m)
{
    rejection(io, m.cause, m.phrase);
    io.optional(mcpt::User, m.user);
    io.optional(mcpt::Track, m.track);
    io.optional(mcpt::Indicator, m.indicator);
}

void fields(auto& io, Is<FloorRelease> auto& m)
{
    io.optional(mcpt::User, m.user);
    io.optional(mcpt::Track, m.track);
    io.optional(mcpt::Indicator, m.indicator);
}

void fields(auto& io, Is<FloorIdle> auto& m)
{
    io.mandatory(mcpt::Sequence, m.sequence);
    io.optional(mcpt::Track, m.track);
    io.optional(mcpt::Indicator, m.indicator);
}

void fields(auto& io, Is<FloorRevoke> auto& m)
{
    rejection(io, m.cause, m.phrase);
    io.optional(mcpt::Track, m.track);
    io.optional(mcpt::Indicator, m.indicator);
}

void fields(auto& io, Is<FloorRevokeRequest> auto& m)
{
    io.optional(mcpt::Priority, m.priority);
    io.mandatory(mcpt::RevokeTarget, m.target);
    io.optional(mcpt::AudioSsrc, m.audioSsrc);
    io.optional(mcpt::Track, m.track);
    io.optional(mcpt::Indicator, m.indicator);
}

void fields(auto& io, Is<QueuePositionRequest> auto& m)
{
    io.optional(mcpt::User, m.user);
    io.optional(mcpt::Track, m.track);
}

void fields(auto& io, Is<QueuePositionInfo> auto& m)
{
    io.optional(mcpt::User, m.user);
    io.optional(mcpt::AudioSsrc, m.queuedSsrc);
    io.optional(mcpt::QueuedUser, m.queuedUser);
    io.mandatory(mcpt::QueueInfo, m.info);
    io.optional(mcpt::Track, m.track);
    io.optional(mcpt::Indicator, m.indicator);
}

void fields(auto& io, Is<FloorAck> auto& m)
{
    io.mandatory(mcpt::Source, m.source);
    io.mandatory(mcpt::MessageType, m.acknowledged);
    io.optional(mcpt::Track, m.track);
    io.optional(mcpt::Location, m.location);
}

void fields(auto& io, Is<MediaFlowControl> auto& m)
{
    io.optional(mcpt::User, m.user);
    io.mandatory(mcpt::FlowControl, m.flow);
    io.optional(mcpt::Track, m.track);
}

void fields(auto& io, Is<QueuedFloorRequests> auto& m)
{
    io.mandatory(mcpt::Purpose, m.purpose);
    io.optional(mcpt::ResponseState, m.result);
    queuedUsers(io, m);
    io.optional(mcpt::Alias, m.alias);
    io.optional(mcpt::User, m.user);
    io.optional(mcpt::Track, m.track);
}

void fields(auto& io, Is<FloorReleaseMultiTalker> auto& m)
{
    io.mandatory(mcpt::User, m.user);
    io.optional(mcpt::Indicator, m.indicator);
    io.optional(mcpt::AudioSsrc, m.audioSsrc);
}

// Table 8.2.2.1-1
bool hasAckForm(FloorSubtype subtype)
{
    using enum FloorSubtype;
    constexpr std::array forms{
        Granted, Taken, Deny, Release, Idle, QueuePositionInfo, MediaFlowControl, QueuedFloorRequests};
    return std::ranges::find(forms, subtype) != forms.end();
}

bool inRelease13(FloorSubtype subtype)
{
    return subtype <= FloorSubtype::Ack && subtype != FloorSubtype::RevokeRequest;
}

FloorMessage forRelease13(FloorMessage message)
{
    std::visit(
        [](auto& m) {
            if constexpr (requires { m.indicator; }) {
                const bool saysOnlyNormal = m.indicator.with(FloorBit::Normal, false).bits == 0;
                if (saysOnlyNormal || m.subtype == FloorSubtype::Deny || m.subtype == FloorSubtype::Revoke)
                    m.indicator = {};
            }
        },
        message);
    return message;
}

Bytes write(const FloorMessage& message, FieldWriter io)
{
    std::visit([&io](const auto& m) { fields(io, m); }, message);
    if (const auto* granted = std::get_if<FloorGranted>(&message); granted && !granted->queue.empty()) {
        io.mandatory(mcpt::QueueSize, static_cast<std::uint16_t>(granted->queue.size()));
        for (const QueuedUser& queued : granted->queue)
            fields(io, queued);
    }
    return std::move(io).finish();
}

// Before V13.3.0 the fields had the IDs 102 to 106 and 108 to 116.
std::uint8_t currentId(std::uint8_t id)
{
    if (id < 102 || id == 107 || id > 116)
        return id;
    return static_cast<std::uint8_t>(id - (id < 107 ? 102 : 103));
}

// In an off-network Floor Granted three fields for each queued user follow the Queue Size. Takes them out of `all`.
std::vector<QueuedUser> extractQueue(std::vector<AppField>& all)
{
    std::vector<QueuedUser> queue;
    auto next = std::ranges::find(all, mcpt::QueueSize, &AppField::id);
    if (next != all.end())
        ++next;
    while (all.end() - next >= 3) {
        FieldReader io({next, 3});
        QueuedUser queued;
        fields(io, queued);
        if (!io.complete())
            break;
        queue.push_back(std::move(queued));
        next = all.erase(next, next + 3);
    }
    return queue;
}

template <std::size_t Index = 0>
bool emplaceBySubtype(FloorMessage& message, FloorSubtype subtype)
{
    if constexpr (Index == std::variant_size_v<FloorMessage>) {
        return false;
    } else {
        if (std::variant_alternative_t<Index, FloorMessage>::subtype != subtype)
            return emplaceBySubtype<Index + 1>(message, subtype);
        message.emplace<Index>();
        return true;
    }
}

} // namespace

FloorSubtype subtypeOf(const FloorMessage& message)
{
    return std::visit([](const auto& m) { return m.subtype; }, message);
}

Bytes encode(const FloorPacket& packet, Dialect dialect)
{
    const FloorSubtype subtype = subtypeOf(packet.message);
    AppHeader header{AppName::Mcpt, static_cast<std::uint8_t>(subtype), packet.ssrc};
    if (packet.ackRequired && hasAckForm(subtype))
        header.subtype |= ackBit;
    if (dialect == Dialect::Current)
        return write(packet.message, FieldWriter(header));
    return inRelease13(subtype) ? write(forRelease13(packet.message), FieldWriter(header, mcpt::AudioSsrc)) : Bytes();
}

std::optional<FloorPacket> decodeFloor(AppPacket packet)
{
    const auto subtype = static_cast<FloorSubtype>(packet.header.subtype & ~ackBit);
    FloorPacket decoded{.ssrc = packet.header.ssrc.value_or(Ssrc{}),
                        .ackRequired = (packet.header.subtype & ackBit) != 0};
    if (!emplaceBySubtype(decoded.message, subtype) || (decoded.ackRequired && !hasAckForm(subtype)))
        return std::nullopt;
    for (AppField& field : packet.fields)
        field.id = currentId(field.id);
    if (auto* granted = std::get_if<FloorGranted>(&decoded.message))
        granted->queue = extractQueue(packet.fields);
    FieldReader io(packet.fields);
    std::visit([&io](auto& m) { fields(io, m); }, decoded.message);
    return io.complete() ? std::optional(std::move(decoded)) : std::nullopt;
}

} // namespace wf::wire
