#include "sip/exchange.h"

#include "sip/stack.h"

namespace wf::sip {
namespace {

Uri sentByOf(const Via& via)
{
    return Uri::parse(QString("sip:" + via.sentBy)).value_or(Uri());
}

QString stampedVia(Via via, const net::Address& source)
{
    const QString host = Uri::at(source).host;
    if (via.params.has(u"rport"))
        via.params.set("rport", QString::number(source.port)).set("received", host);
    else if (sentByOf(via).host != host)
        via.params.set("received", host);
    return via.toString();
}

} // namespace

Message responseTo(const Message& request, const Flow& flow, const Message& draft, const QString& toTag)
{
    Message response = Message::response(draft.status(), draft.reason());
    response.add("Via", stampedVia(request.via(), flow.remote));
    for (const QString& via : request.list(u"Via").mid(1))
        response.add("Via", via);
    const bool addsTag = draft.status() != Status::Trying && !request.headerValue(u"To").params.has(u"tag");
    for (const QString name : {"From", "To", "Call-ID", "CSeq"}) {
        if (request.has(name))
            response.add(name, request.header(name) + (addsTag && name == u"To" ? ";tag=" + toTag : QString()));
    }
    const bool makesDialog = request.method() == Method::Invite || request.method() == Method::Subscribe;
    if (makesDialog && addsTag && code(draft.status()) < 300) {
        for (const QString& line : request.lines(u"Record-Route"))
            response.add("Record-Route", line);
    }
    // A draft may be another dialog's response, passed on.
    const Message tied = response;
    for (const Message::Header& header : draft.headers()) {
        if (!tied.has(header.name))
            response.add(header.name, header.value);
    }
    return response.setBody(draft.body());
}

Flow responseFlow(const Message& request, Flow flow)
{
    if (flow.transport != Transport::Udp || flow.outbound)
        return flow;
    if (const Via via = request.via(); !via.params.has(u"rport")) {
        const quint16 port = sentByOf(via).port;
        flow.remote.port = port != 0 ? port : defaultPort;
    }
    return flow;
}

Exchange::Exchange(std::shared_ptr<Stack> stack, QString key, Message request, const Flow& flow)
    : m_stack(std::move(stack)),
      m_key(std::move(key)),
      m_request(std::move(request)),
      m_flow(flow),
      m_toTag(m_request.headerValue(u"To").params.value(u"tag"))
{
    if (m_toTag.isEmpty())
        m_toTag = randomToken();
}

Exchange::~Exchange()
{
    if (!m_answered)
        respond(Status::ServerInternalError);
}

void Exchange::respond(const Message& draft)
{
    if (m_answered)
        return;
    m_responded = true;
    m_answered = isFinal(draft.status());
    Message response = responseTo(m_request, m_flow, draft, m_toTag);
    if (const QString& product = m_stack->settings.product; !product.isEmpty())
        response.set("Server", product);
    if (response.status() == Status::MethodNotAllowed && !response.has(u"Allow"))
        response.add("Allow", allowedMethods(m_request.method()));
    const auto hook = m_answered ? std::exchange(beforeResponse, {}) : beforeResponse;
    if (hook)
        hook(response);
    m_stack->servers.respond(m_key, response.status(), response.toBytes());
}

// RFC 3261 9.2.
void Exchange::cancel(const Message& cancel)
{
    if (m_answered)
        return;
    m_cancellation = cancel;
    respond(Status::RequestTerminated);
}

const Message& IncomingRequest::message() const
{
    return m_exchange->request();
}

const Flow& IncomingRequest::flow() const
{
    return m_exchange->flow();
}

bool IncomingRequest::isAnswered() const
{
    return m_exchange->isAnswered();
}

void IncomingRequest::respond(const Message& response) const
{
    m_exchange->respond(response);
}

} // namespace wf::sip
