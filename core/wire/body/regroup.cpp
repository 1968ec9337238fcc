#include "wire/body/regroup.h"

#include "wire/body/xml.h"

namespace wf::wire {
namespace {

constexpr const char* regroupNamespace = "urn:3gpp:ns:preconfiguredRegroup:1.0";
constexpr Vocabulary<RegroupAction, 2> regroupActionWords{{"create", "remove"}};

} // namespace

QString patchName(const QString& uri)
{
    return uri.section('@', 0, 0).section(':', 1).section('-', -1);
}

Result<Regroup, QString> parseRegroup(const QByteArray& xml)
{
    const auto root = parseXml(xml, "mcpttregroup", regroupNamespace);
    if (!root)
        return Failure{root.error()};
    const XmlElement& params = (*root)["mcpttregroup-Params"];
    XmlValues values;
    const auto action = values.word("regroup-action", params["regroup-action"].text, regroupActionWords);
    Regroup regroup{action.value_or(RegroupAction::Create), values.text(params["mcptt-regroup-uri"]),
                    values.text(params["preconfig-group-id"])};
    for (const XmlElement& group : params["groups-for-regroup"].children)
        regroup.groups << values.text(group);
    if (!action || regroup.uri.isEmpty())
        values.fail("the regroup body lacks its action or its URI");
    return values.result(regroup);
}

QByteArray writeRegroup(const Regroup& regroup)
{
    XmlWriter xml("mcpttregroup", regroupNamespace);
    xml.open("mcpttregroup-Params");
    if (!regroup.preconfiguredGroup.isEmpty()) {
        xml.open("preconfig-group-id");
        xml.element("preconfigured-group", regroup.preconfiguredGroup);
        xml.close();
    }
    // The schema does nest this element in itself.
    xml.open("mcptt-regroup-uri");
    xml.element("mcptt-regroup-uri", regroup.uri);
    xml.close();
    if (!regroup.groups.isEmpty()) {
        xml.open("groups-for-regroup");
        for (const QString& group : regroup.groups)
            xml.element("group", group);
        xml.close();
    }
    xml.element("regroup-action", regroupActionWords.word(regroup.action));
    return xml.finish();
}

} // namespace wf::wire
