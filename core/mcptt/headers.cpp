#include "mcptt/headers.h"

#include "wire/body/sdp.h"

namespace wf::mcptt {
namespace {

constexpr QStringView mcpttTag = u"+g.3gpp.mcptt";
constexpr QStringView icsiTag = u"+g.3gpp.icsi-ref";
constexpr const char* icsi = "urn:urn-7:3gpp-service.ims.icsi.mcptt";
constexpr const char* escapedIcsi = "urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";

bool namesIcsi(const sip::Params& params)
{
    return QString::fromUtf8(QByteArray::fromPercentEncoding(params.value(icsiTag).toUtf8())).contains(icsi);
}

// In the order of Release.
QStringList releaseWords()
{
    return {"inactivity",         "time limit",   "too few members", "initiator left",
            "answered elsewhere", "another call", "regrouped"};
}

int priorityLevel(Urgency urgency)
{
    return urgency == Urgency::Emergency ? 15 : urgency == Urgency::ImminentPeril ? 8 : 0;
}

} // namespace

sip::NameAddr taggedContact(const sip::Uri& uri)
{
    sip::NameAddr contact{.uri = uri};
    contact.params.set(mcpttTag.toString()).setQuoted(icsiTag.toString(), escapedIcsi);
    return contact;
}

bool hasFeatureTags(const sip::NameAddr& contact)
{
    return contact.params.has(mcpttTag) || namesIcsi(contact.params);
}

void setCodec(sip::NameAddr& contact, wire::Codec codec)
{
    if (codec != wire::Codec::AmrWb)
        contact.params.setQuoted("type", "<audio/" + wire::nameOf(codec) + '>');
}

wire::Codec codecOf(const sip::NameAddr& contact)
{
    const QString type = contact.params.value(u"type");
    const bool audio = type.startsWith("<audio/", Qt::CaseInsensitive) && type.endsWith('>');
    return (audio ? wire::codecNamed(type.section('/', 1).chopped(1)) : std::nullopt).value_or(wire::Codec::AmrWb);
}

sip::Message serviceRequest(sip::Method method, const sip::Uri& target, const QString& from, Sender sender)
{
    sip::Message request = sip::Message::request(method, target);
    request.set("From", sip::NameAddr{.uri = sip::Uri::parse(from).value_or(sip::Uri{})});
    request.set(sender == Sender::Client ? "P-Preferred-Service" : "P-Asserted-Service", QString(icsi));
    if (method == sip::Method::Invite || method == sip::Method::Message) {
        request.add("Accept-Contact", QString("*;%1;require;explicit").arg(mcpttTag));
        request.add("Accept-Contact", QString("*;%1=\"%2\";require;explicit").arg(icsiTag, QString(escapedIcsi)));
    }
    return request;
}

bool asksForMcptt(const sip::Message& request)
{
    bool tag = false;
    bool service = false;
    for (const QString& item : request.list(u"Accept-Contact")) {
        const sip::Params params = sip::HeaderValue::parse(item).params;
        tag = tag || params.has(mcpttTag);
        service = service || namesIcsi(params);
    }
    return tag && service;
}

void setResourcePriority(sip::Message& request, Urgency urgency)
{
    request.set("Resource-Priority", "mcpttp." + QString::number(priorityLevel(urgency)));
}

bool claimsMoreThan(const sip::Message& request, Urgency urgency)
{
    if (urgency == Urgency::Emergency)
        return false;
    const int forbidden = priorityLevel(urgency == Urgency::Normal ? Urgency::ImminentPeril : Urgency::Emergency);
    return std::ranges::any_of(request.list(u"Resource-Priority"), [&](const QString& value) {
        return value.startsWith("mcptt", Qt::CaseInsensitive) && value.section('.', 1).toInt() >= forbidden;
    });
}

void setCommencement(sip::Message& invite, Commencement commencement)
{
    invite.set(commencement == Commencement::Forced ? "Priv-Answer-Mode" : "Answer-Mode",
               QString(commencement == Commencement::Manual ? "Manual" : "Auto"));
}

std::optional<Commencement> commencementOf(const sip::Message& invite)
{
    const QString forced = invite.headerValue(u"Priv-Answer-Mode").value.toLower();
    const QString mode = forced.isEmpty() ? invite.headerValue(u"Answer-Mode").value.toLower() : forced;
    if (mode == "auto")
        return forced.isEmpty() ? Commencement::Automatic : Commencement::Forced;
    return mode == "manual" ? std::optional(Commencement::Manual) : std::nullopt;
}

sip::Message farewell(Release release)
{
    return sip::Message::request(sip::Method::Bye)
        .set("Reason", "SIP;cause=200;text=" + sip::quoted(releaseWords().at(static_cast<int>(release))));
}

std::optional<Release> releaseOf(const sip::Message& bye)
{
    const qsizetype index = releaseWords().indexOf(bye.headerValue(u"Reason").params.value(u"text"));
    return index < 0 ? std::nullopt : std::optional(static_cast<Release>(index));
}

void setPrivacy(sip::Message& message, bool on)
{
    message.set("Privacy", QString(on ? "id" : "none"));
}

std::optional<bool> privacyOf(const sip::Message& message)
{
    if (!message.has(u"Privacy"))
        return {};
    return sip::splitList(message.header(u"Privacy"), u';').contains("id", Qt::CaseInsensitive);
}

} // namespace wf::mcptt
