#pragma once

#include "server/registrar.h"

// Plain SIP phones, which know nothing of MCPTT. To the rest of the server, a phone's call is a private call without
// floor control.
namespace wf::server {

// An INVITE with no sign of MCPTT.
bool isPhoneCall(const Request& request);
// The private call that it stands for. If there is none, it is refused.
std::optional<Request> asPrivateCall(const Request& invite, const site::Site& site);

// Without its Contact and its offer.
sip::Message phoneInvitation(const Device& phone, const site::User& caller);
sip::NameAddr contactForPhone(const Device& phone, const sip::Flow& flow, const QString& sessionId);

} // namespace wf::server
