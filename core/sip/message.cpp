#include "sip/message.h"

#include "sip/grammar.h"

#include <QRandomGenerator>
#include <QStringBuilder>

#include <algorithm>
#include <array>

namespace wf::sip {
namespace {

// The compact forms in IANA's registry, from a to z.
constexpr std::array<QStringView, 26> fullNames = {u"Accept-Contact",
                                                   u"Referred-By",
                                                   u"Content-Type",
                                                   u"Request-Disposition",
                                                   u"Content-Encoding",
                                                   u"From",
                                                   u"g",
                                                   u"h",
                                                   u"Call-ID",
                                                   u"Reject-Contact",
                                                   u"Supported",
                                                   u"Content-Length",
                                                   u"Contact",
                                                   u"Identity-Info",
                                                   u"Event",
                                                   u"p",
                                                   u"q",
                                                   u"Refer-To",
                                                   u"Subject",
                                                   u"To",
                                                   u"Allow-Events",
                                                   u"Via",
                                                   u"w",
                                                   u"Session-Expires",
                                                   u"Identity",
                                                   u"z"};

QStringView fullName(QStringView name)
{
    const char16_t letter = name.size() == 1 ? name.front().toLower().unicode() : u' ';
    return letter >= u'a' && letter <= u'z' ? fullNames[letter - u'a'] : name;
}

auto headerNamed(QStringView name)
{
    return [full = fullName(name)](const Message::Header& header) { return sameText(header.name, full); };
}

} // namespace

std::optional<Via> Via::parse(QStringView text)
{
    HeaderValue header = HeaderValue::parse(text);
    if (header.value.count(u'/') != 2)
        return std::nullopt;
    const QStringView rest = QStringView(header.value).sliced(header.value.lastIndexOf(u'/') + 1).trimmed();
    const qsizetype space = rest.indexOf(u' ');
    if (space < 0)
        return std::nullopt;
    return Via{rest.first(space).toString().toUpper(), rest.sliced(space + 1).toString().remove(u' '),
               std::move(header.params)};
}

QString Via::toString() const
{
    return u"SIP/2.0/" % transport % u' ' % sentBy % params.toString();
}

Message Message::request(Method method, const Uri& target)
{
    return request(toString(method), target);
}

Message Message::request(const QString& methodName, const Uri& target)
{
    Message message;
    message.m_methodName = asToken(methodName);
    message.m_requestUri = target;
    return message;
}

Message Message::response(Status status, const QString& reason)
{
    Message message;
    message.m_status = status;
    message.m_reason = reason.isEmpty() ? reasonPhrase(status) : asOneLine(reason);
    return message;
}

Method Message::method() const
{
    return methodNamed(methodName());
}

QString Message::methodName() const
{
    return isRequest() ? m_methodName : cseq().method;
}

Message& Message::setRequestUri(const Uri& target)
{
    m_requestUri = target;
    return *this;
}

bool Message::has(QStringView name) const
{
    return std::any_of(m_headers.begin(), m_headers.end(), headerNamed(name));
}

QString Message::header(QStringView name) const
{
    const auto found = std::find_if(m_headers.begin(), m_headers.end(), headerNamed(name));
    return found == m_headers.end() ? QString() : found->value;
}

QStringList Message::lines(QStringView name) const
{
    const auto matches = headerNamed(name);
    QStringList values;
    for (const Header& header : m_headers) {
        if (matches(header))
            values += header.value;
    }
    return values;
}

QStringList Message::list(QStringView name) const
{
    QStringList items;
    for (const QString& line : lines(name))
        items += splitList(line);
    return items;
}

bool Message::lists(QStringView name, QStringView token) const
{
    return list(name).contains(token, Qt::CaseInsensitive);
}

std::vector<NameAddr> Message::addresses(QStringView name) const
{
    std::vector<NameAddr> found;
    for (const QString& item : list(name)) {
        if (auto address = NameAddr::parse(item))
            found.push_back(std::move(*address));
    }
    return found;
}

std::optional<std::chrono::seconds> Message::seconds(QStringView name) const
{
    const QString value = headerValue(name).value;
    return parseSeconds(value.left(value.indexOf(u'('))); // Retry-After may carry a comment
}

Message& Message::add(const QString& name, const QString& value)
{
    constexpr std::size_t usualCount = 16;
    m_headers.reserve(usualCount);
    if (const QString token = asToken(name); !token.isEmpty())
        m_headers.push_back({token.size() == 1 ? fullName(token).toString() : token, asOneLine(value).trimmed()});
    return *this;
}

Message& Message::set(const QString& name, const QString& value)
{
    const auto matches = headerNamed(name);
    const auto first = std::find_if(m_headers.begin(), m_headers.end(), matches);
    if (first == m_headers.end())
        return add(name, value);
    first->value = asOneLine(value).trimmed();
    m_headers.erase(std::remove_if(first + 1, m_headers.end(), matches), m_headers.end());
    return *this;
}

Message& Message::set(const QString& name, std::chrono::seconds value)
{
    return set(name, QString::number(std::clamp(value, std::chrono::seconds(0), maxExpires).count()));
}

Message& Message::remove(QStringView name)
{
    std::erase_if(m_headers, headerNamed(name));
    return *this;
}

Via Message::via() const
{
    return Via::parse(splitList(header(u"Via")).value(0)).value_or(Via());
}

NameAddr Message::from() const
{
    return NameAddr::parse(header(u"From")).value_or(NameAddr());
}

NameAddr Message::to() const
{
    return NameAddr::parse(header(u"To")).value_or(NameAddr());
}

CSeq Message::cseq() const
{
    const QString line = header(u"CSeq");
    const qsizetype space = line.indexOf(u' ');
    const auto number = parseDigits(line.left(space));
    if (space < 0 || !number || *number > std::numeric_limits<quint32>::max())
        return {};
    return {static_cast<quint32>(*number), line.mid(space).trimmed()};
}

std::optional<NameAddr> Message::contact() const
{
    return NameAddr::parse(list(u"Contact").value(0));
}

std::vector<McpttWarning> Message::warnings() const
{
    std::vector<McpttWarning> found;
    for (const QString& item : list(u"Warning")) {
        const qsizetype quote = item.indexOf(u'"');
        if (quote < 0)
            continue;
        const QString text = unquoted(item.mid(quote)).trimmed();
        const auto number = parseDigits(text.left(3));
        if (number && *number >= 100 && (text.size() == 3 || !text[3].isDigit()))
            found.push_back({static_cast<int>(*number), text.mid(3).trimmed()});
    }
    return found;
}

bool Message::hasWarning(int code) const
{
    const auto all = warnings();
    return std::any_of(all.begin(), all.end(), [code](const McpttWarning& warning) { return warning.code == code; });
}

Message& Message::addWarning(const QString& host, const McpttWarning& warning)
{
    const QString agent = Uri{.host = host.isEmpty() ? "-" : host}.toString().section(u':', 1);
    return add("Warning", "399 " + agent + u' ' + quoted(QString::number(warning.code) + u' ' + warning.text));
}

Message& Message::setBody(const Body& body)
{
    m_body = body.bytes;
    return body.contentType.isEmpty() ? remove(u"Content-Type") : set(QStringLiteral("Content-Type"), body.contentType);
}

QByteArray Message::toBytes() const
{
    constexpr qsizetype usualLength = 1024;
    QString head;
    head.reserve(usualLength);
    if (isRequest())
        head += m_methodName % u' ' % m_requestUri.toString() % u" SIP/2.0\r\n";
    else
        head += u"SIP/2.0 " % QString::number(code(m_status)) % u' ' % m_reason % u"\r\n";
    const auto write = [&head](const Header& header) { head += header.name % u": " % header.value % u"\r\n"; };
    // RFC 3261 7.3.1: what a proxy needs comes first.
    for (const bool via : {true, false}) {
        for (const Header& header : m_headers) {
            if (sameText(header.name, u"Via") == via && !sameText(header.name, u"Content-Length"))
                write(header);
        }
    }
    write({QStringLiteral("Content-Length"), QString::number(m_body.size())});
    return head.toUtf8() % "\r\n" % m_body;
}

std::optional<std::chrono::seconds> parseSeconds(QStringView text)
{
    const auto number = parseDigits(text.trimmed());
    if (!number)
        return std::nullopt;
    return std::chrono::seconds(std::min<quint64>(*number, maxExpires.count()));
}

QString randomToken()
{
    std::array<quint32, 3> words{};
    QRandomGenerator::system()->generate(words.begin(), words.end());
    return QString::fromLatin1(QByteArray(reinterpret_cast<const char*>(words.data()), sizeof words).toHex());
}

} // namespace wf::sip
