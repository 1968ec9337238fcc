#pragma once

#include <QByteArray>

namespace wf::trace {

// A glance at a SIP message. Unlike the parser it is cheap, and reads what it can of a malformed one.
class SipText {
public:
    explicit SipText(QByteArray bytes) : m_bytes(std::move(bytes)) {}

    QByteArray firstLine() const;
    // 0 for a request.
    int status() const;
    // Of a response, the method in its CSeq.
    QByteArray method() const;
    QByteArray header(QByteArrayView name, QByteArrayView compactName = {}) const;
    QByteArray callId() const { return header("Call-ID", "i"); }
    // The text in an element of the mcptt-info body.
    QByteArray info(const QByteArray& element) const;

private:
    QByteArray m_bytes;
};

} // namespace wf::trace
