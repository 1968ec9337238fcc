#pragma once

#include "base/bytes.h"
#include "base/time.h"
#include "wire/body/sdes.h"

#include <memory>
#include <mutex>
#include <unordered_map>

struct srtp_ctx_t_;

// SRTP and SRTCP (RFC 3711) through libsrtp. Floor control is RTCP. Any thread may use these.
namespace wf::net {

// Takes up to 100 ms the first time, so call it before anyone waits for a call.
void startSrtp();

struct CloseSrtp {
    void operator()(srtp_ctx_t_* session) const;
};

// Each burst has an SSRC of its own, and libsrtp keeps a stream for each. Of all but the latest we keep only the
// number, so as never to send or accept it again.
class SrtpSources {
public:
    bool isLive(Ssrc ssrc) const { return m_live.contains(ssrc); }
    bool isBarred(Ssrc ssrc) const;
    // Gives the source that it has taken out of the session to make room, if any.
    std::optional<Ssrc> use(Ssrc ssrc, bool rtcp, srtp_ctx_t_* session);

private:
    std::unordered_map<Ssrc, std::uint64_t> m_live; // and when each was last used
    std::uint64_t m_uses = 0;
    int m_lasting = 0;
    std::vector<Ssrc> m_retired; // sorted
};

// It makes up its own key, and nothing else can send with that. So no key and index are ever used twice.
class SrtpSender {
public:
    explicit SrtpSender(wire::SrtpSuite suite);

    const QByteArray& key() const { return m_key; }
    // Empty if the packet is malformed, or its index has been used.
    Bytes protect(ByteView packet);

private:
    struct Numbering {
        std::uint16_t newest = 0;
        std::uint32_t timestamp = 0;
        std::uint16_t offset = 0;
    };

    void renumber(Bytes& packet);

    const wire::SrtpSuite m_suite;
    const QByteArray m_key;
    std::mutex m_mutex;
    std::unique_ptr<srtp_ctx_t_, CloseSrtp> m_session; // from the first packet: many a key is never used
    SrtpSources m_sources;
    std::unordered_map<Ssrc, Numbering> m_numbering;
};

class SrtpReceiver {
public:
    explicit SrtpReceiver(wire::SdesKey key) : m_key(std::move(key)) {}

    const wire::SdesKey& key() const { return m_key; }
    // None if it is in clear, forged, damaged or a replay.
    std::optional<Bytes> unprotect(ByteView packet);

private:
    const wire::SdesKey m_key;
    std::mutex m_mutex;
    std::unique_ptr<srtp_ctx_t_, CloseSrtp> m_session;
    SrtpSources m_sources;
    Instant m_sourcesPaidUntil;
};

// Both directions of one media line. With neither, packets pass as they are.
struct Srtp {
    std::shared_ptr<SrtpSender> out;
    std::shared_ptr<SrtpReceiver> in;

    Bytes seal(ByteView packet) const { return out ? out->protect(packet) : Bytes(packet.begin(), packet.end()); }
    std::optional<Bytes> open(ByteView packet) const
    {
        return in ? in->unprotect(packet) : Bytes(packet.begin(), packet.end());
    }
};

} // namespace wf::net
