#pragma once

#include "sip/endpoint.h"

namespace wf::sip {

// A received request and its responses: what lies behind IncomingRequest.
class Exchange {
public:
    Exchange(std::shared_ptr<Stack> stack, QString key, Message request, const Flow& flow);
    ~Exchange();
    Exchange(const Exchange&) = delete;
    Exchange& operator=(const Exchange&) = delete;

    const std::shared_ptr<Stack>& stack() const { return m_stack; }
    const Message& request() const { return m_request; }
    const Flow& flow() const { return m_flow; }
    const QString& toTag() const { return m_toTag; }
    void setToTag(const QString& tag) { m_toTag = tag; }
    bool hasResponded() const { return m_responded; } // perhaps only with a 1xx
    bool isAnswered() const { return m_answered; }    // finally
    // The CANCEL that ended it, if one did.
    const std::optional<Message>& cancellation() const { return m_cancellation; }

    void respond(const Message& draft);
    void respond(Status status) { respond(Message::response(status)); }
    void cancel(const Message& cancel);

    // Lets a dialog complete, and take note of, each response just before it leaves.
    std::function<void(Message&)> beforeResponse;

private:
    std::shared_ptr<Stack> m_stack;
    QString m_key;
    Message m_request;
    Flow m_flow;
    QString m_toTag;
    std::optional<Message> m_cancellation;
    bool m_responded = false;
    bool m_answered = false;
};

// RFC 3261 8.2.6 and 18.2.1, RFC 3581: the draft with the headers that tie it to the request.
Message responseTo(const Message& request, const Flow& flow, const Message& draft, const QString& toTag);
// RFC 3261 18.2.2: where the responses go.
Flow responseFlow(const Message& request, Flow flow);

} // namespace wf::sip
