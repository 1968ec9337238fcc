#include "voice/transcoder.h"

#include <algorithm>
#include <utility>

namespace wf::voice {

std::vector<SpeechPacket> Transcoder::convert(const SpeechPacket& packet, std::span<const wire::Codec> to,
                                              Instant arrival)
{
    const auto frames = static_cast<std::int64_t>(packet.payload.frames());
    const std::int64_t blocksPerFrame = wire::factsOf(m_from).frameTime / blockTime;
    const Timeline::Place place = m_timeline.place(packet.header.sequence, packet.header.timestamp, frames, arrival);
    const std::int64_t start = place.frame * blocksPerFrame;
    const std::int64_t end = start + frames * blocksPerFrame;
    if (end <= m_nextPosition)
        return {};
    if (!m_first)
        m_first = packet.header;
    if (std::exchange(m_nextPacket, place.packet + 1) < place.packet && start > m_nextPosition) {
        m_lostUntil = start;
        m_decoder->noteLoss();
    }
    const auto speech = m_decoder->decode(packet.payload);
    if (!speech)
        m_lostUntil = end;
    // A packet may repeat frames of the one before.
    const std::int64_t fresh = std::max(start, std::exchange(m_nextPosition, end));

    std::vector<SpeechPacket> made;
    for (const wire::Codec codec : to) {
        Output& output = m_outputs[codec];
        if (!output.encoder)
            output.encoder = makeEncoder(codec);
        if (speech && packet.payload.hasSpeech())
            add(codec, SampleView(*speech).subspan(static_cast<std::size_t>(fresh - start) * blockSamples), fresh,
                made);
    }
    return made;
}

void Transcoder::add(wire::Codec codec, SampleView speech, std::int64_t position, std::vector<SpeechPacket>& made)
{
    const wire::CodecFacts facts = wire::factsOf(codec);
    const std::int64_t blocksPerPacket = facts.packetTime / blockTime;
    Output& output = m_outputs.at(codec);
    if (std::exchange(output.heardUntil, position + std::ssize(speech) / std::int64_t{blockSamples}) != position)
        output.partial.clear();

    for (; !speech.empty(); speech = speech.subspan(blockSamples), ++position) {
        // Half a packet is lost with what went before it. After a pause it is the start of a word, and is kept.
        if (output.partial.empty() && position % blocksPerPacket != 0) {
            if (position == m_lostUntil)
                continue;
            output.partial.resize(blockSamples);
        }
        output.partial.insert(output.partial.end(), speech.begin(), speech.begin() + blockSamples);
        if ((position + 1) % blocksPerPacket != 0)
            continue;
        auto payload = output.encoder->encode(std::exchange(output.partial, {}));
        if (!payload)
            continue;

        const std::int64_t index = position / blocksPerPacket;
        const bool afterPause = index > output.next && m_lostUntil <= output.next * blocksPerPacket;
        output.unsent += afterPause ? index - output.next : 0;
        output.next = index + 1;
        const wire::RtpHeader header{.marker = afterPause || (index == 0 && m_first->marker),
                                     .sequence = static_cast<std::uint16_t>(m_first->sequence + index - output.unsent),
                                     .timestamp = wire::convertTimestamp(m_first->timestamp, m_from, codec) +
                                                  static_cast<std::uint32_t>(index) * facts.ticksIn(facts.packetTime),
                                     .ssrc = m_first->ssrc};
        made.push_back({header, std::move(*payload)});
    }
}

} // namespace wf::voice
