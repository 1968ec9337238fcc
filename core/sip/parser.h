#pragma once

#include "base/result.h"
#include "sip/message.h"

namespace wf::sip {

inline constexpr qsizetype maxHeadSize = 16 * 1024;
inline constexpr qsizetype maxBodySize = 8 * 1024 * 1024;

struct ParseError {
    QString reason;
    Status status = Status::BadRequest;
    // A request with enough of its headers to be refused by.
    std::optional<Message> answerable;
};

// One whole message: a datagram, or what StreamFramer cut from a stream.
Result<Message, ParseError> parseMessage(const QByteArray& bytes);

// Of a request that is too large to parse (513), the few headers that its refusal needs.
std::optional<Message> readEnvelope(const QByteArray& bytes);

// The size of the head with its empty line, if that comes within maxHeadSize.
std::optional<qsizetype> headSize(QByteArrayView bytes);
// The Content-Length of a head: 0 if there is none, nothing if it is unreadable or given two ways.
std::optional<quint64> declaredBodySize(QByteArrayView head);

} // namespace wf::sip
