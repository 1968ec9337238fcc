#pragma once

#include "sip/transaction.h"
#include "sip/wire.h"

#include <QHash>

namespace wf::sip {

// Drives the client machines: adds Via, picks the transport, matches responses (RFC 3261 17.1.3) and sends CANCEL.
class ClientTransactions {
public:
    // Every response but repeats of a refusal, with the flow that the request took in the end.
    using Handler = std::function<void(const Reply&, const Flow&)>;

    ClientTransactions(Wire& wire, const Timing& timing) : m_wire(wire), m_timing(timing) {}

    // Gives the key to cancel by.
    QString start(Message request, const Flow& flow, Handler handler);
    void cancel(const QString& key);
    // A request that is no transaction: the ACK for a 2xx.
    void sendOnce(Message request, const Flow& flow, const QString& branch);

    // False if it matches nothing.
    bool receive(const Message& response, const Flow& flow);
    void flowClosed(const Network::Closure& closure);
    void abandon(const net::Address& remote);

    bool isIdle() const;
    void clear() { std::exchange(m_entries, {}); }

private:
    struct Entry;
    using EntryPtr = std::shared_ptr<Entry>;

    void launch(const EntryPtr& entry, const Flow& flow);
    void perform(const EntryPtr& entry, TransactionEffects effects);
    void sendCancel(const EntryPtr& invite);
    void fail(const EntryPtr& entry, Reply::Source source, const QString& reason);
    bool shouldTryTcp(const Flow& flow, qsizetype size) const;

    Wire& m_wire;
    Timing m_timing;
    QHash<QString, EntryPtr> m_entries;
    QHash<net::Address, Instant> m_noTcpUntil;
};

} // namespace wf::sip
