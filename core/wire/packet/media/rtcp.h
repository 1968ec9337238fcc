#pragma once

#include "base/bytes.h"
#include "base/result.h"
#include "wire/packet/media/media_error.h"

#include <chrono>
#include <optional>
#include <string>

// RTCP reports (RFC 3550 6.4 to 6.6).
namespace wf::wire {

// Seconds since 1900, in 32.32 fixed point.
enum class NtpTime : std::uint64_t {};

NtpTime toNtp(std::chrono::system_clock::time_point time);

struct SenderInfo {
    NtpTime ntpTime{};
    std::uint32_t rtpTimestamp = 0;
    std::uint32_t packets = 0;
    std::uint32_t octets = 0;
    bool operator==(const SenderInfo&) const = default;
};

struct ReportBlock {
    Ssrc source{};
    std::uint8_t fractionLost = 0; // in 256ths, since the previous report
    std::int32_t cumulativeLost = 0;
    std::uint32_t highestSequence = 0;
    std::uint32_t jitter = 0; // in timestamp ticks
    std::uint32_t lastSenderReport = 0;
    std::uint32_t delaySinceSenderReport = 0; // in 1/65536 s
    bool operator==(const ReportBlock&) const = default;
};

// One compound packet: SR or RR, SDES, and BYE if leaving.
struct RtcpReport {
    Ssrc ssrc{};
    std::optional<SenderInfo> sender;
    std::vector<ReportBlock> blocks;
    std::string cname; // cut to 255 bytes in sending, as is the reason
    std::vector<Ssrc> leaving;
    std::string leavingReason;
    bool operator==(const RtcpReport&) const = default;
};

Bytes buildRtcp(const RtcpReport& report);

// Skips packet types that it does not know. A datagram with no SR, RR, SDES or BYE at all is NotRtcp.
Result<RtcpReport, MediaError> parseRtcp(ByteView datagram);

} // namespace wf::wire
