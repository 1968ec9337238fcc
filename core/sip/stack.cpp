#include "sip/stack.h"

#include "sip/dialog_usage.h"
#include "sip/exchange.h"
#include "sip/parser.h"
#include "sip/session_timer.h"

#include <algorithm>

namespace wf::sip {
namespace {

// RFC 3261 8.2.2.3.
QStringList unsupportedOptions(const Message& request, const QStringList& supported)
{
    QStringList tags = request.list(u"Require");
    tags.removeIf([&supported](const QString& tag) {
        return tag.toLower() == u"timer" || supported.contains(tag, Qt::CaseInsensitive);
    });
    return tags;
}

} // namespace

QString allowedMethods(Method except)
{
    using enum Method;
    QStringList names;
    for (const Method method : {Invite, Ack, Cancel, Bye, Update, Info, Options, Method::Message, Subscribe, Notify}) {
        if (method != except)
            names += toString(method);
    }
    return names.join(u", ");
}

// Some clients repeat the To tag of the last 200 in a REGISTER or PUBLISH, which make no dialog.
bool namesDialog(const Message& request)
{
    const Method method = request.method();
    return request.headerValue(u"To").params.has(u"tag") && method != Method::Register && method != Method::Publish;
}

Stack::Stack(Settings chosen, std::unique_ptr<Network> network)
    : settings(std::move(chosen)),
      wire(std::move(network)),
      clients(wire, settings.timing),
      servers(wire, settings.timing)
{}

void Stack::start()
{
    // Each event holds the stack, since a callback may destroy the Endpoint.
    const std::weak_ptr<Stack> weak = weak_from_this();
    const auto received = [weak](const QByteArray& bytes, const Flow& flow) {
        if (const auto self = weak.lock()) {
            self->receive(bytes, flow);
            self->wire.runDeferred();
        }
    };
    const auto closed = [weak](const Network::Closure& closure) {
        if (const auto self = weak.lock())
            self->flowClosed(closure);
    };
    const auto due = [weak] {
        if (const auto self = weak.lock())
            self->wire.runDue();
    };
    wire.network()->start({received, closed, due});
}

void Stack::close()
{
    wire.close();
    handlers = {};
    for (const auto& usage : std::exchange(m_usages, {}))
        usage->abandon();
    clients.clear();
    servers.clear();
}

void Stack::addUsage(const QString& callId, const QString& localTag, const std::shared_ptr<DialogUsage>& usage)
{
    if (wire.network())
        m_usages.insert({callId, localTag}, usage);
}

void Stack::removeUsage(const QString& callId, const QString& localTag)
{
    m_peerUsers.remove({callId, localTag});
    m_usages.take({callId, localTag});
}

void Stack::endDialogsRouted(QStringView parameter, const QString& value)
{
    const auto matches = [&](const QString& route) {
        return NameAddr::parse(route).value_or(NameAddr{}).uri.params.value(parameter) == value;
    };
    for (const auto& usage : m_usages.values()) {
        if (std::ranges::any_of(usage->routeSet(), matches))
            usage->losePeer();
    }
}

std::shared_ptr<DialogUsage> Stack::usageFor(const Message& request) const
{
    return m_usages.value({request.callId(), request.headerValue(u"To").params.value(u"tag")});
}

std::optional<DialogPeer> Stack::peerFor(const Message& request) const
{
    const auto usage = namesDialog(request) && request.method() != Method::Cancel ? usageFor(request) : nullptr;
    if (!usage)
        return std::nullopt;
    return DialogPeer{m_peerUsers.value({request.callId(), request.to().tag()}), usage->flow()};
}

// From the first message that the peer sends in it.
void Stack::notePeer(const QString& callId, const QString& localTag, const NameAddr& peer)
{
    if (const std::pair key(callId, localTag); m_usages.contains(key) && !m_peerUsers.contains(key))
        m_peerUsers.insert(key, peer.uri.user);
}

bool Stack::isIdle() const
{
    return clients.isIdle() &&
           std::none_of(m_usages.begin(), m_usages.end(), [](const auto& usage) { return usage->isEnding(); });
}

void Stack::receive(const QByteArray& bytes, const Flow& flow)
{
    wire.noteReceived(bytes, flow);
    auto message = parseMessage(bytes);
    if (!message) {
        ++wire.counters.malformed;
        const ParseError& error = message.error();
        if (const auto request = error.status == Status::MessageTooLarge ? readEnvelope(bytes) : error.answerable)
            refuse(*request, flow, Message::response(error.status, error.reason));
    } else if (message->isRequest()) {
        receiveRequest(std::move(*message), flow);
    } else if (clients.receive(*message, flow) && screen) {
        notePeer(message->callId(), message->from().tag(), message->to());
    }
}

// With no transaction (RFC 3261 8.2.7), so that a flood leaves nothing behind and draws no repeats (26.3.2.4).
void Stack::refuse(const Message& request, const Flow& flow, Message refusal)
{
    if (!settings.product.isEmpty())
        refusal.set("Server", settings.product);
    wire.send(responseTo(request, flow, refusal, randomToken()).toBytes(), responseFlow(request, flow));
}

void Stack::receiveRequest(Message request, Flow flow)
{
    const Method method = request.method();
    const QString key = ServerTransactions::keyOf(request, method == Method::Ack ? "INVITE" : request.methodName());
    if (servers.absorb(key, method))
        return;
    if (method == Method::Ack) {
        if (const auto usage = usageFor(request))
            usage->receiveAck(request);
        return;
    }
    const auto standing = screen ? screen(request, flow, peerFor(request)) : Standing::Known;
    if (!standing)
        return refuse(request, flow, standing.error());

    const auto exchange = std::make_shared<Exchange>(shared_from_this(), key, std::move(request), flow);
    servers.start(key, exchange);
    if (method == Method::Cancel)
        receiveCancel(*exchange);
    else
        dispatch(exchange);
    if (*standing == Standing::Stranger)
        return servers.forget(key);
    if (screen)
        notePeer(exchange->request().callId(), exchange->toTag(), exchange->request().from());
    // RFC 3261 17.2.1. Not held for 200 ms, because the caller's CANCEL waits for it.
    if (method == Method::Invite && !exchange->hasResponded())
        exchange->respond(Status::Trying);
}

// RFC 3261 9.2.
void Stack::receiveCancel(Exchange& cancel)
{
    const auto invite = servers.find(ServerTransactions::keyOf(cancel.request(), "INVITE"));
    // A CANCEL cannot be challenged (22.1), so it must at least come from where its INVITE did.
    if (!invite || (invite->exchange && invite->exchange->flow().remote.host != cancel.flow().remote.host))
        return cancel.respond(Status::CallDoesNotExist);
    cancel.setToTag(invite->toTag);
    cancel.respond(Status::Ok);
    if (invite->exchange)
        invite->exchange->cancel(cancel.request());
}

void Stack::dispatch(const std::shared_ptr<Exchange>& exchange)
{
    const Message& request = exchange->request();
    const Method method = request.method();
    if (method == Method::Unknown)
        return exchange->respond(Message::response(Status::NotImplemented).add("Allow", allowedMethods()));
    if (const QStringList tags = unsupportedOptions(request, settings.supported); !tags.isEmpty())
        return exchange->respond(Message::response(Status::BadExtension).add("Unsupported", tags.join(u", ")));

    if (namesDialog(request)) {
        const auto usage = usageFor(request);
        if (!usage)
            return exchange->respond(Status::CallDoesNotExist);
        if (const auto refusal = usage->admit(request, exchange->flow()))
            return exchange->respond(*refusal);
        if (method != Method::Options)
            return usage->receive(exchange);
    }
    dispatchOutsideDialog(exchange);
}

void Stack::dispatchOutsideDialog(const std::shared_ptr<Exchange>& exchange)
{
    switch (exchange->request().method()) {
    case Method::Options: // RFC 3261 11.2
        return exchange->respond(Message::response(Status::Ok)
                                     .add("Allow", allowedMethods())
                                     .add("Supported", (QStringList{"timer"} + settings.supported).join(u", ")));
    case Method::Bye:
    case Method::Update:
    case Method::Info:
    case Method::Notify:
    case Method::Prack:
        return exchange->respond(Status::CallDoesNotExist);
    case Method::Invite:
        if (const auto refusal = SessionTimer(settings.sessionTimer).refusalOf(exchange->request()))
            return exchange->respond(*refusal);
        break;
    default:
        break;
    }
    if (handlers.request)
        call(handlers.request, IncomingRequest(exchange));
    else
        exchange->respond(Status::MethodNotAllowed);
}

void Stack::flowClosed(const Network::Closure& closure)
{
    clients.flowClosed(closure);
    wire.runDeferred();
    if (!closure.neverOpened)
        call(handlers.flowClosed, closure.flow);
}

} // namespace wf::sip
