#pragma once

#include "client/demultiplexer.h"
#include "client/intake.h"
#include "client/sound_check.h"
#include "client/twins.h"
#include "device/null_devices.h"
#include "device/sound_system.h"
#include "voice/echo_canceller.h"
#include "voice/tones.h"

namespace wf::client {

// How loudly a group is played, and where.
struct Loudness {
    float gain = 1;
    bool selected = true;
    bool emergency = false; // it is played on the select speaker, neighbours included
    float gainApart = 1;    // on the unselect speaker
};

// The media thread's side of a client. One clock moves speech from the microphone to every channel that transmits,
// and from every channel that receives, with the operator's tones, to the speakers.
class MediaPlane {
public:
    using NeedCall = std::function<void(const QString& group, PressKind kind)>;

    MediaPlane(QString user, Options options, EventSink sink, NeedCall needCall);

    Channel& channel(const QString& group);
    void establish(const QString& group, const Route& route, const floor::Negotiated& negotiated, const Manner& manner);
    void reroute(const QString& group, const Route& route);
    void close(const QString& group, const QString& failure);

    void stopTransmitting();
    void setLoudness(const QString& group, Loudness loudness);
    void setNeighbours(const QSet<QString>& users);
    void useDevices(const device::Choice& choice);
    void suppressNoise(bool on) { m_intake.suppressNoise(on); }
    void checkSound(bool on);
    void play(voice::Tone tone);
    void silence(voice::Tone tone);
    // Plays a recording in place of any other; none only stops that. `finished` runs if it plays to its end.
    void replay(Clip clip, std::function<void()> finished);
    void setAlias(const QString& alias);
    void setPosition(std::optional<Position> position);
    // Reports the bursts that are still being heard, so that their recordings are not lost on quitting.
    void flush();

    Demultiplexer& demultiplexer() { return m_demultiplexer; }
    Twins& twins() { return m_twins; }

private:
    struct Outlet {
        device::Speaker* speaker = nullptr; // none: there is no such speaker
        voice::Mixer mixer;
        bool works() const { return speaker && speaker->working(); }
    };
    // Where sound goes just now.
    struct Routing {
        Outlet* tones;
        Outlet* selected;
        Outlet* unselected;
    };

    void wake();
    void tick(Instant now);
    bool transmit(Instant now);
    void capture(Instant now, bool sending);
    bool playBack(Instant now);
    bool isSounding(const Outlet& outlet, const Routing& routing);
    Outlet* outletOf(const QString& group, const Routing& routing);
    void mixChannels(Outlet& outlet, const Routing& routing, Instant now);
    void mixReplay(voice::Mixer& mixer, bool underLiveSpeech);
    void applyNeighbours(const QString& group);
    bool wantsMicrophone() const;
    bool isKeyed() const;
    void meter(bool active, Instant now);
    // media_plane_devices.cpp
    Routing route();
    event::Sound soundState() const;
    void watchDevices(Instant now);

    const QString m_user;
    const Options m_options;
    EventSink m_sink;
    NeedCall m_needCall;
    std::string m_alias;
    std::optional<Position> m_position;

    std::unique_ptr<device::SoundSystem> m_devices;
    device::NullMicrophone m_noMicrophone;
    device::NullSpeaker m_noSpeaker;
    Intake m_intake;
    Outlet m_select{&m_noSpeaker};
    Outlet m_unselect;
    Outlet m_spare;
    SoundCheck m_check;
    event::Sound m_sound;
    device::Catalogue m_catalogue;
    std::array<bool, 3> m_wasWell{}; // the microphone and the two speakers
    bool m_spareWorked = false;
    bool m_deadMicrophoneTold = false;
    Instant m_nextWatch;
    Deadline m_nextAlarm;

    Twins m_twins{m_options.codec};
    Channels m_channels;
    Demultiplexer m_demultiplexer{m_channels};
    QHash<QString, Loudness> m_loudness;
    std::vector<voice::TonePlayer> m_tones;
    struct Replay {
        Clip clip;
        std::function<void()> finished;
        std::size_t played = 0;
        float gain = 1;
    };
    std::optional<Replay> m_replay;
    QSet<QString> m_neighbours;
    std::optional<voice::EchoCanceller> m_echo; // from the first duplex call on
    bool m_duplex = false;

    voice::Samples m_captured;
    float m_microphonePeak = 0;
    Deadline m_nextMeter;
    bool m_active = false;
    net::Alarm m_clock;
};

} // namespace wf::client
