#include "wire/packet/floor_field_codec.h"

#include <algorithm>

namespace wf::wire {
namespace {

constexpr std::uint16_t definedIndicatorBits = 0xff80;
constexpr std::uint8_t resumeBit = 0x80;

// Never ends inside a UTF-8 character.
std::string_view cutText(std::string_view text, std::size_t limit)
{
    if (text.size() <= limit)
        return text;
    while (limit > 0 && (static_cast<std::uint8_t>(text[limit]) & 0xc0) == 0x80)
        --limit;
    return text.substr(0, limit);
}

std::vector<std::string> getUris(OctetReader& in, std::size_t lengthOctets)
{
    std::vector<std::string> uris;
    for (int count = in.u8(); count > 0 && in.ok(); --count) {
        const ByteView uri = in.take(in.number(lengthOctets));
        uris.emplace_back(uri.begin(), uri.end());
    }
    // Some peers count the padding in the length.
    const ByteView rest = in.takeRest();
    in.require(rest.size() <= 3 && std::ranges::all_of(rest, [](std::uint8_t octet) { return octet == 0; }));
    return uris;
}

} // namespace

void put(AppWriter& out, FloorPriority priority)
{
    out.number(priority, 1);
    out.number(0, 1);
}

void get(OctetReader& in, FloorPriority& priority)
{
    priority = in.u8();
    in.take(1);
}

void put(AppWriter& out, std::uint16_t number)
{
    out.number(number, 2);
}

void get(OctetReader& in, std::uint16_t& number)
{
    number = in.u16();
}

void put(AppWriter& out, bool permission)
{
    out.number(permission ? 1 : 0, 2);
}

void get(OctetReader& in, bool& permission)
{
    permission = in.u16() != 0;
}

void put(AppWriter& out, std::chrono::seconds duration)
{
    out.number(std::clamp<std::chrono::seconds::rep>(duration.count(), 0, 0xffff), 2);
}

void get(OctetReader& in, std::chrono::seconds& duration)
{
    duration = std::chrono::seconds(in.u16());
}

void put(AppWriter& out, const Rejection& rejection)
{
    out.number(rejection.cause, 2);
    out.text(cutText(rejection.phrase, shortFieldLimit - 2));
}

void get(OctetReader& in, Rejection& rejection)
{
    rejection.cause = in.u16();
    if (in.left() > 0)
        get(in, rejection.phrase);
}

void put(AppWriter& out, QueueInfo info)
{
    out.number(info.position, 1);
    out.number(info.priority, 1);
}

void get(OctetReader& in, QueueInfo& info)
{
    info = {in.u8(), in.u8()};
}

void put(AppWriter& out, const TrackInfo& track)
{
    const std::size_t length = track.participantType.size();
    out.require(!track.references.empty());
    out.number(track.queueing ? 1 : 0, 1);
    out.number(length, 1);
    out.text(track.participantType);
    out.number(0, paddedToWord(length) - length);
    for (const std::uint32_t reference : track.references)
        out.number(reference, 4);
}

void get(OctetReader& in, TrackInfo& track)
{
    track.queueing = in.u8() != 0;
    const ByteView type = in.take(in.u8());
    track.participantType.assign(type.begin(), type.end());
    // The references are whole words, so this also reads a type that was not padded.
    in.take(in.left() % 4);
    do
        track.references.push_back(in.number(4));
    while (in.ok() && in.left() > 0);
}

void put(AppWriter& out, FloorSubtype subtype)
{
    out.number(static_cast<std::uint8_t>(subtype), 1);
    out.number(0, 1);
}

void get(OctetReader& in, FloorSubtype& subtype)
{
    subtype = static_cast<FloorSubtype>(in.u8() & 0x0f); // some peers echo the ack bit
    in.take(1);
}

void put(AppWriter& out, FloorIndicator indicator)
{
    out.number(indicator.bits & definedIndicatorBits, 2);
}

void get(OctetReader& in, FloorIndicator& indicator)
{
    indicator.bits = in.u16() & definedIndicatorBits;
}

void put(AppWriter& out, Ssrc ssrc)
{
    out.number(static_cast<std::uint32_t>(ssrc), 4);
    out.number(0, 2);
}

void get(OctetReader& in, Ssrc& ssrc)
{
    ssrc = Ssrc{in.number(4)};
    in.take(2);
}

void put(AppWriter& out, MediaFlow flow)
{
    out.number(flow == MediaFlow::Resume ? resumeBit : 0, 1);
    out.number(0, 1);
}

void get(OctetReader& in, MediaFlow& flow)
{
    flow = (in.u8() & resumeBit) != 0 ? MediaFlow::Resume : MediaFlow::Stop;
    in.take(1);
}

void put(AppWriter& out, const std::vector<std::string>& uris)
{
    out.number(uris.size(), 1);
    for (const std::string& uri : uris) {
        out.number(uri.size(), 1);
        out.text(uri);
    }
}

void get(OctetReader& in, std::vector<std::string>& uris)
{
    uris = getUris(in, 1);
}

void get(OctetReader& in, QueuedUserList& list)
{
    OctetReader wide = in;
    list.users = getUris(in, 1);
    if (in.ok() && std::ranges::none_of(list.users, &std::string::empty))
        return;
    list.users = getUris(wide, 2);
    wide.require(std::ranges::none_of(list.users, &std::string::empty));
    in = wide;
}

void put(AppWriter& out, const std::vector<Ssrc>& ssrcs)
{
    out.number(ssrcs.size(), 1);
    out.number(0, 1);
    for (const Ssrc ssrc : ssrcs)
        out.number(static_cast<std::uint32_t>(ssrc), 4);
}

void get(OctetReader& in, std::vector<Ssrc>& ssrcs)
{
    const std::size_t count = in.u8();
    in.take(in.left() == 2 + 4 * count ? 2 : 1); // peers differ on the spare octets
    while (in.ok() && ssrcs.size() < count)
        ssrcs.push_back(Ssrc{in.number(4)});
}

void get(OctetReader& in, QueuePurpose& purpose)
{
    purpose = QueuePurpose{in.u16()};
    in.require(purpose <= QueuePurpose::CancelNotification);
}

void get(OctetReader& in, CancelResult& result)
{
    result = CancelResult{in.u16()};
    if (result > CancelResult::SomeNotQueued)
        result = CancelResult::Other;
}

} // namespace wf::wire
