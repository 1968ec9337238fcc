#pragma once

#include "floor/controller.h"
#include "floor/leg.h"

#include <set>
#include <span>

namespace wf::floor {

// TS 24.380 6.3.4. The 'G:' states.
enum class GeneralState { StartStop, Initialising, FloorIdle, FloorTaken, PendingFloorRevoke, Releasing };

enum class ImplicitRequest {
    None,
    Requested,        // mc_implicit_request
    MayGrantInAnswer, // and mc_granted
    // None, but the originator joins next with one: no Floor Idle goes to this leg before T7.
    OriginatorFollows,
};

// What the SDP answer needs (clause 14), and what else the request caused.
struct FloorAnswer {
    bool accepted = false;         // mc_implicit_request; a grant, a queue position or a denial is among the effects
    bool granted = false;          // mc_granted
    std::optional<Ssrc> audioSsrc; // mc_ssrc
    ServerEffects effects;
};

struct MediaVerdict {
    std::optional<Ssrc> forwardAs; // the talker's assigned SSRC; none means drop the packet
    bool timerStarted = false;     // ask nextDeadline() again; otherwise it can only have moved later
    ServerEffects effects;         // nearly always empty
    LegId talker{};                // for forEachListener(); of another server's packet, the one behind it
    std::optional<Upward> upward;  // the controlling function is to get it too
};

// The floor control server of one call (TS 24.380 6.3). A call naming a leg that has not joined does nothing.
// While a controlling function is among its legs, it is that one's non-controlling function (6.5).
class FloorServer {
public:
    using Effects = ServerEffects;

    // Give each call its own seed: the audio SSRCs come from it.
    FloorServer(const FloorPolicy& policy, std::uint64_t seed);

    // Joining again under the same id is leaving first.
    [[nodiscard]] FloorAnswer join(LegId id, Member member, ImplicitRequest implicit, Instant now);
    [[nodiscard]] Effects leave(LegId id, Instant now);
    [[nodiscard]] Effects receive(LegId id, const wire::FloorPacket& packet, Instant now);

    // An RTP packet arrived on this leg. Does not allocate when it is to be forwarded. The SSRC counts only from
    // another server, whose talkers it tells apart.
    [[nodiscard]] MediaVerdict media(LegId id, Instant now, Ssrc ssrc = {});
    std::optional<LegId> talkerWith(Ssrc audioSsrc) const;

    // Calls visit(LegId) for each leg that is to get this talker's media, or for `only` if it is one. `visit` must not
    // change the server.
    template <class Visitor>
    void forEachListener(LegId talker, Visitor visit, std::optional<LegId> only = {}) const
    {
        // Speech from above may overtake the Floor Taken that names its talker.
        const Burst unnamed{{.leg = talker, .via = talker}};
        if (const Burst* burst = m_controller && talker == m_controller->leg ? &unnamed : burstOf(talker))
            for (const Leg& leg : only ? std::span(find(*only), find(*only) ? 1 : 0) : std::span(m_legs))
                if (getsMedia(leg, *burst))
                    visit(leg.id());
    }

    // The call's urgency sets the indicator bits, and in an emergency overrides stopped media flows. It ranks nobody.
    [[nodiscard]] Effects setCallUrgency(Urgency urgency, Instant now);
    // A leg's urgency ranks its request or burst from now on. Set the call's first, so that the grant says so.
    [[nodiscard]] FloorAnswer setLegUrgency(LegId id, Urgency urgency, ImplicitRequest implicit, Instant now);
    [[nodiscard]] Effects setIdentity(LegId id, std::string alias, bool privacy, Instant now);
    // For the next Floor Taken, as if a Floor Request had given it.
    void setPosition(LegId id, Position position);
    // In a broadcast or system call only the originator may talk, and a leg in an emergency. For a new call, set the
    // scope before anyone joins, and pass the implicit request to the originator's join().
    [[nodiscard]] FloorAnswer setScope(CallScope scope, LegId originator, ImplicitRequest implicit, Instant now);

    // A constituent group has been invited as this leg. Requests are held until it has said who talks there.
    [[nodiscard]] Effects awaitConstituent(LegId id, Instant now);

    // Harmless before the deadline.
    [[nodiscard]] Effects advanceTo(Instant now);
    Deadline nextDeadline() const;

    // Call release, step 1: nothing more is sent or forwarded. Step 2 is the destructor.
    void beginCallRelease();

    FloorSnapshot snapshot() const;
    GeneralState state() const;
    std::optional<LegState> legState(LegId id) const;
    Urgency callUrgency() const { return m_urgency; }
    CallScope scope() const { return m_scope; }

private:
    struct Ask {
        FloorPriority priority = 0;
        bool talkOver = false;
        bool implicit = false;
    };
    enum class Ending { Released, GraceOver, Imposed };

    // floor_server.cpp: call control's side, and routing
    FloorAnswer answer(Leg* leg, ImplicitRequest implicit, Instant now);
    void remove(LegId id, Instant now);
    void changeUrgency(Leg& leg, Urgency urgency, Instant now);
    Effects finish(Instant now);
    Leg* find(LegId id);
    const Leg* find(LegId id) const;
    Burst* burstOf(LegId id);
    const Burst* burstOf(LegId id) const;
    WaitingRequest* requestOf(LegId id);

