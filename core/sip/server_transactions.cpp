#include "sip/server_transactions.h"

#include "sip/exchange.h"

namespace wf::sip {

struct ServerTransactions::Entry {
    Entry(Wire& wire, const ServerTransaction& fresh) : machine(fresh), timer(wire) {}

    ServerTransaction machine;
    Timer timer;
    QString key;
    QString toTag;
    Flow flow;
    QByteArray response;
    std::weak_ptr<Exchange> exchange;
    quint64 answer = 0; // its place in m_answered
};

QString ServerTransactions::keyOf(const Message& request, const QString& method)
{
    // Call-ID and CSeq tell apart the requests of a peer whose branches are not unique (RFC 2543).
    const Via via = request.via();
    return QStringList{via.branch(), via.sentBy, method, request.callId(), QString::number(request.cseq().number)}.join(
        u'\n');
}

bool ServerTransactions::absorb(const QString& key, Method method)
{
    const EntryPtr entry = m_entries.value(key);
    if (!entry)
        return false;
    const TransactionEffects effects =
        method == Method::Ack ? entry->machine.receiveAck(m_wire.now()) : entry->machine.receiveRepeat();
    perform(entry, effects);
    return !effects.deliver;
}

void ServerTransactions::start(const QString& key, const std::shared_ptr<Exchange>& exchange)
{
    const TransactionKind kind{exchange->request().method() == Method::Invite,
                               exchange->flow().transport != Transport::Udp};
    const auto entry = std::make_shared<Entry>(m_wire, ServerTransaction(kind, m_timing));
    entry->key = key;
    entry->toTag = exchange->toTag();
    entry->flow = responseFlow(exchange->request(), exchange->flow());
    entry->exchange = exchange;
    m_entries.insert(key, entry);
    if (count() > limit && !m_answered.empty())
        forget(QString(m_answered.begin()->second));
}

void ServerTransactions::forget(const QString& key)
{
    if (const EntryPtr entry = m_entries.take(key)) {
        entry->timer.stop();
        m_answered.erase(entry->answer);
    }
}

void ServerTransactions::clear()
{
    m_answered.clear();
    std::exchange(m_entries, {});
}

void ServerTransactions::respond(const QString& key, Status status, const QByteArray& bytes)
{
    const EntryPtr entry = m_entries.value(key);
    if (!entry)
        return;
    const TransactionEffects effects = entry->machine.respond(status, m_wire.now());
    if (effects.transmit)
        entry->response = bytes;
    if (effects.transmit && isFinal(status))
        m_answered.emplace(entry->answer = ++m_lastAnswer, key);
    perform(entry, effects);
}

void ServerTransactions::perform(const EntryPtr& entry, TransactionEffects effects)
{
    // RFC 6026 7.1: a transport error changes no state.
    if (effects.transmit)
        m_wire.send(entry->response, entry->flow);
    entry->timer.set(entry->machine.nextDeadline(),
                     [this, entry] { perform(entry, entry->machine.advanceTo(m_wire.now())); });
    if (entry->machine.state() == TransactionState::Terminated)
        forget(entry->key);
}

std::optional<ServerTransactions::Found> ServerTransactions::find(const QString& key) const
{
    const EntryPtr entry = m_entries.value(key);
    return entry ? std::optional(Found{entry->toTag, entry->exchange.lock()}) : std::nullopt;
}

} // namespace wf::sip
