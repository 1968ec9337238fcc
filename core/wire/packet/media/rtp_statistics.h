#pragma once

#include "base/time.h"
#include "wire/packet/media/rtcp.h"
#include "wire/packet/media/rtp.h"

#include <map>

namespace wf::wire {

// What one end of an RTP session has sent and received, and the report that says so (RFC 3550 6.4, appendix A).
// It remembers the 31 sources heard most recently.
class RtpStatistics {
public:
    explicit RtpStatistics(std::uint32_t clockRate = 16000) : m_clockRate(clockRate) {}

    void sent(const RtpHeader& header, std::size_t payloadSize, Instant now);
    void received(const RtpHeader& header, Instant now);
    void received(const RtcpReport& report, Instant now);

    // An SR if `ssrc` sent since the report before last, or else an RR; a block for each source heard since the last.
    [[nodiscard]] RtcpReport makeReport(Ssrc ssrc, std::string cname, Instant now, NtpTime wallClock);

private:
    struct Source {
        std::uint32_t first = 0; // extended sequence numbers
        std::uint32_t highest = 0;
        std::optional<std::uint16_t> restartsAt;
        std::uint32_t received = 0;
        std::uint32_t expectedPrior = 0;
        std::uint32_t receivedPrior = 0;
        std::uint32_t transit = 0;
        double jitter = 0;
        Instant heardAt;
        std::uint32_t lastSenderReport = 0;
        std::optional<Instant> senderReportAt;

        bool count(std::uint16_t sequence);
        ReportBlock report(Ssrc ssrc, Instant now);
    };

    Source& source(Ssrc ssrc, Instant now);
    std::uint32_t ticks(Duration time) const;

    std::uint32_t m_clockRate;
    std::map<Ssrc, Source> m_sources;
    Ssrc m_sendingAs{};
    SenderInfo m_sent;
    Instant m_sentAt;
    int m_reportsAsSender = 0;
};

} // namespace wf::wire
