#pragma once

#include "floor/floor_server.h"
#include "net/alarm.h"
#include "server/statistics.h"
#include "server/subchannel.h"

namespace wf::server {

// The multicast of one group call, on the media thread: which legs have a bearer, and which packets may go on it in
// place of unicast (TS 24.380 6.4.2 and 10.2). A packet goes on a bearer only if it is for all who listen there.
class CallBearers {
public:
    // To be sent to each of these legs' devices in a MESSAGE.
    using Announce = std::function<void(std::vector<floor::LegId>, mcptt::Bodies)>;

    CallBearers(MulticastSetup setup, const floor::FloorServer& floor, MediaCounters& counters, Announce announce);
    ~CallBearers();

    // `host` is our address for that leg, and null if it is never to be offered a bearer.
    void join(floor::LegId id, const QHostAddress& host, bool isProtected);
    void leave(floor::LegId id);
    // TS 24.379 14.2.3. Gives what a leg that stops listening may have missed.
    std::vector<Subchannel::Sent> setListening(floor::LegId id, const wire::Tmgi& tmgi, bool listening);
    bool hasListeners() const { return m_listenerCount > 0; }

    // Sends speech on the bearers that can take it. reached() then says who needs no copy of their own.
    void carry(floor::LegId talker, const wire::RtpHeader& header, const wire::SpeechPayload& payload, Instant at);
    bool reached(floor::LegId id) const;

    // Call plan() with each set of effects, and then carry() with each of its messages in turn. True if the leg needs
    // no copy of its own.
    void plan(const floor::ServerEffects& effects);
    bool carry(const floor::ToLeg& out);
    // For a Floor Taken or Floor Idle by unicast. Both ways share one count, so a client can tell which is the later.
    std::uint16_t nextSequence(floor::LegId id) { return ++m_members.at(id).sequence; }

private:
    struct Member {
        QHostAddress host;
        bool isProtected = false;
        Subchannel* subchannel = nullptr; // the mapped one that it has been told of
        std::uint16_t sequence = 0;
    };
    struct Shared {
        Subchannel* subchannel;
        wire::FloorMessage message;
    };

    // call_bearers.cpp: who has a bearer, and speech
    void offer(Instant now);
    Subchannel* mappedOn(const QHostAddress& host) const;
    Subchannel* open(const QHostAddress& host, Instant now);
    void withdraw(Subchannel& subchannel, Instant now);
    void advanceTo(Instant now);
    void settle();
    // call_bearers_floor.cpp: floor messages
    void planFor(Subchannel& subchannel, const floor::ServerEffects& effects);
    void alignSequences();
    std::vector<Subchannel::Sent> fitForResending(floor::LegId id, std::vector<Subchannel::Sent> missed) const;

    const MulticastSetup m_setup;
    const floor::FloorServer& m_floor;
    MediaCounters& m_counters;
    Announce m_announce;
    std::unordered_map<floor::LegId, Member> m_members;
    std::vector<std::unique_ptr<Subchannel>> m_subchannels;
    bool m_protected = false; // some leg is, or has been
    Deadline m_offerDue;      // with the first speech from then on
    Instant m_noBearerBefore;
    bool m_failureLogged = false;
    int m_listenerCount = 0;

    std::vector<const Subchannel*> m_carriers; // of the speech in hand
    std::map<const floor::ToLeg*, Shared> m_sendAt;
    std::set<const floor::ToLeg*> m_spared;
    std::set<floor::LegId> m_talkers;
    std::set<floor::LegId> m_claimants; // the talkers and the queue
    std::set<floor::LegId> m_formerClaimants;
    std::uint16_t m_sequence = 0;
    net::Alarm m_alarm;
};

} // namespace wf::server
