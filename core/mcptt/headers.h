#pragma once

#include "base/mcptt.h"
#include "sip/message.h"
#include "wire/packet/media/codec.h"

// The SIP headers that mark a message as MCPTT (TS 24.379).
namespace wf::mcptt {

// Ours, in the 200 for a REGISTER: MEMORY.INSTANCE.BINDING. A refresh succeeds even when the server has forgotten the
// client, and any change in this tells it so. A change in MEMORY says that emergencies may have been lost too.
inline constexpr QStringView bindingHeader = u"Watchfloor-Binding";

enum class Sender { Client, Server };

// A Contact with the two feature tags.
sip::NameAddr taggedContact(const sip::Uri& uri);
bool hasFeatureTags(const sip::NameAddr& contact);
// RFC 3840's type tag, in a REGISTER: the codec that the device is to be offered. Without one, that is AMR-WB.
void setCodec(sip::NameAddr& contact, wire::Codec codec);
wire::Codec codecOf(const sip::NameAddr& contact);

// A request with the service header of its sender and, where the standard has them, both Accept-Contacts.
sip::Message serviceRequest(sip::Method method, const sip::Uri& target, const QString& from, Sender sender);
bool asksForMcptt(const sip::Message& request);

// RFC 8101, with the usual levels of the mcpttp namespace.
void setResourcePriority(sip::Message& request, Urgency urgency);
// Whether its Resource-Priority is one that only a higher urgency may use.
bool claimsMoreThan(const sip::Message& request, Urgency urgency);

// RFC 5373. A request that names no mode leaves it to the callee's setting.
void setCommencement(sip::Message& invite, Commencement commencement);
std::optional<Commencement> commencementOf(const sip::Message& invite);

// Why the server ends a call (RFC 3326). TS 24.379 has its own words only for a few of these.
enum class Release { Inactivity, TimeLimit, TooFewMembers, InitiatorLeft, AnsweredElsewhere, OtherCall, Regrouped };
sip::Message farewell(Release release);
std::optional<Release> releaseOf(const sip::Message& bye);

// RFC 3323.
void setPrivacy(sip::Message& message, bool on);
std::optional<bool> privacyOf(const sip::Message& message);

} // namespace wf::mcptt
