#pragma once

#include "floor/participant_effects.h"
#include "mcptt/media_terms.h"
#include "net/trace.h"
#include "voice/codec.h"
#include "wire/packet/media/rtp_statistics.h"

namespace wf::client {

// What a call's offer and answer settled about its packets.
struct Route {
    net::MediaPorts ports; // ours, perhaps shared with other calls
    mcptt::PeerMedia peer;
    mcptt::Protection protection;
    Ssrc ownSsrc{};
    std::uint8_t ownPayloadType = 0;
    std::optional<Ssrc> ownFloorSsrc; // if both ends multiplex
    wire::AmrWbType mode = wire::AmrWbType::Rate23850;
    wire::Dialect dialect = wire::Dialect::Current;
};

// Does nothing if there is no tracer, or no floor control.
void traceFloor(const net::Tracer& tracer, const Route& route, bool outgoing, ByteView datagram);

// The packets of one call: RTP, its RTCP, and floor control.
class Stream {
public:
    Stream(const Route& route, std::string cname, net::Tracer tracer);

    void reroute(const Route& route);
    const Route& route() const { return m_route; }

    bool sendsMediaFrom(const net::Peer& from) const { return from == m_rtp || from == m_rtcp; }
    bool ownsFloorPacket(Ssrc ssrc, const net::Peer& from) const;

    void send(const floor::ToServer& out);
    void trace(bool outgoing, ByteView floorDatagram) const { traceFloor(m_tracer, m_route, outgoing, floorDatagram); }
    void beginBurst(Instant now, voice::Dtx dtx = voice::Dtx::Off);
    std::uint32_t nextTimestamp() const { return m_next.timestamp; }
    // A packet leaves whenever there is speech enough for one. `ssrc` is the one that the grant assigned, if any.
    void send(voice::SampleView speech, std::optional<Ssrc> ssrc, Instant now);

    // None if it is not speech in the negotiated form.
    std::optional<wire::SpeechPayload> receive(const wire::RtpPacket& packet);
    // For the reception reports, by whichever way it came.
    void count(const wire::RtpHeader& header, Instant now);
    void receive(const wire::RtcpReport& report, Instant now) { m_statistics.received(report, now); }

    // The server has got through to us, so keep-alives can slow down.
    void reached();
    void sendKeepAlive(Instant now);
    Deadline nextDeadline() const { return earliest(m_reportDue, m_keepAliveDue); }
    void advanceTo(Instant now);

private:
    void startEncoding(Instant now);
    void sendPacket(voice::SampleView speech, Instant now);
    // Reports go out only while there is speech to report on.
    void scheduleReport(Instant now);
    void sendReport(Instant now);

    Route m_route;
    net::Peer m_rtp;
    net::Peer m_rtcp;
    net::Peer m_floor;
    std::string m_cname;
    net::Tracer m_tracer;
    const Ssrc m_ownSsrc;
    const Instant m_epoch = Clock::now();
    const std::uint32_t m_firstTimestamp;
    wire::RtpHeader m_next;
    std::unique_ptr<voice::Encoder> m_encoder;
    voice::Dtx m_dtx = voice::Dtx::Off;
    voice::Samples m_unsent;
    std::optional<wire::AmrWbType> m_requestedMode;
    wire::RtpStatistics m_statistics;
    Deadline m_reportDue;
    Deadline m_keepAliveDue;
    Duration m_keepAlivePause;
    bool m_unanswered = false;
    bool m_burstIsNew = false;
};

} // namespace wf::client
