#pragma once

#include "voice/amr_wb_codec.h"
#include "voice/concealer.h"

namespace wf::voice {

// Makes a burst's own audio, frame by frame in the order spoken, whatever the timing of its playing.
class BurstDecoder {
public:
    struct Decoded {
        std::array<Block, 2> blocks{};
        bool missing = false; // the blocks are empty, and the listener needs a filling
        bool quiet = true;
    };

    explicit BurstDecoder(bool record) : m_record(record) {}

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
    // One for each frame since the last call: as it came, or SpeechLost or NoData in its place.
    std::vector<wire::AmrWbFrame> takeCoded();

private:
    Decoded gap();
    Decoded decode(const wire::AmrWbFrame& frame);
    Decoded fill();
    void keep(const Block& block);

    bool m_record;
    AmrWbDecoder m_decoder;
    Concealer m_concealer;
    bool m_inDtx = false;
    int m_framesWithoutData = 0;
    int m_played = 0;
    int m_lost = 0;
    std::int64_t m_frames = 0;
    Samples m_recording;
    std::vector<wire::AmrWbFrame> m_coded;
};

// Makes a burst's audio again from all that takeCoded() gave.
Samples decodeBurst(std::span<const wire::AmrWbFrame> frames);

} // namespace wf::voice
