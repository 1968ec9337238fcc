#pragma once

#include "client/events.h"
#include "floor/participant_effects.h"
#include "voice/leveller.h"
#include "voice/mixer.h"
#include "voice/playout.h"
#include "wire/packet/media/rtp.h"

#include <QSet>

namespace wf::client {

// The bursts being heard on one group, each with its own jitter buffer. Speech is played whatever floor control has
// said; floor control only names the talker and tells when a burst is over.
class Reception {
public:
    Reception(QString group, bool keepSpeech, EventSink sink);

    void setTalkers(const std::vector<floor::Talker>& talkers, Instant now);
    // With no floor control to say so, a burst is over soon after its packets stop.
    void setFloorControl(bool on) { m_floorControl = on; }
    bool expects(Ssrc ssrc) const;
    void push(const wire::RtpHeader& header, wire::SpeechPayload payload, Instant now);

    bool isActive() const { return !m_bursts.empty(); }
    // Their bursts are recorded and not played. The operator hears them across the room, so they are not unheard.
    void setNeighbours(const QSet<QString>& users) { m_neighbours = users; }
    bool isPlayed(const QString& user) const { return !m_neighbours.contains(user); }
    bool isAudible() const;
    // Adds one block of each burst.
    void play(voice::Mixer& mixer, float gain, Instant now, event::Masking masking = event::Masking::None);
    // The loudest that each talker has been since the last call.
    std::vector<event::TalkerLevel> takeLevels();
    // Reports every burst as it stands, with what has arrived and not been played.
    void flush(Instant now);

private:
    struct Burst {
        Ssrc ssrc{};
        QString user;
        bool named = false; // floor control gave this SSRC; otherwise the user is a guess
        voice::Playout playout;
        voice::Leveller* leveller = nullptr; // the user's, once looked up
        Instant lastPacket;
        float peak = 0;
        Instant began;
        qint64 number = 0;
        std::chrono::milliseconds taped{};
        std::int64_t tapeTurn = 0;
        std::array<int, 5> blocksBy{}; // by Masking

        event::Masking masking() const;
    };

    void name(Burst& burst) const;
    bool isListed(const Burst& burst) const;
    void tape(Burst& burst);
    void report(Burst& burst);

    QString m_group;
    bool m_keepSpeech;
    bool m_floorControl = true;
    EventSink m_sink;
    std::vector<floor::Talker> m_talkers;
    std::vector<Burst> m_bursts;
    QSet<QString> m_neighbours;
    std::map<QString, voice::Leveller> m_levellers; // by talker
    // Talkers who have stopped. A whole short burst may arrive after its Floor Idle, and stragglers after its end.
    struct Former {
        Ssrc ssrc{};
        QString user;
        Instant until;
        bool played = false;
    };
    std::vector<Former> m_former;
};

} // namespace wf::client
