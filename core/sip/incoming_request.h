#pragma once

#include "sip/flow.h"
#include "sip/message.h"

#include <memory>

namespace wf::sip {

class Exchange;

// A request to respond to, now or later. Copies share it; if the last goes without a final response, 500 is sent.
class IncomingRequest {
public:
    explicit IncomingRequest(std::shared_ptr<Exchange> exchange) : m_exchange(std::move(exchange)) {}

    const Message& message() const;
    const Flow& flow() const;
    // Also true once an INVITE has been cancelled.
    bool isAnswered() const;

    // Adds Via, From, To, Call-ID and CSeq. Does nothing after a final response.
    void respond(const Message& response) const;
    void respond(Status status) const { respond(Message::response(status)); }

    // For the stack's own use.
    const std::shared_ptr<Exchange>& exchange() const { return m_exchange; }

private:
    std::shared_ptr<Exchange> m_exchange;
};

} // namespace wf::sip
