#include "server/links/guests.h"

#include "mcptt/headers.h"
#include "server/links/terms.h"

namespace wf::server {
namespace {

QString domainIn(const QString& digestName)
{
    return digestName.mid(serverName({}).size());
}

// A partner's user takes part in calls. The site's picture, its patches, its aliases and its other users are not
// theirs.
bool mayVisitorAsk(const Request& request)
{
    const sip::Message& message = request.message();
    const wire::McpttInfo& info = request.info;
    const QString event = message.headerValue(u"Event").value;
    switch (message.method()) {
    case sip::Method::Register:
        return request.bodies.info.has_value();
    case sip::Method::Invite:
        return message.requestUri().user != preEstablishedId;
    case sip::Method::Message:
        return request.bodies.info && !request.bodies.regroup;
    case sip::Method::Subscribe:
        return event == "conference" ||
               (event == "presence" && info.requestUri == request.user->uri && info.requestType.isEmpty());
    case sip::Method::Publish:
        return event == "presence" && info.requestUri == request.user->uri && request.bodies.presence &&
               request.bodies.presence->kind == wire::PresenceKind::Affiliation;
    default:
        return false;
    }
}

} // namespace

Guests::Guests(const site::Site& site, Registrar& registrar)
    : m_site(site), m_registrar(registrar), m_sweep([this](Instant now) {
          dropIf([now](const Link& link) { return now - link.heard > linkProbeInterval + linkProbeTime; });
          if (!m_links.isEmpty())
              m_sweep.setIn(1s);
      })
{}

bool Guests::isServer(const QString& digestName)
{
    return digestName.startsWith(serverName({}));
}

std::optional<QString> Guests::passwordOf(const QString& digestName) const
{
    const QString domain = domainIn(digestName);
    if (m_site.controlling)
        return {};
    if (domain == ownLink)
        return m_ownPassword;
    if (domain == m_site.domain && !m_site.participatingPassword.isEmpty())
        return m_site.participatingPassword;
    const site::Partner* partner = m_site.partner(domain);
    return partner ? std::optional(partner->access.password) : std::nullopt;
}

std::optional<Request> Guests::admit(const sip::IncomingRequest& incoming, const QString& digestName)
{
    const sip::Message& message = incoming.message();
    const auto refuse = [&](const QString& why) {
        incoming.respond(mcptt::refusal(mcptt::Warning::NotAllowed, m_site.domain, why));
        return std::nullopt;
    };
    const QString domain = domainIn(digestName) == ownLink ? m_site.domain : domainIn(digestName);
    const site::Partner* partner = m_site.partner(domain);
    if (partner && partner->access.isSecure() && !incoming.flow().isSecure())
        return refuse("this site takes " + domain + " only over sips:");
    if (incoming.flow().transport == sip::Transport::Udp)
        return refuse("a link between servers needs TCP or TLS");
    if (message.has(challengeHeader)) {
        onProbe(incoming, digestName);
        return {};
    }
    if (m_links.value(incoming.flow()).name != digestName) {
        incoming.respond(mcptt::refusal(mcptt::Warning::UserUnknown, m_site.domain));
        return {};
    }

    const site::User* user = asserted(message, domain);
    if (!user)
        return refuse(domain + " may speak only for its own users");
    auto request = Request::read(incoming, *user, m_site.domain);
    if (!request)
        return {};
    request->relayed = true;
    if (message.method() == sip::Method::Invite && request->bodies.regroup) {
        emit regrouping(*request, domain);
        return {};
    }
    return user->visitor && !mayVisitorAsk(*request) ? refuse("that is not for the users of a partner") : request;
}

void Guests::onProbe(const sip::IncomingRequest& incoming, const QString& name)
{
    const QString password = *passwordOf(name);
    if (!m_links.contains(incoming.flow()))
        qCInfo(serverLog).noquote() << domainIn(name) << "has linked from" << incoming.flow().remote.toString();
    m_links.insert(incoming.flow(), {name, password, Clock::now()});
    if (!m_sweep.isSet())
        m_sweep.setIn(1s);
    sip::Message ok = sip::Message::response(sip::Status::Ok);
    ok.set(proofHeader.toString(), proofOf(password, incoming.message().header(challengeHeader), name, m_site.domain));
    incoming.respond(ok.set(mcptt::bindingHeader.toString(), m_registrar.memory()));
}

const site::User* Guests::asserted(const sip::Message& message, const QString& domain) const
{
    const QString uri = message.from().uri.addressOfRecord();
    if (site::domainOf(uri) != domain ||
        (message.method() == sip::Method::Register && message.to().uri.addressOfRecord() != uri))
        return nullptr;
    return domain == m_site.domain ? m_site.user(uri) : m_site.visitor(uri);
}

void Guests::onFlowClosed(const sip::Flow& flow)
{
    if (m_links.remove(flow))
        emit lost(flow);
}

void Guests::followSite()
{
    dropIf([this](const Link& link) { return passwordOf(link.name) != link.password; });
}

void Guests::dropIf(const std::function<bool(const Link&)>& over)
{
    for (const sip::Flow& flow : m_links.keys()) {
        if (!over(m_links.value(flow)))
            continue;
        qCWarning(serverLog).noquote() << "The link from" << domainIn(m_links.value(flow).name) << "is gone";
        m_registrar.onFlowClosed(flow);
        onFlowClosed(flow);
    }
}

} // namespace wf::server
