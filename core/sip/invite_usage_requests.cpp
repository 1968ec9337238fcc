#include "sip/invite_usage.h"

#include <QRandomGenerator>

#include <algorithm>

namespace wf::sip {
namespace {

constexpr int maxAttempts = 8;

bool refreshesSession(const Message& request)
{
    return request.method() == Method::Invite || request.method() == Method::Update;
}

// Only one of these may be open at a time, in either direction (RFC 3261 14, RFC 3311 5).
bool isOffer(const Message& request)
{
    return request.method() == Method::Invite ||
           (request.method() == Method::Update && !request.body().bytes.isEmpty());
}

// RFC 3261 14.1: with the usual T1, 2.1 to 4 s for the side that chose the Call-ID, and up to 2 s for the other.
Duration crossingBackoff(bool ownsCallId, const Timing& timing)
{
    QRandomGenerator& random = *QRandomGenerator::global();
    return timing.t1 * (ownsCallId ? random.bounded(210, 401) : random.bounded(0, 201)) / 50;
}

} // namespace

void InviteUsage::receive(const std::shared_ptr<Exchange>& exchange)
{
    const Message& request = exchange->request();
    if (request.method() == Method::Bye)
        receiveBye(*exchange);
    else if (m_state == State::Ending)
        exchange->respond(Status::CallDoesNotExist);
    else if (refreshesSession(request))
        receiveOffer(exchange);
    else if (handlers.request)
        call(handlers.request, IncomingRequest(exchange));
    else
        exchange->respond(Status::MethodNotAllowed);
}

std::shared_ptr<Exchange> InviteUsage::peerOffer() const
{
    const auto offer = m_theirOffer.lock();
    return offer && !offer->isAnswered() ? offer : nullptr;
}

// RFC 3261 14.2 and RFC 3311 5.2.
void InviteUsage::receiveOffer(const std::shared_ptr<Exchange>& exchange)
{
    const Message& request = exchange->request();
    const bool offers = isOffer(request);
    if (offers && (m_state == State::Calling || m_ourOffer == Offer::InFlight))
        return exchange->respond(Status::RequestPending);
    if (offers && (m_state == State::Incoming || peerOffer())) {
        const std::chrono::seconds pause(QRandomGenerator::global()->bounded(1, 4));
        return exchange->respond(Message::response(Status::ServerInternalError).set("Retry-After", pause));
    }
    if (const auto refusal = m_sessionTimer.refusalOf(request))
        return exchange->respond(*refusal);

    exchange->beforeResponse = [this, weak = weak_from_this(), raw = exchange.get()](Message& response) {
        const auto self = weak.lock();
        if (!self || m_state != State::Established || !isFinal(response.status()))
            return;
        if (isSuccess(response.status()))
            completeAcceptance(*raw, response);
        wire().defer(held([this] { sendQueued(); }));
    };
    if (!offers)
        return exchange->respond(Status::Ok);
    m_theirOffer = exchange;
    if (handlers.offered)
        call(handlers.offered, IncomingRequest(exchange));
    else
        exchange->respond(Message::response(Status::Ok).setBody(m_refreshBody));
}

void InviteUsage::send(const Message& request, ReplyHandler done)
{
    if (m_state == State::Ending || m_state == State::Ended)
        return;
    m_queued.push_back({request, std::move(done)});
    sendQueued();
}

void InviteUsage::sendQueued()
{
    // Until the ACK comes, the peer may not have our 2xx.
    if (m_state != State::Established || !m_unacknowledged.empty())
        return;
    for (Request& request : std::exchange(m_queued, {})) {
        if (isOffer(request.draft) && (m_ourOffer != Offer::None || peerOffer()))
            m_queued.push_back(std::move(request));
        else
            launch(std::move(request));
    }
}

void InviteUsage::launch(Request request)
{
    Message message = dialog().request(request.draft);
    if (request.onlyRefreshes && message.method() == Method::Invite)
        message.setBody(m_refreshBody);
    if (refreshesSession(message))
        completeRequest(message);
    const quint64 id = ++m_lastRequest;
    ++request.attempts;
    m_inFlight.emplace(id, std::move(request));
    const auto outgoing = transmit(
        message, [this, id](const Reply& reply, const OutgoingRequest& sent) { requestReplied(id, reply, sent); });
    if (!isOffer(message))
        return;
    m_ourOffer = Offer::InFlight;
    // No transaction timer limits an INVITE that has had a provisional response, and others wait behind this one.
    if (message.method() == Method::Invite) {
        m_offerTimer.setIn(timing().timeout(), [outgoing] {
            if (const auto stuck = outgoing.lock())
                stuck->cancel();
        });
    }
}

void InviteUsage::requestReplied(quint64 id, const Reply& reply, const OutgoingRequest& sent)
{
    if (!isFinal(reply.status()))
        return;
    auto entry = m_inFlight.extract(id);
    const bool refreshed = entry && reply.ok() && refreshesSession(sent.message());
    if (refreshed)
        dialog().refreshTarget(reply.response);
    if (reply.ok() && sent.message().method() == Method::Invite)
        acknowledge(dialog(), sent);
    if (!entry)
        return;

    Request& request = entry.mapped();
    if (isOffer(request.draft)) {
        m_ourOffer = Offer::None;
        m_offerTimer.stop();
    }
    if (retry(request, reply))
        return;
    if (refreshed) {
        noteLocalBody(sent.message());
        m_sessionTimer.accepted(reply.response, wire().now());
        watchSessionTimer();
    }
    // RFC 3261 12.2.1.2.
    if (reply.status() == Status::CallDoesNotExist)
        finish(SessionEnd::Cause::PeerForgotIt, reply.response);
    else if (reply.endsDialog())
        dropWith(causeOf(reply, SessionEnd::Cause::Timeout), reply.response);
    else
        sendQueued();
    call(request.done, reply);
}

bool InviteUsage::retry(Request& request, const Reply& reply)
{
    if (!refreshesSession(request.draft) || request.attempts >= maxAttempts)
        return false;
    if (m_sessionTimer.raiseAfter(reply.response)) {
        launch(std::move(request));
        return true;
    }
    std::optional<Duration> pause;
    if (reply.status() == Status::RequestPending)
        pause = crossingBackoff(m_isCaller, timing());
    else if (const auto after = reply.response.seconds(u"Retry-After");
             reply.status() == Status::ServerInternalError && after <= 10s)
        pause = after; // RFC 3261 14.2
    if (!pause || !isOffer(request.draft))
        return false;
    m_queued.push_front(std::move(request));
    m_ourOffer = Offer::BackingOff;
    m_offerTimer.setIn(*pause, held([this] {
        m_ourOffer = Offer::None;
        sendQueued();
    }));
    return true;
}

void InviteUsage::setRefreshBody(const Body& body)
{
    m_refreshBody = body;
    m_refreshBodyIsGiven = true;
}

void InviteUsage::noteLocalBody(const Message& message)
{
    if (!m_refreshBodyIsGiven && !message.body().bytes.isEmpty())
        m_refreshBody = message.body();
}

void InviteUsage::notePeerAllows(const Message& message)
{
    m_peerTakesUpdate = !message.has(u"Allow") || message.lists(u"Allow", u"UPDATE");
}

void InviteUsage::watchSessionTimer()
{
    m_sessionAlarm.set(m_sessionTimer.nextDeadline(), held([this] {
                           const SessionTimer::Due due = m_sessionTimer.advanceTo(wire().now());
                           watchSessionTimer();
                           if (due == SessionTimer::Due::Expiry)
                               dropWith(SessionEnd::Cause::Expired);
                           else if (due == SessionTimer::Due::Refresh)
                               refresh();
                       }));
}

// RFC 4028 7.4.
void InviteUsage::refresh()
{
    const bool byUpdate = m_peerTakesUpdate;
    const auto done = [this, byUpdate](const Reply& reply) {
        if (reply.ok() || m_state != State::Established)
            return;
        if (byUpdate) {
            m_peerTakesUpdate = false;
            refresh();
        } else {
            m_sessionTimer.refreshRefused(wire().now());
            watchSessionTimer();
        }
    };
    m_queued.push_back({Message::request(byUpdate ? Method::Update : Method::Invite), done, true});
    sendQueued();
}

} // namespace wf::sip
