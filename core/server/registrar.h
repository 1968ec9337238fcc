#pragma once

#include "net/alarm.h"
#include "server/request.h"

#include <QObject>

#include <set>

namespace wf::server {

enum class DeviceId : quint64 {};

// One registered client of a user.
struct Device {
    DeviceId id{};
    const site::User* user = nullptr;
    QString clientId;
    sip::Uri contact;
    sip::Flow flow; // the way it came, which is the way to reach it
    Instant expires;
    bool authorised = false;
    bool isPhone = true; // a plain SIP phone: it has shown no sign of MCPTT
    wire::Codec codec = wire::Codec::AmrWb;
    QString settingsTag; // SIP-ETag of its service settings
    std::optional<wire::AnswerMode> answerMode;
    bool relayed = false; // its participating function is another server, which `flow` leads to

    // An initial request from the service to this device.
    sip::Message request(sip::Method method, const site::Site& site) const;
};

// Registration (RFC 3261 10.3) and service authorisation (TS 24.379 7.3). Digest has already proved the user, so no
// access token is needed.
class Registrar : public QObject {
    Q_OBJECT

public:
    explicit Registrar(const site::Limits& limits);

    // Stays the same for as long as the server has forgotten no emergency. On a change, clients raise theirs again.
    const QString& memory() const { return m_memory; }
    void recall(const QString& memory) { m_memory = memory; }

    void onRegister(const Request& request);
    void onSettings(const Request& request);
    void onFlowClosed(const sip::Flow& flow);
    // For a device that has stopped answering.
    void remove(DeviceId id);
    void signOut(const site::User& user);
    void signOutAll();
    // For a leg that is no device.
    DeviceId reserveId() { return DeviceId{++m_lastId}; }

    // These give authorised devices only.
    const Device* device(DeviceId id) const;
    const Device* sender(const Request& request) const;
    // Phones can take so little that they are listed apart.
    std::vector<const Device*> devicesOf(const site::User& user) const { return select(&user, false); }
    std::vector<const Device*> devices() const { return select(nullptr, false); }
    std::vector<const Device*> phonesOf(const site::User& user) const { return select(&user, true); }
    std::vector<const Device*> phones() const { return select(nullptr, true); }

    // TS 23.179 10.8.2.1.1.1: whether a call to this device's user goes to this device, of those that are `eligible`.
    // If calls go to one device and none is designated, that is the one signed in longest; a phone only if
    // there is nothing else.
    bool takesCalls(const Device& device, const std::function<bool(const Device&)>& eligible) const;
    void designate(const Device& device, bool on);

signals:
    void signedIn(const wf::server::Device& device);
    // The device is already out of the lists above.
    void signedOut(const wf::server::Device& device);

private:
    std::vector<const Device*> select(const site::User* user, bool phones) const;
    Device* match(const Request& request) const;
    bool makeRoom(const Request& request, const sip::Uri& contact);
    Device& bind(const Request& request, const sip::Uri& contact);
    void authorise(Device& device, const QString& clientId);
    void deauthorise(Device& device);
    void noteMcptt(Device& device);
    template <class Predicate>
    void removeIf(Predicate predicate);

    std::map<DeviceId, Device> m_devices;
    QHash<const site::User*, QList<Device*>> m_byUser;              // the oldest first
    QHash<const site::User*, std::optional<DeviceId>> m_designated; // overrides the site file; none means all
    std::set<std::pair<sip::ConnectionId, DeviceId>> m_byConnection;
    const site::Limits& m_limits;
    QString m_memory = sip::randomToken();
    const QString m_instance = sip::randomToken(); // new at each start, while the memory may be recalled
    quint64 m_lastId = 0;
    net::Alarm m_sweep;
};

} // namespace wf::server
