#pragma once

#include "server/direct_calls.h"
#include "server/group_calls.h"
#include "sip/guard.h"

namespace wf::server {

// A server's dealings with the Kamailio in front of it (docs/deployment.md). It knows nothing of the other servers: the
// core tells all of them of every device, and sends each group's requests to one. With no [core] it does nothing.
class SipCore : public QObject {
    Q_OBJECT

public:
    SipCore(const CallContext& context, sip::Guard& guard, GroupCalls& groupCalls, DirectCalls& directCalls,
            Emergencies& emergencies);

    // Answers a user's request if it is not to be served here and now, and says whether it has.
    bool intercept(const Request& request);
    void onFlowClosed(const sip::Flow& flow);
    bool isLinked() const { return m_flow.has_value(); }

private:
    sip::Message onProbe(const sip::Message& probe, const sip::Flow& flow);
    std::optional<sip::Message> placementRefusalOf(const Request& request) const;
    void startAfresh();
    void reportSignOut(const Device& device) const;

    const CallContext& m_context;
    GroupCalls& m_groupCalls;
    DirectCalls& m_directCalls;
    Emergencies& m_emergencies;
    std::optional<sip::Flow> m_flow;
    QString m_term;
    QString m_name;
};

} // namespace wf::server
