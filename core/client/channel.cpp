#include "client/channel.h"

#include "client/reasons.h"
#include "mcptt/bodies.h"

namespace wf::client {
namespace {

// TS 24.380 11.1.1 gives a floor request as long.
constexpr auto longestWaitForCall = 6s;

net::Tracer tracerFor(const QString& group, const net::Tracer& tracer)
{
    if (!tracer)
        return {};
    return [group, tracer](net::Traced traced) {
        traced.group = group;
        tracer(std::move(traced));
    };
}

} // namespace

Channel::Channel(const QString& group, const QString& user, const Options& options, Handlers handlers)
    : m_group(group),
      m_user(user.toStdString()),
      m_deaf(options.audio == Audio::Deaf),
      m_frameTime(wire::factsOf(options.codec).packetTime),
      m_tracer(tracerFor(group, options.tracer)),
      m_handlers(std::move(handlers)),
      m_participant({.user = m_user}),
      m_tape(group, m_handlers.event),
      m_reception(group, options.keepSpeech, m_handlers.event),
      m_alarm([this](Instant now) { advanceTo(now); })
{}

void Channel::open(const Route& route)
{
    if (m_stream)
        m_stream->reroute(route);
    else
        m_stream.emplace(route, m_user, m_tracer);
    setAlarm();
}

void Channel::establish(floor::Negotiated negotiated, const Manner& manner)
{
    const Instant now = Clock::now();
    m_established = true;
    m_manner = manner;
    m_reception.setFloorControl(manner.floorControl);
    if (m_request)
        m_request->giveUpAt.reset();
    if (!manner.floorControl) {
        m_reception.setTalkers({{.user = manner.peer.toStdString()}}, now);
        std::ignore = m_participant.withdraw(now);
        if (isTransmitting())
            onGranted();
        else
            openMicrophone();
        return settle();
    }

    if (manner.openMicrophone) {
        perform(m_participant.press(PressKind::Normal, now));
    } else if (manner.claimsFloor && !m_request) {
        beginRequest();
        perform(m_participant.queue(PressKind::Normal, now));
    }
    negotiated.mayBeGrantedUnasked = manner.mayBeGrantedUnasked;
    perform(m_participant.established(negotiated, now));
    if (m_paused)
        setPaused(true);
}

bool Channel::holdsFloor() const
{
    return isDuplex() || m_participant.state() == floor::ParticipantState::HasPermission;
}

void Channel::openMicrophone()
{
    if (!holdsFloor())
        return;
    const Instant now = Clock::now();
    m_open.emplace(Clip(), m_frameTime).granted(now);
    // The server ends a duplex call in which nobody speaks, so it must be able to tell.
    m_stream->beginBurst(now, isDuplex() ? voice::Dtx::On : voice::Dtx::Off);
    m_handlers.wake();
}

void Channel::beginRequest()
{
    m_request.emplace(Request{.pressedAt = Clock::now()});
    m_handlers.event(event::Requesting{m_group});
}

void Channel::close(const QString& failure)
{
    dropBearer();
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
    m_established = false;
    m_manner = {};
    m_open.reset();
    m_tape.endBurst();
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
    if (m_request && inCall())
        m_request->giveUpAt.reset();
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
    if (m_request && m_request->marker)
        stop();
    const bool fresh = !m_request;
    if (press.way == Press::Way::Waiting && (!fresh || m_manner.openMicrophone))
        return;
    if (fresh)
        beginRequest();
    Request& request = *m_request;
    if (press.ended)
        request.ended.push_back(press.ended);
    // A Floor Taken that crosses the request takes the machine back to 'has no permission' before the denial comes.
    const bool unanswered = m_participant.state() == floor::ParticipantState::PendingRequest ||
                            m_participant.state() == floor::ParticipantState::HasNoPermission;
    request.weakerUnanswered = !fresh && press.kind > request.kind && unanswered;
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
        request.speech.emplace(press.clip, m_frameTime);
    // Whoever carries a burst on is told that they may speak, as after any press.
    request.grantUntold = request.speech->isSpeaking();
    m_handlers.wake();
    if (m_manner.openMicrophone && holdsFloor()) {
        if (std::exchange(m_open, {}))
            m_tape.endBurst();
        onGranted();
        return settle();
    }
    const bool queued = m_participant.state() == floor::ParticipantState::Queued && !m_participant.grant();
    if (queued && press.kind == PressKind::Normal && press.way == Press::Way::Held)
        request.speech->queued();
    else if (queued)
        request.speech->waitAgain();
    if (press.way == Press::Way::Implicit && !holdsFloor())
        request.giveUpAt = now + longestWaitForCall;
    perform(press.way == Press::Way::Implicit && m_stream ? m_participant.pressImplicitly(now)
                                                          : m_participant.press(press.kind, now));
}

void Channel::insert(const Clip& clip)
{
    if (isTransmitting() && m_request->speech->wantsMicrophone())
        m_request->speech->insert(clip);
}

void Channel::mark(const Clip& clip)
{
    if (m_request || m_busy)
        return;
    const Instant now = Clock::now();
    m_request.emplace(Request{.pressedAt = now, .speech = Transmission(clip, m_frameTime), .marker = true});
    if (!m_stream)
        askForCall();
    perform(m_participant.press(PressKind::Normal, now));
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
    if (m_manner.openMicrophone)
        openMicrophone();
    else
        perform(m_participant.withdraw(Clock::now()));
}

void Channel::endRequest(const PressEnd& end)
{
    m_tape.endBurst();
    auto request = std::exchange(m_request, {});
    if (!request || request->marker)
        return;
    m_handlers.event(event::Released{m_group, request->speech ? request->speech->spoken() : 0ms});
    for (const auto& ended : request->ended)
        ended(end);
}

void Channel::deny(wire::DenyCause cause, const QString& reason)
{
    if (m_request && !m_request->marker)
        m_handlers.event(event::Denied{m_group, cause, reason});
    endRequest({reason});
}

void Channel::revoke(wire::RevokeCause cause, const QString& reason)
{
    if (std::exchange(m_reasonOwed, false) || (m_request && !m_request->marker))
        m_handlers.event(event::Revoked{m_group, cause, reason});
    endRequest({reason, true});
}

void Channel::fail(const QString& message) const
{
    m_handlers.event(event::Error{message, m_group});
}

void Channel::cutOff(const QString& user)
{
    const auto& talkers = m_participant.talkers();
    const auto talker = std::ranges::find_if(talkers, [&](const floor::Talker& other) {
        return mcptt::identity(QString::fromStdString(other.user)) == user;
    });
    if (!inCall() || (talker == talkers.end() && user.isEmpty()))
        return fail(tr("That user is not talking"));
    perform(
        m_participant.requestRevoke(user.toStdString(), talker == talkers.end() ? std::nullopt : talker->audioSsrc));
}

void Channel::cancelQueued(const QString& user)
{
    if (user.toStdString() == m_user && m_participant.state() == floor::ParticipantState::Queued)
        stop();
    else if (inCall())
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
    if (m_bearer)
        m_bearer->setPaused(paused);
    if (inCall())
        perform(m_participant.setMediaFlow(paused ? wire::MediaFlow::Stop : wire::MediaFlow::Resume, Clock::now()));
}

void Channel::receive(const wire::FloorPacket& packet)
{
    m_stream->reached();
    perform(m_participant.receive(packet, Clock::now()));
}

bool Channel::receive(const wire::RtpPacket& packet, Instant now)
{
    auto payload = m_stream->receive(packet);
    if (!payload)
        return false;
    if (isDuplex())
        m_stream->reached();
    hear(packet.header, std::move(*payload), voice::Path::Unicast, now);
    return true;
}

void Channel::hear(wire::RtpHeader header, wire::SpeechPayload payload, voice::Path path, Instant now)
{
    const auto sequence = m_splice.admit(header, payload.frames(), path, now);
    if (!sequence)
        return;
    header.sequence = *sequence;
    m_stream->count(header, now);
    m_silence.reset();
    m_participant.mediaReceived(header.ssrc, now);
    if (m_packetWatcher)
        m_packetWatcher();
    if (!m_deaf && m_handlers.claims(header.timestamp, now)) {
        m_reception.push(header, std::move(payload), now);
        m_handlers.wake();
    }
    setAlarm();
}

void Channel::transmit(const Capture& capture, Instant now)
{
    Transmission& speech = isTransmitting() ? *m_request->speech : *m_open;
    // What is said to a group is not for the other end of a duplex call.
    if (isDuplex() && !isTransmitting() && capture.keyed)
        speech.hear(voice::Samples(capture.samples.size()), now);
    else if (capture.real || isTransmitting() || !isDuplex())
        speech.hear(capture.samples, now);
    while (holdsFloor()) {
        const auto frame = speech.nextFrame(now);
        if (!frame)
            break;
        if (!m_request || !m_request->marker)
            m_tape.add(*frame, now);
        const auto ssrc = isDuplex() ? std::nullopt : m_participant.grant()->audioSsrc;
        if (ssrc)
            m_splice.exclude(*ssrc);
        m_handlers.claims(m_stream->nextTimestamp(), now);
        m_stream->send(*frame, ssrc, now);
        setAlarm();
    }
    if (speech.isOver())
        stop();
}

} // namespace wf::client
