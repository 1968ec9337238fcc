#include "site/multicast_reader.h"

namespace wf::site {
namespace {

// Of a larger block only the start is used.
constexpr int mostAddressBits = 16;
// A client must notice the silence while the server still has the speech that was missed.
constexpr int longestMapInterval = 1000;

// Such addresses are for routing protocols and the like (RFC 5771 4, RFC 4291 2.7).
bool isLinkControl(const QHostAddress& address)
{
    constexpr int linkLocalScope = 2;
    return address.protocol() == QAbstractSocket::IPv4Protocol ? address.isInSubnet(QHostAddress("224.0.0.0"), 24)
                                                               : (address.toIPv6Address()[1] & 0xf) <= linkLocalScope;
}

} // namespace

Multicast MulticastReader::read(const toml::table& table)
{
    const TableReader reader(
        table, "[multicast]",
        {"addresses", "port", "ttl", "min_devices", "conversation_seconds", "map_milliseconds", "unmap_milliseconds"});
    Multicast multicast;
    readAddresses(reader, multicast);
    multicast.port = static_cast<quint16>(reader.number("port", 1024, 65535).value_or(multicast.port));
    multicast.ttl = reader.number("ttl", 1, 255).value_or(multicast.ttl);
    multicast.fewestDevices = reader.number("min_devices", 2, 100'000).value_or(multicast.fewestDevices);
    reader.readSeconds("conversation_seconds", 1, multicast.t15);
    if (const auto t16 = reader.number("map_milliseconds", 100, longestMapInterval))
        multicast.t16 = std::chrono::milliseconds(*t16);
    if (const auto t17 = reader.number("unmap_milliseconds", 20, 1000))
        multicast.t17 = std::chrono::milliseconds(*t17);
    return multicast;
}

void MulticastReader::readAddresses(const TableReader& reader, Multicast& multicast)
{
    const QString text = reader.requiredText("addresses", "239.192.0.0/24");
    const auto [first, prefix] = QHostAddress::parseSubnet(text);
    if (!first.isMulticast())
        reader.fail("addresses", tr(R"("%1" is no block of multicast addresses; write one like "239.192.0.0/24" or )"
                                    R"("ff35::8000:0/120")")
                                     .arg(text));
    if (isLinkControl(first))
        reader.fail("addresses",
                    tr(R"("%1" is reserved for the network's own protocols; write one like "239.192.0.0/24" or )"
                       R"("ff35::8000:0/120")")
                        .arg(text));
    const int bits = first.protocol() == QAbstractSocket::IPv4Protocol ? 32 : 128;
    multicast.firstAddress = first;
    multicast.addressCount = 1U << std::min(bits - prefix, mostAddressBits);
}

} // namespace wf::site
