#pragma once

#include <QString>

#include <array>
#include <limits>
#include <optional>

// Numbers and enumerations as the bodies spell them.
namespace wf::wire {

// The words for an enumeration's values, in the order of its declaration.
template <class Enum, std::size_t Size>
struct Vocabulary {
    std::array<const char*, Size> words;

    QString word(Enum value) const { return QString::fromLatin1(words[static_cast<std::size_t>(value)]); }
    QString word(std::optional<Enum> value) const { return value ? word(*value) : QString(); }

    std::optional<Enum> find(const QString& text) const
    {
        for (std::size_t i = 0; i < Size; ++i) {
            if (text.compare(QLatin1String(words[i]), Qt::CaseInsensitive) == 0)
                return static_cast<Enum>(i);
        }
        return std::nullopt;
    }
};

// The text up to the first separator, or all of it; and what follows that, or nothing. QString::section() is slow.
inline QString textBefore(const QString& text, QChar separator)
{
    return text.left(text.indexOf(separator));
}

inline QString textAfter(const QString& text, QChar separator)
{
    const qsizetype at = text.indexOf(separator);
    return at < 0 ? QString() : text.sliced(at + 1);
}

// None unless the text is a decimal number that fits.
template <class Unsigned>
std::optional<Unsigned> readUnsigned(const QString& text)
{
    bool valid = false;
    const qulonglong value = text.toULongLong(&valid);
    if (!valid || value > std::numeric_limits<Unsigned>::max())
        return std::nullopt;
    return static_cast<Unsigned>(value);
}

// A peer's text, made fit to appear in an error, and so in a log or a Warning header.
inline QString excerpt(const QString& text)
{
    QString shown = text.left(40);
    for (QChar& character : shown) {
        if (!character.isPrint() || character == u'"' || character == u'\\')
            character = u'?';
    }
    return u'\'' + shown + u'\'';
}

} // namespace wf::wire
