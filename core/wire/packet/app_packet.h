#pragma once

#include "base/bytes.h"

#include <optional>
#include <string_view>

// The framing that all media plane control protocols share: an RTCP APP packet of fields (TS 24.380 8.1).
namespace wf::wire {

enum class AppName : std::uint32_t {
    Mcpt = 0x4d435054,
    Mcpc = 0x4d435043,
    Mcmc = 0x4d434d43,
    Mccp = 0x4d434350,
    Mcsc = 0x4d435343,
    Mcnc = 0x4d434e43,
};

inline constexpr std::uint8_t ackBit = 0x10;
inline constexpr std::size_t shortFieldLimit = 255;

struct AppHeader {
    AppName name{};
    std::uint8_t subtype = 0; // with the ack bit
    std::optional<Ssrc> ssrc; // a Bearer Announcement may have none
    bool operator==(const AppHeader&) const = default;
};

struct AppField {
    std::uint8_t id = 0;
    ByteView value; // points into the datagram
};

struct AppPacket {
    AppHeader header;
    std::vector<AppField> fields; // in the order sent
};

struct AppPackets {
    std::vector<AppPacket> packets;
    int malformed = 0;
};

AppPackets splitAppPackets(ByteView datagram);

// Reads big-endian values. Past the end it gives zeros and stays failed, so that one check at the end is enough.
class OctetReader {
public:
    explicit OctetReader(ByteView octets) : m_rest(octets) {}

    ByteView take(std::size_t count);
    ByteView takeRest() { return take(left()); }
    std::uint32_t number(std::size_t octets);
    std::uint8_t u8() { return static_cast<std::uint8_t>(number(1)); }
    std::uint16_t u16() { return static_cast<std::uint16_t>(number(2)); }

    std::size_t left() const { return m_rest.size(); }
    bool ok() const { return m_ok; }
    void require(bool condition) { m_ok = m_ok && condition; }

private:
    ByteView m_rest;
    bool m_ok = true;
};

// Builds one packet, a field at a time.
class AppWriter {
public:
    explicit AppWriter(const AppHeader& header);

    void beginField(std::uint8_t id);
    void number(std::size_t value, std::size_t octets);
    void octets(ByteView value);
    void text(std::string_view value);
    void require(bool condition) { m_fieldOk = m_fieldOk && condition; }
    // False, and the field is taken out again, if it failed a requirement or is too long for its length word.
    bool endField();

    // No bytes if the whole is too long for a datagram.
    Bytes finish() &&;

private:
    Bytes m_bytes;
    std::size_t m_fieldStart = 0;
    bool m_fieldOk = true;
};

constexpr std::size_t paddedToWord(std::size_t size)
{
    return (size + 3) & ~std::size_t{3};
}

} // namespace wf::wire
