#pragma once

#include "client/account.h"
#include "client/bearer_receiver.h"
#include "client/reception.h"
#include "client/stream.h"
#include "client/tape.h"
#include "client/transmission.h"
#include "floor/participant.h"
#include "net/alarm.h"
#include "voice/splice.h"

#include <QCoreApplication>

namespace wf::client {

// How a press came to its end: `failure` is empty if the user ended it.
struct PressEnd {
    QString failure;
    bool revoked = false;
};

struct Press {
    enum class Way {
        Held,     // an ordinary press
        Waiting,  // a place in the queue, with no key held
        Implicit, // call control is changing the call for it, and will say when that is done
    };

    PressKind kind = PressKind::Normal;
    Way way = Way::Held;
    Clip clip; // none: the microphone
    std::function<void(const PressEnd&)> ended;
    Instant at = Clock::now();
};

// What is particular to a direct call.
struct Manner {
    bool floorControl = true;
    bool openMicrophone = false; // speech goes out for as long as the call lasts
    bool claimsFloor = false;    // the INVITE asked for the floor with no key held
    bool mayBeGrantedUnasked = false;
    QString peer; // whom to name as the talker without floor control
};

// What the microphone gave since the last tick.
struct Capture {
    voice::SampleView samples;
    bool real = false;  // rather than silence in place of a microphone
    bool keyed = false; // the user is transmitting on some channel
};

// The media thread's side of one group, or of the direct call: the floor participant, with the speech going out and
// coming in. It outlives each call, so that a press can wait for a call to be set up.
class Channel {
    Q_DECLARE_TR_FUNCTIONS(Channel)

public:
    struct Handlers {
        EventSink event;
        // The floor is wanted and there is no call. Answer with establish() or close().
        std::function<void(PressKind)> needCall;
        // There is speech to send or to play.
        std::function<void()> wake;
        // Given the timestamp of each packet, sent or received: false if another channel has that speech.
        std::function<bool(std::uint32_t, Instant)> claims;
    };

    Channel(const QString& group, const QString& user, const Options& options, Handlers handlers);

    // Call control. Floor messages that came early go to receive() between open() and establish().
    void open(const Route& route);
    void establish(floor::Negotiated negotiated, const Manner& manner);
    // A press that is still waiting is denied with `failure`; with none, it asks for a new call.
    void close(const QString& failure = {});
    bool inCall() const { return m_established; }
    bool isDuplex() const { return m_established && !m_manner.floorControl; }
    bool hasRequest() const { return m_request.has_value(); }
    void implicitRequestAnswered(bool accepted);
    void refusePress(const QString& reason);

    // The user.
    void press(const Press& press);
    // Into the burst that a key is holding.
    void insert(const Clip& clip);
    // A burst of the console's own accord, if the floor is idle. It raises no event and gives way to anyone.
    void mark(const Clip& clip);
    void release();
    void stop();
    void cutOff(const QString& user);
    void cancelQueued(const QString& user);
    void askPosition();
    void setPaused(bool paused);
    floor::Participant& participant() { return m_participant; }

    // The sockets.
    Stream* stream() { return m_stream ? &*m_stream : nullptr; }
    void receive(const wire::FloorPacket& packet);
    // False if it was not speech.
    bool receive(const wire::RtpPacket& packet, Instant now);
    // Told of each speech packet that is fit to be played, even with Audio::Deaf.
    void watchPackets(std::function<void()> watcher) { m_packetWatcher = std::move(watcher); }

    // Multicast. A bearer takes the place of the last, and is over with the call. `local` is our own address.
    void listenTo(const mcptt::Bearer& bearer, const QHostAddress& local, std::function<void(BearerStatus)> status);
    void cancelBearer(const wire::Tmgi& tmgi);

    // The audio clock.
    bool isTransmitting() const { return m_request && m_request->speech; }
    bool isKeyed() const { return isTransmitting() && !m_request->marker; }
    bool isTalking() const { return isKeyed() && holdsFloor(); }
    bool isOpen() const { return m_open.has_value(); }
    bool wantsMicrophone() const { return isTransmitting() ? m_request->speech->wantsMicrophone() : isOpen(); }
    void transmit(const Capture& capture, Instant now);
    Reception& reception() { return m_reception; }

private:
    // From Requesting to Released.
    struct Request {
        PressKind kind = PressKind::Normal;
        Instant pressedAt;
        std::optional<Transmission> speech; // none while queueing with no key held
        bool forceful = false;
        bool weakerUnanswered = false; // it was made more forceful while the plain request was on its way
        bool grantUntold = false;
        Deadline showQueuedAt;
        Deadline giveUpAt;
        int callsAskedFor = 0;
        bool marker = false;
        std::vector<std::function<void(const PressEnd&)>> ended;
    };

    // channel.cpp: the call and the user
    void beginRequest();
    void askForCall();
    bool holdsFloor() const;
    void openMicrophone();
    void endRequest(const PressEnd& end = {});
    void revoke(wire::RevokeCause cause, const QString& reason);
    void deny(wire::DenyCause cause, const QString& reason);
    void fail(const QString& message) const;
    void hear(wire::RtpHeader header, wire::SpeechPayload payload, voice::Path path, Instant now);
    // channel_multicast.cpp
    void dropBearer();
    void receiveFromBearer(const wire::FloorPacket& packet);
    // channel_floor.cpp: the participant's effects
    void advanceTo(Instant now);
    void setAlarm();
    void perform(const floor::ParticipantEffects& effects);
    void onNotice(const floor::ParticipantNotice& notice);
    void onGranted();
    void onDenied(const floor::Denied& denied);
    void onRevoked(wire::RevokeCause cause, const std::string& phrase);
    void onQueued(std::optional<int> position);
    void showQueued(std::optional<int> position);
    void onTalkers(const std::vector<floor::Talker>& talkers);
    void setScope(CallScope scope);
    void onSilence(Instant now);
    void settle();

    const QString m_group;
    const std::string m_user;
    const bool m_deaf;
    const std::chrono::milliseconds m_frameTime; // of what we send
    const net::Tracer m_tracer;
    Handlers m_handlers;
    std::function<void()> m_packetWatcher;
    floor::Participant m_participant;
    std::optional<Stream> m_stream;
    bool m_established = false;
    Manner m_manner;
    std::optional<Request> m_request;
    std::optional<Transmission> m_open; // rests while a press is being transmitted
    Tape m_tape;
    Reception m_reception;
    std::optional<BearerReceiver> m_bearer;
    voice::Splice m_splice;
    CallScope m_scope = CallScope::Group;
    bool m_busy = false; // somebody has talked since the last Idle
    bool m_paused = false;
    bool m_reasonOwed = false;
    // A talker has been announced, and no speech has come since.
    struct Silence {
        Instant due;
        bool retried = false;
    };
    std::optional<Silence> m_silence;
    net::Alarm m_alarm;
};

} // namespace wf::client
