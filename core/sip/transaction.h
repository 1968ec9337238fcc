#pragma once

#include "sip/codes.h"
#include "sip/settings.h"

// The four machines of RFC 3261 clause 17 as amended by RFC 6026: status codes and time in, effects out.
namespace wf::sip {

enum class TransactionState { Trying, Proceeding, Accepted, Completed, Confirmed, Terminated };

struct TransactionKind {
    bool invite = false;
    bool reliable = false;
};

struct TransactionEffects {
    bool transmit = false;    // the request, or the latest response
    bool acknowledge = false; // a refusal of our INVITE
    bool deliver = false;     // the message just received, to the transaction user
    bool timedOut = false;

    bool operator==(const TransactionEffects&) const = default;
};

class Transaction {
public:
    TransactionState state() const { return m_state; }
    bool awaitsFinal() const { return m_state <= TransactionState::Proceeding; }
    Deadline nextDeadline() const { return earliest(m_resend, m_end); }
    [[nodiscard]] TransactionEffects advanceTo(Instant now);

protected:
    Transaction(TransactionKind kind, const Timing& timing) : m_kind(kind), m_timing(timing) {}

    // Enters a state that ends by itself after a time, and stops resending.
    void enter(TransactionState state, Deadline end);
    // Enters a state that only absorbs repeats, of which a reliable transport has none.
    void linger(TransactionState state, Instant end);
    void resendFrom(Instant now, Duration longestInterval);
    void resendEvery(Duration interval) { m_interval = interval; }
    void endAt(Instant end) { m_end = end; }
    const TransactionKind& kind() const { return m_kind; }
    const Timing& timing() const { return m_timing; }

private:
    TransactionKind m_kind;
    Timing m_timing;
    TransactionState m_state = TransactionState::Trying; // "Calling", for an INVITE
    Deadline m_resend;                                   // timer A, E or G
    Deadline m_end;                                      // timer B, D, F, H, I, J, K, L or M
    Duration m_interval{};
    Duration m_longestInterval{};
};

class ClientTransaction : public Transaction {
public:
    // The request has just been sent.
    ClientTransaction(TransactionKind kind, const Timing& timing, Instant now);

    [[nodiscard]] TransactionEffects receive(Status status, Instant now);
    // RFC 3261 9.1: once CANCEL is sent, the INVITE is not waited for without end.
    void cancelSent(Instant now) { endAt(now + timing().timeout()); }
};

class ServerTransaction : public Transaction {
public:
    ServerTransaction(TransactionKind kind, const Timing& timing) : Transaction(kind, timing) {}

    [[nodiscard]] TransactionEffects respond(Status status, Instant now);
    [[nodiscard]] TransactionEffects receiveRepeat() const;
    [[nodiscard]] TransactionEffects receiveAck(Instant now);
};

} // namespace wf::sip
