#include "wire/body/pidf.h"

#include "wire/body/xml.h"

#include <algorithm>

namespace wf::wire {
namespace {

constexpr const char* pidfNamespace = "urn:ietf:params:xml:ns:pidf";
constexpr const char* affiliationNamespace = "urn:3gpp:ns:mcpttPresInfo:1.0";
constexpr const char* aliasNamespace = "urn:3gpp:ns:mcpttPresInfoFA:1.0";

constexpr Vocabulary<AffiliationStatus, 3> affiliationWords{{"affiliating", "affiliated", "deaffiliating"}};
constexpr Vocabulary<AliasStatus, 4> aliasWords{{"activating", "activated", "deactivating", "take-over-possible"}};

template <class Test>
bool anywhereIn(const XmlElement& element, const Test& test)
{
    return test(element) ||
           std::ranges::any_of(element.children, [&](const XmlElement& child) { return anywhereIn(child, test); });
}

// A peer may declare both namespaces, so what the document uses counts for more than what it declares.
PresenceKind kindOf(const XmlElement& root)
{
    if (anywhereIn(root, [](const XmlElement& e) { return e.is("affiliation") || e.is("p-id"); }))
        return PresenceKind::Affiliation;
    const auto declares = [&](const char* uri) {
        return anywhereIn(root, [&](const XmlElement& e) { return e.declaredNamespaces.contains(QLatin1String(uri)); });
    };
    if (anywhereIn(root, [](const XmlElement& e) { return e.is("functionalAlias") || e.is("p-id-fa"); }) ||
        (declares(aliasNamespace) && !declares(affiliationNamespace)))
        return PresenceKind::FunctionalAlias;
    return PresenceKind::Affiliation;
}

PresenceTuple readTuple(const XmlElement& element, XmlValues& values)
{
    PresenceTuple tuple{.id = element.attribute("id")};
    for (const XmlElement& entry : element["status"].children) {
        const QString status = entry.attribute("status");
        if (entry.is("affiliation")) {
            tuple.affiliations.push_back({.group = entry.attribute("group"),
                                          .status = values.word("an affiliation's status", status, affiliationWords),
                                          .client = entry.attribute("client"),
                                          .expires = entry.attribute("expires")});
            if (tuple.affiliations.back().group.isEmpty() && tuple.affiliations.back().client.isEmpty())
                values.fail("an affiliation names no group");
        } else if (entry.is("functionalAlias")) {
            tuple.aliases.push_back({.alias = entry.attribute("functionalAliasID"),
                                     .status = values.word("a functionalAlias's status", status, aliasWords),
                                     .expires = entry.attribute("expires")});
            if (tuple.aliases.back().alias.isEmpty())
                values.fail("a functionalAlias has no functionalAliasID");
        } else if (entry.is("take-over")) {
            tuple.takeOver = values.boolean(entry).value_or(true);
        }
    }
    return tuple;
}

void writeAffiliations(XmlWriter& xml, const PresenceTuple& tuple)
{
    for (const AffiliationEntry& entry : tuple.affiliations) {
        xml.open("mcpttPI10:affiliation");
        xml.attribute("group", entry.group);
        xml.attribute("client", entry.client);
        xml.attribute("status", affiliationWords.word(entry.status));
        xml.attribute("expires", entry.expires);
        xml.close();
    }
}

void writeAliases(XmlWriter& xml, const PresenceTuple& tuple)
{
    for (const AliasEntry& entry : tuple.aliases) {
        xml.open("mcpttPIFA10:functionalAlias");
        xml.attribute("functionalAliasID", entry.alias);
        xml.attribute("status", aliasWords.word(entry.status));
        xml.attribute("expires", entry.expires);
        xml.close();
    }
    if (tuple.takeOver)
        xml.element("mcpttPIFA10:take-over", "true");
}

} // namespace

Result<Presence, QString> parsePidf(const QByteArray& xml)
{
    const auto root = parseXml(xml, "presence", pidfNamespace);
    if (!root)
        return Failure{root.error()};

    XmlValues values;
    Presence presence{.kind = kindOf(*root), .entity = root->attribute("entity")};
    presence.publishId = (*root)[presence.kind == PresenceKind::Affiliation ? "p-id" : "p-id-fa"].text;
    for (const XmlElement& child : root->children) {
        if (child.is("tuple"))
            presence.tuples.push_back(readTuple(child, values));
    }
    return values.result(std::move(presence));
}

QByteArray writePidf(const Presence& presence)
{
    const bool aliases = presence.kind == PresenceKind::FunctionalAlias;
    XmlWriter xml("presence", pidfNamespace);
    xml.attribute(aliases ? "xmlns:mcpttPIFA10" : "xmlns:mcpttPI10", aliases ? aliasNamespace : affiliationNamespace);
    xml.attribute("entity", presence.entity);
    for (const PresenceTuple& tuple : presence.tuples) {
        xml.open("tuple");
        xml.attribute("id", tuple.id);
        xml.open("status");
        if (aliases)
            writeAliases(xml, tuple);
        else
            writeAffiliations(xml, tuple);
        xml.close();
        xml.close();
    }
    xml.element(aliases ? "mcpttPIFA10:p-id-fa" : "mcpttPI10:p-id", presence.publishId);
    return xml.finish();
}

} // namespace wf::wire
