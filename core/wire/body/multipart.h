#pragma once

#include "base/result.h"

#include <QByteArray>
#include <QString>

#include <vector>

// SIP message bodies: one, or several in a multipart (RFC 2046 5.1).
namespace wf::wire {

namespace mediaType {
constexpr const char* sdp = "application/sdp";
constexpr const char* mcpttInfo = "application/vnd.3gpp.mcptt-info+xml";
constexpr const char* pocSettings = "application/poc-settings+xml";
constexpr const char* pidf = "application/pidf+xml";
constexpr const char* locationInfo = "application/vnd.3gpp.mcptt-location-info+xml";
constexpr const char* resourceLists = "application/resource-lists+xml";
constexpr const char* conferenceInfo = "application/conference-info+xml";
constexpr const char* regroup = "application/vnd.3gpp.mcptt-regroup+xml";
constexpr const char* mbmsUsage = "application/vnd.3gpp.mcptt-mbms-usage-info+xml";
constexpr const char* multipartMixed = "multipart/mixed";
} // namespace mediaType

struct BodyPart {
    QByteArray type; // a Content-Type; from splitBody, in lower case and without parameters
    QByteArray bytes;
    bool operator==(const BodyPart&) const = default;
};

using BodyParts = std::vector<BodyPart>;

// An empty body has no parts, and a body that is not multipart is one. Nested multiparts are flattened.
Result<BodyParts, QString> splitBody(const QByteArray& contentType, const QByteArray& body);

// The Content-Type and body of a message: empty for no parts, the part itself for one, or else multipart/mixed.
BodyPart joinBody(const BodyParts& parts);

// The bytes of the first part of this type, or null.
const QByteArray* findPart(const BodyParts& parts, const char* type);

} // namespace wf::wire
