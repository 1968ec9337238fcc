#include "sip/client_transactions.h"

#include <QCoreApplication>

#include <algorithm>

namespace wf::sip {
namespace {

constexpr Duration tcpRetryPause = 60s;

QString clientKey(const QString& branch, const QString& method)
{
    return branch + u' ' + method;
}

QString ourVia(const Flow& flow, const QString& branch)
{
    const QString uri = Uri::at(flow.local).toString();
    return Via{toString(flow.transport), uri.sliced(uri.indexOf(u':') + 1), Params().set("branch", branch).set("rport")}
        .toString();
}

void nameOrigin(Message& request, const Flow& flow)
{
    if (flow.origin)
        request.set(originHeader.toString(), NameAddr{*flow.origin});
}

// RFC 3261 9.1 and 17.1.1.3: a CANCEL, or the ACK for a refusal.
Message companionOf(const Message& invite, Method method, const QString& to)
{
    Message request = Message::request(method, invite.requestUri());
    for (const char* name : {"Via", "Max-Forwards", "Route", "From", "Call-ID"}) {
        for (const QString& line : invite.lines(QString(name)))
            request.add(name, line);
    }
    return request.add("To", to).add("CSeq", QString::number(invite.cseq().number) + u' ' + toString(method));
}

} // namespace

struct ClientTransactions::Entry {
    explicit Entry(Wire& wire) : timer(wire) {}

    QString key;
    std::optional<QString> ownBranch; // none if the request came with a Via
    Message request;
    QByteArray bytes;
    Flow flow;
    std::optional<Flow> udpFallback;
    std::optional<ClientTransaction> machine;
    Timer timer;
    Handler handler;
    bool cancelHeld = false;

