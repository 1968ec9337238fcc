#pragma once

#include "sip/transaction.h"
#include "sip/wire.h"

#include <QHash>

namespace wf::sip {

// Drives the server machines: matches requests (RFC 3261 17.2.3), absorbs repeats and resends responses.
class ServerTransactions {
public:
    ServerTransactions(Wire& wire, const Timing& timing) : m_wire(wire), m_timing(timing) {}

    // An ACK or CANCEL has its INVITE's key when asked for with that method.
    static QString keyOf(const Message& request, const QString& method);

    // True for a repeated request and for the ACK of a refusal, which go no further.
    bool absorb(const QString& key, Method method);
    void start(const QString& key, const std::shared_ptr<Exchange>& exchange);
    void respond(const QString& key, Status status, const QByteArray& bytes);

    struct Found {
        QString toTag;
        std::shared_ptr<Exchange> exchange; // null if it has been answered and dropped
    };
    std::optional<Found> find(const QString& key) const;
    void clear() { std::exchange(m_entries, {}); }

private:
    struct Entry;
    using EntryPtr = std::shared_ptr<Entry>;

    void perform(const EntryPtr& entry, TransactionEffects effects);

    Wire& m_wire;
    Timing m_timing;
    QHash<QString, EntryPtr> m_entries;
};

} // namespace wf::sip
