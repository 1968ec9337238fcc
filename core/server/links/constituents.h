#pragma once

#include "server/group_calls.h"
#include "server/links/guests.h"

#include <QPointer>

namespace wf::server {

// Our groups in patches that another server controls: the non-controlling function's part in call control (TS 24.379
// 10.1.1.5). A group is in the patch for as long as that server's session lasts, and then has its own floor again.
class Constituents : public QObject {
    Q_OBJECT

public:
    Constituents(const CallContext& context, const Guests& guests, GroupCalls& calls, Patches& patches,
                 const Emergencies& emergencies);

    // False unless the regroup request is to leave such a patch.
    bool takes(const Request& request);
    void followSite();

private:
    struct Membership {
        QString patch;
        const site::User* by = nullptr;
        sip::Flow flow;
        DeviceId leg{};
        QPointer<Call> call;
    };

    void onInvite(const Request& request, const QString& domain);
    void onLeft(const Party& party);
    void leaveIf(const std::function<bool(const site::Group&, const Membership&)>& over,
                 std::optional<mcptt::Release> release = {});

    const CallContext& m_context;
    GroupCalls& m_calls;
    Patches& m_patches;
    const Emergencies& m_emergencies;
    QHash<const site::Group*, Membership> m_groups;
    net::Mailbox m_later;
};

} // namespace wf::server
