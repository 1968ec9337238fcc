#include "wire/body/mcptt_info.h"

#include "wire/body/xml.h"

namespace wf::wire {
namespace {

constexpr const char* infoNamespace = "urn:3gpp:ns:mcpttInfo:1.0";

constexpr Vocabulary<InfoSessionType, 6> sessionTypeWords{
    {"prearranged", "chat", "private", "first-to-answer", "ambient-listening", "adhoc"}};
constexpr Vocabulary<AmbientListeningType, 2> ambientListeningWords{{"remote-init", "local-init"}};

// How the schema wraps an element's value.
constexpr const char* asUri = "mcpttURI";
constexpr const char* asString = "mcpttString";
constexpr const char* asBoolean = "mcpttBoolean";
constexpr const char* asPlainText = nullptr;

// These two list the elements in the schema's order, for reading and for writing.
template <class Info, class Visitor>
void visitParams(Info& info, Visitor& visit)
{
    visit("mcptt-access-token", asString, info.accessToken);
    visit("session-type", sessionTypeWords, info.sessionType);
    visit("mcptt-request-uri", asUri, info.requestUri);
    visit("mcptt-calling-user-id", asUri, info.callingUserId);
    visit("mcptt-called-party-id", asUri, info.calledPartyId);
    visit("mcptt-calling-group-id", asUri, info.callingGroupId);
    visit("required", asPlainText, info.required);
    visit("emergency-ind", asBoolean, info.emergency);
    visit("alert-ind", asBoolean, info.alert);
    visit("imminentperil-ind", asBoolean, info.imminentPeril);
    visit("broadcast-ind", asPlainText, info.broadcast);
    visit("mc-org", asPlainText, info.organisation);
    visit("floor-state", asPlainText, info.floorState);
    visit("associated-group-id", asUri, info.associatedGroupId);
    visit("originated-by", asUri, info.originatedBy);
    visit("mcptt-client-id", asString, info.clientId);
    visit("alert-ind-rcvd", asBoolean, info.alertReceived);
}

template <class Info, class Visitor>
void visitExtensions(Info& info, Visitor& visit)
{
    visit("ambient-listening-type", ambientListeningWords, info.ambientListeningType);
    visit("release-reason", asPlainText, info.releaseReason);
    visit("request-type", asPlainText, info.requestType);
    visit("response-type", asPlainText, info.responseType);
    visit("functional-alias-URI", asUri, info.functionalAlias);
    visit("called-functional-alias-URI", asUri, info.calledFunctionalAlias);
    visit("call-to-functional-alias-ind", asPlainText, info.callToFunctionalAlias);
    visit("location-of-functional-alias-URI", asUri, info.locationOfFunctionalAlias);
    visit("non-acknowledged-user", asUri, info.nonAcknowledgedUsers);
}

// Takes an element from mcptt-Params or from its anyExt, wherever a peer has put it.
struct InfoReader {
    std::vector<const XmlElement*> elements;
    XmlValues values;

    const XmlElement& find(const char* name) const
    {
        static const XmlElement absent;
        for (const XmlElement* element : elements) {
            if (element->is(name))
                return *element;
        }
        return absent;
    }

    void operator()(const char* name, const char*, QString& value) { value = values.text(find(name)); }
    void operator()(const char* name, const char*, std::optional<bool>& value) { value = values.boolean(find(name)); }

    void operator()(const char* name, const char*, QList<QString>& list)
    {
        for (const XmlElement* element : elements) {
            if (element->is(name))
                list << values.text(*element);
        }
    }

    template <class Enum, std::size_t Size>
    void operator()(const char* name, const Vocabulary<Enum, Size>& words, std::optional<Enum>& value)
    {
        value = values.word(QLatin1String(name), values.text(find(name)), words);
    }
};

struct InfoWriter {
    XmlWriter xml{"mcpttinfo", infoNamespace};
    const char* parentToOpen = nullptr; // once there is something to put in it

    void operator()(const char* name, const char* wrapper, const QString& value)
    {
        if (value.isEmpty())
            return;
        if (parentToOpen)
            xml.open(std::exchange(parentToOpen, nullptr));
        if (wrapper)
            xml.wrapped(name, wrapper, value);
        else
            xml.element(name, value);
    }

    void operator()(const char* name, const char* wrapper, std::optional<bool> value)
    {
        (*this)(name, wrapper, xmlBoolean(value));
    }

    void operator()(const char* name, const char* wrapper, const QList<QString>& list)
    {
        for (const QString& value : list)
            (*this)(name, wrapper, value);
    }

    template <class Enum, std::size_t Size>
    void operator()(const char* name, const Vocabulary<Enum, Size>& words, std::optional<Enum> value)
    {
        (*this)(name, asPlainText, words.word(value));
    }
};

} // namespace

Result<McpttInfo, QString> parseMcpttInfo(const QByteArray& xml)
{
    const auto root = parseXml(xml, "mcpttinfo", infoNamespace);
    if (!root)
        return Failure{root.error()};

    InfoReader reader;
    for (const XmlElement& element : (*root)["mcptt-Params"].children) {
        reader.elements.push_back(&element);
        if (element.is("anyExt")) {
            for (const XmlElement& extension : element.children)
                reader.elements.push_back(&extension);
        }
    }
    McpttInfo info;
    visitParams(info, reader);
    visitExtensions(info, reader);
    return reader.values.result(std::move(info));
}

QByteArray writeMcpttInfo(const McpttInfo& info)
{
    InfoWriter writer;
    writer.xml.open("mcptt-Params");
    visitParams(info, writer);
    writer.parentToOpen = "anyExt";
    visitExtensions(info, writer);
    return writer.xml.finish();
}

} // namespace wf::wire
