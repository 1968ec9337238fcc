#pragma once

#include "base/result.h"
#include "sip/message.h"

// A call over a pre-established session is asked for by a REFER that carries, in the one entry of its resource list,
// what would have been the INVITE (TS 24.379 10.1.1.2.2.1 and 11.1.1.2.2.1).
namespace wf::mcptt {

// Turns `refer` into the request for a call to `target`, with the headers and body of `invite`.
void wrapInvite(sip::Message& refer, const QString& target, const sip::Message& invite);

struct ReferredCall {
    QString target;      // the group or user
    sip::Message invite; // its headers and body only
};

Result<ReferredCall, QString> unwrapInvite(const sip::Message& refer);

// To leave a call, and keep the session (6.2.4.2).
void referToLeave(sip::Message& refer, sip::Uri sessionIdentity);
std::optional<sip::Uri> sessionToLeave(const sip::Message& refer);

} // namespace wf::mcptt
