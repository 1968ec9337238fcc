#include "mcptt/bodies.h"

#include "wire/body/multipart.h"

namespace wf::mcptt {
namespace {

namespace type = wire::mediaType;

void normalise(Bodies& bodies)
{
    if (auto& info = bodies.info) {
        for (QString* uri : {&info->requestUri, &info->callingUserId, &info->calledPartyId, &info->callingGroupId,
                             &info->originatedBy, &info->associatedGroupId})
            *uri = identity(*uri);
    }
    if (auto& regroup = bodies.regroup) {
        regroup->uri = identity(regroup->uri);
        regroup->preconfiguredGroup = identity(regroup->preconfiguredGroup);
        std::ranges::transform(regroup->groups, regroup->groups.begin(), identity);
    }
    if (!bodies.presence)
        return;
    for (wire::PresenceTuple& tuple : bodies.presence->tuples) {
        for (wire::AffiliationEntry& entry : tuple.affiliations)
            entry.group = identity(entry.group);
        for (wire::AliasEntry& entry : tuple.aliases)
            entry.alias = identity(entry.alias);
    }
}

} // namespace

QString identity(const QString& uri)
{
    const auto parsed = sip::Uri::parse(uri);
    return parsed ? parsed->addressOfRecord() : uri;
}

Result<Bodies, QString> readBodies(const sip::Message& message)
{
    const sip::Body body = message.body();
    const auto parts = wire::splitBody(body.contentType.toUtf8(), body.bytes);
    if (!parts)
        return Failure{parts.error()};

    const auto read = [&](const char* mediaType, auto parse, auto& into) {
        const QByteArray* bytes = wire::findPart(*parts, mediaType);
        if (!bytes)
            return QString();
        auto value = parse(*bytes);
        if (!value)
            return value.error();
        into = std::move(*value);
        return QString();
    };
    Bodies bodies;
    for (const QString& problem :
         {read(type::sdp, wire::parseSdp, bodies.sdp), read(type::mcpttInfo, wire::parseMcpttInfo, bodies.info),
          read(type::pocSettings, wire::parsePocSettings, bodies.settings),
          read(type::pidf, wire::parsePidf, bodies.presence),
          read(type::resourceLists, wire::parseResourceList, bodies.list),
          read(type::conferenceInfo, wire::parseConferenceInfo, bodies.roster),
          read(type::regroup, wire::parseRegroup, bodies.regroup),
          read(type::mbmsUsage, wire::parseMbmsUsage, bodies.mbms)}) {
        if (!problem.isEmpty())
            return Failure{problem};
    }
    // An unreadable location must not cost the emergency that it came with.
    read(type::locationInfo, wire::parseLocationReport, bodies.location);
    normalise(bodies);
    return bodies;
}

sip::Body writeBodies(const Bodies& bodies)
{
    wire::BodyParts parts;
    const auto add = [&](const char* mediaType, auto write, const auto& value) {
        if (value)
            parts.push_back({mediaType, write(*value)});
    };
    add(type::sdp, wire::writeSdp, bodies.sdp);
    add(type::mcpttInfo, wire::writeMcpttInfo, bodies.info);
    add(type::pocSettings, wire::writePocSettings, bodies.settings);
    add(type::pidf, wire::writePidf, bodies.presence);
    add(type::locationInfo, wire::writeLocationReport, bodies.location);
    add(type::resourceLists, wire::writeResourceList, bodies.list);
    add(type::conferenceInfo, wire::writeConferenceInfo, bodies.roster);
    add(type::regroup, wire::writeRegroup, bodies.regroup);
    add(type::mbmsUsage, wire::writeMbmsUsage, bodies.mbms);
    const wire::BodyPart joined = wire::joinBody(parts);
    return {QString::fromUtf8(joined.type), joined.bytes};
}

} // namespace wf::mcptt
