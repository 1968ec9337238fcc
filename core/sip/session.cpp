#include "sip/session.h"

#include "sip/invite_usage.h"

namespace wf::sip {

std::unique_ptr<Session> Session::invite(Endpoint& endpoint, const Message& invite, const Flow& flow, Handlers handlers)
{
    const Message request = addressed(invite, {});
    const auto usage =
        std::make_shared<InviteUsage>(endpoint.stack(), Dialog::calling(request, flow), request, State::Calling);
    usage->handlers = std::move(handlers);
    usage->startCalling();
    return std::unique_ptr<Session>(new Session(usage));
}

std::unique_ptr<Session> Session::incoming(const IncomingRequest& invite, Handlers handlers)
{
    const auto& exchange = invite.exchange();
    const auto usage = std::make_shared<InviteUsage>(exchange->stack(),
                                                     Dialog::called(invite.message(), exchange->toTag(), invite.flow()),
                                                     invite.message(), State::Incoming);
    usage->handlers = std::move(handlers);
    usage->startAnswering(exchange);
    return std::unique_ptr<Session>(new Session(usage));
}

Session::~Session()
{
    m_usage->release();
}

void Session::setHandlers(Handlers handlers)
{
    m_usage->handlers = std::move(handlers);
}

void Session::respond(const Message& response)
{
    m_usage->respond(response);
}

void Session::send(const Message& request, ReplyHandler done)
{
    m_usage->send(request, std::move(done));
}

void Session::hangUp()
{
    m_usage->hangUp();
}

void Session::setRefreshBody(const Body& body)
{
    m_usage->setRefreshBody(body);
}

void Session::setFarewell(const Message& bye)
{
    m_usage->setFarewell(bye);
}

Session::State Session::state() const
{
    return m_usage->state();
}

const Message& Session::initialInvite() const
{
    return m_usage->initialInvite();
}

const Flow& Session::flow() const
{
    return m_usage->flow();
}

} // namespace wf::sip
