#pragma once

#include "voice/codec.h"
#include "voice/concealer.h"
#include "voice/recorded.h"

namespace wf::voice {

// Makes a burst's own audio, frame by frame in the order spoken, whatever the timing of its playing.
class BurstDecoder {
public:
    struct Decoded {
        std::array<Block, 2> blocks{}; // as many as a frame of the codec lasts
        bool missing = false;          // the blocks are empty, and the listener needs a filling
        bool quiet = true;
    };

    BurstDecoder(wire::Codec codec, bool record);

    // Frame `index` of the payload.
    Decoded received(const std::shared_ptr<const wire::SpeechPayload>& payload, std::size_t index);
    Decoded received(const wire::AmrWbFrame& frame);
    Decoded lost();
    // A frame for which the talker sent nothing.
    Decoded pause();

    // Background noise for a wait during discontinuous transmission. It is not part of the burst.
    std::optional<Block> comfortNoise();

    int playedFrames() const { return m_played; }
    int lostFrames() const { return m_lost; }
    std::int64_t frames() const { return m_frames; }
    Samples takeRecording();
    // What has been added since the last call.
    Recorded takePart();

private:
    enum class Gap { Loss, Pause };

    Decoded gap(Gap kind);
    Decoded decode(const wire::AmrWbFrame& frame);
    Decoded deliver(SampleView speech);
    Decoded fill();
    void keep(const Block& block);

    bool m_record;
    std::size_t m_blocksPerFrame;
    // AMR-WB is decoded by the frame, and the others by the packet.
    std::optional<AmrWbDecoder> m_amrWb;
    std::unique_ptr<Decoder> m_decoder;
    std::shared_ptr<const wire::SpeechPayload> m_packet;
    std::optional<Samples> m_packetSpeech;
    Concealer m_concealer;
    bool m_inDtx = false;
    int m_framesWithoutData = 0;
    int m_played = 0;
    int m_lost = 0;
    std::int64_t m_frames = 0;
    Samples m_recording;
    std::vector<wire::AmrWbFrame> m_coded;
    Samples m_uncoded;
};

// Makes a burst's audio again from its recorded frames.
Samples decodeBurst(std::span<const wire::AmrWbFrame> frames);

} // namespace wf::voice
