#include "sip/stream_framer.h"

#include "sip/parser.h"

namespace wf::sip {

StreamFramer::Frame StreamFramer::next()
{
    if (!m_messageSize) {
        if (m_buffer.startsWith("\r\n") || m_buffer.startsWith('\n')) {
            m_buffer.remove(0, m_buffer.indexOf('\n') + 1);
            return {Kind::LineEnd};
        }
        const auto head = headSize(m_buffer);
        if (!head)
            return m_buffer.size() < maxHeadSize ? Frame() : Frame{Kind::Broken, m_buffer.first(maxHeadSize)};
        const auto body = declaredBodySize(QByteArrayView(m_buffer).first(*head));
        if (!body || *body > maxBodySize)
            return {Kind::Broken, m_buffer.first(*head)};
        m_messageSize = *head + static_cast<qsizetype>(*body);
    }
    if (m_buffer.size() < *m_messageSize)
        return {};
    Frame frame{Kind::Message, m_buffer.first(*m_messageSize)};
    m_buffer.remove(0, *m_messageSize);
    m_messageSize.reset();
    if (m_buffer.isEmpty())
        m_buffer.clear(); // gives the memory back
    return frame;
}

} // namespace wf::sip
