#include "sip/transaction.h"

#include <algorithm>

namespace wf::sip {

TransactionEffects Transaction::advanceTo(Instant now)
{
    if (expired(m_end, now)) {
        const bool unanswered = awaitsFinal();
        enter(TransactionState::Terminated, std::nullopt);
        return {.timedOut = unanswered};
    }
    if (!expired(m_resend, now))
        return {};
    m_interval = std::min(2 * m_interval, m_longestInterval);
    m_resend = now + m_interval;
    return {.transmit = true};
}

void Transaction::enter(TransactionState state, Deadline end)
{
    // A non-INVITE client goes on resending, and keeps timer F, after a provisional response (17.1.2.2).
    if (state != TransactionState::Proceeding || m_kind.invite) {
        m_resend.reset();
        m_end = end;
    }
    m_state = state;
}

void Transaction::linger(TransactionState state, Instant end)
{
    if (m_kind.reliable)
        enter(TransactionState::Terminated, std::nullopt);
    else
        enter(state, end);
}

void Transaction::resendFrom(Instant now, Duration longestInterval)
{
    if (m_kind.reliable)
        return;
    m_interval = m_timing.t1;
    m_longestInterval = longestInterval;
    m_resend = now + m_interval;
}

ClientTransaction::ClientTransaction(TransactionKind kind, const Timing& timing, Instant now)
    : Transaction(kind, timing)
{
    endAt(now + timing.timeout());                               // timer B or F
    resendFrom(now, kind.invite ? timing.timeout() : timing.t2); // timer A or E
}

// RFC 3261 17.1.1.2 and 17.1.2.2; RFC 6026 7.2.
TransactionEffects ClientTransaction::receive(Status status, Instant now)
{
    const bool refused = isFinal(status) && !isSuccess(status);
    if (!awaitsFinal()) {
        return {.acknowledge = kind().invite && refused && state() == TransactionState::Completed,
                .deliver = isSuccess(status) && state() == TransactionState::Accepted};
    }
    if (!isFinal(status)) {
        if (state() == TransactionState::Trying)
            enter(TransactionState::Proceeding, std::nullopt);
        resendEvery(timing().t2);
    } else if (!kind().invite) {
        linger(TransactionState::Completed, now + timing().t4); // timer K
    } else if (refused) {
        linger(TransactionState::Completed, now + timing().timeout()); // timer D
    } else {
        enter(TransactionState::Accepted, now + timing().timeout()); // timer M
    }
    return {.acknowledge = kind().invite && refused, .deliver = true};
}

// RFC 3261 17.2.1 and 17.2.2; RFC 6026 7.1.
TransactionEffects ServerTransaction::respond(Status status, Instant now)
{
    if (!awaitsFinal())
        return {};
    const Instant end = now + timing().timeout();
    if (!isFinal(status)) {
        enter(TransactionState::Proceeding, std::nullopt);
    } else if (!kind().invite) {
        linger(TransactionState::Completed, end); // timer J
    } else if (isSuccess(status)) {
        enter(TransactionState::Accepted, end); // timer L; the session repeats the 2xx
    } else {
        enter(TransactionState::Completed, end); // timer H
        resendFrom(now, timing().t2);            // timer G
    }
    return {.transmit = true};
}

TransactionEffects ServerTransaction::receiveRepeat() const
{
    return {.transmit = state() == TransactionState::Proceeding || state() == TransactionState::Completed};
}

TransactionEffects ServerTransaction::receiveAck(Instant now)
{
    if (state() == TransactionState::Completed)
        linger(TransactionState::Confirmed, now + timing().t4); // timer I
    return {.deliver = state() == TransactionState::Accepted};
}

} // namespace wf::sip