    bool awaitsFinal() const { return machine && machine->awaitsFinal(); }
};

QString ClientTransactions::start(Message request, const Flow& flow, Handler handler)
{
    if (!m_wire.network())
        return {};
    const auto entry = std::make_shared<Entry>(m_wire);
    if (!request.has(u"Via")) {
        entry->ownBranch = "z9hG4bK" + randomToken();
        request.add("Via", ourVia(flow, *entry->ownBranch));
    }
    nameOrigin(request, flow);
    entry->key = clientKey(request.via().branch(), request.methodName());
    entry->request = std::move(request);
    entry->handler = std::move(handler);
    m_entries.insert(entry->key, entry);

    Flow first = flow;
    if (flow.tcpAbove && entry->ownBranch && shouldTryTcp(flow, entry->request.toBytes().size())) {
        entry->udpFallback = flow;
        first.transport = Transport::Tcp;
    }
    launch(entry, first);
    return entry->key;
}

// RFC 3261 18.1.1.
bool ClientTransactions::shouldTryTcp(const Flow& flow, qsizetype size) const
{
    return flow.transport == Transport::Udp && flow.outbound && size > *flow.tcpAbove &&
           m_wire.now() >= m_noTcpUntil.value(flow.remote);
}

void ClientTransactions::launch(const EntryPtr& entry, const Flow& flow)
{
    const auto live = m_wire.open(flow);
    entry->flow = live.value_or(flow);
    if (!live)
        return fail(entry, Reply::Source::Unreachable,
                    QCoreApplication::translate("Connection", "The connection is closed"));
    if (entry->ownBranch)
        entry->request.set("Via", ourVia(*live, *entry->ownBranch));
    entry->bytes = entry->request.toBytes();
    const TransactionKind kind{entry->request.method() == Method::Invite, live->transport != Transport::Udp};
    entry->machine.emplace(kind, m_timing, m_wire.now());
    perform(entry, {.transmit = true});
}

void ClientTransactions::perform(const EntryPtr& entry, TransactionEffects effects)
{
    if (effects.timedOut)
        return fail(entry, Reply::Source::Timeout, {});
    if (const auto error = effects.transmit ? m_wire.send(entry->bytes, entry->flow) : std::nullopt)
        return fail(entry, Reply::Source::Unreachable, *error);
    entry->timer.set(entry->machine->nextDeadline(),
                     [this, entry] { perform(entry, entry->machine->advanceTo(m_wire.now())); });
    if (entry->machine->state() == TransactionState::Terminated)
        m_entries.remove(entry->key);
}

void ClientTransactions::fail(const EntryPtr& entry, Reply::Source source, const QString& reason)
{
    entry->timer.stop();
    m_entries.remove(entry->key);
    const Status status = source == Reply::Source::Timeout ? Status::RequestTimeout : Status::ServiceUnavailable;
    m_wire.defer([entry, reply = Reply{source, Message::response(status, reason)}] {
        call(entry->handler, reply, entry->flow);
    });
}

void ClientTransactions::cancel(const QString& key)
{
    const EntryPtr entry = m_entries.value(key);
    if (!entry || !entry->awaitsFinal())
        return;
    // RFC 3261 9.1: without a provisional response, the CANCEL might overtake the INVITE.
    if (entry->machine->state() == TransactionState::Proceeding)
        sendCancel(entry);
    else
        entry->cancelHeld = true;
}

void ClientTransactions::sendCancel(const EntryPtr& invite)
{
    invite->machine->cancelSent(m_wire.now());
    perform(invite, {});
    start(companionOf(invite->request, Method::Cancel, invite->request.header(u"To")), invite->flow, {});
}

void ClientTransactions::sendOnce(Message request, const Flow& flow, const QString& branch)
{
    nameOrigin(request, flow);
    if (const auto live = m_wire.open(flow))
        m_wire.send(request.set("Via", ourVia(*live, branch)).toBytes(), *live);
}

bool ClientTransactions::receive(const Message& response, const Flow& flow)
{
    const EntryPtr entry = m_entries.value(clientKey(response.via().branch(), response.methodName()));
    if (!entry)
        return false;
    // A connection that was still opening when the request left has its local address by now.
    if (flow.connection != ConnectionId::None && flow.connection == entry->flow.connection)
        entry->flow.local = flow.local;
    const TransactionEffects effects = entry->machine->receive(response.status(), m_wire.now());
    if (effects.acknowledge)
        m_wire.send(companionOf(entry->request, Method::Ack, response.header(u"To")).toBytes(), entry->flow);
    perform(entry, effects);
    if (std::exchange(entry->cancelHeld, false) && entry->awaitsFinal())
        sendCancel(entry);
    if (effects.deliver)
        call(entry->handler, Reply{Reply::Source::Peer, response}, entry->flow);
    return true;
}

void ClientTransactions::flowClosed(const Network::Closure& closure)
{
    const Flow& closed = closure.flow;
    std::vector<EntryPtr> stranded;
    for (const EntryPtr& entry : std::as_const(m_entries)) {
        if (entry->flow.connection == closed.connection && entry->flow.remote == closed.remote && entry->awaitsFinal())
            stranded.push_back(entry);
    }
    // They leave in their first order, which within a dialog is that of their CSeq.
    std::sort(stranded.begin(), stranded.end(),
              [](const EntryPtr& a, const EntryPtr& b) { return a->request.cseq().number < b->request.cseq().number; });
    for (const EntryPtr& entry : stranded) {
        const auto udp = std::exchange(entry->udpFallback, std::nullopt);
        if (udp && closure.neverOpened) {
            if (closure.timedOut)
                m_noTcpUntil.insert(closed.remote, m_wire.now() + tcpRetryPause);
            launch(entry, *udp);
        } else {
            fail(entry, Reply::Source::Unreachable, closure.reason);
        }
    }
}

void ClientTransactions::abandon(const net::Address& remote)
{
    for (const EntryPtr& entry : m_entries.values()) {
        if (entry->flow.remote == remote && entry->awaitsFinal())
            fail(entry, Reply::Source::Unreachable, "The link was given up");
    }
}

bool ClientTransactions::isIdle() const
{
    return std::none_of(m_entries.begin(), m_entries.end(), [](const EntryPtr& entry) { return entry->awaitsFinal(); });
}

} // namespace wf::sip
