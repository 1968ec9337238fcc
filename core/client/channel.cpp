#include "client/channel.h"

#include "base/overloaded.h"
#include "client/reasons.h"
#include "mcptt/bodies.h"

namespace wf::client {
namespace {

// TS 24.380 11.1.1 gives a floor request as long.
constexpr auto longestWaitForCall = 6s;
// A pre-emptive request heads the queue while the talker is being stopped. That is no reason to drop its first word.
constexpr auto handOverTime = 700ms;
// T2's default, for a grant that names no duration.
constexpr auto usualTalkTime = 30s;

QString identityOf(const std::string& uri)
{
    return mcptt::identity(QString::fromStdString(uri));
}

} // namespace

Channel::Channel(const QString& group, const QString& user, const Options& options, Handlers handlers)
    : m_group(group),
      m_user(user.toStdString()),
      m_deaf(options.audio == Audio::Deaf),
      m_handlers(std::move(handlers)),
      m_participant({.user = m_user}),
      m_reception(group, options.keepSpeech, m_handlers.event),
      m_alarm([this](Instant now) { advanceTo(now); })
{}

void Channel::open(const Route& route)
{
    if (m_stream)
        m_stream->reroute(route);
    else
        m_stream.emplace(route, m_user);
}

void Channel::establish(const floor::Negotiated& negotiated)
{
    if (m_request)
        m_request->giveUpAt.reset();
    perform(m_participant.established(negotiated, Clock::now()));
    if (m_paused)
        setPaused(true);
}

void Channel::close(const QString& failure)
{
    const QString reason = failure.isEmpty() ? tr("The call has ended") : failure;
    if (isTransmitting() && m_request->speech->isSpeaking())
        revoke(failure.isEmpty() ? wire::RevokeCause::OnlyOneClient : wire::RevokeCause::Other, reason);
    // The hang time may run out just as the key goes down; that press gets one new call.
    if (m_request && (!failure.isEmpty() || m_request->callsAskedFor > 1))
        deny(wire::DenyCause::Other, reason);
    std::optional<Request> waiting = std::exchange(m_request, {});

    perform(m_participant.beginCallRelease());
    m_participant.finishCallRelease();
    m_stream.reset();
    m_reception.setTalkers({}, Clock::now());
    setScope(CallScope::Group);
    settle();

    m_request = std::move(waiting);
    if (m_request) {
        const Instant now = Clock::now();
        askForCall();
        perform(m_request->speech ? m_participant.press(m_request->kind, now)
                                  : m_participant.queue(m_request->kind, now));
    }
}

void Channel::askForCall()
{
    ++m_request->callsAskedFor;
    m_request->giveUpAt = Clock::now() + longestWaitForCall;
    m_handlers.needCall(m_request->kind);
}

void Channel::implicitRequestAnswered(bool accepted)
{
    perform(m_participant.implicitRequestAnswered(accepted, Clock::now()));
}

void Channel::refusePress(const QString& reason)
{
    // One who talked before asking for the change goes on talking.
    if (m_request && m_participant.state() != floor::ParticipantState::HasPermission) {
        deny(wire::DenyCause::Other, reason);
        perform(m_participant.withdraw(Clock::now()));
    }
    implicitRequestAnswered(false);
}

void Channel::press(const Press& press)
{
    const Instant now = Clock::now();
    const bool fresh = !m_request;
    if (fresh) {
        m_request.emplace(Request{});
        m_handlers.event(event::Requesting{m_group});
    } else if (press.way == Press::Way::Waiting) {
        return;
    }
    Request& request = *m_request;
    if (press.ended)
        request.ended.push_back(press.ended);
    request.kind = press.kind;
    request.pressedAt = press.at;
    request.forceful = request.forceful || press.kind != PressKind::Normal || press.way == Press::Way::Implicit;
    if (fresh && !m_stream)
        askForCall();
    if (press.way == Press::Way::Waiting)
        return perform(m_participant.queue(press.kind, now));

    if (request.speech)
        request.speech->resume(press.clip);
    else
        request.speech.emplace(press.clip);
    // Whoever carries a burst on is told that they may speak, as after any press.
    request.grantUntold = request.speech->isSpeaking();
    m_handlers.wake();
    perform(press.way == Press::Way::Implicit && m_stream ? m_participant.pressImplicitly(now)
                                                          : m_participant.press(press.kind, now));
}

void Channel::release()
{
    if (!isTransmitting())
        return stop();
    m_request->speech->keyUp(Clock::now());
    if (m_request->speech->isOver())
        stop();
}

void Channel::stop()
{
    if (!m_request)
        return;
    endRequest();
    perform(m_participant.withdraw(Clock::now()));
}

void Channel::endRequest(const PressEnd& end)
{
    const auto request = std::exchange(m_request, {});
    if (!request)
        return;
    m_handlers.event(event::Released{m_group, request->speech ? request->speech->spoken() : 0ms});
    for (const auto& ended : request->ended)
        ended(end);
}

void Channel::deny(wire::DenyCause cause, const QString& reason)
{
    if (m_request)
        m_handlers.event(event::Denied{m_group, cause, reason});
    endRequest({reason});
}

void Channel::revoke(wire::RevokeCause cause, const QString& reason)
{
    if (std::exchange(m_reasonOwed, false) || m_request)
        m_handlers.event(event::Revoked{m_group, cause, reason});
    endRequest({reason, true});
}

void Channel::fail(const QString& message) const
{
    m_handlers.event(event::Error{message, m_group});
}

bool Channel::inCall() const
{
    return m_participant.state() != floor::ParticipantState::StartStop;
}

void Channel::cutOff(const QString& user)
{
    const auto& talkers = m_participant.talkers();
    const auto talker =
        std::ranges::find_if(talkers, [&](const floor::Talker& other) { return identityOf(other.user) == user; });
    if (!inCall() || (talker == talkers.end() && user.isEmpty()))
        return fail(tr("That user is not talking"));
    perform(
        m_participant.requestRevoke(user.toStdString(), talker == talkers.end() ? std::nullopt : talker->audioSsrc));
}

void Channel::cancelQueued(const QString& user)
{
    if (inCall())
        perform(m_participant.cancelQueued(
            user.isEmpty() ? std::vector<std::string>{} : std::vector{user.toStdString()}, Clock::now()));
    else if (!user.isEmpty())
        fail(reasonFor(wire::CancelResult::NoneQueued));
}

void Channel::askPosition()
{
    if (m_participant.state() == floor::ParticipantState::Queued)
        perform(m_participant.askQueuePosition(Clock::now()));
    else
        fail(tr("You are not in the queue"));
}

void Channel::setPaused(bool paused)
{
    m_paused = paused;
    if (inCall())
        perform(m_participant.setMediaFlow(paused ? wire::MediaFlow::Stop : wire::MediaFlow::Resume, Clock::now()));
}

void Channel::receive(const wire::FloorPacket& packet)
{
    perform(m_participant.receive(packet, Clock::now()));
}

bool Channel::receive(const wire::RtpPacket& packet, Instant now)
{
    const auto payload = m_stream->receive(packet, now);
    if (!payload)
        return false;
    m_participant.mediaReceived(packet.header.ssrc, now);
    if (!m_deaf) {
        m_reception.push(packet.header, payload->frames(), now);
        m_handlers.wake();
    }
    setAlarm();
    return true;
}

void Channel::transmit(voice::SampleView microphone, Instant now)
{
    Transmission& speech = *m_request->speech;
    speech.hear(microphone, now);
    while (m_participant.state() == floor::ParticipantState::HasPermission) {
        const auto frame = speech.nextFrame(now);
        if (!frame)
            break;
        m_stream->send(*frame, m_participant.grant()->audioSsrc, now);
        setAlarm();
    }
    if (speech.isOver())
        stop();
}

void Channel::advanceTo(Instant now)
{
    if (m_stream && expired(m_stream->reportDue(), now))
        m_stream->sendReport(now);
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
    Deadline next = earliest(m_participant.nextDeadline(), m_stream ? m_stream->reportDue() : Deadline{});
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
    if (m_request && std::exchange(m_request->grantUntold, false) && state == State::HasPermission) {
        const floor::Grant& grant = *m_participant.grant();
        const auto access = std::chrono::ceil<std::chrono::milliseconds>(Clock::now() - m_request->pressedAt);
        m_handlers.event(event::Granted{m_group, grant.duration.value_or(usualTalkTime), access, grant.overriding});
    }
    const bool quiet =
        m_participant.talkers().empty() && (state == State::HasNoPermission || state == State::StartStop);
    if (quiet && std::exchange(m_busy, false))
        m_handlers.event(event::Idle{m_group});
    setAlarm();
}

void Channel::onNotice(const floor::ParticipantNotice& notice)
{
    std::visit(
        Overloaded{
            [&](const floor::Granted&) { onGranted(); },
            [&](const floor::GrantOffered&) { m_handlers.event(event::Offered{m_group}); },
            [&](floor::OfferLapsed) { deny(wire::DenyCause::Other, tr("Your turn came and was not taken")); },
            [&](const floor::Queued& queued) { onQueued(queued.position); },
            [&](const floor::Denied& denied) { deny(denied.cause, reasonFor(denied.cause, denied.phrase)); },
            [&](floor::RequestTimedOut) { deny(wire::DenyCause::Other, tr("No answer from the server")); },
            [&](const floor::RemovedFromQueue& removed) {
                deny(wire::DenyCause::Other, removed.by.empty()
                                                 ? tr("Removed from the queue")
                                                 : tr("Removed from the queue by %1").arg(identityOf(removed.by)));
            },
            [&](const floor::Revoked& revoked) { revoke(revoked.cause, reasonFor(revoked.cause, revoked.phrase)); },
            [&](floor::PermissionLost) {
                revoke(wire::RevokeCause::Other, reasonFor(wire::RevokeCause::Other, {}));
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

void Channel::onGranted()
{
    if (!isTransmitting())
        return;
    const Instant now = Clock::now();
    m_busy = true;
    m_request->grantUntold = true;
    m_request->showQueuedAt.reset();
    m_request->speech->granted(now);
    m_stream->beginBurst(now);
    m_handlers.wake();
}

void Channel::onQueued(std::optional<int> position)
{
    if (!m_request)
        return;
    const Instant handedOverBy = m_request->pressedAt + handOverTime;
    if (m_request->forceful && position == 1 && Clock::now() < handedOverBy)
        m_request->showQueuedAt = handedOverBy;
    else
        showQueued(position);
}

void Channel::showQueued(std::optional<int> position)
{
    m_request->showQueuedAt.reset();
    if (m_request->speech)
        m_request->speech->queued();
    m_handlers.event(event::Queued{m_group, position});
}

void Channel::onTalkers(const std::vector<floor::Talker>& talkers)
{
    m_reception.setTalkers(talkers, Clock::now());
    event::Taken taken{m_group};
    for (const floor::Talker& talker : talkers)
        taken.talkers.push_back(
            {identityOf(talker.user), identityOf(talker.alias), talker.position, talker.overriding});
    m_busy = m_busy || !talkers.empty();
    if (!talkers.empty() || m_participant.state() == floor::ParticipantState::HasPermission)
        m_handlers.event(std::move(taken));
}

void Channel::setScope(CallScope scope)
{
    if (std::exchange(m_scope, scope) != scope)
        m_handlers.event(event::Broadcast{m_group, scope});
}

} // namespace wf::client
