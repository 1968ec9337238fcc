// A channel's answers to what the floor participant tells it.
#include "base/overloaded.h"
#include "client/channel.h"
#include "client/reasons.h"
#include "mcptt/bodies.h"

namespace wf::client {
namespace {

// A pre-emptive request heads the queue while the talker is being stopped. That is no reason to drop its first word.
constexpr auto handOverTime = 700ms;
// T2's default, for a grant that names no duration.
constexpr auto usualTalkTime = 30s;
constexpr auto speechExpected = 400ms;
// Longer than a talker may take to accept a grant from the queue (T132), and shorter than the server waits (T1).
constexpr auto speechOverdue = 3s;

QString identityOf(const std::string& uri)
{
    return mcptt::identity(QString::fromStdString(uri));
}

} // namespace

void Channel::advanceTo(Instant now)
{
    if (m_stream)
        m_stream->advanceTo(now);
    if (m_silence && m_silence->due <= now)
        onSilence(now);
    if (m_request && expired(m_request->showQueuedAt, now))
        showQueued(1);
    if (m_request && expired(m_request->giveUpAt, now)) {
        deny(wire::DenyCause::Other, tr("No answer from the server"));
        perform(m_participant.withdraw(now));
    }
    perform(m_participant.advanceTo(now));
}

void Channel::setAlarm()
{
    Deadline next = earliest(m_participant.nextDeadline(), m_stream ? m_stream->nextDeadline() : Deadline{});
    if (m_silence)
        next = earliest(next, m_silence->due);
    if (m_request)
        next = earliest(next, earliest(m_request->showQueuedAt, m_request->giveUpAt));
    m_alarm.set(next);
}

void Channel::perform(const floor::ParticipantEffects& effects)
{
    for (const auto& effect : effects) {
        if (const auto* out = std::get_if<floor::ToServer>(&effect); out && m_stream)
            m_stream->send(*out);
        else if (const auto* notice = std::get_if<floor::ParticipantNotice>(&effect))
            onNotice(*notice);
    }
    settle();
}

// What can only be told once the machine has come to rest.
void Channel::settle()
{
    using State = floor::ParticipantState;
    const State state = m_participant.state();
    if (m_request && std::exchange(m_request->grantUntold, false) && holdsFloor()) {
        const floor::Grant grant = m_participant.grant().value_or(floor::Grant{.duration = 0s});
        const auto access = std::chrono::ceil<std::chrono::milliseconds>(Clock::now() - m_request->pressedAt);
        m_handlers.event(event::Granted{m_group, grant.duration.value_or(usualTalkTime), access, grant.overriding});
    }
    const bool quiet = m_participant.talkers().empty() && !isDuplex() &&
                       (state == State::HasNoPermission || state == State::StartStop);
    if (quiet && std::exchange(m_busy, false))
        m_handlers.event(event::Idle{m_group});
    setAlarm();
}

void Channel::onNotice(const floor::ParticipantNotice& notice)
{
    std::visit(
        Overloaded{
            [&](const floor::Granted&) { onGranted(); },
            [&](const floor::GrantOffered&) {
                if (!m_request)
                    beginRequest();
                m_handlers.event(event::Offered{m_group});
            },
            [&](floor::OfferLapsed) { deny(wire::DenyCause::Other, tr("Your turn came and was not taken")); },
            [&](const floor::Queued& queued) { onQueued(queued.position); },
            [&](const floor::Denied& denied) { onDenied(denied); },
            [&](floor::RequestTimedOut) { deny(wire::DenyCause::Other, tr("No answer from the server")); },
            [&](const floor::RemovedFromQueue& removed) {
                deny(wire::DenyCause::Other, removed.by.empty()
                                                 ? tr("Removed from the queue")
                                                 : tr("Removed from the queue by %1").arg(identityOf(removed.by)));
            },
            [&](const floor::Revoked& revoked) { onRevoked(revoked.cause, revoked.phrase); },
            [&](floor::PermissionLost) {
                onRevoked(wire::RevokeCause::Other, {});
                m_reasonOwed = true;
            },
            [&](const floor::TalkersChanged& changed) { onTalkers(changed.talkers); },
            [&](const floor::IndicatorChanged& changed) { setScope(changed.indicator.scope()); },
            [&](const floor::CancelAnswered& answer) {
                if (const QString problem = reasonFor(answer.result); !problem.isEmpty())
                    fail(problem);
            },
            [&](const floor::RevokeRefused& refused) {
                fail(refused.reason == floor::RevokeRefused::Reason::NotTalking
                         ? tr("That user is not talking")
                         : tr("You may not cut that talker off"));
            },
            // A new SSRC is read from the grant for each packet, and the server alone judges requests and ends calls.
            [](const floor::GrantChanged&) {},
            [](floor::MayRequestChanged) {},
            [](floor::BroadcastOver) {},
        },
        notice);
}

void Channel::onDenied(const floor::Denied& denied)
{
    // That denial was for the plain request, and says nothing about the pre-emptive one.
    if (isTransmitting() && std::exchange(m_request->weakerUnanswered, false) &&
        denied.cause == wire::DenyCause::AnotherHasPermission)
        perform(m_participant.press(m_request->kind, Clock::now()));
    else
        deny(denied.cause, reasonFor(denied.cause, denied.phrase));
}

void Channel::onRevoked(wire::RevokeCause cause, const std::string& phrase)
{
    m_open.reset();
    // It crossed our upgrade, whose own grant is still to come.
    if (isTransmitting() && m_participant.state() == floor::ParticipantState::PendingRequest)
        m_request->speech->waitAgain();
    else
        revoke(cause, reasonFor(cause, phrase));
    // One who is listened to has no key to press again.
    if (m_manner.openMicrophone)
        perform(m_participant.press(PressKind::Normal, Clock::now()));
}

void Channel::onGranted()
{
    if (!isTransmitting()) {
        if (m_manner.openMicrophone)
            openMicrophone();
        return;
    }
    const Instant now = Clock::now();
    m_busy = !isDuplex() && !m_request->marker;
    m_request->giveUpAt.reset();
    m_request->grantUntold = !m_request->marker;
    m_request->showQueuedAt.reset();
    m_request->speech->granted(now);
    m_stream->beginBurst(now);
    m_handlers.wake();
}

void Channel::onQueued(std::optional<int> position)
{
    if (!m_request)
        return;
    if (m_request->marker)
        return stop();
    const Instant handedOverBy = m_request->pressedAt + handOverTime;
    if (m_request->forceful && position == 1 && Clock::now() < handedOverBy)
        m_request->showQueuedAt = handedOverBy;
    else
        showQueued(position);
}

void Channel::showQueued(std::optional<int> position)
{
    m_request->showQueuedAt.reset();
    m_request->giveUpAt.reset();
    if (m_request->speech)
        m_request->speech->queued();
    m_handlers.event(event::Queued{m_group, position});
}

void Channel::onTalkers(const std::vector<floor::Talker>& talkers)
{
    m_reception.setTalkers(talkers, Clock::now());
    if (talkers.empty() || m_paused || m_deaf)
        m_silence.reset();
    else if (!m_silence)
        m_silence = {Clock::now() + speechExpected};
    event::Taken taken{m_group};
    for (const floor::Talker& talker : talkers)
        taken.talkers.push_back(
            {identityOf(talker.user), identityOf(talker.alias), talker.position, talker.overriding});
    m_busy = m_busy || !talkers.empty();
    if (!talkers.empty() || m_participant.state() == floor::ParticipantState::HasPermission)
        m_handlers.event(std::move(taken));
}

// The way in may have closed, so it is opened again before the operator is told.
void Channel::onSilence(Instant now)
{
    const bool retried = std::exchange(m_silence, {})->retried;
    if (!m_stream || m_paused || m_participant.talkers().empty())
        return;
    if (retried)
        return fail(tr("Someone has the floor, but no speech is arriving"));
    m_stream->sendKeepAlive(now);
    m_silence = {now + speechOverdue - speechExpected, true};
}

void Channel::setScope(CallScope scope)
{
    if (std::exchange(m_scope, scope) != scope)
        m_handlers.event(event::Broadcast{m_group, scope});
}

} // namespace wf::client
