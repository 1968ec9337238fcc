#include "server/phone.h"

#include "mcptt/headers.h"
#include "mcptt/media_terms.h"

namespace wf::server {

bool isPhoneCall(const Request& request)
{
    const sip::Message& message = request.message();
    return message.method() == sip::Method::Invite && !mcptt::asksForMcptt(message) && !request.bodies.info;
}

std::optional<Request> asPrivateCall(const Request& invite, const site::Site& site)
{
    const auto& offer = invite.bodies.sdp;
    if (!offer || offer->floor() || !mcptt::readPeerMedia(*offer, invite.flow())) {
        sip::Message refusal = sip::Message::response(sip::Status::NotAcceptableHere);
        mcptt::addWarning(refusal, mcptt::Warning::NotAllowed, site.domain,
                          QString("offer AMR-WB, Opus or G.711 over ") +
                              (invite.flow().isSecure() ? "RTP/SAVP" : "RTP/AVP"));
        invite.incoming.respond(refusal);
        return {};
    }
    // Many phones write the server's address for the domain.
    const sip::Uri dialled = invite.message().requestUri();
    const bool ours = dialled.host == site.domain || QHostAddress(dialled.host) == invite.flow().local.host;
    Request call = invite;
    call.info = {.sessionType = wire::InfoSessionType::Private};
    call.bodies.list = QStringList{ours ? site.uriOf(dialled.user) : dialled.addressOfRecord()};
    return call;
}

sip::Message phoneInvitation(const Device& phone, const site::User& caller)
{
    const sip::NameAddr from{.uri = sip::Uri::parse(caller.uri).value_or(sip::Uri{}), .displayName = caller.name};
    sip::Message invite = sip::Message::request(sip::Method::Invite, phone.contact);
    invite.set("From", from).set("P-Asserted-Identity", from);
    return invite.set("To", '<' + phone.user->uri + '>');
}

// A phone that asks for TLS by a parameter may be unable to send to a sips: URI.
sip::NameAddr contactForPhone(const Device& phone, const sip::Flow& flow, const QString& sessionId)
{
    sip::Uri uri = flow.localUri(sessionId);
    if (flow.isSecure() && phone.contact.scheme != sip::Uri::Scheme::Sips) {
        uri.scheme = sip::Uri::Scheme::Sip;
        uri.params.set("transport", "tls");
    }
    return {.uri = uri};
}

} // namespace wf::server
