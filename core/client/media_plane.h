#pragma once

#include "client/demultiplexer.h"
#include "device/null_devices.h"
#include "device/sound_system.h"
#include "voice/echo_canceller.h"
#include "voice/tones.h"

namespace wf::client {

// How loudly a group is played, and on which of the two meters it shows.
struct Loudness {
    float gain = 1;
    bool selected = true;
};

// The media thread's side of a client. One clock moves speech from the microphone to every channel that transmits,
// and from every channel that receives, with the operator's tones, to the speaker.
class MediaPlane {
public:
    using NeedCall = std::function<void(const QString& group, PressKind kind)>;

    MediaPlane(QString user, Options options, EventSink sink, NeedCall needCall);

    Channel& channel(const QString& group);
    void establish(const QString& group, const Route& route, const floor::Negotiated& negotiated, const Manner& manner);
    void reroute(const QString& group, const Route& route);
    void close(const QString& group, const QString& failure);

    void stopTransmitting();
    void setLoudness(const QString& group, Loudness loudness) { m_loudness[group] = loudness; }
    void play(voice::Tone tone);
    void silence(voice::Tone tone);
    // Plays a recording in place of any other; none only stops that. `finished` runs if it plays to its end.
    void replay(Clip clip, std::function<void()> finished);
    void setAlias(const QString& alias);
    void setPosition(std::optional<Position> position);
    // Reports the bursts that are still being heard, so that their recordings are not lost on quitting.
    void flush();

    Demultiplexer& demultiplexer() { return m_demultiplexer; }

private:
    void wake();
    void tick(Instant now);
    bool transmit(Instant now);
    void capture(Instant now);
    bool playBack(Instant now);
    void mixChannels(bool keyed, Instant now);
    void mixReplay(bool underLiveSpeech);
    bool isKeyed() const;
    void meter(bool active, Instant now);
    void watchDevices();

    const QString m_user;
    const Options m_options;
    EventSink m_sink;
    NeedCall m_needCall;
    std::string m_alias;
    std::optional<Position> m_position;

    std::unique_ptr<device::SoundSystem> m_devices;
    device::NullMicrophone m_noMicrophone;
    device::NullSpeaker m_noSpeaker;
    device::Microphone* m_microphone = &m_noMicrophone;
    device::Speaker* m_speaker = &m_noSpeaker;
    event::Sound m_sound;

    Channels m_channels;
    Demultiplexer m_demultiplexer{m_channels};
    std::map<QString, Loudness> m_loudness;
    std::vector<voice::TonePlayer> m_tones;
    struct Replay {
        Clip clip;
        std::function<void()> finished;
        std::size_t played = 0;
        float gain = 1;
    };
    std::optional<Replay> m_replay;
    voice::Mixer m_mixer;
    std::optional<voice::EchoCanceller> m_echo; // from the first duplex call on
    bool m_duplex = false;

    Deadline m_capturedUntil; // none while nobody wants the microphone
    voice::Samples m_captured;
    float m_microphonePeak = 0;
    Deadline m_nextMeter;
    bool m_active = false;
    net::Alarm m_clock;
};

} // namespace wf::client
