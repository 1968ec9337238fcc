#include "sip/grammar.h"

#include <algorithm>
#include <limits>

namespace wf::sip {
namespace {

constexpr CharacterSet tokenCharacters("-.!%*_+`'~");

} // namespace

bool isToken(QStringView text)
{
    return !text.isEmpty() && tokenCharacters.hasAll(text);
}

QString asToken(const QString& text)
{
    if (isToken(text))
        return text;
    QString token;
    std::copy_if(text.begin(), text.end(), std::back_inserter(token), [](QChar c) { return tokenCharacters.has(c); });
    return token;
}

QString asOneLine(QString text)
{
    const auto isControl = [](QChar c) { return c.unicode() < 0x20 || c.unicode() == 0x7f; };
    if (std::any_of(text.cbegin(), text.cend(), isControl))
        std::replace_if(text.begin(), text.end(), isControl, QChar(u' '));
    return text;
}

std::optional<quint64> parseDigits(QStringView text)
{
    if (text.isEmpty() || !std::all_of(text.begin(), text.end(), [](QChar c) { return c >= u'0' && c <= u'9'; }))
        return std::nullopt;
    bool fits = false;
    const quint64 number = text.toULongLong(&fits);
    return fits ? number : std::numeric_limits<quint64>::max();
}

qsizetype findUnquoted(QStringView text, QChar wanted, qsizetype from)
{
    bool inQuotes = false;
    bool inBrackets = false;
    for (qsizetype i = from; i < text.size(); ++i) {
        const QChar c = text[i];
        if (inQuotes) {
            i += c == u'\\' ? 1 : 0;
            inQuotes = c != u'"';
        } else if (inBrackets) {
            inBrackets = c != u'>';
        } else if (c == wanted) {
            return i;
        } else {
            inQuotes = c == u'"';
            inBrackets = c == u'<';
        }
    }
    return -1;
}

QString unquoted(QStringView text)
{
    if (text.size() < 2 || text.front() != u'"' || text.back() != u'"')
        return text.toString();
    if (!text.contains(u'\\'))
        return text.sliced(1).chopped(1).toString();
    QString plain;
    for (qsizetype i = 1; i + 1 < text.size(); ++i) {
        i += text[i] == u'\\' ? 1 : 0;
        plain += text[i];
    }
    return plain;
}

} // namespace wf::sip
