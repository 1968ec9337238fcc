#pragma once

#include "floor/participant_effects.h"
#include "floor/repeater.h"
#include "floor/talker_list.h"

namespace wf::floor {

enum class ParticipantState {
    StartStop,
    HasNoPermission,
    PendingRequest,
    HasPermission,
    PendingRelease,
    Queued,
    Releasing,
};

// Timers and counters of TS 24.380 11.1.1 and 11.2.1.
struct ParticipantConfig {
    std::string user; // our own MCPTT ID
    Duration t100 = 1s;
    Duration t101 = 1s;
    Duration t103 = 4s;
    Duration t104 = 1s;
    Duration t132 = 2s;
    Duration t134 = 2s;
    int c100 = 3;
    int c101 = 3;
    int c104 = 3;
    // While queued, this much silence about our place makes us ask, in case a cancellation was lost.
    Duration queueCheck = 5s;
};

// What the offer and answer settled (clause 14).
struct Negotiated {
    bool queueing = false;
    std::optional<FloorPriority> maxPriority;
    bool implicitRequest = false; // accepted
    bool granted = false;         // in the answer
    std::optional<Ssrc> audioSsrc;
    bool mayBeGrantedUnasked = false; // the callee of a private call: such a grant is offered, not given back
    bool beganAsBroadcast = false;    // we set the call up as a broadcast, so it ends with our burst
};

// The floor participant of one call (TS 24.380 6.2.4). Voice may be sent exactly while state() is HasPermission.
//
// A press is over with Denied, Revoked, RequestTimedOut, RemovedFromQueue, PermissionLost or OfferLapsed: a key that
// stays down gets nothing more, and the next press() asks anew, with or without a release() between.
class Participant {
public:
    using Effects = ParticipantEffects;

    explicit Participant(ParticipantConfig config);

    // Leaves Start-stop and replays the messages received so far. For an implicit request call press() or queue()
    // first: without one standing, the floor is given back. A press that the INVITE did not carry is sent now.
    [[nodiscard]] Effects established(const Negotiated& negotiated, Instant now);

    // The key goes down: asks for the floor, accepts an offered one, or asks again with more force.
    [[nodiscard]] Effects press(PressKind kind, Instant now);
    // The key comes up: gives up the floor or the request. A request made by queue() stands.
    [[nodiscard]] Effects release(Instant now);
    // Asks without holding the key, so that the grant is only offered. Lets go of a held key without withdrawing.
    [[nodiscard]] Effects queue(PressKind kind, Instant now);
    // Gives up the floor, the offer or the request, however it was made.
    [[nodiscard]] Effects withdraw(Instant now);

    // A press that a re-INVITE carries as an implicit request: call it when sending that, in place of press().
    [[nodiscard]] Effects pressImplicitly(Instant now);
    // That re-INVITE has ended, in whatever way. If the request was not accepted, a Floor Request goes out instead.
    [[nodiscard]] Effects implicitRequestAnswered(bool accepted, Instant now);

    [[nodiscard]] Effects askQueuePosition(Instant now);
    // Floor Revoke Request. A talker who asked for privacy can be named by audio SSRC and an empty user.
    [[nodiscard]] Effects requestRevoke(const std::string& user, std::optional<Ssrc> audioSsrc = {});
    // No users means the whole queue.
    [[nodiscard]] Effects cancelQueued(std::vector<std::string> users, Instant now);
    [[nodiscard]] Effects setMediaFlow(wire::MediaFlow flow, Instant now);

    // What later messages say about the call and about us.
    void setCallType(Urgency urgency, CallScope scope);
    void setAlias(std::string alias);
    void setPosition(std::optional<Position> position);

    [[nodiscard]] Effects receive(const wire::FloorPacket& packet, Instant now);
    // RTP arrived; play it whatever the state. This only moves a deadline later.
    void mediaReceived(Ssrc ssrc, Instant now);

