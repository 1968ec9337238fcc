#include "sip/outgoing_request.h"

#include "sip/stack.h"

#include <algorithm>

namespace wf::sip {
namespace {

constexpr size_t maxChallenges = 4;

} // namespace

Message addressed(Message request, const Series& series)
{
    if (!request.has(u"From"))
        request.add("From", "<sip:anonymous@anonymous.invalid>"); // RFC 3261 8.1.1.3
    if (!request.has(u"To") && request.method() == Method::Register)
        request.set("To", NameAddr{request.from().uri});
    if (!request.has(u"To"))
        request.set("To", NameAddr{request.requestUri()});
    if (!request.headerValue(u"From").params.has(u"tag"))
        request.set("From", request.header(u"From") + ";tag=" + series.fromTag);
    if (!request.has(u"Call-ID"))
        request.add("Call-ID", series.callId);
    return request;
}

std::weak_ptr<OutgoingRequest> OutgoingRequest::send(const std::shared_ptr<Stack>& stack, Message request,
                                                     const Flow& flow, Counter lastCSeq, Handler handler)
{
    if (!request.has(u"Max-Forwards"))
        request.add("Max-Forwards", "70");
    if (!request.has(u"User-Agent") && !stack->settings.product.isEmpty())
        request.add("User-Agent", stack->settings.product);
    if (const quint32 given = request.cseq().number; given != 0)
        *lastCSeq = given - 1;

    const auto outgoing = std::make_shared<OutgoingRequest>();
    outgoing->m_stack = stack;
    outgoing->m_request = std::move(request);
    outgoing->m_flow = flow;
    outgoing->m_lastCSeq = std::move(lastCSeq);
    outgoing->m_handler = std::move(handler);
    outgoing->transmit();
    return outgoing;
}

void OutgoingRequest::transmit()
{
    m_request.set("CSeq", QString::number(++*m_lastCSeq) + u' ' + m_request.methodName());
    m_stack->digest.sign(m_request, m_flow.remote);
    m_transaction =
        m_stack->clients.start(m_request, m_flow, [self = shared_from_this()](const Reply& reply, const Flow& flow) {
            self->receive(reply, flow);
        });
    m_request.remove(u"Via");
}

void OutgoingRequest::cancel()
{
    if (!std::exchange(m_cancelled, true))
        m_stack->clients.cancel(m_transaction);
}

void OutgoingRequest::receive(const Reply& reply, const Flow& flow)
{
    m_flowTaken = flow;
    const Status status = reply.status();
    const bool challenged = status == Status::Unauthorized || status == Status::ProxyAuthenticationRequired;
    if (challenged && shouldAnswer(reply.response)) {
        m_challengesAnswered.push_back(status);
        transmit();
    } else {
        call(m_handler, reply, *this);
    }
}

// To be challenged again after answering means a wrong password, unless only the nonce was at fault.
bool OutgoingRequest::shouldAnswer(const Message& challenge)
{
    const DigestClient::Challenge kind = m_stack->digest.learn(challenge, m_flow.remote);
    if (kind == DigestClient::Challenge::Unanswerable || m_cancelled || m_challengesAnswered.size() >= maxChallenges)
        return false;
    return kind == DigestClient::Challenge::Stale ||
           std::count(m_challengesAnswered.begin(), m_challengesAnswered.end(), challenge.status()) == 0;
}

} // namespace wf::sip
