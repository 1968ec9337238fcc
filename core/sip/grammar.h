#pragma once

#include <QString>

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

// Small pieces of RFC 3261 clause 25.
namespace wf::sip {

// ASCII's letters and digits, and the others given.
class CharacterSet {
public:
    constexpr explicit CharacterSet(std::string_view others)
    {
        for (char c = 0; c < 0x7f; ++c)
            m_has[c] = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
        for (const char c : others)
            m_has[c] = true;
    }

    constexpr bool has(QChar character) const
    {
        return character.unicode() < m_has.size() && m_has[character.unicode()];
    }
    bool hasAll(QStringView text) const
    {
        return std::ranges::all_of(text, [this](QChar character) { return has(character); });
    }

private:
    std::array<bool, 128> m_has{};
};

inline bool sameText(QStringView a, QStringView b)
{
    return a.size() == b.size() && a.compare(b, Qt::CaseInsensitive) == 0;
}

bool isToken(QStringView text);
// Leaves out whatever may not be in a token.
QString asToken(const QString& text);
// Turns control characters into spaces.
QString asOneLine(QString text);
// Digits alone; a number too great for 64 bits reads as the greatest.
std::optional<quint64> parseDigits(QStringView text);
// The first such character outside quotes and angle brackets, or -1.
qsizetype findUnquoted(QStringView text, QChar wanted, qsizetype from = 0);
// The text of a quoted-string; anything else as it is.
QString unquoted(QStringView text);

} // namespace wf::sip
