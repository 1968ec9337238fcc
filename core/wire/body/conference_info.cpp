#include "wire/body/conference_info.h"

#include "wire/body/xml.h"

namespace wf::wire {
namespace {

constexpr const char* conferenceNamespace = "urn:ietf:params:xml:ns:conference-info";

} // namespace

Result<ConferenceInfo, QString> parseConferenceInfo(const QByteArray& xml)
{
    const auto root = parseXml(xml, "conference-info", conferenceNamespace);
    if (!root)
        return Failure{root.error()};
    ConferenceInfo info{root->attribute("entity"), root->attribute("version").toUInt(),
                        root->attribute("state") == "partial"};
    for (const XmlElement& user : (*root)["users"].children) {
        const bool connected = std::ranges::any_of(user.children, [](const XmlElement& endpoint) {
            return endpoint.is("endpoint") && endpoint["status"].text == "connected";
        });
        if (user.is("user"))
            info.connected[user.attribute("entity")] = connected && user.attribute("state") != "deleted";
    }
    return info;
}

QByteArray writeConferenceInfo(const ConferenceInfo& info)
{
    const QString state = info.partial ? "partial" : "full";
    XmlWriter xml("conference-info", conferenceNamespace);
    xml.attribute("entity", info.group);
    xml.attribute("state", state);
    xml.attribute("version", QString::number(info.version));
    xml.open("users");
    xml.attribute("state", state);
    for (const auto& [user, connected] : info.connected.asKeyValueRange()) {
        xml.open("user");
        xml.attribute("entity", user);
        xml.open("endpoint");
        xml.attribute("entity", user);
        xml.element("status", connected ? "connected" : "disconnected");
        xml.close();
        xml.close();
    }
    return xml.finish();
}

} // namespace wf::wire
