#include "wire/body/location_info.h"

#include "wire/body/xml.h"
#include "wire/packet/coordinates.h"

namespace wf::wire {
namespace {

constexpr const char* locationNamespace = "urn:3gpp:ns:mcpttLocationInfo:1.0";
constexpr std::uint32_t highestOfThreeBytes = 0xffffff;

} // namespace

Result<LocationReport, QString> parseLocationReport(const QByteArray& xml)
{
    const auto root = parseXml(xml, "location-info", locationNamespace);
    if (!root)
        return Failure{root.error()};
    const XmlElement& element = (*root)["Report"];
    if (!element) {
        const QString held = root->children.empty() ? "nothing" : excerpt(root->children.front().name);
        return Failure{QStringLiteral("the location-info body holds %1, not a Report").arg(held)};
    }

    XmlValues values;
    LocationReport report{.emergency = element.attribute("ReportType").compare(u"Emergency", Qt::CaseInsensitive) == 0,
                          .reportId = element.attribute("ReportID")};
    for (const XmlElement& child : element.children) {
        if (child.is("TriggerId"))
            report.triggerIds << child.text;
    }
    const XmlElement& point = element["CurrentLocation"]["CurrentCoordinate"];
    const auto latitude = values.number(point["latitude"], highestOfThreeBytes);
    const auto longitude = values.number(point["longitude"], highestOfThreeBytes);
    if (latitude && longitude)
        report.position = toPosition({.latitude = *latitude, .longitude = *longitude});
    else if (latitude || longitude)
        values.fail("CurrentCoordinate needs both a longitude and a latitude");
    return values.result(std::move(report));
}

QByteArray writeLocationReport(const LocationReport& report)
{
    XmlWriter xml("location-info", locationNamespace);
    xml.open("Report");
    xml.attribute("ReportID", report.reportId);
    xml.attribute("ReportType", report.emergency ? "Emergency" : "NonEmergency");
    for (const QString& id : report.triggerIds)
        xml.element("TriggerId", id);
    xml.open("CurrentLocation");
    if (report.position) {
        const Coordinates point = toCoordinates(*report.position);
        xml.open("CurrentCoordinate");
        xml.wrapped("longitude", "threebytes", QString::number(point.longitude));
        xml.wrapped("latitude", "threebytes", QString::number(point.latitude));
    }
    return xml.finish();
}

} // namespace wf::wire
