#pragma once

#include "server/affiliations.h"
#include "server/call.h"
#include "server/emergencies.h"

namespace wf::server {

// Groups joined into a temporary group with one floor: a regroup with a preconfigured group (TS 24.379 16.2).
class Patches : public QObject {
    Q_OBJECT

public:
    Patches(const CallContext& context, const Affiliations& affiliations, const Emergencies& emergencies);

    void onMessage(const Request& request);

    // Why this user may not put the group in a patch, if so.
    std::optional<sip::Message> refusalToPatch(const site::User& user, const site::Group* group) const;
    std::optional<sip::Message> refusalOfName(const QString& uri) const;
    // In a patch across servers a group keeps its own call. Once reserved no other patch can have it, and once linked
    // its members are told.
    void reserve(const site::Group& group, const wire::Regroup& regroup) { m_linked.insert(&group, regroup); }
    void link(const site::Group& group, const wire::Regroup& regroup);
    void unlink(const site::Group& group);
    bool isLinked(const QString& patch) const;
    void tell(const Device& device, const wire::Regroup& regroup) const;

    // Tells the device of the patch that the group is in, if any.
    void remind(const Device& device, const site::Group& group) const;
    const site::Group* find(const QString& uri) const;
    // The patch that the group is in, or else the group itself.
    const site::Group& carrierOf(const site::Group& group) const { return *m_patchOf.value(&group, &group); }

    // After a reload: each patch has the members that its groups have now. One that is left with a single group is
    // dissolved, unless it carries an emergency.
    void followSite();

    std::vector<KeptState::Patch> kept() const;
    // With those of its groups that the site still has. It tells nobody.
    void restore(const KeptState::Patch& patch);

signals:
    // A dissolved patch is destroyed right after it.
    void changed(const wf::site::Group& patch, bool active);

private:
    void create(const Request& request, const wire::Regroup& regroup);
    const site::Group& add(const wire::Regroup& regroup, const std::vector<const site::Group*>& groups);
    void dissolve(const Request& request, const wire::Regroup& regroup);
    void remove(const site::Group& patch);
    site::Group merge(const wire::Regroup& regroup, const std::vector<const site::Group*>& groups) const;
    void tell(const Device& device, const site::Group& patch, wire::RegroupAction action) const;

    const CallContext& m_context;
    const Affiliations& m_affiliations;
    const Emergencies& m_emergencies;
    std::map<QString, site::Group> m_patches;
    QHash<const site::Group*, const site::Group*> m_patchOf;
    QHash<const site::Group*, wire::Regroup> m_linked;
};

} // namespace wf::server
