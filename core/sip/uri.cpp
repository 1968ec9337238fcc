#include "sip/uri.h"

#include "sip/grammar.h"

#include <QStringBuilder>

#include <algorithm>
#include <cctype>

// oSIP unescapes a URI in place and cuts it short at a bad escape, so identities are read here instead.
namespace wf::sip {
namespace {

// Printable ASCII without delimiters, whose escapes are whole and stand for no control character.
bool isUriText(QStringView text)
{
    for (qsizetype i = 0; i < text.size(); ++i) {
        const char16_t c = text[i].unicode();
        if (c <= u' ' || c >= 0x7f || c == u'<' || c == u'>' || c == u'"')
            return false;
        if (c != u'%')
            continue;
        const QByteArray digits = text.mid(i + 1, 2).toLatin1();
        const auto isHex = [](unsigned char digit) { return std::isxdigit(digit) != 0; };
        if (digits.size() != 2 || !isHex(digits[0]) || !isHex(digits[1]) || digits[0] < '2')
            return false;
    }
    return true;
}

QString escaped(const QString& text, const char* allowed)
{
    static constexpr CharacterSet unreserved("-._~");
    return unreserved.hasAll(text) ? text : QString::fromLatin1(text.toUtf8().toPercentEncoding(allowed));
}

// For text that holds its escapes already, unless they are bad ones.
QString escapedOnce(const QString& text, const char* allowed)
{
    return text.contains(u'%') && isUriText(text) ? escaped(text, allowed).replace("%25", "%") : escaped(text, allowed);
}

// A number has no '@' after it, so a semicolon would end it.
QString userText(const QString& user, Uri::Scheme scheme)
{
    return escaped(user, scheme == Uri::Scheme::Tel ? "!*'()&=+$,/" : "!*'()&=+$,;/");
}

QString hostText(const QString& host)
{
    return host.contains(u':') ? u'[' + escaped(host, ":") + u']' : escaped(host, "");
}

// Removes and returns what follows the first separator.
QStringView cutAt(QStringView& text, QChar separator)
{
    const qsizetype at = text.indexOf(separator);
    if (at < 0)
        return {};
    const QStringView tail = text.mid(at + 1);
    text.truncate(at);
    return tail;
}

bool readUser(QStringView text, Uri& uri)
{
    if (!text.contains(u'%')) {
        uri.user = text.toString();
        return !text.isEmpty();
    }
    const QByteArray bytes = QByteArray::fromPercentEncoding(text.toLatin1());
    uri.user = QString::fromUtf8(bytes);
    return !bytes.isEmpty() && uri.user.toUtf8() == bytes;
}

bool readHostPort(QStringView text, Uri& uri)
{
    if (const qsizetype colon = text.lastIndexOf(u':'); colon > text.lastIndexOf(u']')) {
        const quint64 port = parseDigits(text.mid(colon + 1)).value_or(0);
        if (port == 0 || port > 65535)
            return false;
        uri.port = static_cast<quint16>(port);
        text.truncate(colon);
    }
    if (text.startsWith(u'[') && text.endsWith(u']')) {
        uri.host = text.mid(1).chopped(1).toString().toLower();
        return !uri.host.contains(u'%') && QHostAddress(uri.host).protocol() == QAbstractSocket::IPv6Protocol;
    }
    uri.host = text.toString().toLower();
    static constexpr CharacterSet hostCharacters("-._");
    return !text.isEmpty() && hostCharacters.hasAll(text);
}

} // namespace

std::optional<Uri> Uri::parse(QStringView text)
{
    if (!isUriText(text))
        return std::nullopt;
    QStringView rest = cutAt(text, u':');
    Uri uri;
    if (sameText(text, u"tel")) {
        uri.scheme = Scheme::Tel;
        uri.params = Params::parse(cutAt(rest, u';'));
        return readUser(rest, uri) ? std::optional(uri) : std::nullopt;
    }
    if (sameText(text, u"sips"))
        uri.scheme = Scheme::Sips;
    else if (!sameText(text, u"sip"))
        return std::nullopt;

    // An '@' in a parameter should be escaped, but session identities are seen with one; the first '@' counts.
    if (rest.contains(u'@')) {
        QStringView user = rest;
        rest = cutAt(user, u'@');
        cutAt(user, u':'); // a password is never kept
        if (!readUser(user, uri))
            return std::nullopt;
    }
    uri.headers = cutAt(rest, u'?').toString();
    uri.params = Params::parse(cutAt(rest, u';'));
    return readHostPort(rest, uri) ? std::optional(uri) : std::nullopt;
}

Uri Uri::at(const net::Address& address, const QString& user)
{
    const QString host = address.host.toString();
    return {.user = user, .host = host.left(host.indexOf(u'%')), .port = address.port};
}

QString Uri::toString() const
{
    constexpr qsizetype usualLength = 80;
    QString text;
    text.reserve(usualLength);
    text.append(QLatin1String(scheme == Scheme::Tel ? "tel:" : scheme == Scheme::Sips ? "sips:" : "sip:"));
    text.append(userText(user, scheme));
    if (scheme != Scheme::Tel)
        text.append(QLatin1String(user.isEmpty() ? "" : "@")).append(hostText(host));
    if (port != 0)
        text.append(u':').append(QString::number(port));
    for (const Params::Param& param : params.all()) {
        text += u';' + escapedOnce(param.name, "!*'()[]/:&+$");
        if (!param.value.isEmpty())
            text += u'=' + escapedOnce(param.value, user.isEmpty() ? "!*'()[]/:&+$=" : "!*'()[]/:&+$=@");
    }
    if (!headers.isEmpty())
        text += u'?' + escapedOnce(headers, "!*'()[]/?:+$&=");
    return text;
}

QString Uri::addressOfRecord() const
{
    return Uri{.scheme = scheme == Scheme::Tel ? scheme : Scheme::Sip, .user = user, .host = host.toLower()}.toString();
}

std::optional<NameAddr> NameAddr::parse(QStringView text)
{
    const qsizetype semicolon = findUnquoted(text, u';');
    QStringView address = (semicolon < 0 ? text : text.first(semicolon)).trimmed();
    QString name;
    if (const qsizetype open = findUnquoted(address, u'<'); open >= 0) {
        if (!address.endsWith(u'>'))
            return std::nullopt;
        name = unquoted(address.left(open).trimmed());
        address = address.mid(open + 1).chopped(1).trimmed();
    }
    auto uri = Uri::parse(address);
    if (!uri)
        return std::nullopt;
    return NameAddr{std::move(*uri), name, semicolon < 0 ? Params() : Params::parse(text.sliced(semicolon + 1))};
}

QString NameAddr::toString() const
{
    const QString name = displayName.isEmpty() ? QString() : quoted(displayName) + u' ';
    return name % u'<' % uri.toString() % u'>' % params.toString();
}

} // namespace wf::sip
