#include "client/group_state.h"

namespace wf::client {

GroupState::GroupState(QString group, QString self, EventSink sink)
    : m_group(std::move(group)), m_self(std::move(self)), m_sink(std::move(sink))
{}

// TS 24.379 10.1.1.2.1.2 and 12.1.1.3.
void GroupState::learn(const mcptt::Bodies& bodies, const std::optional<Position>& ownPosition)
{
    if (!bodies.info)
        return;
    const wire::McpttInfo& info = *bodies.info;
    const QString& named = info.originatedBy.isEmpty() ? info.callingUserId : info.originatedBy;
    const QString& user = named.isEmpty() ? m_self : named;

    const Urgency stands = (m_urgency == Urgency::Emergency && info.emergency == false) ||
                                   (m_urgency == Urgency::ImminentPeril && info.imminentPeril == false)
                               ? Urgency::Normal
                               : m_urgency;
    if (info.emergency == true)
        become(Urgency::Emergency, user);
    else if (info.imminentPeril == true && stands != Urgency::Emergency)
        become(Urgency::ImminentPeril, user);
    else if (stands != m_urgency)
        become(stands, user);

    // With an emergency, alert-ind false only says that no alert comes with it. The end of another user's alert
    // reaches us as it does any member, so its receipt is not news.
    const bool receipt = info.alertReceived == true;
    if (info.alert && (*info.alert || info.emergency != true) && (!receipt || user == m_self)) {
        m_doubtedAlerts.remove(user);
        if (*info.alert)
            m_alerts << user;
        else
            m_alerts.remove(user);
        m_sink(event::Alert{m_group, *info.alert, user, receipt && *info.alert ? ownPosition : bodies.position()});
    }
}

void GroupState::noteOwnAlert(bool on)
{
    m_doubtedAlerts.remove(m_self);
    if (on)
        m_alerts << m_self;
    else
        m_alerts.remove(m_self);
}

void GroupState::doubt()
{
    m_doubted = m_urgency != Urgency::Normal;
    m_doubtedAlerts = m_alerts;
}

void GroupState::inherit(GroupState& other)
{
    if (other.m_urgency <= m_urgency)
        return;
    m_urgency = other.m_urgency;
    m_user = other.m_user;
    m_own = std::exchange(other.m_own, Urgency::Normal);
    m_doubted = true;
}

void GroupState::forgetUrgency()
{
    m_urgency = m_own = Urgency::Normal;
    m_doubted = false;
}

void GroupState::settle()
{
    if (m_doubted)
        become(Urgency::Normal, m_user);
    for (const QString& user : std::exchange(m_doubtedAlerts, {})) {
        m_alerts.remove(user);
        m_sink(event::Alert{m_group, false, user});
    }
}

void GroupState::become(Urgency urgency, const QString& user)
{
    m_doubted = false;
    if (urgency != m_urgency || user == m_self)
        m_own = user == m_self ? urgency : Urgency::Normal;
    if (urgency == m_urgency && user == m_user)
        return;
    if (urgency != m_urgency)
        tell(m_urgency, false, user);
    m_urgency = urgency;
    m_user = user;
    tell(urgency, true, user);
}

void GroupState::tell(Urgency urgency, bool active, const QString& user) const
{
    if (urgency == Urgency::Emergency)
        m_sink(event::Emergency{m_group, active, user});
    else if (urgency == Urgency::ImminentPeril)
        m_sink(event::Peril{m_group, active, user});
}

} // namespace wf::client
