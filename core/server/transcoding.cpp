#include "server/transcoding.h"

#include <algorithm>

namespace wf::server {
namespace {

constexpr auto transcoderKept = 5s;
// Without floor control a peer may invent SSRCs.
constexpr std::size_t mostTranscoders = 32;
// A byte of Opus can stand for 120 ms, so a flood of them would take the whole media thread. In times the clock's pace:
constexpr int quickestDevice = 2;
constexpr int quickestServer = 16;
constexpr auto transcodingCredit = 3s;

} // namespace

void Transcoding::setCodec(floor::LegId id, wire::Codec codec)
{
    uncount(id);
    m_codecOf[id] = codec;
    ++m_legsWith[codec];
}

void Transcoding::forget(floor::LegId id)
{
    uncount(id);
    m_paidUntil.erase(id);
}

void Transcoding::uncount(floor::LegId id)
{
    if (const auto leg = m_codecOf.extract(id); leg && --m_legsWith[leg.mapped()] == 0)
        m_legsWith.erase(leg.mapped());
}

std::vector<voice::SpeechPacket> Transcoding::convert(Source source, const voice::SpeechPacket& packet,
                                                      std::optional<wire::Codec> only, Instant now)
{
    std::vector<wire::Codec> wanted;
    for (const auto& [codec, legs] : m_legsWith) {
        if (codec != packet.payload.codec && codec == only.value_or(codec))
            wanted.push_back(codec);
    }
    if (wanted.empty() || !mayAfford(source, packet.payload, now))
        return {};
    Talker& talker = talkerFor(source, packet.payload.codec, now);
    talker.heardAt = now;
    return talker.transcoder.convert(packet, wanted, now);
}

bool Transcoding::mayAfford(Source source, const wire::SpeechPayload& payload, Instant now)
{
    Instant& paidUntil = m_paidUntil[source.leg];
    if (paidUntil > now + transcodingCredit)
        return false;
    const Duration length = static_cast<int>(payload.frames()) * wire::factsOf(payload.codec).frameTime;
    paidUntil = std::max(paidUntil, now) + length / (source.isServer ? quickestServer : quickestDevice);
    return true;
}

Transcoding::Talker& Transcoding::talkerFor(Source source, wire::Codec codec, Instant now)
{
    const auto found = m_talkers.find(source);
    if (found != m_talkers.end() && found->second.transcoder.from() == codec)
        return found->second;
    std::erase_if(m_talkers, [&](const auto& each) { return each.second.heardAt < now - transcoderKept; });
    if (m_talkers.size() >= mostTranscoders)
        m_talkers.erase(std::ranges::min_element(m_talkers, {}, [](const auto& each) { return each.second.heardAt; }));
    return m_talkers.insert_or_assign(source, Talker{voice::Transcoder(codec), now}).first->second;
}

} // namespace wf::server
