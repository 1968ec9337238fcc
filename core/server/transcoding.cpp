#include "server/transcoding.h"

#include <algorithm>

namespace wf::server {
namespace {

constexpr auto transcoderKept = 5s;
// Without floor control a peer may invent SSRCs.
constexpr std::size_t mostTranscoders = 32;

} // namespace

void Transcoding::setCodec(floor::LegId id, wire::Codec codec)
{
    forget(id);
    m_codecOf[id] = codec;
    ++m_legsWith[codec];
}

void Transcoding::forget(floor::LegId id)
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
    if (wanted.empty())
        return {};
    Talker& talker = talkerFor(source, packet.payload.codec, now);
    talker.heardAt = now;
    return talker.transcoder.convert(packet, wanted, now);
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
