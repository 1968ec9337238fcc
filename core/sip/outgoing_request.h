#pragma once

#include "sip/endpoint.h"

namespace wf::sip {

// A request of ours, through as many transactions as its challenges take (RFC 3261 22.2). It lives as long as they do.
class OutgoingRequest : public std::enable_shared_from_this<OutgoingRequest> {
public:
    // Provisional responses and repeats of a 2xx too.
    using Handler = std::function<void(const Reply&, const OutgoingRequest&)>;
    using Counter = std::shared_ptr<quint32>;

    static std::weak_ptr<OutgoingRequest> send(const std::shared_ptr<Stack>& stack, Message request, const Flow& flow,
                                               Counter lastCSeq, Handler handler);

    // As last sent, but for its Via.
    const Message& message() const { return m_request; }
    const Flow& flowTaken() const { return m_flowTaken; }
    void cancel();

private:
    void transmit();
    void receive(const Reply& reply, const Flow& flow);
    bool shouldAnswer(const Message& challenge);

    std::shared_ptr<Stack> m_stack;
    Message m_request;
    Flow m_flow;
    Flow m_flowTaken;
    Counter m_lastCSeq;
    Handler m_handler;
    QString m_transaction;
    std::vector<Status> m_challengesAnswered;
    bool m_cancelled = false;
};

// RFC 3261 8.1.1: adds the To, From tag and Call-ID that a request outside any dialog lacks.
Message addressed(Message request, const Series& series);

} // namespace wf::sip
