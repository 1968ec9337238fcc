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
    void forget(const QString& key);
    void clear();
    qsizetype count() const { return m_entries.size(); }

    // Past it the oldest that has been answered is forgotten, which costs only its answer to a repeat.
    qsizetype limit = 100'000;

private:
    struct Entry;
    using EntryPtr = std::shared_ptr<Entry>;

    void perform(const EntryPtr& entry, TransactionEffects effects);

    Wire& m_wire;
    Timing m_timing;
    QHash<QString, EntryPtr> m_entries;
    std::map<quint64, QString> m_answered; // keys, the oldest first
    quint64 m_lastAnswer = 0;
};

} // namespace wf::sip
