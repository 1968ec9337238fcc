#include "floor/leg.h"

#include <algorithm>
#include <utility>

namespace wf::floor {
namespace {

constexpr auto messageInterval = 50ms;
constexpr int messageBurst = 200;

std::string phraseFor(wire::DenyCause cause)
{
    switch (cause) {
    case wire::DenyCause::AnotherHasPermission:
        return "Another user has the floor";
    case wire::DenyCause::OnlyOneParticipant:
        return "Nobody else is in the call";
    case wire::DenyCause::RetryAfter:
        return "Talked too long; try again shortly";
    case wire::DenyCause::ReceiveOnly:
        return "Receive only";
    case wire::DenyCause::QueueFull:
        return "The queue is full";
    default:
        return {};
    }
}

} // namespace

Leg::Leg(LegId id, Member member)
    : m_id(id), m_member(std::move(member)), m_location(wire::toLocation(m_member.position))
{}

void Leg::setBehind(LegId server, const wire::TrackInfo& track)
{
    m_via = server;
    m_track = track;
}

LegState Leg::state(bool floorTaken) const
{
    if (m_permitted)
        return m_revoke ? LegState::PendingRevoke : LegState::Permitted;
    if (m_revoke && m_revoke->cause == wire::RevokeCause::NoPermission)
        return LegState::NotPermittedSendsMedia;
    return floorTaken ? LegState::NotPermittedTaken : LegState::NotPermittedIdle;
}

bool Leg::admitMessage(Instant now)
{
    const Instant paidUntil = std::max(m_messagesPaidUntil, now) + messageInterval;
    if (paidUntil > now + messageBurst * messageInterval)
        return false;
    m_messagesPaidUntil = paidUntil;
    return true;
}

void Leg::noteRequest(const wire::FloorRequest& request)
{
    m_track = request.track;
    if (request.location)
        m_location = *request.location;
}

// 6.3.5.6.5 and 6.3.5.7.4
void Leg::noteStoppedSending(Instant now, const FloorPolicy& policy)
{
    if (m_revoke)
        m_lateMediaUntil = now + policy.lateMedia;
    stopRevoking();
}

// 4.1.1.4
FloorPriority Leg::priorityFor(std::optional<FloorPriority> requested) const
{
    return requested && m_member.maxPriority ? std::min(*requested, *m_member.maxPriority) : m_member.defaultPriority;
}

// 6.3.5.3.5 and 6.3.5.4.9
void Leg::grant(wire::FloorGranted granted, bool dual, ServerEffects& out)
{
    m_permitted = true;
    stopRevoking();
    granted.indicator = m_indicator.with(wire::FloorBit::DualFloor, dual);
    granted.track = m_track;
    send(std::move(granted), out);
}

// 6.3.5.3.6
void Leg::deny(wire::DenyCause cause, ServerEffects& out) const
{
    send(wire::FloorDeny{.cause = cause, .phrase = phraseFor(cause), .indicator = m_indicator, .track = m_track}, out);
}

// 6.3.5.5.5
void Leg::revoke(wire::FloorRevoke revoke, Instant now, const FloorPolicy& policy, ServerEffects& out)
{
    stopRevoking();
    revoke.indicator.bits |= m_indicator.bits;
    revoke.track = m_track;
    m_revoke = std::move(revoke);
    sendRevoke(now, policy, out);
}

void Leg::sendRevoke(Instant now, const FloorPolicy& policy, ServerEffects& out)
{
    send(*m_revoke, out);
    ++m_revokesSent;
    m_mediaSinceRevoke = false;
    m_t8 = now + policy.t8;
}

void Leg::stopRevoking()
{
    m_revoke.reset();
    m_t8.reset();
    m_revokesSent = 0;
    m_mediaReported = false;
}

// An unanswered Floor Revoke goes on being repeated, so that the talker learns why.
void Leg::endPermission(Instant now, const FloorPolicy& policy)
{
    m_permitted = false;
    m_lateMediaUntil = now + policy.lateMedia;
}

void Leg::sendTaken(wire::FloorTaken taken, bool dual, ServerEffects& out)
{
    taken.sequence = ++m_sequence;
    taken.indicator = m_indicator.with(wire::FloorBit::DualFloor, dual);
    send(std::move(taken), out);
}

void Leg::sendIdle(bool dual, ServerEffects& out)
{
    send(wire::FloorIdle{.sequence = ++m_sequence, .indicator = m_indicator.with(wire::FloorBit::DualFloor, dual)},
         out);
}

void Leg::sendPosition(wire::QueueInfo info, ServerEffects& out) const
{
    send(wire::QueuePositionInfo{.info = info, .indicator = m_indicator, .track = m_track}, out);
}

void Leg::send(wire::FloorMessage message, ServerEffects& out) const
{
    out.emplace_back(std::in_place_type<ToLeg>, ToLeg{m_id, std::move(message)});
}

void Leg::noteOverrun(bool released, Instant now, const FloorPolicy& policy)
{
    if (std::exchange(m_overranLastBurst, true) || !released)
        m_retryAfter = now + policy.retryAfter;
}

// 6.3.5.3.8 and 6.3.5.4.6
void Leg::mediaWithoutFloor(Instant now, const FloorPolicy& policy, ServerEffects& out)
{
    if (m_revoke)
        m_mediaSinceRevoke = true;
    else if (!m_lateMediaUntil || expired(m_lateMediaUntil, now))
        revoke({.cause = wire::RevokeCause::NoPermission, .phrase = "No permission to send"}, now, policy, out);
}

// T8: 6.3.5.6.3 and 6.3.5.7.3
void Leg::advanceTo(Instant now, const FloorPolicy& policy, ServerEffects& out)
{
    if (!expired(m_t8, now))
        return;
    const bool atLimit = !m_permitted && m_revokesSent >= policy.revokeLimit;
    if (!m_mediaSinceRevoke && (atLimit || m_revoke->cause == wire::RevokeCause::NoPermission)) {
        stopRevoking();
        return;
    }
    if (atLimit && !std::exchange(m_mediaReported, true))
        out.emplace_back(ServerNotice(UnpermittedMedia{m_id}));
    sendRevoke(now, policy, out);
}

} // namespace wf::floor
