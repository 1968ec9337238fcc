#pragma once

#include "base/mcptt.h"
#include "sip/message.h"

// The SIP headers that mark a message as MCPTT (TS 24.379).
namespace wf::mcptt {

enum class Sender { Client, Server };

// A Contact with the two feature tags.
sip::NameAddr taggedContact(const sip::Uri& uri);
bool hasFeatureTags(const sip::NameAddr& contact);

// A request with the service header of its sender and, where the standard has them, both Accept-Contacts.
sip::Message serviceRequest(sip::Method method, const sip::Uri& target, const QString& from, Sender sender);
bool asksForMcptt(const sip::Message& request);

// RFC 8101, with the usual levels of the mcpttp namespace.
void setResourcePriority(sip::Message& request, Urgency urgency);
// Whether its Resource-Priority is one that only a higher urgency may use.
bool claimsMoreThan(const sip::Message& request, Urgency urgency);

// RFC 3323.
void setPrivacy(sip::Message& message, bool on);
std::optional<bool> privacyOf(const sip::Message& message);

} // namespace wf::mcptt
