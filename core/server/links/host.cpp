#include "server/links/host.h"

#include "mcptt/headers.h"
#include "server/links/terms.h"
#include "wire/body/multipart.h"

namespace wf::server {
namespace {

constexpr std::chrono::seconds enrolmentTime = 1h;
constexpr QStringView devicePrefix = u"device-";

} // namespace

Host::Host(Terms terms, const Registrar& registrar)
    : HostLink(std::move(terms)), m_registrar(registrar), m_refresh([this](Instant) {
          for (const auto& [id, enrolment] : m_devices)
              send(registration(*m_registrar.device(id), enrolmentTime));
          m_refresh.setIn(enrolmentTime / 3);
      })
{
    m_refresh.setIn(enrolmentTime / 3);
    connect(&registrar, &Registrar::signedOut, this, &Host::withdraw);
    connect(this, &HostLink::down, this, [this] {
        while (!m_devices.empty())
            forget(m_devices.begin()->first, unreachable(domain(), this->terms().ownDomain));
    });
}

void Host::enrol(const Device& device, Enrolled then)
{
    if (!isUp())
        return then(unreachable(domain(), terms().ownDomain));
    const auto [entry, fresh] = m_devices.try_emplace(device.id);
    if (entry->second.affiliations)
        return then({});
    entry->second.waiting.push_back(std::move(then));
    if (fresh) {
        entry->second.registering = endpoint().send(registration(device, enrolmentTime), flow(),
                                                    std::bind_front(&Host::onRegistered, this, device.id));
    }
}

void Host::withdraw(const Device& device)
{
    if (!m_devices.contains(device.id))
        return;
    send(registration(device, 0s));
    forget(device.id, mcptt::refusal(mcptt::Warning::UserUnknown, terms().ownDomain));
}

sip::Message Host::registration(const Device& device, std::chrono::seconds expires) const
{
    const wire::McpttInfo info{.requestUri = device.user->uri, .clientId = device.clientId};
    return requestOf(device, sip::Method::Register).setExpires(expires).setBody(mcptt::writeBodies({.info = info}));
}

void Host::onRegistered(DeviceId id, const sip::Reply& reply)
{
    if (!reply.ok()) {
        forget(id, responseFor(reply));
        emit forgot(id);
        return;
    }
    watch(*m_registrar.device(id));
    for (const Enrolled& then : std::exchange(m_devices.at(id).waiting, {}))
        then({});
}

void Host::watch(const Device& device)
{
    sip::Message subscribe = requestOf(device, sip::Method::Subscribe);
    subscribe.set("Event", QString("presence"))
        .set("Accept", QString(wire::mediaType::pidf))
        .setExpires(sip::maxExpires);
    subscribe.setBody(mcptt::writeBodies({.info = wire::McpttInfo{.requestUri = device.user->uri}}));
    const auto notified = [this, &device](const sip::Message& notify) {
        if (const auto bodies = mcptt::readBodies(notify); bodies && bodies->presence)
            emit affiliated(device, *bodies->presence);
    };
    const auto ended = [this, id = device.id](const sip::SubscriberEnd&) {
        m_devices.erase(id);
        emit forgot(id);
    };
    m_devices.at(device.id).affiliations = sip::Subscriber::subscribe(endpoint(), subscribe, flow(), {notified, ended});
}

void Host::forget(DeviceId id, const sip::Message& refusal)
{
    const auto entry = m_devices.extract(id);
    for (const Enrolled& then : entry.mapped().waiting)
        then(refusal);
}

sip::Message Host::requestOf(const Device& device, sip::Method method) const
{
    return request(method, device.user->uri).set("Contact", contactOf(device.id));
}

sip::NameAddr Host::contactOf(DeviceId device) const
{
    return mcptt::taggedContact(
        flow().localUri(devicePrefix.toString() + QString::number(static_cast<quint64>(device))));
}

const Device* Host::addressee(const sip::Message& request) const
{
    const DeviceId id{request.requestUri().user.mid(devicePrefix.size()).toULongLong()};
    return m_devices.contains(id) ? m_registrar.device(id) : nullptr;
}

// What is wrong between the servers must not look to a client like something wrong with its own sign-in.
sip::Message Host::responseFor(const sip::Reply& reply) const
{
    const bool aboutTheLink = reply.source != sip::Reply::Source::Peer || reply.status() == sip::Status::Unauthorized ||
                              reply.status() == sip::Status::ProxyAuthenticationRequired ||
                              mcptt::hasWarning(reply.response, mcptt::Warning::UserUnknown);
    return aboutTheLink ? unreachable(domain(), terms().ownDomain) : passedOn(reply.response);
}

} // namespace wf::server
