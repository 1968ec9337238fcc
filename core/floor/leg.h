#pragma once

#include "floor/repeater.h"
#include "floor/server_effects.h"

namespace wf::floor {

// TS 24.380 6.3.5. The 'U:' states of the server's interface towards one participant.
enum class LegState { NotPermittedIdle, NotPermittedTaken, Permitted, PendingRevoke, NotPermittedSendsMedia };

// The server's machine towards one participant (6.3.5). It words the general machine's decisions as messages, repeats
// a Floor Revoke until it is answered, and deals with media that has no floor.
class Leg {
public:
    Leg(LegId id, Member member);

    LegId id() const { return m_id; }
    Member& member() { return m_member; }
    const Member& member() const { return m_member; }
    LegState state(bool floorTaken) const;
    bool permitted() const { return m_permitted; }

    // For one who takes part through another server: that server's leg, and how it refers to them.
    void setBehind(LegId server, const wire::TrackInfo& track);
    std::optional<LegId> via() const { return m_via; }
    const std::optional<wire::TrackInfo>& track() const { return m_track; }

    // From the participant.
    // False for a message beyond its share: each one may cost a message to everyone in the call.
    bool admitMessage(Instant now);
    void noteRequest(const wire::FloorRequest& request);
    // A Floor Release, or a new request: either answers a Floor Revoke.
    void noteStoppedSending(Instant now, const FloorPolicy& policy);
    void setLocation(const wire::Location& location) { m_location = location; }
    void noteMediaFlow(wire::MediaFlow flow) { m_flowStopped = flow == wire::MediaFlow::Stop; }
    bool flowStopped() const { return m_flowStopped; }
    FloorPriority priorityFor(std::optional<FloorPriority> requested) const;
    wire::Location shownLocation() const { return m_member.privacy ? wire::Location() : m_location; }

    // From the general machine.
    void setIndicator(wire::FloorIndicator indicator) { m_indicator = indicator; }
    void grant(wire::FloorGranted granted, bool dual, ServerEffects& out);
    void deny(wire::DenyCause cause, ServerEffects& out) const;
    void revoke(wire::FloorRevoke revoke, Instant now, const FloorPolicy& policy, ServerEffects& out);
    void endPermission(Instant now, const FloorPolicy& policy);
    void sendTaken(wire::FloorTaken taken, bool dual, ServerEffects& out);
    void sendIdle(bool dual, ServerEffects& out);
    void sendPosition(wire::QueueInfo info, ServerEffects& out) const;
    void send(wire::FloorMessage message, ServerEffects& out) const;
    wire::FloorIndicator indicator() const { return m_indicator; }

    // The penalty for a stuck key.
    void noteOverrun(bool released, Instant now, const FloorPolicy& policy);
    void noteTimelyRelease() { m_overranLastBurst = false; }
    bool mustWait(Instant now) const { return m_retryAfter && now < *m_retryAfter; }

    void mediaWithoutFloor(Instant now, const FloorPolicy& policy, ServerEffects& out);
    void advanceTo(Instant now, const FloorPolicy& policy, ServerEffects& out);
    Deadline nextDeadline() const { return m_t8; }

private:
    void sendRevoke(Instant now, const FloorPolicy& policy, ServerEffects& out);
    void stopRevoking();

    LegId m_id;
    Member m_member;
    std::optional<LegId> m_via;
    wire::Location m_location;
    std::optional<wire::TrackInfo> m_track;
    wire::FloorIndicator m_indicator;
    std::uint16_t m_sequence = 0;
    bool m_permitted = false;
    bool m_flowStopped = false;

    std::optional<wire::FloorRevoke> m_revoke; // unanswered
    Deadline m_t8;
    int m_revokesSent = 0;
    bool m_mediaSinceRevoke = false;
    bool m_mediaReported = false;
    Deadline m_lateMediaUntil;

    bool m_overranLastBurst = false;
    Deadline m_retryAfter;
    Instant m_messagesPaidUntil = Instant::min();
};

} // namespace wf::floor
