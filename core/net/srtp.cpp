#include "net/srtp.h"

#include "net/srtp_ciphers.h"
#include "wire/packet/media/rtp.h"

#include <QtEndian>

#include <openssl/rand.h>
#include <srtp2/srtp.h>

namespace wf::net {
namespace {

// In packets: 20 s of speech, more than is ever kept for a member who answers late.
constexpr int replayWindow = 1024;
constexpr int longestGap = 3000; // RFC 3550 A.1
constexpr std::int32_t windowTicks = 60 * 48000;
// Each SSRC is remembered for good, so that its packets cannot be replayed. Hence a peer may not invent them freely.
constexpr Duration newSourceCost = 20ms;
constexpr Duration newSourceCredit = 10s;
constexpr std::size_t mostRetiredSources = 1'000'000;
constexpr std::size_t mostLiveSources = 128;
constexpr int mostLastingSources = 4;
constexpr std::uint64_t neverRetired = std::numeric_limits<std::uint64_t>::max();

std::unique_ptr<srtp_ctx_t_, CloseSrtp> openSession(wire::SrtpSuite suite, QByteArray key, srtp_ssrc_type_t direction)
{
    srtp_policy_t policy{
        .ssrc = {.type = direction}, .key = reinterpret_cast<unsigned char*>(key.data()), .window_size = replayWindow};
    for (srtp_crypto_policy_t* part : {&policy.rtp, &policy.rtcp}) {
        if (suite == wire::SrtpSuite::AesGcm)
            srtp_crypto_policy_set_aes_gcm_128_16_auth(part);
        else
            srtp_crypto_policy_set_rtp_default(part);
    }
    srtp_t session = nullptr;
    return std::unique_ptr<srtp_ctx_t_, CloseSrtp>(srtp_create(&session, &policy) == srtp_err_status_ok ? session
                                                                                                        : nullptr);
}

QByteArray randomKey(wire::SrtpSuite suite)
{
    QByteArray key(keySizeOf(suite), '\0');
    if (RAND_priv_bytes(reinterpret_cast<unsigned char*>(key.data()), static_cast<int>(key.size())) != 1)
        qFatal("The system gives no random numbers");
    return key;
}

} // namespace

void startSrtp()
{
    static std::once_flag once;
    std::call_once(once, [] {
        srtp_init();
        if (!replaceSrtpCiphers())
            qWarning("libsrtp refuses OpenSSL's ciphers, so large encrypted calls will be slow");
    });
}

void CloseSrtp::operator()(srtp_ctx_t_* session) const
{
    srtp_dealloc(session);
}

bool SrtpSources::isBarred(Ssrc ssrc) const
{
    return !isLive(ssrc) && (m_retired.size() >= mostRetiredSources || std::ranges::binary_search(m_retired, ssrc));
}

std::optional<Ssrc> SrtpSources::use(Ssrc ssrc, bool rtcp, srtp_ctx_t_* session)
{
    const auto [source, fresh] = m_live.try_emplace(ssrc);
    // One that begins with RTCP stands for an end of the call and not for a burst, and may be silent for hours.
    if (fresh && rtcp && m_lasting < mostLastingSources) {
        ++m_lasting;
        source->second = neverRetired;
    }
    source->second = std::max(source->second, ++m_uses);
    if (m_live.size() <= mostLiveSources)
        return {};
    const Ssrc oldest = std::ranges::min_element(m_live, {}, [](const auto& each) { return each.second; })->first;
    m_live.erase(oldest);
    m_retired.insert(std::ranges::lower_bound(m_retired, oldest), oldest);
    srtp_remove_stream(session, qToBigEndian(static_cast<std::uint32_t>(oldest)));
    return oldest;
}

SrtpSender::SrtpSender(wire::SrtpSuite suite) : m_suite(suite), m_key(randomKey(suite)) {}

// Each source starts low, because one who joins in mid-burst cannot know that the numbers have wrapped (RFC 3711
// 3.3.1). A source that starts afresh goes on from where it was, since its old numbers cannot be used again.
void SrtpSender::renumber(Bytes& packet)
{
    const auto sequence = qFromBigEndian<std::uint16_t>(&packet[2]);
    const auto timestamp = qFromBigEndian<std::uint32_t>(&packet[4]);
    const auto [found, fresh] = m_numbering.try_emplace(*wire::senderOf(packet), Numbering{.newest = replayWindow});
    Numbering& source = found->second;
    const auto ahead = static_cast<std::int16_t>(sequence - source.newest);
    const auto later = static_cast<std::int32_t>(timestamp - source.timestamp);
    const bool overtaken = !fresh && ahead <= 0 && ahead > -replayWindow && later <= 0 && later > -windowTicks;
    if (!overtaken) {
        if (fresh || ahead <= 0 || ahead > longestGap)
            source.offset = static_cast<std::uint16_t>(source.newest + source.offset + 1 - sequence);
        source.newest = sequence;
        source.timestamp = timestamp;
    }
    qToBigEndian(static_cast<std::uint16_t>(sequence + source.offset), &packet[2]);
}

Bytes SrtpSender::protect(ByteView packet)
{
    startSrtp();
    const std::scoped_lock lock(m_mutex);
    if (!m_session)
        m_session = openSession(m_suite, m_key, ssrc_any_outbound);
    const auto source = wire::senderOf(packet);
    if (!m_session || !source || m_sources.isBarred(*source))
        return {};
    Bytes sealed(packet.size() + SRTP_MAX_TRAILER_LEN + sizeof(std::uint32_t));
    std::ranges::copy(packet, sealed.begin());
    const bool rtcp = wire::isRtcp(packet);
    if (const auto retired = m_sources.use(*source, rtcp, m_session.get()))
        m_numbering.erase(*retired);
    if (!rtcp)
        renumber(sealed);
    auto size = static_cast<int>(packet.size());
    const bool done =
        (rtcp ? srtp_protect_rtcp : srtp_protect)(m_session.get(), sealed.data(), &size) == srtp_err_status_ok;
    sealed.resize(done ? static_cast<std::size_t>(size) : 0);
    return sealed;
}

std::optional<Bytes> SrtpReceiver::unprotect(ByteView packet)
{
    startSrtp();
    const std::scoped_lock lock(m_mutex);
    if (!m_session)
        m_session = openSession(m_key.suite, m_key.key, ssrc_any_inbound);
    const auto source = wire::senderOf(packet);
    if (!m_session || !source || m_sources.isBarred(*source))
        return {};
    const bool known = m_sources.isLive(*source);
    if (!known && m_sourcesPaidUntil > Clock::now() + newSourceCredit)
        return {};

    Bytes clear(packet.begin(), packet.end());
    auto size = static_cast<int>(clear.size());
    if ((wire::isRtcp(packet) ? srtp_unprotect_rtcp : srtp_unprotect)(m_session.get(), clear.data(), &size) !=
        srtp_err_status_ok)
        return {};
    m_sources.use(*source, wire::isRtcp(packet), m_session.get());
    if (!known)
        m_sourcesPaidUntil = std::max(m_sourcesPaidUntil, Clock::now()) + newSourceCost;
    clear.resize(static_cast<std::size_t>(size));
    return clear;
}

} // namespace wf::net
