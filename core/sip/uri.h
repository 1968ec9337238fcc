#pragma once

#include "net/address.h"
#include "sip/params.h"

namespace wf::sip {

// RFC 3261 19.1 and RFC 3966.
struct Uri {
    enum class Scheme { Sip, Sips, Tel };

    Scheme scheme = Scheme::Sip;
    QString user;     // unescaped; the number of a tel: URI
    QString host;     // lower case; an IPv6 literal has no brackets
    quint16 port = 0; // 0: none given
    Params params;    // with their escapes, as written
    QString headers;  // what follows '?', as written

    static std::optional<Uri> parse(QStringView text);
    static Uri at(const net::Address& address, const QString& user = {});

    bool isEmpty() const { return user.isEmpty() && host.isEmpty(); }
    QString toString() const;
    // "sip:user@host" or "tel:number": the form in which to compare identities. sips: counts as sip:.
    QString addressOfRecord() const;
    bool operator==(const Uri&) const = default;
};

// The value of From, To, Contact, Route, P-Asserted-Identity and their like (RFC 3261 20.10).
struct NameAddr {
    Uri uri;
    QString displayName;
    Params params;

    static std::optional<NameAddr> parse(QStringView text);

    QString tag() const { return params.value(u"tag"); }
    QString toString() const;
    bool operator==(const NameAddr&) const = default;
};

} // namespace wf::sip
