#pragma once

#include "base/time.h"
#include "sip/message.h"

// What two Watchfloor servers agree on. docs/partners.md describes the link.
namespace wf::server {

// In the REGISTER with which a server keeps its link, and in its 200.
inline constexpr QStringView challengeHeader = u"Watchfloor-Challenge";
inline constexpr QStringView proofHeader = u"Watchfloor-Proof";

constexpr auto linkProbeInterval = 2s;
constexpr auto linkProbeTime = 3s;

// Stands for the domain where a server dials itself, to patch two of its groups to another server's. No domain can
// have an underscore.
inline constexpr const char* ownLink = "_own";

// The name by which a server of that domain signs. No user can have it.
QString serverName(const QString& domain);
// Digest proves the dialling server; this proves the other.
QString proofOf(const QString& password, const QString& challenge, const QString& name, const QString& hostDomain);

// The headers that mean the same on both sides of a participating function.
sip::Message withHeadersOf(const sip::Message& original, sip::Message onward);
// The same response, for the next hop.
sip::Message passedOn(const sip::Message& response);
sip::Message unreachable(const QString& domain, const QString& ownDomain);

} // namespace wf::server
