#include "sip/invite_usage.h"

#include <algorithm>

namespace wf::sip {
namespace {

constexpr int maxIntervalRaises = 4;

} // namespace

SessionEnd::Cause causeOf(const Reply& reply, SessionEnd::Cause ifFromPeer)
{
    if (reply.source == Reply::Source::Peer)
        return ifFromPeer;
    return reply.source == Reply::Source::Timeout ? SessionEnd::Cause::Timeout : SessionEnd::Cause::Unreachable;
}

InviteUsage::InviteUsage(const std::shared_ptr<Stack>& stack, Dialog dialog, Message invite, State state)
    : DialogUsage(stack, std::move(dialog)),
      m_state(state),
      m_invite(std::move(invite)),
      m_isCaller(state == State::Calling),
      m_offerTimer(stack->wire),
      m_sessionTimer(stack->settings.sessionTimer),
      m_sessionAlarm(stack->wire)
{}

void InviteUsage::startCalling()
{
    enrol();
    completeRequest(m_invite);
    noteLocalBody(m_invite);
    m_ourInvite =
        transmit(m_invite, [this](const Reply& reply, const OutgoingRequest& sent) { inviteReplied(reply, sent); });
}

void InviteUsage::completeRequest(Message& request)
{
    dialog().applyContact(request);
    m_sessionTimer.propose(request);
    if (!request.has(u"Allow"))
        request.add("Allow", allowedMethods());
}

// RFC 3261 13.2.2.
void InviteUsage::inviteReplied(const Reply& reply, const OutgoingRequest& sent)
{
    const Message& response = reply.response;
    if (reply.ok())
        return inviteAnswered(response, sent);
    if (m_state == State::Ending && isFinal(reply.status()))
        return finish(SessionEnd::Cause::HungUp);
    if (m_state != State::Calling || reply.status() == Status::Trying)
        return;
    if (!isFinal(reply.status())) {
        if (!response.to().tag().isEmpty())
            dialog().meet(response);
        call(handlers.progress, response);
    } else if (m_intervalRaises++ < maxIntervalRaises && m_sessionTimer.raiseAfter(response)) {
        dialog().hasPeer = false;
        m_invite.remove(u"CSeq").remove(u"Via");
        startCalling();
    } else {
        finish(causeOf(reply, SessionEnd::Cause::Rejected), response);
    }
}

// RFC 3261 13.2.2.4: every 2xx gets an ACK, and one that we do not want gets a BYE as well.
void InviteUsage::inviteAnswered(const Message& response, const OutgoingRequest& sent)
{
    if (std::exchange(m_answered, true)) {
        Dialog other = dialog();
        other.meet(response);
        acknowledge(other, sent);
        if (const QString tag = other.remote.tag(); tag != dialog().remote.tag() && !m_strayForks.contains(tag)) {
            m_strayForks += tag;
            transmit(other.request(Message::request(Method::Bye)), [](const Reply&, const OutgoingRequest&) {});
        }
        return;
    }
    if (response.to().tag() != dialog().remote.tag() && dialog().hasPeer)
        dialog().lastRemoteCSeq.reset();
    dialog().meet(response);
    dialog().flow = sent.flowTaken();
    acknowledge(dialog(), sent);
    if (m_state != State::Calling)
        return sendBye();
    m_state = State::Established;
    notePeerAllows(response);
    m_sessionTimer.accepted(response, wire().now());
    watchSessionTimer();
    sendQueued();
    call(handlers.answered, response);
}

void InviteUsage::acknowledge(const Dialog& with, const OutgoingRequest& sent)
{
    const QString number = QString::number(sent.message().cseq().number);
    Message ack = with.request(Message::request(Method::Ack)).add("CSeq", number + " ACK").add("Max-Forwards", "70");
    for (const QString name : {"Authorization", "Proxy-Authorization"}) {
        if (sent.message().has(name))
            ack.add(name, sent.message().header(name));
    }
    // The same for each repeat of the 2xx, and different for each dialog and INVITE.
    const size_t digest = qHashMulti(0, with.callId, with.local.tag(), with.remote.tag());
    stack()->clients.sendOnce(ack, sent.flowTaken(), "z9hG4bK" + QString::number(digest, 16) + u'.' + number);
}

void InviteUsage::startAnswering(const std::shared_ptr<Exchange>& exchange)
{
    if (const auto& cancel = exchange->cancellation())
        return finish(SessionEnd::Cause::Cancelled, *cancel);
    if (exchange->isAnswered())
        return finish(SessionEnd::Cause::HungUp);
    enrol();
    notePeerAllows(m_invite);
    m_theirInvite = exchange;
    exchange->beforeResponse = [this, weak = weak_from_this(), raw = exchange.get()](Message& response) {
        if (const auto self = weak.lock())
            completeInitialResponse(*raw, response);
    };
}

void InviteUsage::respond(const Message& response)
{
    if (const auto exchange = m_theirInvite)
        exchange->respond(response);
}

// RFC 3261 13.3.1.
void InviteUsage::completeInitialResponse(const Exchange& exchange, Message& response)
{
    if (response.status() == Status::Trying || m_state != State::Incoming)
        return;
    if (!isFinal(response.status()))
        return dialog().applyContact(response);
    // Let go of later: the exchange is still at work.
    wire().defer([spent = std::exchange(m_theirInvite, {})] {});
    if (isSuccess(response.status())) {
        m_state = State::Established;
        completeAcceptance(exchange, response);
    } else if (const auto& cancel = exchange.cancellation()) {
        finish(SessionEnd::Cause::Cancelled, *cancel);
    } else {
        finish(SessionEnd::Cause::HungUp, response);
    }
}

// For our 2xx to any INVITE or UPDATE.
void InviteUsage::completeAcceptance(const Exchange& exchange, Message& response)
{
    const Message& request = exchange.request();
    dialog().refreshTarget(request);
    dialog().applyContact(response);
    if (!response.has(u"Allow"))
        response.add("Allow", allowedMethods());
    noteLocalBody(response);
    m_sessionTimer.accept(request, response, wire().now());
    watchSessionTimer();
    if (request.method() != Method::Invite)
        return;

    // RFC 3261 13.3.1.4: on any transport, since a later hop may be UDP.
    const quint32 cseq = request.cseq().number;
    Unacknowledged& answer = m_unacknowledged.try_emplace(cseq, wire()).first->second;
    answer.bytes = response.toBytes();
    answer.flow = responseFlow(request, exchange.flow());
    answer.interval = timing().t1;
    answer.giveUp = wire().now() + timing().timeout();
    answer.timer.setIn(answer.interval, held([this, cseq] { repeatAnswer(cseq); }));
}

void InviteUsage::repeatAnswer(quint32 cseq)
{
    Unacknowledged& answer = m_unacknowledged.at(cseq);
    if (wire().now() >= answer.giveUp)
        return dropWith(SessionEnd::Cause::Timeout);
    wire().send(answer.bytes, answer.flow);
    answer.interval = std::min(2 * answer.interval, timing().t2);
    answer.timer.set(std::min(wire().now() + answer.interval, answer.giveUp),
                     held([this, cseq] { repeatAnswer(cseq); }));
}

void InviteUsage::receiveAck(const Message& ack)
{
    if (ack.from().tag() != dialog().remote.tag() || m_unacknowledged.erase(ack.cseq().number) == 0)
        return;
    if (m_state == State::Ending)
        return sendBye();
    sendQueued();
    call(handlers.acknowledged, ack);
}

// RFC 3261 15.1.2.
void InviteUsage::receiveBye(Exchange& exchange)
{
    exchange.respond(Status::Ok);
    // A BYE may overtake the 2xx, which then needs its ACK but no BYE of ours.
    m_byeSent = true;
    if (const auto invite = m_ourInvite.lock())
        invite->cancel();
    finish(SessionEnd::Cause::PeerHungUp, exchange.request());
}

void InviteUsage::hangUp()
{
    if (m_state == State::Incoming)
        return respond(Message::response(Status::TemporarilyUnavailable));
    if (m_state != State::Calling && m_state != State::Established)
        return;
    const bool calling = std::exchange(m_state, State::Ending) == State::Calling;
    stopActivity();
    if (const auto invite = m_ourInvite.lock(); invite && calling)
        invite->cancel();
    // RFC 3261 15: the callee's BYE must not overtake its 2xx.
    if (!calling && (m_isCaller || !m_unacknowledged.contains(m_invite.cseq().number)))
        sendBye();
}

void InviteUsage::release()
{
    handlers = {};
    hangUp();
}

void InviteUsage::abandon()
{
    finish(SessionEnd::Cause::Unreachable);
}

void InviteUsage::losePeer()
{
    finish(SessionEnd::Cause::PeerForgotIt, Message::response(Status::CallDoesNotExist));
}

void InviteUsage::sendBye()
{
    if (!std::exchange(m_byeSent, true))
        ask(m_bye, [this](const Reply&) { finish(SessionEnd::Cause::HungUp); });
}

// The peer is probably gone, so its answer to the BYE is not waited for.
void InviteUsage::dropWith(SessionEnd::Cause cause, const Message& message)
{
    sendBye();
    finish(cause, message);
}

void InviteUsage::finish(SessionEnd::Cause cause, const Message& message)
{
    const State before = std::exchange(m_state, State::Ended);
    if (before == State::Ended)
        return;
    const SessionEnd end = before == State::Ending ? SessionEnd() : SessionEnd{cause, message};
    wire().defer(held([this, end] { call(std::exchange(handlers, {}).ended, end); }));
    if (const auto invite = std::exchange(m_theirInvite, {}))
        invite->respond(Status::RequestTerminated);
    stopActivity();
    m_unacknowledged.clear();
    retire();
}

void InviteUsage::stopActivity()
{
    m_queued.clear();
    m_inFlight.clear();
    // A re-INVITE in flight keeps its limit: the peer may never finish it now.
    if (m_ourOffer != Offer::InFlight)
        m_offerTimer.stop();
    m_sessionAlarm.stop();
    if (const auto offer = peerOffer())
        offer->respond(Status::RequestTerminated);
}

} // namespace wf::sip
