#include "sip/dialog_usage.h"

namespace wf::sip {

std::optional<Status> DialogUsage::admit(const Message& request, const Flow& flow)
{
    if (m_dialog.hasPeer && request.from().tag() != m_dialog.remote.tag())
        return Status::CallDoesNotExist;
    // Its answer may hold keys.
    if (m_dialog.flow.isSecure() != flow.isSecure())
        return Status::Forbidden;
    const quint32 number = request.cseq().number;
    if (m_dialog.lastRemoteCSeq && number <= *m_dialog.lastRemoteCSeq)
        return Status::ServerInternalError;
    m_dialog.lastRemoteCSeq = number;
    // A peer that lost its connection and came back is reached the new way.
    if (!m_dialog.flow.outbound && !wire().open(m_dialog.flow))
        m_dialog.flow = flow;
    return std::nullopt;
}

std::weak_ptr<OutgoingRequest> DialogUsage::transmit(const Message& request, OutgoingRequest::Handler handler)
{
    return OutgoingRequest::send(m_stack, request, m_dialog.flow, m_dialog.lastLocalCSeq,
                                 [self = shared_from_this(), handler = std::move(handler)](
                                     const Reply& reply, const OutgoingRequest& sent) { handler(reply, sent); });
}

void DialogUsage::ask(const Message& draft, ReplyHandler done)
{
    transmit(m_dialog.request(draft), [done = std::move(done)](const Reply& reply, const OutgoingRequest&) {
        if (isFinal(reply.status()))
            call(done, reply);
    });
}

Wire::Task DialogUsage::held(Wire::Task task)
{
    return [self = shared_from_this(), task = std::move(task)] { task(); };
}

} // namespace wf::sip
