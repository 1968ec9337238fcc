#pragma once

#include "server/aliases.h"
#include "server/call.h"
#include "server/emergencies.h"

#include <list>

namespace wf::server {

// Calls to users: private calls (TS 24.379 11.1.1), ambient listening (11.1.6) and ad hoc calls (17).
// A device is in one at a time.
class DirectCalls : public QObject {
    Q_OBJECT

public:
    DirectCalls(const CallContext& context, const Aliases& aliases, Emergencies& emergencies);

    static bool handles(const wire::McpttInfo& info);
    void onInvite(const Request& request, const Device& caller);
    void onPhoneCall(const Request& request, const Device& phone);
    // After a reload: ends the calls that would now be refused.
    void followSite();
    void endAll();
    int count() const { return static_cast<int>(m_calls.size()); }

private:
    using Users = std::vector<const site::User*>;

    struct Running {
        Call* call = nullptr;
        std::optional<wire::AmbientListeningType> ambient;
        bool isPrivate = false;
        const site::User* inEmergency = nullptr;
        const site::User* caller = nullptr;
        const site::User* callee = nullptr; // the first
    };

    Result<Users, sip::Message> callees(const Request& request) const;
    static std::optional<sip::Message> refusalOf(const Request& request, const site::User& callee);
    void refuseUnreachable(const Request& request, const Users& users) const;
    std::vector<const Device*> reach(const site::User& callee, const Request& request);
    CallPolicy policyFor(const Request& request) const;
    Running& start(const Request& request, const Users& users);
    Result<Call::Acceptance, sip::Message> judgeChange(Running& running, const Party& party, const Request& request);
    void setEmergency(Running& running, const site::User* user, const std::optional<Position>& position);
    Party partyOf(const Device& device, const Running& running) const;
    Running* callOf(const Device& device);

    const CallContext& m_context;
    const Aliases& m_aliases;
    Emergencies& m_emergencies;
    std::list<Running> m_calls;
};

} // namespace wf::server
