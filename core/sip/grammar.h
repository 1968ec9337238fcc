#pragma once

#include <QString>

#include <optional>

// Small pieces of RFC 3261 clause 25.
namespace wf::sip {

bool sameText(QStringView a, QStringView b);
bool isAlphanumericOr(QChar character, QStringView others);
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
