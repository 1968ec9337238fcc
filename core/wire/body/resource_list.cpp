#include "wire/body/resource_list.h"

#include "wire/body/xml.h"

namespace wf::wire {
namespace {

constexpr const char* listsNamespace = "urn:ietf:params:xml:ns:resource-lists";

void collectEntries(const XmlElement& element, QStringList& uris)
{
    for (const XmlElement& child : element.children) {
        if (child.is("entry"))
            uris << child.attribute("uri");
        else if (child.is("list"))
            collectEntries(child, uris);
    }
}

} // namespace

Result<QStringList, QString> parseResourceList(const QByteArray& xml)
{
    const auto root = parseXml(xml, "resource-lists", listsNamespace);
    if (!root)
        return Failure{root.error()};
    QStringList uris;
    collectEntries(*root, uris);
    if (uris.contains(QString()))
        return Failure{QStringLiteral("an entry of the resource list has no uri")};
    return uris;
}

QByteArray writeResourceList(const QStringList& uris)
{
    XmlWriter xml("resource-lists", listsNamespace);
    xml.open("list");
    for (const QString& uri : uris) {
        xml.open("entry");
        xml.attribute("uri", uri);
        xml.close();
    }
    return xml.finish();
}

} // namespace wf::wire
