#pragma once

#include "base/result.h"
#include "wire/body/words.h"

#include <QStringList>
#include <QXmlStreamWriter>

#include <vector>

// What the XML bodies share.
namespace wf::wire {

// Peers use any prefix, or no namespace at all, so elements are found by their local names.
struct XmlElement {
    QString name;
    QString namespaceUri;
    QStringList declaredNamespaces;
    QXmlStreamAttributes attributes;
    QString text; // without the white space around it
    std::vector<XmlElement> children;

    // The first of this name; failing that an element with no name and nothing in it, so that calls can be chained.
    const XmlElement& operator[](const char* childName) const;
    explicit operator bool() const { return !name.isEmpty(); }
    bool is(const char* localName) const { return name == QLatin1String(localName); }
    QString attribute(const char* attributeName) const;
};

// Refuses document types, entities and deep nesting, and a root of another name or in another namespace.
Result<XmlElement, QString> parseXml(const QByteArray& xml, const char* root, const char* namespaceUri);

// Reads typed values and keeps the first fault, so that a parser reads on and checks once.
class XmlValues {
public:
    // The element's text, or that of the one child that wraps it (TS 24.379 annex F.1).
    QString text(const XmlElement& element);
    std::optional<bool> boolean(const XmlElement& element);
    std::optional<std::uint32_t> number(const XmlElement& element, std::uint32_t highest);

    template <class Enum, std::size_t Size>
    std::optional<Enum> word(const QString& name, const QString& text, const Vocabulary<Enum, Size>& vocabulary)
    {
        const auto value = vocabulary.find(text);
        if (!value && !text.isEmpty())
            fail(QStringLiteral("%1 has the unknown value %2").arg(name, excerpt(text)));
        return value;
    }

    void fail(const QString& fault);

    template <class Value>
    Result<Value, QString> result(Value value) const
    {
        if (m_fault)
            return Failure{*m_fault};
        return value;
    }

private:
    std::optional<QString> m_fault;
};

// Names are written as given, prefix included. An element or attribute with an empty value is left out.
class XmlWriter {
public:
    XmlWriter(const char* root, const char* namespaceUri);

    void open(const char* name);
    void attribute(const char* name, const QString& value);
    void close();
    void element(const char* name, const QString& text);
    // <name type="Normal"><wrapper>text</wrapper></name>
    void wrapped(const char* name, const char* wrapper, const QString& text);

    // Closes what is still open.
    QByteArray finish();

private:
    QByteArray m_xml;
    QXmlStreamWriter m_writer{&m_xml};
};

// Empty for none.
QString xmlBoolean(std::optional<bool> value);

} // namespace wf::wire
