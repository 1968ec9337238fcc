#include "server/pre_established_sessions.h"

namespace wf::server {

PreEstablishedSessions::PreEstablishedSessions(const site::Site& site, const Registrar& registrar,
                                               net::Worker& mediaThread,
                                               std::function<void(const Request&, const Device&)> call)
    : m_site(site), m_registrar(registrar), m_mediaThread(mediaThread), m_call(std::move(call))
{
    connect(&registrar, &Registrar::signedOut, this, [this](const Device& device) { end(device.id); });
}

void PreEstablishedSessions::onInvite(const Request& request, const Device& device)
{
    if (!m_site.preEstablishedSessions)
        return request.refuse(mcptt::Warning::NotAllowed, "this site has no pre-established sessions");
    if (!request.bodies.sdp->floor())
        return request.incoming.respond(sip::Status::NotAcceptableHere);
    const auto ports = net::MediaPorts::bind(request.flow().local.host);
    if (!ports)
        return request.incoming.respond(sip::Status::ServerInternalError);

    const DeviceId id = device.id;
    end(id);
    PreEstablishedSession* session =
        (m_sessions[id] = std::make_unique<PreEstablishedSession>(request, device, *ports, m_mediaThread)).get();
    connect(session, &PreEstablishedSession::ended, this, [this, id] { end(id); });
    connect(session, &PreEstablishedSession::referred, this, [this, id, session](const sip::IncomingRequest& incoming) {
        const Device& owner = *m_registrar.device(id);
        if (const auto inDialog = Request::read(incoming, *owner.user, m_site.domain))
            refer(*session, *inDialog, owner);
    });
}

void PreEstablishedSessions::onRefer(const Request& request, const Device& device)
{
    // By its identity rather than by the device, which a REFER does not name.
    for (const Device* own : m_registrar.devicesOf(*device.user)) {
        const auto found = m_sessions.find(own->id);
        if (found != m_sessions.end() && found->second->id() == request.message().requestUri().user)
            return refer(*found->second, request, *own);
    }
    request.incoming.respond(sip::Status::CallDoesNotExist);
}

void PreEstablishedSessions::refer(PreEstablishedSession& session, const Request& request, const Device& device) const
{
    if (const auto call = session.readRefer(request))
        m_call(*call, device);
}

PreEstablishedSession* PreEstablishedSessions::freeFor(DeviceId device) const
{
    const auto found = m_sessions.find(device);
    return found != m_sessions.end() && found->second->isFree() ? found->second.get() : nullptr;
}

void PreEstablishedSessions::end(DeviceId device)
{
    if (const auto ending = m_sessions.extract(device))
        ending.mapped()->close();
}

void PreEstablishedSessions::endAll()
{
    while (!m_sessions.empty())
        end(m_sessions.begin()->first);
}

int PreEstablishedSessions::countInUse() const
{
    return static_cast<int>(
        std::ranges::count_if(m_sessions, [](const auto& entry) { return !entry.second->isFree(); }));
}

} // namespace wf::server