    // Harmless before the deadline.
    [[nodiscard]] Effects advanceTo(Instant now);
    Deadline nextDeadline() const;

    // Call release, step 1 (stop sending) and step 2 (back to Start-stop, ready for another call).
    [[nodiscard]] Effects beginCallRelease();
    void finishCallRelease();

    ParticipantState state() const { return m_state; }
    // The floor that we hold or are offered.
    const std::optional<Grant>& grant() const { return m_grant; }
    const std::vector<Talker>& talkers() const { return m_talkers.talkers(); }
    bool mayRequest() const { return m_mayRequest; }
    wire::FloorIndicator indicator() const { return m_indicator; }

private:
    // The user's standing wish for the floor.
    struct Wish {
        PressKind kind = PressKind::Normal;
        bool keyHeld = true;
    };

    // participant.cpp: the user, the call and the timers
    void ask(Wish wish, Instant now);
    void startRequest(Instant now);
    void sendRequest();
    void startRelease(Instant now);
    void sendRelease(bool dual);
    void sendFlow();
    void giveUp(Instant now);
    void acceptGrant();
    void endPress(ParticipantNotice why);
    void enter(ParticipantState state);
    void advanceRequestTimers(Instant now);
    void advanceQueueTimers(Instant now);
    void stopEverything();
    bool inCall() const;
    bool awaitsAnswer() const;
    wire::FloorIndicator ownIndicator() const;
    void send(wire::FloorMessage message, bool ackRequired = false);
    void notify(ParticipantNotice notice);
    Effects finish();

    // participant_receive.cpp: the server's messages
    void dispatch(const wire::FloorPacket& packet, Instant now);
    void onGranted(const wire::FloorGranted& granted, Instant now);
    void takeGrant(const Grant& grant, Instant now);
    void onTaken(const wire::FloorTaken& taken, Instant now);
    void onIdle(const wire::FloorIdle& idle);
    void onDeny(const wire::FloorDeny& deny);
    void onRevoke(const wire::FloorRevoke& revoke, Instant now);
    void onQueuePosition(wire::QueueInfo info, Instant now);
    void onQueuedRequests(const wire::QueuedFloorRequests& message);
    void onReleaseMultiTalker(const wire::FloorReleaseMultiTalker& release);
    void loseGrant(ParticipantNotice why);
    void answerTaken(bool namesMe, bool severalMayTalk, bool namesNewcomer);
    bool isSelf(const Talker& talker, bool severalMayTalk) const;
    void noteCall(wire::FloorIndicator indicator, bool mayRequest);

    ParticipantConfig m_config;
    Negotiated m_negotiated;
    Urgency m_urgency = Urgency::Normal;
    CallScope m_scope = CallScope::Group;
    std::string m_alias;
    std::optional<Position> m_position;

    ParticipantState m_state = ParticipantState::StartStop;
    std::optional<Wish> m_wish;
    std::optional<Grant> m_grant;
    std::optional<Ssrc> m_lastOwnSsrc;
    std::optional<wire::QueueInfo> m_place;
    bool m_upgrading = false;  // a re-INVITE carries our request
    bool m_reasonOwed = false; // the user has not been told of a Floor Revoke for the last grant
    bool m_releaseDual = false;
    std::string m_revokeTarget; // whom we last asked to have cut off
    wire::MediaFlow m_flow = wire::MediaFlow::Resume;

    TalkerList m_talkers;
    std::vector<Talker> m_talkersBeforeGrant;
    std::optional<std::uint16_t> m_sequence;
    wire::FloorIndicator m_indicator;
    bool m_mayRequest = true;
    bool m_firstIdle = false;

    Repeater m_t100;
    Repeater m_t101;
    Repeater m_t104;
    Repeater m_flowRepeat;
    Deadline m_t132;
    Deadline m_t134;
    Deadline m_queueCheck;

    std::vector<wire::FloorPacket> m_stored;
    Effects m_effects;
};

} // namespace wf::floor
