#include "sip/parser.h"

#include "sip/grammar.h"

#include <QStringBuilder>

#include <osipparser2/osip_parser.h>

#include <algorithm>
#include <memory>

namespace wf::sip {
namespace {

// oSIP reads lists in quadratic time.
constexpr qsizetype maxSeparators = 512;

// The lines of a head, unfolded (RFC 3261 7.3.1). Bare LF ends a line too.
QStringList headLines(QByteArrayView head)
{
    QStringList lines;
    lines.reserve(head.count('\n'));
    const QString text = QString::fromUtf8(head);
    for (const QStringView line : QStringView(text).tokenize(u'\n')) {
        const QStringView content = line.trimmed();
        if (content.isEmpty())
            continue;
        if (line.front().isSpace() && !lines.isEmpty())
            lines.last().append(u' ').append(content);
        else
            lines += content.toString();
    }
    return lines;
}

QStringView nameOfLine(QStringView line)
{
    return line.left(std::max<qsizetype>(line.indexOf(u':'), 0)).trimmed();
}

QStringView valueOfLine(QStringView line)
{
    return line.mid(line.indexOf(u':') + 1).trimmed();
}

std::optional<quint64> contentLength(const QStringList& lines)
{
    std::optional<quint64> length;
    for (const QString& line : lines) {
        if (const QStringView name = nameOfLine(line); !sameText(name, u"Content-Length") && !sameText(name, u"l"))
            continue;
        const auto value = parseDigits(valueOfLine(line));
        if (!value || (length && length != value))
            return std::nullopt;
        length = value;
    }
    return length.value_or(0);
}

// oSIP judges the grammar of the head. The text is kept as it came, because oSIP's own tree loses the order of
// headers, the case of their names and the escapes in URIs.
bool osipAccepts(const QString& startLine, const Message& message)
{
    static const bool ready = [] {
        osip_trace_initialize_func(TRACE_LEVEL0, [](const char*, int, osip_trace_level_t, const char*, va_list) {});
        return parser_init() == 0;
    }();
    constexpr qsizetype usualLength = 1024;
    QString head;
    head.reserve(usualLength);
    head += startLine % u"\r\n";
    for (const Message::Header& header : message.headers()) {
        // With these it would look for a body, and its multipart parser leaks.
        if (!sameText(header.name, u"Content-Type") && !sameText(header.name, u"Content-Length"))
            head += header.name % u": " % header.value % u"\r\n";
    }
    const QByteArray bytes = head.append(u"\r\n").toUtf8();
    osip_message_t* tree = nullptr;
    if (!ready || osip_message_init(&tree) != 0)
        return false;
    const std::unique_ptr<osip_message_t, void (*)(osip_message_t*)> owner(tree, osip_message_free);
    return osip_message_parse(tree, bytes.constData(), static_cast<size_t>(bytes.size())) == 0;
}

// A request whose Request-URI cannot be read gets an empty one.
std::optional<Message> readStartLine(const QString& line)
{
    const QStringList words = line.split(u' ');
    if (sameText(words[0], u"SIP/2.0")) {
        const quint64 status = parseDigits(words.value(1)).value_or(0);
        if (status < 100 || status > 699)
            return std::nullopt;
        return Message::response(static_cast<Status>(status), line.section(u' ', 2));
    }
    if (words.size() != 3 || !isToken(words[0]) || !sameText(words[2], u"SIP/2.0"))
        return std::nullopt;
    return Message::request(words[0], Uri::parse(words[1]).value_or(Uri()));
}

// RFC 3261 8.1.1: oSIP lets a message pass without these.
std::optional<QString> faultInCoreHeaders(const Message& message)
{
    if (message.via().sentBy.isEmpty())
        return "Missing or bad Via";
    if (message.from().uri.isEmpty())
        return "Missing or bad From";
    if (message.to().uri.isEmpty())
        return "Missing or bad To";
    if (message.callId().isEmpty())
        return "Missing Call-ID";
    if (const QString method = message.cseq().method; method.isEmpty() || method != message.methodName())
        return "Missing or bad CSeq";
    return std::nullopt;
}

bool hasKnownScheme(const QString& requestLine)
{
    const QString scheme = requestLine.section(u' ', 1, 1).section(u':', 0, 0).toLower();
    return scheme == u"sip" || scheme == u"sips" || scheme == u"tel";
}

Failure<ParseError> refuse(const QString& reason, const Message& message = {}, Status status = Status::BadRequest)
{
    const bool answerable = message.isRequest() && message.method() != Method::Ack && !message.via().sentBy.isEmpty();
    return {{reason, status, answerable ? std::optional(message) : std::nullopt}};
}

} // namespace

std::optional<qsizetype> headSize(QByteArrayView bytes)
{
    const QByteArrayView window = bytes.first(std::min(bytes.size(), maxHeadSize));
    for (qsizetype at = window.indexOf('\n'); at >= 0; at = window.indexOf('\n', at + 1)) {
        if (window.sliced(at).startsWith("\n\r\n"))
            return at + 3;
        if (window.sliced(at).startsWith("\n\n"))
            return at + 2;
    }
    return std::nullopt;
}

std::optional<quint64> declaredBodySize(QByteArrayView head)
{
    return contentLength(headLines(head));
}

std::optional<Message> readEnvelope(const QByteArray& bytes)
{
    constexpr qsizetype longestLine = 512;
    const QStringList lines = headLines(bytes.left(headSize(bytes).value_or(maxHeadSize)));
    auto whole = lines.isEmpty() || lines.first().size() > longestLine ? std::nullopt : readStartLine(lines.first());
    if (!whole || !whole->isRequest())
        return std::nullopt;
    Message envelope = *whole;
    for (const QString& line : lines.mid(1)) {
        if (line.size() <= longestLine)
            whole->add(nameOfLine(line).toString(), valueOfLine(line).toString());
    }
    for (const QString name : {"Via", "From", "To", "Call-ID", "CSeq"})
        envelope.add(name, whole->header(name));
    return refuse({}, envelope).error.answerable;
}

Result<Message, ParseError> parseMessage(const QByteArray& bytes)
{
    const auto size = headSize(bytes);
    if (!size && bytes.size() >= maxHeadSize)
        return refuse("The headers are too long", {}, Status::MessageTooLarge);
    if (!size)
        return refuse("The headers are cut short");
    const QByteArrayView head(bytes.constData(), *size);
    if (head.contains('\0'))
        return refuse("NUL in a header");
    const QStringList lines = headLines(head);
    auto message = lines.isEmpty() ? std::nullopt : readStartLine(lines.first());
    if (!message)
        return refuse("Not a SIP/2.0 message");

    bool namesAreTokens = true;
    for (const QString& line : lines.mid(1)) {
        if (const QStringView name = nameOfLine(line); isToken(name))
            message->add(name.toString(), valueOfLine(line).toString());
        else
            namesAreTokens = false;
    }
    const auto isSeparator = [](char c) { return c == ',' || c == ';' || c == '&' || c == '\n'; };
    if (std::count_if(head.begin(), head.end(), isSeparator) > maxSeparators)
        return refuse("Too many headers or parameters", {}, Status::MessageTooLarge);
    if (message->isRequest() && message->requestUri().isEmpty()) {
        return refuse("Bad Request-URI", *message,
                      hasKnownScheme(lines.first()) ? Status::BadRequest : Status::UnsupportedUriScheme);
    }
    if (const auto fault = faultInCoreHeaders(*message))
        return refuse(*fault, *message);
    const QString startLine = message->isRequest() ? lines.first() : "SIP/2.0 200 OK"; // any reason phrase will do
    if (!namesAreTokens || !osipAccepts(startLine, *message))
        return refuse("Malformed header", *message);

    // RFC 3261 18.3: in a datagram Content-Length is optional, and bytes beyond it are dropped.
    const auto available = static_cast<quint64>(bytes.size() - *size);
    const auto length = message->has(u"Content-Length") ? contentLength(lines) : available;
    if (length && *length > maxBodySize)
        return refuse("The body is too large", *message, Status::RequestEntityTooLarge);
    if (!length || *length > available)
        return refuse("Bad Content-Length", *message);
    message->setBody({message->header(u"Content-Type"), bytes.mid(*size, static_cast<qsizetype>(*length))});
    return std::move(*message);
}

} // namespace wf::sip
