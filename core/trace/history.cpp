#include "trace/history.h"

#include "base/mcptt.h"
#include "trace/sip_text.h"

namespace wf::trace {

void History::add(net::Traced masked)
{
    Record record{std::move(masked), ++m_lastNumber};
    if (!record.isFloor()) {
        const SipText sip(record.bytes);
        record.routine = isRoutine(sip);
        record.group = groupOf(sip);
    }
    m_bytes += record.bytes.size();
    m_records.push_back(std::make_shared<const Record>(std::move(record)));
    while (m_records.size() > mostRecords || (m_bytes > mostBytes && m_records.size() > 1)) {
        m_bytes -= m_records.front()->bytes.size();
        m_records.pop_front();
    }
}

void History::clear()
{
    m_records.clear();
    m_bytes = 0;
}

bool History::isRoutine(const SipText& sip)
{
    const QByteArray method = sip.method();
    const int status = sip.status();
    if (method != "REGISTER")
        return sip.firstLine().isEmpty() || (method == "OPTIONS" && status < 300);

    const bool challenge = status == 401 || status == 407;
    if (status == 0) {
        m_offered = sip.header("Contact", "m");
        // One that had to be sent again is the first sign of a failing link.
        const QByteArray sequence = sip.callId() + sip.header("CSeq");
        if (std::exchange(m_sequence, sequence) == sequence || sip.header("Expires") == "0")
            m_bound.clear();
    } else if (status >= 300 && !challenge) {
        m_bound.clear();
    }
    const bool refresh = !m_bound.isEmpty() && m_bound == m_offered;
    if (status / 100 == 2)
        m_bound = m_offered;
    return refresh;
}

// Only the request that begins a call names its group.
QString History::groupOf(const SipText& sip)
{
    const QByteArray callId = sip.callId();
    if (const QString* known = m_groupByCallId.object(callId))
        return *known;
    const QByteArray method = sip.method();
    if (sip.status() != 0 || (method != "INVITE" && method != "REFER" && method != "MESSAGE"))
        return {};
    const QByteArray type = sip.info("session-type");
    QString group = QString::fromUtf8(sip.info("mcptt-calling-group-id"));
    if (!type.isEmpty() && type != "prearranged" && type != "chat")
        group = directCall;
    else if (group.isEmpty() && !type.isEmpty())
        group = QString::fromUtf8(sip.info("mcptt-request-uri"));
    if (!group.isEmpty())
        m_groupByCallId.insert(callId, new QString(group));
    return group;
}

} // namespace wf::trace
