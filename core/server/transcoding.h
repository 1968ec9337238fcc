#pragma once

#include "floor/floor_server.h"
#include "voice/transcoder.h"

#include <unordered_map>

namespace wf::server {

// Which codecs a call's legs have, and a transcoder for each talker. A call with one codec has none.
class Transcoding {
public:
    // From the invitation on, so that what a late answerer has missed is there in its codec.
    void setCodec(floor::LegId id, wire::Codec codec);
    void forget(floor::LegId id);

    struct Source {
        floor::LegId leg{};
        Ssrc ssrc{};
        auto operator<=>(const Source&) const = default;
    };
    // The packet in each of the call's other codecs, or in `only` that one.
    std::vector<voice::SpeechPacket> convert(Source source, const voice::SpeechPacket& packet,
                                             std::optional<wire::Codec> only, Instant now);

private:
    struct Talker {
        voice::Transcoder transcoder;
        Instant heardAt;
    };

    Talker& talkerFor(Source source, wire::Codec codec, Instant now);

    std::unordered_map<floor::LegId, wire::Codec> m_codecOf;
    std::map<wire::Codec, int> m_legsWith;
    std::map<Source, Talker> m_talkers;
};

} // namespace wf::server
