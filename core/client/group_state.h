#pragma once

#include "client/events.h"
#include "mcptt/bodies.h"

#include <QSet>

namespace wf::client {

// A group's emergency, imminent peril and alerts, as the server tells of them. The same news may come by several
// ways (INVITE, re-INVITE, MESSAGE, a response), and makes one event.
class GroupState {
public:
    GroupState(QString group, QString self, EventSink sink);

    void learn(const mcptt::Bodies& bodies, const std::optional<Position>& ownPosition);
    Urgency urgency() const { return m_doubted ? Urgency::Normal : m_urgency; }
    // What this user has raised and not seen ended.
    Urgency ownUrgency() const { return m_own; }
    bool hasOwnAlert() const { return m_alerts.contains(m_self); }
    // The server has said yes. The event waits for its receipt, which a server that fails just then never sends.
    void noteOwnAlert(bool on);

    // We are not being told of changes. A server tells one who joins of what stands, but not of what has ended
    // meanwhile: so what it does not tell again is over, and settle() says so.
    void doubt();
    // Takes on, in doubt and with no event, the urgency that the user was shown for `other`. Our own part in it moves.
    void inherit(GroupState& other);
    void forgetUrgency();
    void settle();

private:
    void become(Urgency urgency, const QString& user);
    void tell(Urgency urgency, bool active, const QString& user) const;

    const QString m_group;
    const QString m_self;
    EventSink m_sink;
    Urgency m_urgency = Urgency::Normal;
    QString m_user;
    Urgency m_own = Urgency::Normal;
    QSet<QString> m_alerts;
    bool m_doubted = false;
    QSet<QString> m_doubtedAlerts;
};

} // namespace wf::client
