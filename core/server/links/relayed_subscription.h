#pragma once

#include "server/links/host.h"
#include "sip/notifier.h"

#include <deque>

namespace wf::server {

// A device's subscription to something that another server knows. It deletes itself when either side ends it.
class RelayedSubscription : public QObject {
    Q_OBJECT

public:
    RelayedSubscription(Host& host, Registrar& registrar, const Request& subscribe, const Device& device,
                        QObject* parent);

private:
    void subscribe(const sip::Message& request);
    void onNotified(const sip::Message& notify);
    void flush();
    void finish(const sip::Message& refusal);

    Host& m_host;
    Registrar& m_registrar;
    const DeviceId m_device;
    const sip::IncomingRequest m_request;
    std::unique_ptr<sip::Subscriber> m_source;
    std::unique_ptr<sip::Notifier> m_notifier;
    std::deque<sip::Body> m_backlog; // each may hold only what has changed, so none can be skipped
};

} // namespace wf::server
