#include "trace/sip_text.h"

namespace wf::trace {

QByteArray SipText::firstLine() const
{
    const qsizetype end = m_bytes.indexOf('\n');
    return (end < 0 ? m_bytes : m_bytes.first(end)).trimmed();
}

int SipText::status() const
{
    return m_bytes.startsWith("SIP/2.0 ") ? m_bytes.mid(8, 3).toInt() : 0;
}

QByteArray SipText::method() const
{
    return status() == 0 ? firstLine().split(' ').first() : header("CSeq").simplified().split(' ').last();
}

QByteArray SipText::header(QByteArrayView name, QByteArrayView compactName) const
{
    for (qsizetype at = 0, end = 0; (end = m_bytes.indexOf('\n', at)) > at + 1; at = end + 1) {
        const QByteArrayView line = QByteArrayView(m_bytes).sliced(at, end - at);
        const qsizetype colon = line.indexOf(':');
        if (colon <= 0)
            continue;
        const QByteArrayView found = line.first(colon).trimmed();
        if (found.compare(name, Qt::CaseInsensitive) == 0 || found.compare(compactName, Qt::CaseInsensitive) == 0)
            return line.sliced(colon + 1).trimmed().toByteArray();
    }
    return {};
}

QByteArray SipText::info(const QByteArray& element) const
{
    const QByteArray text = m_bytes.startsWith("REFER ") ? QByteArray::fromPercentEncoding(m_bytes) : m_bytes;
    qsizetype at = text.indexOf(element);
    while (at >= 0 && (at = text.indexOf('>', at)) >= 0) {
        const qsizetype tag = text.indexOf('<', ++at);
        if (tag < 0)
            break;
        if (QByteArray content = text.sliced(at, tag - at).trimmed(); !content.isEmpty() || text.mid(tag, 2) == "</")
            return content;
    }
    return {};
}

} // namespace wf::trace
