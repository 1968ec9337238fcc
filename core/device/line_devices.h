#pragma once

#include "device/line.h"
#include "device/null_devices.h"
#include "voice/resampler.h"

// The media thread's end of each Line.
namespace wf::device {

class LineMicrophone final : public Microphone {
public:
    explicit LineMicrophone(Line& line) : m_line(line) {}

    DeviceStatus status() const override { return m_line.status(Clock::now()); }
    void read(voice::Samples& into) override;
    void discard() override;

private:
    Line& m_line;
    int m_rate = voice::sampleRate;
    voice::Resampler m_resampler{m_rate, voice::sampleRate};
    voice::Samples m_captured;
};

// Keeps as few blocks in the ring as experience allows: more after an underrun or a late poll, fewer after long enough
// with one to spare.
class LineSpeaker final : public Speaker {
public:
    explicit LineSpeaker(Line& line) : m_line(line) {}

    DeviceStatus status() const override { return m_line.status(Clock::now()); }
    int blocksWanted(Instant now) override;
    void write(const voice::Block& block) override;
    void noteLoad(std::size_t streams) override { m_streams = streams; }

private:
    std::size_t deviceBlock() const { return static_cast<std::size_t>(m_rate) / 100; }
    void endSound();
    void learn();
    void notePoll(Instant now);

    Line& m_line;
    NullSpeaker m_standIn;
    int m_rate = voice::sampleRate;
    voice::Resampler m_resampler{voice::sampleRate, m_rate};
    voice::Samples m_resampled;

    Instant m_polledAt;
    std::size_t m_streams = 0;
    bool m_working = false;
    bool m_sounding = false;
    bool m_unanswered = false;
    bool m_ranDry = false; // an underrun only if the sound then goes on

    // In blocks.
    std::size_t m_depth = 2;
    int m_withOneToSpare = 0;
    int m_proofNeeded = 200;
};

} // namespace wf::device
