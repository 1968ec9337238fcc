#include "sip/endpoint.h"

#include "sip/outgoing_request.h"
#include "sip/stack.h"

namespace wf::sip {
namespace {

// The stack refers to this weakly, so dropping it drops the callback and all that it captured.
template <class Outcome>
struct PendingCallback : Pending {
    explicit PendingCallback(std::function<void(const Outcome&)> callback) : done(std::move(callback)) {}

    static void finish(const std::weak_ptr<PendingCallback>& weak, const Outcome& outcome)
    {
        if (const auto pending = weak.lock())
            call(std::exchange(pending->done, {}), outcome);
    }

    std::function<void(const Outcome&)> done;
};

} // namespace

Endpoint::Endpoint(const Settings& settings, Handlers handlers)
    : Endpoint(settings, std::move(handlers), makeSocketNetwork(settings))
{}

Endpoint::Endpoint(Settings settings, Handlers handlers, std::unique_ptr<Network> network)
    : m_stack(std::make_shared<Stack>(std::move(settings), std::move(network)))
{
    setHandlers(std::move(handlers));
    m_stack->start();
}

Endpoint::~Endpoint()
{
    m_stack->close();
}

void Endpoint::setHandlers(Handlers handlers)
{
    m_stack->wire.observer = std::exchange(handlers.traffic, {});
    m_stack->handlers = std::move(handlers);
}

void Endpoint::setCredentials(const Credentials& credentials)
{
    m_stack->digest.setCredentials(credentials);
}

Result<net::Address, QString> Endpoint::listen(const net::Address& address)
{
    return m_stack->wire.network()->listen(address);
}

Result<net::Address, QString> Endpoint::listen(const net::Address& address, const net::TlsIdentity& identity)
{
    return m_stack->wire.network()->listenSecurely(address, identity);
}

void Endpoint::vouchFor(const Flow& flow, const QString& user)
{
    m_stack->wire.network()->vouchFor(flow, user);
}

Deadline Endpoint::lastHeard(const Flow& flow) const
{
    return m_stack->wire.network()->lastHeard(flow);
}

void Endpoint::abandon(const Flow& flow)
{
    m_stack->clients.abandon(flow.remote);
    m_stack->wire.network()->abandon(flow);
}

void Endpoint::endDialogsRouted(QStringView parameter, const QString& value)
{
    m_stack->endDialogsRouted(parameter, value);
}

PendingPtr Endpoint::connect(const Uri& server, std::function<void(const Result<Flow, QString>&)> done)
{
    using Callback = PendingCallback<Result<Flow, QString>>;
    const auto pending = std::make_shared<Callback>(std::move(done));
    const auto found = [stack = std::weak_ptr(m_stack),
                        weak = std::weak_ptr(pending)](const Result<Flow, QString>& flow) {
        if (const auto alive = stack.lock())
            alive->wire.defer([weak, flow] { Callback::finish(weak, flow); });
    };
    m_stack->wire.network()->connect(server, found);
    return pending;
}

void Endpoint::sendKeepAlive(const Flow& flow)
{
    m_stack->wire.network()->ping(flow);
}

PendingPtr Endpoint::send(const Message& request, const Flow& flow, ReplyHandler done, const Series& series)
{
    const auto pending = std::make_shared<PendingCallback<Reply>>(std::move(done));
    OutgoingRequest::send(m_stack, addressed(request, series), flow, series.lastCSeq,
                          [weak = std::weak_ptr(pending)](const Reply& reply, const OutgoingRequest&) {
                              if (isFinal(reply.status()))
                                  PendingCallback<Reply>::finish(weak, reply);
                          });
    return pending;
}

void Endpoint::post(const Message& request, const Flow& flow)
{
    const Series series;
    OutgoingRequest::send(m_stack, addressed(request, series), flow, series.lastCSeq, {});
}

Counters Endpoint::counters() const
{
    return m_stack->wire.counters;
}

bool Endpoint::isIdle() const
{
    return m_stack->isIdle();
}

} // namespace wf::sip
