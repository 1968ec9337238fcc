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
};

} // namespace wf::server
