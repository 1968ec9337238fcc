// The participant's side towards the user, the call and the clock. Clause numbers are of TS 24.380.
#include "floor/participant.h"

#include <utility>

namespace wf::floor {
namespace {

constexpr int flowControlSends = 10;

// A list field holds a count, and then a length before each entry, in 255 octets.
constexpr std::size_t listRoom = 254;

} // namespace

Participant::Participant(ParticipantConfig config) : m_config(std::move(config)) {}

// 6.2.4.2.2 and 6.2.4.2.3
Participant::Effects Participant::established(const Negotiated& negotiated, Instant now)
{
    if (m_state != ParticipantState::StartStop)
        return {};
    m_negotiated = negotiated;
    m_lastOwnSsrc = negotiated.audioSsrc;
    enter(negotiated.implicitRequest ? ParticipantState::PendingRequest : ParticipantState::HasNoPermission);
    if (negotiated.implicitRequest && m_wish)
        m_t101.start(now, m_config.t101, m_config.c101);
    else if (negotiated.implicitRequest)
        startRelease(now);

    for (const wire::FloorPacket& packet : std::exchange(m_stored, {}))
        dispatch(packet, now);

    if (m_wish && !m_grant) {
        if (negotiated.implicitRequest && negotiated.granted)
            takeGrant({.audioSsrc = negotiated.audioSsrc}, now);
        else if (!negotiated.implicitRequest || m_wish->kind != PressKind::Normal)
            startRequest(now); // an implicit request cannot say that it pre-empts
    }
    return m_flow == wire::MediaFlow::Stop ? setMediaFlow(m_flow, now) : finish();
}

Participant::Effects Participant::press(PressKind kind, Instant now)
{
    ask({.kind = kind, .keyHeld = true}, now);
    return finish();
}

Participant::Effects Participant::queue(PressKind kind, Instant now)
{
    if (m_state != ParticipantState::HasPermission)
        ask({.kind = kind, .keyHeld = false}, now);
    return finish();
}

Participant::Effects Participant::release(Instant now)
{
    if (m_wish && m_wish->keyHeld)
        giveUp(now);
    return finish();
}

Participant::Effects Participant::withdraw(Instant now)
{
    if (m_wish)
        giveUp(now);
    return finish();
}

void Participant::ask(Wish wish, Instant now)
{
    if (m_state == ParticipantState::Releasing)
        return;
    const bool fresh = !m_wish;
    const bool harder = !fresh && wish.kind != PressKind::Normal && wish.kind != m_wish->kind;
    if (!fresh && !harder)
        wish.kind = m_wish->kind;
    m_wish = wish;

    if (m_state == ParticipantState::StartStop)
        return;
    if (m_t132) {
        if (wish.keyHeld)
            acceptGrant(); // 6.2.4.9.12
    } else if (m_state == ParticipantState::HasPermission) {
        if (harder)
            sendRequest(); // raises the priority of the burst
    } else if (fresh || harder) {
        startRequest(now); // 6.2.4.3.5; a pending release needs no more repeats, since the request supersedes it
    }
}

Participant::Effects Participant::pressImplicitly(Instant)
{
    if (m_state == ParticipantState::Releasing)
        return {};
    m_wish = Wish{.kind = m_wish ? m_wish->kind : PressKind::Normal};
    if (m_state == ParticipantState::StartStop)
        return {};
    m_upgrading = true;
    if (m_t132)
        acceptGrant();
    else if (m_state != ParticipantState::HasPermission)
        enter(ParticipantState::PendingRequest); // T101 waits for the answer
    return finish();
}

Participant::Effects Participant::implicitRequestAnswered(bool accepted, Instant now)
{
    if (std::exchange(m_upgrading, false) && awaitsAnswer()) {
        if (accepted)
            m_t101.start(now, m_config.t101, m_config.c101);
        else
            startRequest(now);
    }
    return finish();
}

void Participant::startRequest(Instant now)
{
    enter(ParticipantState::PendingRequest);
    sendRequest();
    m_t101.start(now, m_config.t101, m_config.c101);
}

void Participant::sendRequest()
{
    const PressKind kind = m_wish->kind;
    send(wire::FloorRequest{
        .priority = kind == PressKind::Normal ? std::nullopt : m_negotiated.maxPriority,
        .indicator = ownIndicator().with(wire::FloorBit::DualFloor, kind == PressKind::TalkOver),
        .alias = m_alias,
        .location = wire::toLocation(m_position),
    });
}

// 6.2.4.4.8, 6.2.4.5.3 and 6.2.4.9.6
void Participant::giveUp(Instant now)
{
    m_wish.reset();
    if (inCall())
        startRelease(now);
}

void Participant::startRelease(Instant now)
{
    m_releaseDual = m_grant && m_grant->overriding;
    enter(ParticipantState::PendingRelease);
    sendRelease(m_releaseDual);
    m_t100.start(now, m_config.t100, m_config.c100);
}

void Participant::sendRelease(bool dual)
{
    send(wire::FloorRelease{.indicator = ownIndicator().with(wire::FloorBit::DualFloor, dual)});
}

void Participant::acceptGrant()
{
    const Grant grant = *m_grant;
    enter(ParticipantState::HasPermission);
    m_grant = grant;
    notify(Granted{grant});
}

void Participant::endPress(ParticipantNotice why)
{
    m_wish.reset();
    enter(ParticipantState::HasNoPermission);
    notify(std::move(why));
}

// Whatever belonged to the state that we leave ends here, so no timer can outlive it.
void Participant::enter(ParticipantState state)
{
    if (m_state == ParticipantState::PendingRelease)
        m_reasonOwed = false; // the burst ended by our own will, and a late Floor Revoke is no news
    m_state = state;
    m_t100.stop();
    m_t101.stop();
    m_t104.stop();
    m_t132.reset();
    m_queueCheck.reset();
    m_grant.reset();
    m_place.reset();
}

// 6.2.4.9.9
Participant::Effects Participant::askQueuePosition(Instant now)
{
    if (m_state == ParticipantState::Queued && !m_t132) {
        send(wire::QueuePositionRequest{});
        m_t104.start(now, m_config.t104, m_config.c104);
    }
    return finish();
}

// 6.2.4.3.10
Participant::Effects Participant::requestRevoke(const std::string& user, std::optional<Ssrc> audioSsrc)
{
    if (!inCall())
        return {};
    for (const Talker& talker : talkers())
        if (!audioSsrc && talker.user == user)
            audioSsrc = talker.audioSsrc;
    m_revokeTarget = user.empty() ? wire::anonymousUser : user;
    send(wire::FloorRevokeRequest{
        .target = m_revokeTarget, .audioSsrc = audioSsrc, .priority = m_negotiated.maxPriority});
    return finish();
}

// 6.2.4.7.4. A list too long for one message goes in several, and the first result is reported.
Participant::Effects Participant::cancelQueued(std::vector<std::string> users, Instant now)
{
    if (!inCall())
        return {};
    wire::QueuedFloorRequests request{.user = m_config.user, .alias = m_alias};
    std::size_t used = 0;
    for (std::string& user : users) {
        if (used > 0 && used + 1 + user.size() > listRoom) {
            send(request);
            request.users.clear();
            used = 0;
        }
        used += 1 + user.size();
        request.users.push_back(std::move(user));
    }
    send(std::move(request));
    m_t134 = now + m_config.t134;
    return finish();
}

// 6.2.4.3.8 and 6.2.4.3.9. Repeated until acknowledged: a lost "resume" would leave the user deaf.
Participant::Effects Participant::setMediaFlow(wire::MediaFlow flow, Instant now)
{
    m_flow = flow;
    if (inCall()) {
        sendFlow();
        m_flowRepeat.start(now, m_config.t100, flowControlSends);
    }
    return finish();
}

void Participant::sendFlow()
{
    send(wire::MediaFlowControl{.flow = m_flow, .user = m_config.user}, true);
}

void Participant::setCallType(Urgency urgency, CallScope scope)
{
    m_urgency = urgency;
    m_scope = scope;
}

void Participant::setAlias(std::string alias)
{
    m_alias = std::move(alias);
}

void Participant::setPosition(std::optional<Position> position)
{
    m_position = position;
}

// 6.2.4.3.4
void Participant::mediaReceived(Ssrc ssrc, Instant now)
{
    m_talkers.heard(ssrc, now + m_config.t103);
}

Participant::Effects Participant::advanceTo(Instant now)
{
    m_talkers.advanceTo(now);
    advanceRequestTimers(now);
    advanceQueueTimers(now);
    if (m_flowRepeat.advanceTo(now) == Repeater::Expiry::Repeat)
        sendFlow();
    if (expired(m_t134, now)) { // 6.2.4.7.5
        m_t134.reset();
        notify(CancelAnswered{});
    }
    return finish();
}

void Participant::advanceRequestTimers(Instant now)
{
    using enum Repeater::Expiry;
    if (const auto t101 = m_t101.advanceTo(now); t101 == Repeat) { // 6.2.4.4.5
        m_state = ParticipantState::PendingRequest;
        sendRequest();
    } else if (t101 == Limit && m_state == ParticipantState::HasNoPermission) {
        endPress(Denied{.cause = wire::DenyCause::AnotherHasPermission}); // Floor Taken was all the answer we got
    } else if (t101 == Limit) {
        endPress(RequestTimedOut{}); // 6.2.4.4.6
    }

    if (const auto t100 = m_t100.advanceTo(now); t100 == Repeat)
        sendRelease(m_releaseDual); // 6.2.4.6.2
    else if (t100 == Limit)
        enter(ParticipantState::HasNoPermission); // 6.2.4.6.3
}

void Participant::advanceQueueTimers(Instant now)
{
    using enum Repeater::Expiry;
    if (const auto t104 = m_t104.advanceTo(now); t104 == Repeat) { // 6.2.4.9.10
        send(wire::QueuePositionRequest{});
    } else if (t104 == Limit) { // 6.2.4.9.11
        notify(RequestTimedOut{});
        giveUp(now);
    }
    if (expired(m_queueCheck, now)) {
        m_queueCheck = now + m_config.queueCheck;
        send(wire::QueuePositionRequest{});
    }
    if (expired(m_t132, now)) { // 6.2.4.9.13
        sendRelease(m_grant->overriding);
        m_reasonOwed = false;
        endPress(OfferLapsed{});
    }
}

Deadline Participant::nextDeadline() const
{
    Deadline next = m_talkers.nextDeadline();
    for (const Deadline deadline : {m_t100.deadline(), m_t101.deadline(), m_t104.deadline(), m_flowRepeat.deadline(),
                                    m_t132, m_t134, m_queueCheck})
        next = earliest(next, deadline);
    return next;
}

// 6.2.4.7.2
Participant::Effects Participant::beginCallRelease()
{
    stopEverything();
    return finish();
}

void Participant::stopEverything()
{
    enter(ParticipantState::Releasing);
    m_wish.reset();
    m_upgrading = false;
    m_flowRepeat.stop();
    m_t134.reset();
    m_talkers.clear();
}

// 6.2.4.8.2. What is about the user outlasts the call.
void Participant::finishCallRelease()
{
    Participant next(std::move(m_config));
    next.m_alias = std::move(m_alias);
    next.m_position = m_position;
    next.m_flow = m_flow;
    *this = std::move(next);
}

bool Participant::inCall() const
{
    return m_state != ParticipantState::StartStop && m_state != ParticipantState::Releasing;
}

// A Floor Taken can put us in 'U: has no permission' while the real answer is still on its way.
bool Participant::awaitsAnswer() const
{
    return m_wish && (m_state == ParticipantState::PendingRequest || m_state == ParticipantState::HasNoPermission);
}

wire::FloorIndicator Participant::ownIndicator() const
{
    return wire::FloorIndicator::of(m_urgency, m_scope).with(wire::FloorBit::Queueing, m_negotiated.queueing);
}

void Participant::send(wire::FloorMessage message, bool ackRequired)
{
    m_effects.emplace_back(ToServer{std::move(message), ackRequired});
}

void Participant::notify(ParticipantNotice notice)
{
    m_effects.emplace_back(std::move(notice));
}

Participant::Effects Participant::finish()
{
    const bool firstIdle = std::exchange(m_firstIdle, false);
    if (m_talkers.takeChange() || firstIdle)
        notify(TalkersChanged{talkers()});
    return std::exchange(m_effects, {});
}

} // namespace wf::floor
