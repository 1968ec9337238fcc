#pragma once

#include "server/links/host_link.h"
#include "server/registrar.h"
#include "sip/subscriber.h"

namespace wf::server {

// A server that controls calls for our users: a partner's, or our own site's controlling server. A device is registered
// there when it first needs to be, and is then one of that server's like any other (TS 24.379 9.2.2.2.6 and 9.2.2.2.7).
class Host : public HostLink {
    Q_OBJECT

public:
    Host(Terms terms, const Registrar& registrar);

    const QString& domain() const { return terms().domain; }
    bool isPartner() const { return domain() != terms().ownDomain; }
    // A partner has a say over its own groups alone. Our own controlling server has over all.
    bool speaksFor(const QString& group) const { return !isPartner() || site::domainOf(group) == domain(); }

    // `then` runs once the device is registered there, or is given the response for its client.
    using Enrolled = std::function<void(const std::optional<sip::Message>& refusal)>;
    void enrol(const Device& device, Enrolled then);
    void withdraw(const Device& device);

    sip::Message requestOf(const Device& device, sip::Method method) const;
    sip::NameAddr contactOf(DeviceId device) const;
    const Device* addressee(const sip::Message& request) const;
    // What to tell a client whose request ended so.
    sip::Message responseFor(const sip::Reply& reply) const;

signals:
    void affiliated(const wf::server::Device& device, const wf::wire::Presence& presence);
    // While the link stays up. It must be enrolled again.
    void forgot(wf::server::DeviceId device);

private:
    struct Enrolment {
        sip::PendingPtr registering;
        std::vector<Enrolled> waiting;
        std::unique_ptr<sip::Subscriber> affiliations; // it ends if the device is signed out there
    };

    sip::Message registration(const Device& device, std::chrono::seconds expires) const;
    void onRegistered(DeviceId id, const sip::Reply& reply);
    void watch(const Device& device);
    void forget(DeviceId id, const sip::Message& refusal);

    const Registrar& m_registrar;
    std::map<DeviceId, Enrolment> m_devices;
    net::Alarm m_refresh;
};

} // namespace wf::server
