#include "sip/params.h"

#include "sip/grammar.h"

#include <algorithm>

namespace wf::sip {
namespace {

auto paramNamed(QStringView name)
{
    return [name](const Params::Param& param) { return sameText(param.name, name); };
}

// RFC 3261 gen-value: a token or a host.
bool needsQuotes(QStringView value)
{
    static constexpr CharacterSet plain("-.!%*_+`'~:[]");
    return !plain.hasAll(value);
}

template <class Visitor>
void forEachItem(QStringView text, QChar separator, Visitor visit)
{
    for (qsizetype start = 0; start < text.size();) {
        const qsizetype found = findUnquoted(text, separator, start);
        const qsizetype end = found < 0 ? text.size() : found;
        if (const QStringView item = text.mid(start, end - start).trimmed(); !item.isEmpty())
            visit(item);
        start = end + 1;
    }
}

} // namespace

Params Params::parse(QStringView text, QChar separator)
{
    Params params;
    forEachItem(text, separator, [&](QStringView item) {
        const qsizetype equals = item.indexOf(u'=');
        const QStringView name = equals < 0 ? item : item.first(equals).trimmed();
        const QStringView value = equals < 0 ? QStringView() : item.sliced(equals + 1).trimmed();
        params.m_params.push_back({name.toString(), unquoted(value), value.startsWith(u'"')});
    });
    return params;
}

bool Params::has(QStringView name) const
{
    return std::any_of(m_params.begin(), m_params.end(), paramNamed(name));
}

QString Params::value(QStringView name) const
{
    const auto found = std::find_if(m_params.begin(), m_params.end(), paramNamed(name));
    return found == m_params.end() ? QString() : found->value;
}

Params& Params::set(const QString& name, const QString& value)
{
    return put({name, value, false});
}

Params& Params::setQuoted(const QString& name, const QString& value)
{
    return put({name, value, true});
}

Params& Params::put(Param param)
{
    const auto found = std::find_if(m_params.begin(), m_params.end(), paramNamed(param.name));
    if (found == m_params.end())
        m_params.push_back(std::move(param));
    else
        *found = std::move(param);
    return *this;
}

Params& Params::remove(QStringView name)
{
    std::erase_if(m_params, paramNamed(name));
    return *this;
}

QString Params::toString() const
{
    QString text;
    for (const Param& param : m_params) {
        text.append(u';').append(asToken(param.name));
        if (param.quoted || needsQuotes(param.value))
            text.append(u'=').append(quoted(param.value));
        else if (!param.value.isEmpty())
            text.append(u'=').append(param.value);
    }
    return text;
}

HeaderValue HeaderValue::parse(QStringView text)
{
    const qsizetype end = findUnquoted(text, u';');
    if (end < 0)
        return {text.trimmed().toString(), {}};
    return {text.left(end).trimmed().toString(), Params::parse(text.mid(end + 1))};
}

QString quoted(QStringView text)
{
    QString written;
    written.reserve(text.size() + 2);
    written += u'"';
    for (const QChar character : text) {
        if (character == u'\\' || character == u'"')
            written += u'\\';
        written += character;
    }
    return asOneLine(std::move(written += u'"'));
}

QStringList splitList(QStringView text, QChar separator)
{
    QStringList items;
    forEachItem(text, separator, [&](QStringView item) { items += item.toString(); });
    return items;
}

} // namespace wf::sip
