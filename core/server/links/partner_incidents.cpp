#include "server/links/partner_incidents.h"

namespace wf::server {

using Elsewhere = Emergencies::Elsewhere;

void PartnerIncidents::noteRequest(const Request& request, const QString& group)
{
    const wire::McpttInfo& info = request.info;
    if (info.emergency == true)
        m_emergencies.raiseElsewhere(*request.user, group, Elsewhere::Emergency, request.bodies.position());
    else if (info.emergency == false)
        m_emergencies.endElsewhere(request.user, group, Elsewhere::Emergency);
    if (info.alert == true)
        m_emergencies.raiseElsewhere(*request.user, group, Elsewhere::Alert, request.bodies.position());
}

void PartnerIncidents::noteNews(const mcptt::Bodies& bodies, const site::User& recipient, const QString& group)
{
    if (!bodies.info)
        return;
    const wire::McpttInfo& info = *bodies.info;
    if (group.isEmpty()) {
        if (info.emergency == false)
            endPrivateCall(recipient);
        return;
    }
    const QString named = !info.originatedBy.isEmpty()    ? info.originatedBy
                          : !info.callingUserId.isEmpty() ? info.callingUserId
                                                          : recipient.uri;
    for (const auto& [kind, indication] :
         {std::pair(Elsewhere::Emergency, info.emergency), std::pair(Elsewhere::Alert, info.alert)}) {
        if (!indication)
            continue;
        // A partner speaks for its own users alone, and we know best about ours. Anyone else goes by the group's name.
        const site::User* own = m_site.user(named);
        const site::User* theirs = site::domainOf(named) == site::domainOf(group) ? m_site.visitor(named) : nullptr;
        const site::User& user = own ? *own : theirs ? *theirs : m_site.standIn(group);
        if (!*indication)
            m_emergencies.endElsewhere(kind == Elsewhere::Alert ? &user : nullptr, group, kind);
        else if (!own)
            m_emergencies.raiseElsewhere(user, group, kind, bodies.position());
    }
}

void PartnerIncidents::endPrivateCall(const site::User& user)
{
    m_emergencies.endElsewhere(&user, {}, Elsewhere::Emergency);
}

} // namespace wf::server
