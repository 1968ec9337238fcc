#pragma once

#include <QString>
#include <QStringList>

#include <optional>
#include <vector>

namespace wf::sip {

// The ";name=value" list of a URI or a header. Order is kept and names ignore case.
class Params {
public:
    struct Param {
        QString name;
        QString value;
        bool quoted = false;
        bool operator==(const Param&) const = default;
    };

    // Reads "a=1;b;c="x y"", taking the quotes off.
    static Params parse(QStringView text, QChar separator = u';');

    bool has(QStringView name) const;
    // Empty for a flag and for a missing parameter.
    QString value(QStringView name) const;
    // No value makes a flag. In a header, a value is quoted if it has to be.
    Params& set(const QString& name, const QString& value = {});
    Params& setQuoted(const QString& name, const QString& value);
    Params& remove(QStringView name);

    const std::vector<Param>& all() const { return m_params; }
    // As in a header, each with its leading semicolon.
    QString toString() const;
    bool operator==(const Params&) const = default;

private:
    Params& put(Param param);

    std::vector<Param> m_params;
};

// A header value such as "active;expires=60".
struct HeaderValue {
    QString value;
    Params params;

    static HeaderValue parse(QStringView text);
};

// Any text as an RFC 3261 quoted-string.
QString quoted(QStringView text);
// Splits where the separator is outside quotes and angle brackets; trims, and drops empty items.
QStringList splitList(QStringView text, QChar separator = u',');

} // namespace wf::sip
