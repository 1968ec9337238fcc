#pragma once

#include <QByteArray>

#include <optional>

namespace wf::sip {

// Cuts a byte stream into messages (RFC 3261 18.3) and the line ends between them (RFC 5626 4.4.1).
class StreamFramer {
public:
    enum class Kind {
        Incomplete,
        Message,
        LineEnd,
        Broken, // too large, or of unknown length: the next message cannot be found
    };

    struct Frame {
        Kind kind = Kind::Incomplete;
        QByteArray bytes;
    };

    void feed(const QByteArray& bytes) { m_buffer += bytes; }
    Frame next();
    bool isEmpty() const { return m_buffer.isEmpty(); }

private:
    QByteArray m_buffer;
    std::optional<qsizetype> m_messageSize;
};

} // namespace wf::sip