    // general_floor.cpp: requests, bursts and their timers (6.3.4)
    void onRequest(Leg& leg, Ask ask, Instant now);
    bool takeOverFromOtherDevice(const Leg& leg, Ask ask, Instant now);
    void onRelease(Leg& leg, Instant now);
    std::optional<wire::DenyCause> refusal(const Leg& leg, Instant now) const;
    bool mayTalk(const Leg& leg) const;
    void grant(WaitingRequest request, bool overriding, Instant now);
    void raiseBurst(Burst& burst, Ask ask, Instant now);
    WaitingRequest& enqueue(const Leg& leg, Ask ask, Instant now);
    void sendGranted(const Burst& burst, Instant now);
    void revoke(Burst& burst, wire::RevokeCause cause, std::string_view phrase, Instant now);
    void revokeAtOnce(Burst& burst, wire::RevokeCause cause, std::string_view phrase, Instant now);
    void endBurst(LegId id, Ending ending, Instant now);
    bool advanceBurst(Burst& burst, Instant now);
    Duration talkTime(const Burst& burst) const;
    void startInactivity(Instant now);
    Ssrc newSsrc();

    // arbitration.cpp: the queue, and who gets the floor next
    void arbitrate(Instant now);
    void admit(LegId id);
    void excludeListeners(Instant now);
    bool grantNext(Instant now);
    bool preempt(Instant now);
    std::vector<Burst*> burstsByWeakness();
    bool hasRoomFor(const Claim& request) const;
    bool mayQueue(const Leg& leg) const;
    void deny(LegId id, wire::DenyCause cause);
    void dequeue(LegId id);

    // dual_floor.cpp (6.3.6)
    bool tryTalkOver(const WaitingRequest& request, Instant now);
    void endDualFloor(const Burst& ended);
    void endDualFloorFor(const Burst& urgent, Instant now);
    Burst* overrider();
    bool isDualFloor() const;
    DualAudience audienceOf(const Leg& leg) const;
    bool hears(const Leg& listener, const Burst& burst) const;
    bool getsMedia(const Leg& listener, const Burst& burst) const;

    // supervision.cpp: cutting a talker off and cancelling queued requests
    void onRevokeRequest(const Leg& leg, const wire::FloorRevokeRequest& request, Instant now);
    void onCancelRequest(const Leg& leg, const std::vector<std::string>& users);

    // announcements.cpp: Floor Taken, Floor Idle and queue positions
    void announceFloor(Instant now);
    void advanceAnnouncements(Instant now);
    void sendFloorState(Leg& leg);
    wire::FloorTaken takenFor(const Leg& leg, const Burst& named) const;
    void announceMultiTalkerRelease(const Burst& ended);
    void announcePositions();
    void onPositionRequest(const Leg& leg, Instant now);
    void sendPosition(WaitingRequest& request);
    wire::QueueInfo placeOf(const WaitingRequest& request) const;
    void announceCallType(Instant now);
    wire::FloorIndicator indicatorFor(const Leg& leg) const;

    // temporary_group.cpp: the controlling function's side of a temporary group
    Leg* participantBehind(LegId constituent, const wire::FloorMessage& message, Instant now);
    Leg& addBehind(LegId server, const wire::TrackInfo& track, Instant now);
    void removeBehind(LegId server, Instant now);
    void mergeFloors(Instant now);
    void addressEffects();

    // non_controlling.cpp: a constituent group's side of it (6.5)
    void obey(LegId controller);
    void resumeControl(Instant now);
    void fromController(const wire::FloorMessage& message, Instant now);
    void onTalkersAbove(std::vector<Controller::Talker> talkers, wire::FloorIndicator indicator, Instant now);
    void onAnswerFromAbove(LegId id, const wire::FloorMessage& message, Instant now);
    void onGrantFromAbove(LegId id, const wire::FloorGranted& granted, Instant now);
    bool isMerging() const;
    void mirrorTalkers(Instant now);
    void passClaimsUp(Instant now);
    void repeatUpward(Instant now);
    void sendClaimUp(LegId id);
    void sendUp(LegId id, wire::FloorMessage message, bool ackRequired = false);
    Controller::Tracked& tracked(LegId id);
    const Claim* claimBy(LegId id);
    bool isIdle() const { return m_bursts.empty() && (!m_controller || m_controller->idle); }

    FloorPolicy m_policy;
    std::uint64_t m_ssrcState;
    Urgency m_urgency = Urgency::Normal;
    CallScope m_scope = CallScope::Group;
    LegId m_originator{};
    bool m_started = false;
    bool m_releasing = false;

    std::vector<Leg> m_legs;             // by id
    std::vector<Burst> m_bursts;         // in order of grant; one that overrides is last
    std::vector<WaitingRequest> m_queue; // by rank, then arrival
    std::uint64_t m_arrivals = 0;

    std::set<LegId> m_revoking; // those whose T8 may be running, so that a large call need not be searched
    Deadline m_t4;
    Repeater m_t7;
    Deadline m_refresh;

    Deadline m_initialising;
    std::set<LegId> m_awaited;
    std::uint32_t m_lastBehind = 0;
    std::optional<Controller> m_controller;

    // What finish() has to tell, once the floor has settled.
    bool m_floorChanged = false;
    std::optional<LegId> m_uninformed; // needs to hear how the floor stands, even if it has not changed
    bool m_snapshotChanged = false;
    bool m_broadcastEnded = false;
    Effects m_effects;
};

} // namespace wf::floor
