#pragma once

#include "sip/message.h"
#include "wire/body/conference_info.h"
#include "wire/body/location_info.h"
#include "wire/body/mbms_usage.h"
#include "wire/body/mcptt_info.h"
#include "wire/body/pidf.h"
#include "wire/body/poc_settings.h"
#include "wire/body/regroup.h"
#include "wire/body/resource_list.h"
#include "wire/body/sdp.h"

namespace wf::mcptt {

// All that the body of an MCPTT message may hold. Identities in it are in the form in which they compare.
struct Bodies {
    std::optional<wire::Sdp> sdp;
    std::optional<wire::McpttInfo> info;
    std::optional<wire::PocSettings> settings;
    std::optional<wire::Presence> presence;
    std::optional<wire::LocationReport> location;
    std::optional<QStringList> list; // as written, since an entry of a REFER holds a whole request
    std::optional<wire::ConferenceInfo> roster;
    std::optional<wire::Regroup> regroup;
    std::optional<wire::MbmsUsage> mbms;

    std::optional<Position> position() const { return location ? location->position : std::nullopt; }
};

Result<Bodies, QString> readBodies(const sip::Message& message);
sip::Body writeBodies(const Bodies& bodies);

// A user's or group's URI without what does not tell identities apart. Text that is no URI stays as it is.
QString identity(const QString& uri);

} // namespace wf::mcptt
