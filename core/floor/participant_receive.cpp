// The participant's side towards the server. Clause numbers are of TS 24.380.
#include "base/overloaded.h"
#include "floor/participant.h"
#include "floor/sequence.h"

#include <algorithm>
#include <utility>

namespace wf::floor {
namespace {

// More than a server sends while its answer is on the way; the oldest make room.
constexpr std::size_t storedLimit = 32;

bool allowsSeveralTalkers(wire::FloorIndicator indicator)
{
    return indicator.has(wire::FloorBit::DualFloor) || indicator.has(wire::FloorBit::MultiTalker);
}

bool isAmong(const Talker& talker, const std::vector<Talker>& others)
{
    return std::ranges::any_of(others, [&](const Talker& other) { return sameTalker(talker, other); });
}

bool isForParticipants(wire::FloorSubtype subtype)
{
    return subtype != wire::FloorSubtype::Release && subtype != wire::FloorSubtype::MediaFlowControl;
}

} // namespace

Participant::Effects Participant::receive(const wire::FloorPacket& packet, Instant now)
{
    if (m_state == ParticipantState::StartStop) { // 6.2.4.2.2
        if (m_stored.size() == storedLimit)
            m_stored.erase(m_stored.begin());
        m_stored.push_back(packet);
    }
    dispatch(packet, now);
    return finish();
}

void Participant::dispatch(const wire::FloorPacket& packet, Instant now)
{
    if (!inCall())
        return;
    if (const auto subtype = wire::subtypeOf(packet.message); packet.ackRequired && isForParticipants(subtype))
        send(wire::FloorAck{.source = wire::AckSource::Participant, .acknowledged = subtype});
    std::visit(Overloaded{
                   [&](const wire::FloorGranted& granted) { onGranted(granted, now); },
                   [&](const wire::FloorTaken& taken) { onTaken(taken, now); },
                   [&](const wire::FloorIdle& idle) { onIdle(idle); },
                   [&](const wire::FloorDeny& deny) { onDeny(deny); },
                   [&](const wire::FloorRevoke& revoke) { onRevoke(revoke, now); },
                   [&](const wire::QueuePositionInfo& position) { onQueuePosition(position.info, now); },
                   [&](const wire::QueuedFloorRequests& message) { onQueuedRequests(message); },
                   [&](const wire::FloorReleaseMultiTalker& release) { onReleaseMultiTalker(release); },
                   [&](const wire::FloorAck& ack) {
                       if (ack.acknowledged == wire::FloorSubtype::MediaFlowControl)
                           m_flowRepeat.stop();
                   },
                   [](const auto&) {},
               },
               packet.message);
}

void Participant::onGranted(const wire::FloorGranted& granted, Instant now)
{
    const Grant grant{.duration = granted.duration,
                      .audioSsrc = granted.audioSsrc ? granted.audioSsrc : m_negotiated.audioSsrc,
                      .priority = granted.priority,
                      .overriding = granted.indicator.has(wire::FloorBit::DualFloor)};
    if (!m_wish && m_negotiated.mayBeGrantedUnasked && !m_lastOwnSsrc)
        m_wish = Wish{.keyHeld = false};
    if (!m_wish) {
        // Nobody will speak, so do not keep the others waiting for T1. A pending release has said so (6.2.4.6.8).
        m_lastOwnSsrc = grant.audioSsrc;
        if (m_state == ParticipantState::HasNoPermission)
            sendRelease(grant.overriding);
        return;
    }
    noteCall(granted.indicator, true);
    if (!m_grant) {
        takeGrant(grant, now);
        if (!allowsSeveralTalkers(granted.indicator))
            m_talkers.clear();
        return;
    }
    // 6.2.4.5.5
    const bool changed =
        !m_grant->duration || m_grant->audioSsrc != grant.audioSsrc || m_grant->priority != grant.priority;
    m_grant = grant;
    m_lastOwnSsrc = grant.audioSsrc;
    if (changed && m_state == ParticipantState::HasPermission)
        notify(GrantChanged{grant});
}

// 6.2.4.4.2 and 6.2.4.9.4
void Participant::takeGrant(const Grant& grant, Instant now)
{
    enter(ParticipantState::Queued);
    m_grant = grant;
    m_lastOwnSsrc = grant.audioSsrc;
    m_reasonOwed = true;
    m_talkers.remove({.audioSsrc = grant.audioSsrc});
    m_talkersBeforeGrant = talkers();
    if (m_wish->keyHeld) {
        acceptGrant();
    } else {
        m_t132 = now + m_config.t132;
        notify(GrantOffered{grant});
    }
}

// 6.2.4.3.3, and what every state does with a Floor Taken
void Participant::onTaken(const wire::FloorTaken& taken, Instant now)
{
    if (!advanceSequence(m_sequence, taken.sequence))
        return;
    const bool several = allowsSeveralTalkers(taken.indicator);
    std::vector<Talker> others = talkersIn(taken);
    const bool namesMe = std::erase_if(others, [&](const Talker& talker) { return isSelf(talker, several); }) > 0;
    const std::vector<Talker>& known = m_grant ? m_talkersBeforeGrant : talkers();
    const bool namesNewcomer =
        std::ranges::any_of(others, [&](const Talker& talker) { return !talker.audioSsrc || !isAmong(talker, known); });
    // Floor Granted has no sequence number, and this is older news that it overtook.
    if (m_grant && !several && !namesNewcomer)
        return;

    noteCall(taken.indicator, taken.mayRequest.value_or(true));
    const bool addsOverrider =
        taken.indicator.has(wire::FloorBit::DualFloor) && taken.grantedUsers.empty() && taken.audioSsrcs.empty();
    if (!addsOverrider)
        m_talkers.replace(std::move(others), now + m_config.t103);
    else if (!namesMe)
        m_talkers.addOverriding(std::move(others.front()), now + m_config.t103);
    answerTaken(namesMe, several, namesNewcomer);
}

void Participant::answerTaken(bool namesMe, bool severalMayTalk, bool namesNewcomer)
{
    if (m_grant) {
        if (!severalMayTalk) // else 6.2.4.5.8
            loseGrant(PermissionLost{});
    } else if (m_state == ParticipantState::PendingRelease) {
        if (!namesMe) // 6.2.4.6.5
            enter(ParticipantState::HasNoPermission);
    } else if (m_state == ParticipantState::PendingRequest) {
        // 6.2.4.4.11. T101 goes on, because the server may yet answer, or may never have seen the request.
        const bool preemptive = m_wish->kind != PressKind::Normal || m_urgency != Urgency::Normal || m_upgrading;
        if (namesNewcomer && !namesMe && !preemptive)
            m_state = ParticipantState::HasNoPermission;
    }
}

// 6.2.4.3.2
void Participant::onIdle(const wire::FloorIdle& idle)
{
    const bool first = !m_sequence;
    if (!advanceSequence(m_sequence, idle.sequence))
        return;
    noteCall(idle.indicator.with(wire::FloorBit::DualFloor, false), true);
    m_firstIdle = first && !m_wish;
    const bool onlyOverriderStopped = idle.indicator.has(wire::FloorBit::DualFloor);
    if (onlyOverriderStopped)
        m_talkers.removeOverriding();
    else
        m_talkers.clear();

    if (m_grant) {
        // 6.2.4.5.7: the other talker has stopped. Or this is an old repeat; either way we keep the floor.
        m_grant->overriding = m_grant->overriding && onlyOverriderStopped;
    } else if (m_state == ParticipantState::PendingRelease) { // 6.2.4.6.4
        enter(ParticipantState::HasNoPermission);
        if (m_negotiated.beganAsBroadcast) {
            stopEverything();
            notify(BroadcastOver{});
        }
    } else if (m_state == ParticipantState::Queued && !onlyOverriderStopped) { // 6.2.4.9.8
        endPress(RemovedFromQueue{});
    }
}

// 6.2.4.4.4 and 6.2.4.9.5
void Participant::onDeny(const wire::FloorDeny& deny)
{
    // During an upgrade it may be the answer to an earlier, ordinary request; if not, T101 will fetch it again.
    if (m_wish && !m_grant && !m_upgrading)
        endPress(Denied{deny.cause, deny.phrase});
}

// 6.2.4.5.4 and 6.2.4.6.7
void Participant::onRevoke(const wire::FloorRevoke& revoke, Instant now)
{
    // This one is about an earlier burst, and a Floor Release would withdraw the new request.
    if (m_wish && !m_grant)
        return;
    const bool dual = revoke.indicator.has(wire::FloorBit::DualFloor);
    const bool owed = std::exchange(m_reasonOwed, false);
    if (m_grant && m_upgrading) {
        loseGrant(Revoked{revoke.cause, revoke.phrase});
        return;
    }
    if (owed)
        notify(Revoked{revoke.cause, revoke.phrase});
    if (m_grant) {
        m_grant->overriding |= dual;
        giveUp(now);
    } else if (m_state == ParticipantState::HasNoPermission) {
        sendRelease(dual); // or the server would go on repeating it
    }
}

// No Floor Release goes out, so the server repeats its Floor Revoke and we learn the reason.
void Participant::loseGrant(ParticipantNotice why)
{
    const auto wish = m_wish;
    endPress(std::move(why));
    if (m_upgrading) { // the request in the re-INVITE still stands
        m_wish = wish;
        enter(ParticipantState::PendingRequest);
    }
}

// 6.2.4.4.9 and 6.2.4.9.7
void Participant::onQueuePosition(wire::QueueInfo info, Instant now)
{
    if (m_grant || m_state == ParticipantState::PendingRelease)
        return;
    if (info.position == wire::QueueInfo::notQueued) {
        if (m_state == ParticipantState::Queued)
            endPress(RemovedFromQueue{});
        return;
    }
    if (!m_wish) {
        sendRelease(false); // the server still holds a request that we have given up
        return;
    }
    const bool news = m_t104.running() || m_place != info;
    enter(ParticipantState::Queued);
    m_place = info;
    m_queueCheck = now + m_config.queueCheck;
    const bool known = info.position != wire::QueueInfo::unknownPosition;
    if (news)
        notify(Queued{known ? std::optional<int>(info.position) : std::nullopt, info.priority});
}

void Participant::onQueuedRequests(const wire::QueuedFloorRequests& message)
{
    if (message.purpose == wire::QueuePurpose::CancelNotification) { // 6.2.4.9.15
        if (m_wish && !m_grant && !m_upgrading)
            endPress(RemovedFromQueue{message.user});
    } else if (message.purpose != wire::QueuePurpose::CancelResult) {
        return;
    } else if (!message.user.empty() && message.user != m_config.user && message.user == m_revokeTarget) {
        // The standard has no answer to a Floor Revoke Request. Our server refuses with a result naming the talker.
        using enum RevokeRefused::Reason;
        m_revokeTarget.clear();
        notify(RevokeRefused{message.user == wire::anonymousUser ? std::string() : message.user,
                             message.result == wire::CancelResult::NotAuthorised ? NotAuthorised : NotTalking});
    } else if (std::exchange(m_t134, {})) { // 6.2.4.7.6
        notify(CancelAnswered{message.result.value_or(wire::CancelResult::Other), message.users});
    }
}

void Participant::onReleaseMultiTalker(const wire::FloorReleaseMultiTalker& release)
{
    const Talker talker{.user = release.user, .audioSsrc = release.audioSsrc};
    m_talkers.remove(talker);
    if (m_grant && sameTalker(talker, {.user = m_config.user, .audioSsrc = m_grant->audioSsrc}))
        loseGrant(PermissionLost{});
    else if (m_state == ParticipantState::PendingRelease && isSelf(talker, true)) // 6.2.4.6.9
        enter(ParticipantState::HasNoPermission);
}

// Our own name alone may also be the user's other device, unless we have reason to be among several talkers.
bool Participant::isSelf(const Talker& talker, bool severalMayTalk) const
{
    if (talker.audioSsrc && talker.audioSsrc == m_lastOwnSsrc)
        return true;
    const bool involved = m_wish || m_state == ParticipantState::PendingRelease;
    return severalMayTalk && involved && !talker.user.empty() && talker.user == m_config.user;
}

void Participant::noteCall(wire::FloorIndicator indicator, bool mayRequest)
{
    if (std::exchange(m_indicator, indicator) != indicator)
        notify(IndicatorChanged{indicator});
    if (std::exchange(m_mayRequest, mayRequest) != mayRequest)
        notify(MayRequestChanged{mayRequest});
}

} // namespace wf::floor
