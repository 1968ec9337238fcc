#pragma once

#include "net/trace.h"

#include <QCache>

#include <deque>
#include <memory>

namespace wf::trace {

class SipText;

// A masked message. Its group is also known for the SIP of a call.
struct Record : net::Traced {
    quint64 number = 0;   // counts from 1
    bool routine = false; // a keep-alive, or part of a registration refresh that went well

    bool isFloor() const { return protocol == Protocol::Floor; }
};

using Records = std::deque<std::shared_ptr<const Record>>;

// The latest messages, the oldest first.
class History {
public:
    static constexpr std::size_t mostRecords = 10'000;
    static constexpr qsizetype mostBytes = 8 * 1024 * 1024;

    void add(net::Traced masked);
    void clear();
    const Records& records() const { return m_records; }

private:
    bool isRoutine(const SipText& sip);
    QString groupOf(const SipText& sip);

    Records m_records;
    qsizetype m_bytes = 0;
    quint64 m_lastNumber = 0;
    QCache<QByteArray, QString> m_groupByCallId{2000};
    QByteArray m_bound;   // the Contact that the registrar has accepted
    QByteArray m_offered; // the Contact of the REGISTER that waits for its answer
    QByteArray m_sequence;
};

} // namespace wf::trace
