#include "server/registrar.h"

#include "mcptt/headers.h"
#include "server/phone.h"

namespace wf::server {
namespace {

constexpr std::chrono::seconds longestRegistration = 1h;
constexpr std::chrono::seconds longestAtCore = 60s; // max_expires in kamailio.cfg
constexpr auto sweepInterval = 5s;

} // namespace

sip::Message Device::request(sip::Method method, const site::Site& site) const
{
    const QString service = site.uriOf(serviceId);
    sip::Message message = mcptt::serviceRequest(method, contact, service, mcptt::Sender::Server);
    message.set("To", '<' + user->uri + '>');
    message.set("P-Asserted-Identity", '<' + service + '>');
    return message;
}

template <class Predicate>
void Registrar::removeIf(Predicate predicate)
{
    std::vector<DeviceId> doomed;
    for (const auto& [id, device] : m_devices) {
        if (predicate(device))
            doomed.push_back(id);
    }
    for (const DeviceId id : doomed)
        remove(id);
}

Registrar::Registrar(const site::Limits& limits)
    : m_limits(limits), m_sweep([this](Instant now) {
          // A core takes the refreshes itself, and tells us when they stop.
          removeIf([&](const Device& device) { return device.expires <= now && !device.flow.origin; });
          if (!m_devices.empty())
              m_sweep.setIn(sweepInterval);
      })
{}

void Registrar::onRegister(const Request& request)
{
    const sip::Message& message = request.message();
    if (!request.info.requestUri.isEmpty() && request.info.requestUri != request.user->uri)
        return request.refuse(mcptt::Warning::AuthorisationFailed);
    if (message.header(u"Contact").trimmed() == "*") {
        if (message.expires() != 0s)
            return request.incoming.respond(sip::Status::BadRequest);
        signOut(*request.user);
    }

    Device* bound = nullptr;
    const auto contact = message.contact();
    if (contact) {
        const auto asked = sip::parseSeconds(contact->params.value(u"expires"));
        const auto longest = request.flow().origin ? longestAtCore : longestRegistration;
        const auto expires = std::min(asked.value_or(message.expires().value_or(longest)), longest);
        if (expires != 0s && !makeRoom(request, contact->uri))
            return request.refuse(mcptt::Warning::TooManyDevices);
        bound = &bind(request, contact->uri);
        bound->expires = Clock::now() + expires;
        bound->codec = mcptt::codecOf(*contact);
        if (expires == 0s)
            remove(std::exchange(bound, nullptr)->id);
        else if (mcptt::hasFeatureTags(*contact) || request.bodies.info)
            noteMcptt(*bound);
    }

    sip::Message response = sip::Message::response(sip::Status::Ok);
    for (const Device* device : m_byUser.value(request.user)) {
        sip::NameAddr binding =
            device->isPhone ? sip::NameAddr{device->contact} : mcptt::taggedContact(device->contact);
        const auto left = std::chrono::ceil<std::chrono::seconds>(device->expires - Clock::now());
        binding.params.set("expires", QString::number(std::max(left, 0s).count()));
        response.add("Contact", binding.toString());
    }
    if (bound)
        response.set(mcptt::bindingHeader.toString(),
                     m_memory + '.' + m_instance + '.' + QString::number(static_cast<quint64>(bound->id)));
    request.incoming.respond(response);

    if (bound && bound->isPhone)
        authorise(*bound, {});
    else if (bound && !mcptt::hasFeatureTags(*contact)) // TS 24.379 7.2.1: this logs off
        deauthorise(*bound);
    else if (bound && request.bodies.info)
        authorise(*bound, request.clientId());
}

// A client that has restarted takes its own old place, and a binding that never signed in gives way to any.
bool Registrar::makeRoom(const Request& request, const sip::Uri& contact)
{
    const QList<Device*> devices = m_byUser.value(request.user);
    if (devices.size() < m_limits.devicesPerUser || std::ranges::count(devices, contact, &Device::contact) > 0)
        return true;
    const QString clientId = request.clientId();
    const auto spare = std::ranges::find_if(devices, [&](const Device* device) {
        return !device->authorised || (!clientId.isEmpty() && device->clientId == clientId);
    });
    if (spare != devices.end())
        remove((*spare)->id);
    return spare != devices.end();
}

Device& Registrar::bind(const Request& request, const sip::Uri& contact)
{
    if (!m_sweep.isSet())
        m_sweep.setIn(sweepInterval);
    for (Device* device : m_byUser.value(request.user)) {
        if (device->contact == contact) {
            device->flow = request.flow();
            return *device;
        }
    }
    const DeviceId id{++m_lastId};
    Device& device = m_devices[id] = {.id = id, .user = request.user, .contact = contact, .flow = request.flow()};
    device.relayed = request.relayed;
    m_byUser[request.user] << &device;
    return device;
}

// TS 24.379 7.3.3 and 7.3.5; RFC 3903 6.
void Registrar::onSettings(const Request& request)
{
    const sip::Message& message = request.message();
    Device* device = match(request);
    if (!device || (!request.info.requestUri.isEmpty() && request.info.requestUri != request.user->uri))
        return request.refuse(mcptt::Warning::AuthorisationFailed);
    const bool conditional = message.has(u"SIP-If-Match");
    if (conditional && message.header(u"SIP-If-Match") != device->settingsTag)
        return request.incoming.respond(sip::Status::ConditionalRequestFailed);
    const auto expires = message.expires().value_or(sip::maxExpires);
    if (expires != 0s && !conditional && !request.bodies.info)
        return request.refuse(mcptt::Warning::AuthorisationFailed);

    noteMcptt(*device);
    device->settingsTag = sip::randomToken();
    if (request.bodies.settings)
        device->answerMode = request.bodies.settings->answerMode;
    request.incoming.respond(published(device->settingsTag, expires));
    if (expires == 0s)
        deauthorise(*device);
    else
        authorise(*device, request.clientId());
}

void Registrar::authorise(Device& device, const QString& clientId)
{
    if (device.authorised)
        return;
    // The same client at a new address has restarted or moved, so its old binding is dead.
    for (const Device* other : m_byUser.value(device.user)) {
        if (other != &device && !clientId.isEmpty() && other->clientId == clientId)
            remove(other->id);
    }
    device.clientId = clientId;
    device.authorised = true;
    qCInfo(serverLog).noquote() << device.user->uri << "signed in from"
                                << (device.flow.origin ? device.flow.origin->host : device.flow.remote.toString());
    emit signedIn(device);
}

void Registrar::deauthorise(Device& device)
{
    if (!std::exchange(device.authorised, false))
        return;
    qCInfo(serverLog).noquote() << device.user->uri << "signed out";
    emit signedOut(device);
}

// What passed for a phone must now be authorised as a client.
void Registrar::noteMcptt(Device& device)
{
    if (device.isPhone)
        deauthorise(device);
    device.isPhone = false;
}

void Registrar::signOut(const site::User& user)
{
    removeIf([&](const Device& device) { return device.user == &user; });
}

void Registrar::signOutAll()
{
    removeIf([](const Device&) { return true; });
}

void Registrar::remove(DeviceId id)
{
    auto node = m_devices.extract(id);
    if (!node)
        return;
    m_byUser[node.mapped().user].removeOne(&node.mapped());
    deauthorise(node.mapped());
}

void Registrar::onFlowClosed(const sip::Flow& flow)
{
    removeIf([&](const Device& device) { return device.flow == flow; });
}

// A large request may come over TCP from a client that registered over UDP, so the flow alone does not tell.
Device* Registrar::match(const Request& request) const
{
    const QString clientId = request.clientId();
    const auto contact = request.message().contact();
    const bool fromPhone = isPhoneCall(request);
    const auto likeness = [&](const Device* device) {
        return std::tuple(request.relayed && contact && contact->uri == device->contact,
                          !clientId.isEmpty() && device->clientId == clientId, device->flow == request.flow(),
                          contact && contact->uri.host == device->contact.host &&
                              contact->uri.port == device->contact.port,
                          device->isPhone == fromPhone, device->id);
    };
    const QList<Device*> devices = m_byUser.value(request.user);
    return devices.isEmpty() ? nullptr : std::ranges::max(devices, {}, likeness);
}

const Device* Registrar::sender(const Request& request) const
{
    const Device* device = match(request);
    return device && device->authorised ? device : nullptr;
}

const Device* Registrar::device(DeviceId id) const
{
    const auto found = m_devices.find(id);
    return found != m_devices.end() && found->second.authorised ? &found->second : nullptr;
}

// Of one user, or with none of all.
std::vector<const Device*> Registrar::select(const site::User* user, bool phones) const
{
    std::vector<const Device*> found;
    const auto consider = [&](const Device* device) {
        if (device->authorised && device->isPhone == phones)
            found.push_back(device);
    };
    if (user) {
        std::ranges::for_each(m_byUser.value(user), consider);
    } else {
        for (const auto& [id, device] : m_devices)
            consider(&device);
    }
    return found;
}

bool Registrar::takesCalls(const Device& device, const std::function<bool(const Device&)>& eligible) const
{
    const auto designated = m_designated.find(device.user);
    if (designated == m_designated.end() ? device.user->callsGoTo == site::CallsGoTo::All : !*designated)
        return true;
    if (device.isPhone)
        return devicesOf(*device.user).empty();
    const auto precedence = [&](const Device* other) {
        return std::tuple(!eligible(*other), m_designated.value(device.user) != other->id, other->id);
    };
    return std::ranges::min(devicesOf(*device.user), {}, precedence) == &device;
}

void Registrar::designate(const Device& device, bool on)
{
    m_designated[device.user] = on ? std::optional(device.id) : std::nullopt;
}

} // namespace wf::server
