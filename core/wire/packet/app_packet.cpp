#include "wire/packet/app_packet.h"

#include <algorithm>

namespace wf::wire {
namespace {

constexpr std::uint8_t versionMask = 0xc0;
constexpr std::uint8_t version2 = 0x80;
constexpr std::uint8_t paddingBit = 0x20;
constexpr std::uint8_t subtypeMask = 0x1f;
constexpr std::uint8_t appPacketType = 204;
constexpr std::uint8_t announcementSubtype = 3;
constexpr std::size_t datagramLimit = 65507;

// 8.1.3
constexpr std::size_t lengthOctets(std::uint8_t id)
{
    return id >= 192 ? 2 : 1;
}

// RFC 5761 section 4
constexpr bool isRtcpType(std::uint8_t type)
{
    return type >= 192 && type <= 223;
}

constexpr bool isMulticastName(std::uint32_t word)
{
    return AppName{word} == AppName::Mcmc || AppName{word} == AppName::Mcsc;
}

AppHeader readHeader(std::uint8_t subtype, OctetReader& body)
{
    const std::uint32_t first = body.number(4);
    // The figures of the Bearer Announcement have no SSRC word.
    if (subtype == announcementSubtype && isMulticastName(first) && !isMulticastName(OctetReader(body).number(4)))
        return {AppName{first}, subtype, std::nullopt};
    return {AppName{body.number(4)}, subtype, Ssrc{first}};
}

std::optional<AppPacket> readPacket(std::uint8_t firstOctet, ByteView octets)
{
    if ((firstOctet & paddingBit) != 0) {
        if (octets.empty() || octets.back() > octets.size())
            return std::nullopt;
        octets = octets.first(octets.size() - octets.back());
    }
    OctetReader body(octets);
    AppPacket packet{.header = readHeader(firstOctet & subtypeMask, body)};
    packet.fields.reserve(std::min<std::size_t>(body.left() / 4, 12));
    while (body.ok() && body.left() > 0) {
        const std::uint8_t id = body.u8();
        const std::size_t length = body.number(lengthOctets(id));
        packet.fields.push_back({id, body.take(length)});
        const std::size_t used = 1 + lengthOctets(id) + length;
        body.take(std::min(paddedToWord(used) - used, body.left()));
    }
    return body.ok() ? std::optional(std::move(packet)) : std::nullopt;
}

} // namespace

AppPackets splitAppPackets(ByteView datagram)
{
    AppPackets found;
    OctetReader reader(datagram);
    do {
        const std::uint8_t first = reader.u8();
        const std::uint8_t type = reader.u8();
        const ByteView body = reader.take(std::size_t{reader.u16()} * 4);
        if (!reader.ok() || (first & versionMask) != version2 || !isRtcpType(type)) {
            ++found.malformed; // and where the next packet starts is unknown
            break;
        }
        if (type != appPacketType)
            continue;
        if (auto packet = readPacket(first, body))
            found.packets.push_back(std::move(*packet));
        else
            ++found.malformed;
    } while (reader.left() > 0);
    return found;
}

ByteView OctetReader::take(std::size_t count)
{
    require(count <= m_rest.size());
    if (!m_ok)
        return {};
    const ByteView taken = m_rest.first(count);
    m_rest = m_rest.subspan(count);
    return taken;
}

std::uint32_t OctetReader::number(std::size_t octets)
{
    std::uint32_t value = 0;
    for (const std::uint8_t octet : take(octets))
        value = value << 8 | octet;
    return value;
}

AppWriter::AppWriter(const AppHeader& header)
{
    m_bytes.reserve(128);
    number(version2 | (header.subtype & subtypeMask), 1);
    number(appPacketType, 1);
    number(0, 2);
    if (header.ssrc)
        number(static_cast<std::uint32_t>(*header.ssrc), 4);
    number(static_cast<std::uint32_t>(header.name), 4);
}

void AppWriter::beginField(std::uint8_t id)
{
    m_fieldStart = m_bytes.size();
    m_fieldOk = true;
    number(id, 1);
    number(0, lengthOctets(id));
}

void AppWriter::number(std::size_t value, std::size_t octets)
{
    require(std::uint64_t{value} >> (8 * octets) == 0);
    while (octets-- > 0)
        m_bytes.push_back(static_cast<std::uint8_t>(value >> (8 * octets)));
}

void AppWriter::octets(ByteView value)
{
    m_bytes.insert(m_bytes.end(), value.begin(), value.end());
}

void AppWriter::text(std::string_view value)
{
    m_bytes.insert(m_bytes.end(), value.begin(), value.end());
}

bool AppWriter::endField()
{
    const std::size_t width = lengthOctets(m_bytes[m_fieldStart]);
    const std::size_t length = m_bytes.size() - m_fieldStart - 1 - width;
    if (!m_fieldOk || length >> (8 * width) != 0) {
        m_bytes.resize(m_fieldStart);
        return false;
    }
    if (width == 2)
        m_bytes[m_fieldStart + 1] = static_cast<std::uint8_t>(length >> 8);
    m_bytes[m_fieldStart + width] = static_cast<std::uint8_t>(length);
    m_bytes.resize(paddedToWord(m_bytes.size()));
    return true;
}

Bytes AppWriter::finish() &&
{
    if (m_bytes.size() > datagramLimit)
        return {};
    const std::size_t words = m_bytes.size() / 4 - 1;
    m_bytes[2] = static_cast<std::uint8_t>(words >> 8);
    m_bytes[3] = static_cast<std::uint8_t>(words);
    return std::move(m_bytes);
}

} // namespace wf::wire
