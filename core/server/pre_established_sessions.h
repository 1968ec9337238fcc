#pragma once

#include "server/pre_established_session.h"

namespace wf::server {

// The pre-established session of each device that has one.
class PreEstablishedSessions : public QObject {
    Q_OBJECT

public:
    // `call` is given what a REFER asks for, as if it had been an INVITE.
    PreEstablishedSessions(const site::Site& site, const Registrar& registrar, net::Worker& mediaThread,
                           std::function<void(const Request&, const Device&)> call);

    void onInvite(const Request& request, const Device& device);
    void onRefer(const Request& request, const Device& device);
    PreEstablishedSession* freeFor(DeviceId device) const;
    void endAll();

    int count() const { return static_cast<int>(m_sessions.size()); }
    int countInUse() const;

private:
    void refer(PreEstablishedSession& session, const Request& request, const Device& device) const;
    void end(DeviceId device);

    const site::Site& m_site;
    const Registrar& m_registrar;
    net::Worker& m_mediaThread;
    std::function<void(const Request&, const Device&)> m_call;
    std::map<DeviceId, std::unique_ptr<PreEstablishedSession>> m_sessions;
};

} // namespace wf::server
