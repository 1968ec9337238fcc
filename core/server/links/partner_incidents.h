#pragma once

#include "server/emergencies.h"

namespace wf::server {

// Opens incidents for the calls for help that pass through this server to or from a partner. The partner keeps the
// emergency, but our dispatchers must see it: their own units', even while the partner cannot be reached, and anyone's
// on a group that one of our users listens to.
class PartnerIncidents {
public:
    PartnerIncidents(const site::Site& site, Emergencies& emergencies) : m_site(site), m_emergencies(emergencies) {}

    // `group` is empty for a private call.
    void noteRequest(const Request& request, const QString& group);
    void noteNews(const mcptt::Bodies& bodies, const site::User& recipient, const QString& group);
    void endPrivateCall(const site::User& user);

private:
    const site::Site& m_site;
    Emergencies& m_emergencies;
};

} // namespace wf::server
