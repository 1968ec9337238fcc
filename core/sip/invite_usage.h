#pragma once

#include "sip/dialog_usage.h"
#include "sip/session.h"
#include "sip/session_timer.h"

namespace wf::sip {

// What lies behind Session. Its beginning and end (RFC 3261 13 and 15) are in invite_usage.cpp; what happens in
// between (RFC 3261 14, RFC 3311, RFC 4028) is in invite_usage_requests.cpp.
class InviteUsage final : public DialogUsage {
public:
    using State = Session::State;

    InviteUsage(const std::shared_ptr<Stack>& stack, Dialog dialog, Message invite, State state);

    void startCalling();
    void startAnswering(const std::shared_ptr<Exchange>& exchange);
    void respond(const Message& response);
    void send(const Message& request, ReplyHandler done);
    void hangUp();
    void setFarewell(const Message& bye) { m_bye = bye; }
    // The Session is gone: hangs up, and calls back no more.
    void release();
    void setRefreshBody(const Body& body);

    State state() const { return m_state; }
    const Message& initialInvite() const { return m_invite; }

    void receive(const std::shared_ptr<Exchange>& exchange) override;
    void receiveAck(const Message& ack) override;
    bool isEnding() const override { return m_state == State::Ending; }
    void abandon() override;
    void losePeer() override;

    Session::Handlers handlers;

private:
    struct Request {
        Message draft;
        ReplyHandler done;
        bool onlyRefreshes = false;
        int attempts = 0;
    };

    // A 2xx of ours, repeated until its ACK comes.
    struct Unacknowledged {
        explicit Unacknowledged(Wire& wire) : timer(wire) {}

        QByteArray bytes;
        Flow flow;
        Duration interval{};
        Instant giveUp;
        Timer timer;
    };

    void inviteReplied(const Reply& reply, const OutgoingRequest& sent);
    void inviteAnswered(const Message& response, const OutgoingRequest& sent);
    void completeInitialResponse(const Exchange& exchange, Message& response);
    void completeRequest(Message& request);
    void completeAcceptance(const Exchange& exchange, Message& response);
    void acknowledge(const Dialog& with, const OutgoingRequest& sent);
    void repeatAnswer(quint32 cseq);
    void receiveBye(Exchange& exchange);
    void sendBye();
    void dropWith(SessionEnd::Cause cause, const Message& message = {});
    void finish(SessionEnd::Cause cause, const Message& message = {});
    void stopActivity();

    void receiveOffer(const std::shared_ptr<Exchange>& exchange);
    std::shared_ptr<Exchange> peerOffer() const;
    void sendQueued();
    void launch(Request request);
    void requestReplied(quint64 id, const Reply& reply, const OutgoingRequest& sent);
    bool retry(Request& request, const Reply& reply);
    void noteLocalBody(const Message& message);
    void notePeerAllows(const Message& message);
    void watchSessionTimer();
    void refresh();

    State m_state;
    Message m_invite;
    bool m_isCaller;
    bool m_answered = false;
    Message m_bye = Message::request(Method::Bye);
    bool m_byeSent = false;
    int m_intervalRaises = 0;
    std::weak_ptr<OutgoingRequest> m_ourInvite;
    std::shared_ptr<Exchange> m_theirInvite;
    std::map<quint32, Unacknowledged> m_unacknowledged;
    QStringList m_strayForks;

    std::deque<Request> m_queued;
    std::map<quint64, Request> m_inFlight;
    quint64 m_lastRequest = 0;
    enum class Offer { None, InFlight, BackingOff } m_ourOffer = Offer::None;
    std::weak_ptr<Exchange> m_theirOffer;
    Timer m_offerTimer;

    SessionTimer m_sessionTimer;
    Timer m_sessionAlarm;
    Body m_refreshBody;
    bool m_refreshBodyIsGiven = false;
    bool m_peerTakesUpdate = true;
};

// The cause for a request that got no response from the peer; otherwise the one given.
SessionEnd::Cause causeOf(const Reply& reply, SessionEnd::Cause ifFromPeer);

} // namespace wf::sip
