#include "wire/body/mbms_usage.h"

#include "wire/body/xml.h"

namespace wf::wire {
namespace {

constexpr const char* mbmsRoot = "mcptt-mbms-usage-info";
constexpr const char* mbmsNamespace = "urn:3gpp:ns:mcpttMbmsUsage:1.0";
constexpr const char* ipMulticastNamespace = "urn:watchfloor:ip-multicast:1";
constexpr Vocabulary<bool, 2> listeningWords{{"not-listening", "listening"}};
constexpr std::uint32_t highestMbmsNumber = 65535;

Tmgi readTmgi(const XmlElement& element, XmlValues& values)
{
    const QByteArray hex = element.text.toLatin1().toLower();
    const QByteArray octets = QByteArray::fromHex(hex);
    if ((octets.size() != 3 && octets.size() != 6) || octets.toHex() != hex)
        values.fail(QStringLiteral("the TMGI %1 is not 3 or 6 octets in hex").arg(excerpt(element.text)));
    return {octets.begin(), octets.end()};
}

QString tmgiText(const Tmgi& tmgi)
{
    return QString::fromLatin1(QByteArrayView(tmgi).toByteArray().toHex().toUpper());
}

MbmsAnnouncement readAnnouncement(const XmlElement& element, XmlValues& values)
{
    const auto number = [&](const XmlElement& from) { return values.number(from, highestMbmsNumber).value_or(0); };
    const XmlElement& ours = element["anyExt"]["ip-multicast"];
    return {.tmgi = readTmgi(element["TMGI"], values),
            .cancelled = !element["mbms-service-areas"],
            .generalPurposeLine = number(element["GPMS"]),
            .group = ours["group"].text,
            .sourcePort = static_cast<std::uint16_t>(number(ours["source-port"])),
            .mapInterval = std::chrono::milliseconds(number(ours["map-interval"]))};
}

void writeAnnouncement(XmlWriter& xml, const MbmsAnnouncement& announcement)
{
    const auto number = [&](const char* name, qint64 value) {
        xml.element(name, value == 0 ? QString() : QString::number(value));
    };
    xml.open("announcement");
    xml.element("TMGI", tmgiText(announcement.tmgi));
    if (!announcement.cancelled) {
        xml.open("mbms-service-areas");
        xml.element("mbms-service-area-id", "0000"); // TS 23.003 15.3: everywhere
        xml.close();
    }
    number("GPMS", announcement.generalPurposeLine);
    if (!announcement.group.isEmpty() || announcement.sourcePort != 0 || announcement.mapInterval.count() != 0) {
        xml.open("anyExt");
        xml.open("ip-multicast");
        xml.attribute("xmlns", ipMulticastNamespace);
        xml.element("group", announcement.group);
        number("source-port", announcement.sourcePort);
        number("map-interval", announcement.mapInterval.count());
        xml.close();
        xml.close();
    }
    xml.close();
}

} // namespace

Result<MbmsUsage, QString> parseMbmsUsage(const QByteArray& xml)
{
    const auto root = parseXml(xml, mbmsRoot, mbmsNamespace);
    if (!root)
        return Failure{root.error()};
    XmlValues values;
    MbmsUsage usage;
    for (const XmlElement& child : root->children) {
        if (child.is("announcement"))
            usage.announcements.push_back(readAnnouncement(child, values));
    }
    if (const XmlElement& report = (*root)["mbms-listening-status"]) {
        const auto listening =
            values.word("mbms-listening-status", report["mbms-listening-status"].text, listeningWords);
        usage.status = MbmsListeningStatus{.listening = listening.value_or(false)};
        for (const XmlElement& child : report.children) {
            if (child.is("TMGI"))
                usage.status->tmgis.push_back(readTmgi(child, values));
        }
        if (!listening || usage.status->tmgis.empty())
            values.fail("the listening status report lacks its status or its TMGI");
    }
    return values.result(usage);
}

QByteArray writeMbmsUsage(const MbmsUsage& usage)
{
    XmlWriter xml(mbmsRoot, mbmsNamespace);
    if (usage.status) {
        // The schema does nest this element in itself.
        xml.open("mbms-listening-status");
        xml.element("mbms-listening-status", listeningWords.word(usage.status->listening));
        xml.element("general-purpose", xmlBoolean(true));
        for (const Tmgi& tmgi : usage.status->tmgis)
            xml.element("TMGI", tmgiText(tmgi));
        xml.close();
    }
    for (const MbmsAnnouncement& announcement : usage.announcements)
        writeAnnouncement(xml, announcement);
    xml.element("version", "1");
    return xml.finish();
}

} // namespace wf::wire
