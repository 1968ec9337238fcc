#include "wire/packet/multicast_message.h"

#include "wire/packet/field_codec.h"
#include "wire/packet/message_decoders.h"

#include <algorithm>

namespace wf::wire {
namespace {

namespace mcmc {
enum FieldId : std::uint8_t { Channel, Bearer, Group, Monitoring, EarlyGroup = Monitoring };
}

// The standard gives the group no ID; 5 is what other implementations use.
namespace mcnc {
enum FieldId : std::uint8_t { Status, ChangedBy, CallOngoing, BroadcastAlias, RegroupAlias, Group };
}

// The MBS form also carries the floor control SSRC.
template <MulticastSystem System>
struct SubchannelOf : Subchannel {};

struct OctetFlag {
    bool set = false;
};

void put(AppWriter& out, OctetFlag flag)
{
    out.number(flag.set ? 1 : 0, 1);
}

void get(OctetReader& in, OctetFlag& flag)
{
    flag.set = in.u8() != 0;
}

template <MulticastSystem System>
void put(AppWriter& out, const SubchannelOf<System>& channel)
{
    out.require(channel.floorLine < 16);
    out.number(channel.audioLine << 4 | channel.floorLine, 1);
    out.number(channel.address.index() << 4, 1);
    if (channel.floorLine != 0)
        out.number(channel.floorPort, 4);
    if (System == MulticastSystem::Mbs)
        out.number(static_cast<std::uint32_t>(channel.floorSsrc), 4);
    out.number(channel.mediaPort, 4);
    std::visit([&out](const auto& address) { out.octets(address); }, channel.address);
}

std::uint16_t getPort(OctetReader& in)
{
    in.require(in.u16() == 0);
    return in.u16();
}

template <MulticastSystem System>
void get(OctetReader& in, SubchannelOf<System>& channel)
{
    const std::uint8_t lines = in.u8();
    channel.audioLine = lines >> 4;
    channel.floorLine = lines & 0xf;
    const int ipVersion = in.u8() >> 4;
    in.require(ipVersion <= 1);
    if (ipVersion == 1)
        channel.address = Ipv6Address{};
    if (channel.floorLine != 0)
        channel.floorPort = getPort(in);
    if (System == MulticastSystem::Mbs)
        channel.floorSsrc = Ssrc{in.number(4)};
    channel.mediaPort = getPort(in);
    std::visit([&in](auto& address) { std::ranges::copy(in.take(address.size()), address.begin()); }, channel.address);
}

void writeFlag(FieldWriter& io, std::uint8_t id, std::optional<bool> flag)
{
    if (flag)
        io.mandatory(id, OctetFlag{*flag});
}

std::optional<bool> readFlag(FieldReader& io, std::uint8_t id)
{
    std::optional<OctetFlag> flag;
    io.optional(id, flag);
    return flag ? std::optional(flag->set) : std::nullopt;
}

template <MulticastSystem System>
void writeMulticast(FieldWriter& io, const MulticastMessage& message)
{
    if (const auto* map = std::get_if<MapGroup>(&message)) {
        io.mandatory(mcmc::Group, map->group);
        io.mandatory(mcmc::Bearer, map->tmgi);
        io.mandatory(mcmc::Channel, SubchannelOf<System>{map->subchannel});
    } else if (const auto* unmap = std::get_if<UnmapGroup>(&message)) {
        io.mandatory(mcmc::Group, unmap->group);
        if (System == MulticastSystem::Mbs)
            io.optional(mcmc::Bearer, unmap->tmgi);
        if (System == MulticastSystem::Mbs && unmap->subchannel)
            io.mandatory(mcmc::Channel, SubchannelOf<System>{*unmap->subchannel});
    } else if (const auto* paging = std::get_if<ApplicationPaging>(&message)) {
        io.mandatory(mcmc::Group, paging->group);
    } else {
        const auto& [tmgis, monitoring] = std::get<BearerAnnouncement>(message);
        io.mandatory(mcmc::Bearer, tmgis.empty() ? Tmgi() : tmgis.front());
        for (std::size_t i = 1; i < tmgis.size(); ++i)
            io.optional(mcmc::Bearer, tmgis[i]);
        writeFlag(io, mcmc::Monitoring, monitoring);
    }
}

template <MulticastSystem System>
std::optional<MulticastMessage> readMulticast(FieldReader& io, const AppPacket& packet)
{
    const std::uint8_t groupId = packet.header.name == AppName::Mccp ? mcmc::EarlyGroup : mcmc::Group;
    switch (packet.header.subtype) {
    case 0: {
        MapGroup map;
        SubchannelOf<System> channel;
        io.mandatory(groupId, map.group);
        io.mandatory(mcmc::Bearer, map.tmgi);
        io.mandatory(mcmc::Channel, channel);
        map.subchannel = channel;
        return map;
    }
    case 1: {
        UnmapGroup unmap;
        std::optional<SubchannelOf<System>> channel;
        io.mandatory(groupId, unmap.group);
        if (System == MulticastSystem::Mbs) {
            io.optional(mcmc::Bearer, unmap.tmgi);
            io.optional(mcmc::Channel, channel);
        }
        unmap.subchannel = channel;
        return unmap;
    }
    case 2: {
        ApplicationPaging paging;
        io.mandatory(groupId, paging.group);
        return paging;
    }
    case 3: {
        BearerAnnouncement announcement{.monitoring = readFlag(io, mcmc::Monitoring)};
        for (const AppField& field : packet.fields)
            if (field.id == mcmc::Bearer && !field.value.empty())
                announcement.tmgis.emplace_back(field.value.begin(), field.value.end());
        if (announcement.tmgis.empty())
            return std::nullopt;
        return announcement;
    }
    default:
        return std::nullopt;
    }
}

} // namespace

Bytes encode(const MulticastPacket& packet)
{
    const bool mbs = packet.system == MulticastSystem::Mbs;
    AppHeader header{mbs ? AppName::Mcsc : AppName::Mcmc, static_cast<std::uint8_t>(packet.message.index()),
                     packet.ssrc};
    if (!header.ssrc && !std::holds_alternative<BearerAnnouncement>(packet.message))
        return {};
    FieldWriter io(header);
    if (mbs)
        writeMulticast<MulticastSystem::Mbs>(io, packet.message);
    else
        writeMulticast<MulticastSystem::Mbms>(io, packet.message);
    return std::move(io).finish();
}

std::optional<MulticastPacket> decodeMulticast(const AppPacket& packet)
{
    const bool mbs = packet.header.name == AppName::Mcsc;
    FieldReader io(packet.fields);
    auto message =
        mbs ? readMulticast<MulticastSystem::Mbs>(io, packet) : readMulticast<MulticastSystem::Mbms>(io, packet);
    if (!message || !io.complete())
        return std::nullopt;
    return MulticastPacket{std::move(*message), packet.header.ssrc, mbs ? MulticastSystem::Mbs : MulticastSystem::Mbms};
}

Bytes encode(const GroupNotification& notification)
{
    FieldWriter io({AppName::Mcnc, 0, notification.ssrc});
    io.optional(mcnc::Status, notification.status);
    io.optional(mcnc::ChangedBy, notification.changedBy);
    writeFlag(io, mcnc::CallOngoing, notification.callOngoing);
    io.optional(mcnc::BroadcastAlias, notification.broadcastAlias);
    io.optional(mcnc::RegroupAlias, notification.regroupAlias);
    io.optional(mcnc::Group, notification.group);
    return std::move(io).finish();
}

std::optional<GroupNotification> decodeNotification(const AppPacket& packet)
{
    if (packet.header.subtype != 0)
        return std::nullopt;
    FieldReader io(packet.fields);
    GroupNotification notification{.ssrc = packet.header.ssrc.value_or(Ssrc{}),
                                   .callOngoing = readFlag(io, mcnc::CallOngoing)};
    io.optional(mcnc::Status, notification.status);
    io.optional(mcnc::ChangedBy, notification.changedBy);
    io.optional(mcnc::BroadcastAlias, notification.broadcastAlias);
    io.optional(mcnc::RegroupAlias, notification.regroupAlias);
    io.optional(mcnc::Group, notification.group);
    return notification;
}

} // namespace wf::wire
