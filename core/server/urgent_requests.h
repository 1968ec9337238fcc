#pragma once

#include "server/affiliations.h"
#include "server/call.h"
#include "server/emergencies.h"

namespace wf::server {

// Reads and writes the emergency, imminent peril and alert indications of TS 24.379: judges those that a client sends,
// and tells members by MESSAGE of alerts.
class UrgentRequests : public QObject {
    Q_OBJECT

public:
    UrgentRequests(const CallContext& context, Affiliations& affiliations, Emergencies& emergencies);

    // The refusal for an INVITE, re-INVITE or MESSAGE, if it gets one. `floor` is that of the group's call.
    std::optional<sip::Message> refusalOf(const Request& request, const site::Group& group,
                                          const floor::FloorSnapshot& floor) const;
    // Carries out a request that was not refused.
    Call::Acceptance apply(const Request& request, DeviceId device, const site::Group& group);
    // An alert, its end, or the end of a group's emergency or imminent peril outside a call (12.1.3).
    void onMessage(const Request& request, const Device& sender, const site::Group& group,
                   const floor::FloorSnapshot& floor);

    // Takes over the state of a group on another server, to which this one is patched.
    void mirror(const wire::McpttInfo& info, const Party& server, const site::Group& group);

    // The group's state, for one who is to learn of it. It also says that `before` is over, if it is.
    wire::McpttInfo stateFor(const site::User& recipient, const site::Group& group, Urgency before,
                             const site::User* author) const;

private:
    sip::Message forbid(const Request& request, const site::Group& group, const QString& why) const;
    const site::User* alertOwner(const Request& request) const;
    bool isHiddenFrom(const site::User& user, const site::User* owner, const site::Group& group) const;
    void tellOfAlert(const Device& device, const Emergencies::Alert& alert, bool active, const site::User& by) const;

    const CallContext& m_context;
    Affiliations& m_affiliations;
    Emergencies& m_emergencies;
};

// The urgency that an info body raises.
Urgency raisedBy(const wire::McpttInfo& info);

} // namespace wf::server
