#include "wire/body/xml.h"

#include <algorithm>

namespace wf::wire {
namespace {

constexpr std::size_t maxXmlDepth = 24;
constexpr qsizetype mostXmlTags = 20000;
// Qt compares each attribute with every other.
constexpr int mostXmlAttributes = 256;

// Judged on the bytes, before Qt has spent time on them. Every attribute has a '=', and no tag holds a '<'.
std::optional<QString> xmlExcess(const QByteArray& xml)
{
    if (xml.contains('\0'))
        return "is not UTF-8 text";
    if (xml.contains("<!DOCTYPE"))
        return "has a document type or an entity, which are not allowed";
    if (xml.count('<') > mostXmlTags)
        return "has too many elements";
    int attributes = 0;
    for (const char byte : xml) {
        attributes = byte == '<' ? 0 : attributes + (byte == '=' ? 1 : 0);
        if (attributes > mostXmlAttributes)
            return "has too many attributes";
    }
    return std::nullopt;
}

// XML 1.0 2.2 has no way to write the other characters.
QString legalXmlText(const QString& text)
{
    if (std::ranges::all_of(text, [](QChar c) { return c >= u' ' && c <= u'~'; }))
        return text;
    QString legal = QString::fromUtf8(text.toUtf8()); // mends unpaired surrogates
    legal.removeIf(
        [](QChar c) { return (c < u' ' && c != u'\t' && c != u'\n' && c != u'\r') || c.unicode() > 0xfffd; });
    return legal;
}

XmlElement elementAt(const QXmlStreamReader& reader)
{
    XmlElement element{.name = reader.name().toString(),
                       .namespaceUri = reader.namespaceUri().toString(),
                       .attributes = reader.attributes()};
    for (const QXmlStreamNamespaceDeclaration& declaration : reader.namespaceDeclarations())
        element.declaredNamespaces << declaration.namespaceUri().toString();
    return element;
}

} // namespace

const XmlElement& XmlElement::operator[](const char* childName) const
{
    static const XmlElement absent;
    const auto found = std::ranges::find_if(children, [&](const XmlElement& child) { return child.is(childName); });
    return found == children.end() ? absent : *found;
}

QString XmlElement::attribute(const char* attributeName) const
{
    for (const QXmlStreamAttribute& each : attributes) {
        if (each.name() == QLatin1String(attributeName))
            return each.value().trimmed().toString();
    }
    return {};
}

Result<XmlElement, QString> parseXml(const QByteArray& xml, const char* root, const char* namespaceUri)
{
    const auto refuse = [&](const QString& why) {
        return Failure{QStringLiteral("the %1 body %2").arg(QLatin1String(root), why)};
    };
    if (const auto excess = xmlExcess(xml))
        return refuse(*excess);
    QXmlStreamReader reader(xml.trimmed());
    std::vector<XmlElement> open(1); // the document, then each element not yet closed
    while (!reader.atEnd()) {
        switch (reader.readNext()) {
        case QXmlStreamReader::DTD:
        case QXmlStreamReader::EntityReference:
            return refuse("has a document type or an entity, which are not allowed");
        case QXmlStreamReader::StartElement:
            if (open.size() > maxXmlDepth)
                return refuse("is nested too deeply");
            open.push_back(elementAt(reader));
            break;
        case QXmlStreamReader::Characters:
            open.back().text += reader.text();
            break;
        case QXmlStreamReader::EndElement:
            open.back().text = open.back().text.trimmed();
            open[open.size() - 2].children.push_back(std::move(open.back()));
            open.pop_back();
            break;
        default:
            break;
        }
    }
    if (reader.hasError() || open.front().children.empty())
        return refuse(QStringLiteral("is not well-formed XML at line %1: ").arg(reader.lineNumber()) +
                      excerpt(reader.errorString()));

    XmlElement& found = open.front().children.front();
    if (!found.is(root))
        return refuse("has the root element " + excerpt(found.name));
    if (!found.namespaceUri.isEmpty() &&
        found.namespaceUri.compare(QLatin1String(namespaceUri), Qt::CaseInsensitive) != 0)
        return refuse("is in the namespace " + excerpt(found.namespaceUri));
    return std::move(found);
}

QString XmlValues::text(const XmlElement& element)
{
    if (element.attribute("type") == u"Encrypted") {
        fail(element.name + " is encrypted, which is not supported");
        return {};
    }
    return element.children.empty() ? element.text : element.children.front().text;
}

std::optional<bool> XmlValues::boolean(const XmlElement& element)
{
    const QString value = text(element).toLower();
    if (value == u"true" || value == u"1")
        return true;
    if (value == u"false" || value == u"0")
        return false;
    if (!value.isEmpty())
        fail(QStringLiteral("%1 is %2, not true or false").arg(element.name, excerpt(value)));
    return std::nullopt;
}

std::optional<std::uint32_t> XmlValues::number(const XmlElement& element, std::uint32_t highest)
{
    const QString value = text(element);
    if (const auto read = readUnsigned<std::uint32_t>(value); read && *read <= highest)
        return read;
    if (!value.isEmpty())
        fail(QStringLiteral("%1 is %2, not a number up to %3")
                 .arg(element.name, excerpt(value), QString::number(highest)));
    return std::nullopt;
}

void XmlValues::fail(const QString& fault)
{
    if (!m_fault)
        m_fault = fault;
}

XmlWriter::XmlWriter(const char* root, const char* namespaceUri)
{
    m_writer.writeStartDocument();
    open(root);
    attribute("xmlns", QLatin1String(namespaceUri));
}

void XmlWriter::open(const char* name)
{
    m_writer.writeStartElement(QLatin1String(name));
}

void XmlWriter::attribute(const char* name, const QString& value)
{
    if (!value.isEmpty())
        m_writer.writeAttribute(QLatin1String(name), legalXmlText(value));
}

void XmlWriter::close()
{
    m_writer.writeEndElement();
}

void XmlWriter::element(const char* name, const QString& text)
{
    if (!text.isEmpty())
        m_writer.writeTextElement(QLatin1String(name), legalXmlText(text));
}

void XmlWriter::wrapped(const char* name, const char* wrapper, const QString& text)
{
    if (text.isEmpty())
        return;
    open(name);
    attribute("type", "Normal");
    element(wrapper, text);
    close();
}

QByteArray XmlWriter::finish()
{
    m_writer.writeEndDocument();
    return m_xml.trimmed();
}

QString xmlBoolean(std::optional<bool> value)
{
    if (!value)
        return {};
    return *value ? QStringLiteral("true") : QStringLiteral("false");
}

} // namespace wf::wire
