#pragma once

#include "sip/dialog.h"
#include "sip/exchange.h"
#include "sip/outgoing_request.h"
#include "sip/stack.h"

namespace wf::sip {

// What a dialog is for (RFC 5057): a session or a subscription. The stack keeps it until it has run its course, so the
// public object is only a handle. Whoever calls into one holds a reference to it meanwhile.
class DialogUsage : public std::enable_shared_from_this<DialogUsage> {
public:
    DialogUsage(std::shared_ptr<Stack> stack, Dialog dialog) : m_stack(std::move(stack)), m_dialog(std::move(dialog)) {}
    virtual ~DialogUsage() = default;

    // RFC 3261 12.2.2: the status to refuse a request with, if any.
    std::optional<Status> admit(const Message& request, const Flow& flow);
    virtual void receive(const std::shared_ptr<Exchange>& exchange) = 0;
    virtual void receiveAck(const Message& /*ack*/) {}
    // It has a last word still to say.
    virtual bool isEnding() const = 0;
    // The Endpoint is gone.
    virtual void abandon() {}
    // The peer is known to be gone: it ends as on a 481, with nothing sent.
    virtual void losePeer() {}

    const Flow& flow() const { return m_dialog.flow; }
    const QStringList& routeSet() const { return m_dialog.routeSet; }

protected:
    const std::shared_ptr<Stack>& stack() const { return m_stack; }
    Wire& wire() const { return m_stack->wire; }
    const Timing& timing() const { return m_stack->settings.timing; }
    Dialog& dialog() { return m_dialog; }

    void enrol() { m_stack->addUsage(m_dialog.callId, m_dialog.local.tag(), shared_from_this()); }
    void retire() { m_stack->removeUsage(m_dialog.callId, m_dialog.local.tag()); }

    // Sends a request that is addressed already.
    std::weak_ptr<OutgoingRequest> transmit(const Message& request, OutgoingRequest::Handler handler);
    // Sends a request within the dialog, and reports its final response.
    void ask(const Message& draft, ReplyHandler done);
    // The task, holding this usage alive.
    Wire::Task held(Wire::Task task);

private:
    std::shared_ptr<Stack> m_stack;
    Dialog m_dialog;
};

} // namespace wf::sip
