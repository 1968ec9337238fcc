#pragma once

#include "server/group_calls.h"
#include "server/links/participation.h"

#include <QPointer>

namespace wf::server {

// Patches across servers that this one controls (TS 24.379 10.1.1.4.1.2). The call of the first of our own groups has
// the floor. Each other group keeps its call too, and is invited into that one as a constituent, again whenever it is
// lost.
class TemporaryGroups : public QObject {
    Q_OBJECT

public:
    TemporaryGroups(const CallContext& context, Hosts& hosts, GroupCalls& calls, Patches& patches,
                    const Emergencies& emergencies, const Participation& participation);

    // False if the regroup request is about no such patch.
    bool takes(const Request& request);
    void followSite();
    // The patches stay, for the next start.
    void stop();

    std::vector<KeptState::Patch> kept() const;
    void restore(const KeptState::Patch& patch);

signals:
    void changed();

private:
    struct Constituent {
        QString group;
        DeviceId leg{};
        bool linked = false;
    };
    struct Patch {
        wire::Regroup regroup;
        QString by;
        const site::Group* own = nullptr;
        std::vector<Constituent> constituents;
        QPointer<Call> call;
        std::optional<Request> request; // until every group is in
        Instant giveUpAt;
    };

    void create(const Request& request);
    Patch* add(wire::Regroup regroup, const QString& by);
    void advance(Instant now);
    void inviteMissing(Patch& patch);
    void onLinked(const Party& party);
    void onUnlinking(const Party& party, const sip::SessionEnd& end);
    std::pair<Patch*, Constituent*> find(DeviceId leg);
    Host* hostOf(const QString& group);
    void dissolve(const QString& uri, const std::optional<sip::Message>& refusal = {});
    void tellListenersElsewhere(const Patch& patch, const wire::Regroup& news) const;

    const CallContext& m_context;
    Hosts& m_hosts;
    GroupCalls& m_calls;
    Patches& m_patches;
    const Emergencies& m_emergencies;
    const Participation& m_participation;
    std::map<QString, Patch> m_all;
    bool m_stopped = false;
    net::Alarm m_clock;
    net::Mailbox m_later;
};

} // namespace wf::server
