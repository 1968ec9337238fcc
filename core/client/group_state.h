#pragma once

#include "client/events.h"
#include "mcptt/bodies.h"

namespace wf::client {

// A group's emergency, imminent peril and alerts, as the server tells of them. The same news may come by several
// ways (INVITE, re-INVITE, MESSAGE, a response), and makes one event.
class GroupState {
public:
    GroupState(QString group, QString self, EventSink sink);

    void learn(const mcptt::Bodies& bodies, const std::optional<Position>& ownPosition);
    Urgency urgency() const { return m_urgency; }

private:
    void become(Urgency urgency, const QString& user);
    void tell(Urgency urgency, bool active, const QString& user) const;

    const QString m_group;
    const QString m_self;
    EventSink m_sink;
    Urgency m_urgency = Urgency::Normal;
    QString m_user;
};

} // namespace wf::client
