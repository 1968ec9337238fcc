#pragma once

#include "client/events.h"
#include "voice/samples.h"

namespace wf::client {

// Records the microphone for a moment, and plays that on each speaker in turn. It knows no channel.
class SoundCheck {
public:
    explicit SoundCheck(EventSink sink) : m_sink(std::move(sink)) {}

    void start();
    void stop() { enter(Stage::Stopped); }

    bool isRecording() const { return m_stage == Stage::Recording; }
    bool isPlaying(bool onUnselect) const { return m_stage == (onUnselect ? Stage::OnUnselect : Stage::OnSelect); }
    bool isRunning() const { return isRecording() || isPlaying(false) || isPlaying(true); }

    void record(voice::SampleView samples, bool twoSpeakers);
    voice::Block pull();

private:
    using Stage = event::SoundCheck::Stage;
    void enter(Stage stage);

    EventSink m_sink;
    Stage m_stage = Stage::Stopped;
    voice::Samples m_recording;
    std::size_t m_played = 0;
    bool m_twoSpeakers = false;
};

} // namespace wf::client
