#pragma once

#include "server/aliases.h"
#include "server/patches.h"
#include "server/urgent_requests.h"

namespace wf::server {

// Admits callers to the call of each group, and keeps its members and its urgency up to date (TS 24.379 10.1).
class GroupCalls : public QObject {
    Q_OBJECT

public:
    GroupCalls(const CallContext& context, Affiliations& affiliations, const Aliases& aliases, Emergencies& emergencies,
               const Patches& patches);

    void onInvite(const Request& request, const Device& caller);
    void onMessage(const Request& request, const Device& sender);
    void onListeningStatus(const Request& request, const Device& sender);
    void onRosterSubscribe(const Request& request);
    // After a reload, and after the affiliations have followed it.
    void followSite();
    void endAll();

    // For a patch across servers: the group's call, started if need be and kept until it is released. None while a
    // call is being set up or a broadcast is on.
    Call* hold(const site::Group& group, const QString& by);
    void release(const site::Group& group);

    floor::FloorSnapshot floorOf(const site::Group& group) const;
    bool hasCall(const site::Group& group) const { return m_calls.contains(&group); }
    int count() const { return static_cast<int>(m_calls.size()); }

signals:
    void floorChanged(const wf::site::Group& group);
    void overridden(const wf::site::Group& group, const wf::wire::Override& what);

private:
    struct Running {
        Call* call = nullptr;
        QString caller; // the originator, as members may know them
        bool taken = false;
    };

    const site::Group* named(const QString& uri) const;
    const site::Group* withSession(const QString& sessionId) const;
    void redirectToPatch(const Request& request, const Device& caller, const site::Group& group);
    const site::Group* target(const Request& request) const;
    std::optional<sip::Message> refusalOf(const Request& request, const Device& caller, const site::Group& group) const;
    std::optional<sip::Message> broadcastRefusalOf(const Request& request, const site::Group& group) const;
    Result<Call::Acceptance, sip::Message> judgeChange(const site::Group& group, const Party& party,
                                                       const Request& request);
    Call& start(const site::Group& group, const QString& caller, bool broadcast);
    void inviteMembers(const site::Group& group);

    void invite(const Device& device, const site::Group& group);
    bool invitesMembers(const site::Group& group) const;
    void onAffiliated(const Device& device, const site::Group& group);
    void announceFloor(const site::Group& group);
    void onGroupChanged(const site::Group& group, Urgency before, const Emergencies::Author& author);
    void updateParties(Call& call, const site::Group& group) const;
    Party partyOf(const Device& device, const site::Group& group) const;
    Call* callOf(const site::Group& group) const { return m_calls.value(&group).call; }

    const CallContext& m_context;
    Affiliations& m_affiliations;
    const Aliases& m_aliases;
    Emergencies& m_emergencies;
    const Patches& m_patches;
    UrgentRequests m_urgent;
    QHash<const site::Group*, Running> m_calls;
    const std::shared_ptr<BearerPool> m_bearerPool = std::make_shared<BearerPool>();
    // Between the affiliation that an INVITE implies and its admission, the caller must not be invited.
    std::optional<DeviceId> m_admitting;
};

} // namespace wf::server
