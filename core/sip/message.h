#pragma once

#include "sip/codes.h"
#include "sip/uri.h"

#include <QByteArray>

#include <chrono>

namespace wf::sip {

// The Expires that MCPTT uses for "until further notice".
inline constexpr std::chrono::seconds maxExpires{4294967295};

struct Body {
    QString contentType;
    QByteArray bytes;

    bool operator==(const Body&) const = default;
};

// TS 24.379 4.4: Warning: 399 host "120 user is not affiliated to this group".
struct McpttWarning {
    int code = 0;
    QString text;

    bool operator==(const McpttWarning&) const = default;
};

struct Via {
    QString transport;
    QString sentBy;
    Params params;

    static std::optional<Via> parse(QStringView text);
    QString branch() const { return params.value(u"branch"); }
    QString toString() const;
};

struct CSeq {
    quint32 number = 0;
    QString method;
};

// A request or a response. One that is to be sent needs only what is particular to it: the stack adds the rest.
// Headers keep their order; names ignore case, and compact forms are stored in full.
// Control characters in a header become spaces, so no text can start a line of its own.
class Message {
public:
    struct Header {
        QString name;
        QString value;
    };

    // Within a dialog the target is left out.
    static Message request(Method method, const Uri& target = {});
    static Message request(const QString& methodName, const Uri& target);
    static Message response(Status status, const QString& reason = {});

    bool isRequest() const { return !m_methodName.isEmpty(); }
    // Of a response, the method in its CSeq.
    Method method() const;
    QString methodName() const;
    const Uri& requestUri() const { return m_requestUri; }
    Message& setRequestUri(const Uri& target);
    Status status() const { return m_status; }
    const QString& reason() const { return m_reason; }

    const std::vector<Header>& headers() const { return m_headers; }
    bool has(QStringView name) const;
    // The first line of that name, or nothing.
    QString header(QStringView name) const;
    QStringList lines(QStringView name) const;
    // The comma-separated items of all lines of that name.
    QStringList list(QStringView name) const;
    // Whether a list such as Supported or Allow holds the token.
    bool lists(QStringView name, QStringView token) const;
    HeaderValue headerValue(QStringView name) const { return HeaderValue::parse(header(name)); }
    // The items of Contact, P-Asserted-Identity and their like that can be read.
    std::vector<NameAddr> addresses(QStringView name) const;
    // Expires, Min-Expires, Retry-After, Session-Expires and their like.
    std::optional<std::chrono::seconds> seconds(QStringView name) const;

    Message& add(const QString& name, const QString& value);
    Message& set(const QString& name, const QString& value);
    Message& set(const QString& name, const NameAddr& value) { return set(name, value.toString()); }
    Message& set(const QString& name, std::chrono::seconds value);
    Message& remove(QStringView name);

    // A received message always has these five.
    Via via() const;
    NameAddr from() const;
    NameAddr to() const;
    QString callId() const { return header(u"Call-ID"); }
    CSeq cseq() const;

    std::optional<NameAddr> contact() const;
    std::optional<std::chrono::seconds> expires() const { return seconds(u"Expires"); }
    Message& setExpires(std::chrono::seconds value) { return set(QStringLiteral("Expires"), value); }

    std::vector<McpttWarning> warnings() const;
    bool hasWarning(int code) const;
    Message& addWarning(const QString& host, const McpttWarning& warning);

    Body body() const { return {header(u"Content-Type"), m_body}; }
    Message& setBody(const Body& body);

    // With a true Content-Length.
    QByteArray toBytes() const;

private:
    QString m_methodName;
    Uri m_requestUri;
    Status m_status = Status::Ok;
    QString m_reason;
    std::vector<Header> m_headers;
    QByteArray m_body;
};

// RFC 3261 delta-seconds; anything greater than maxExpires reads as that.
std::optional<std::chrono::seconds> parseSeconds(QStringView text);
// Unguessable and fit for a tag, a Call-ID or a SIP-ETag.
QString randomToken();

} // namespace wf::sip
