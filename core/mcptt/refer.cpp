#include "mcptt/refer.h"

#include "mcptt/bodies.h"

#include <QUrl>

namespace wf::mcptt {
namespace {

// Those that matter to the call, and not to the way that it is asked for.
constexpr std::array callHeaders{u"Resource-Priority", u"Privacy"};
constexpr std::array entryHeaders{u"Accept-Contact", u"Answer-Mode", u"Priv-Answer-Mode", u"Content-Type"};

void askForNoSubscription(sip::Message& refer)
{
    refer.set("Refer-Sub", QString("false")).add("Supported", "norefersub");
}

void copyCallHeaders(const sip::Message& from, sip::Message& to)
{
    for (const QStringView name : callHeaders) {
        if (from.has(name))
            to.set(name.toString(), from.header(name));
    }
}

} // namespace

void wrapInvite(sip::Message& refer, const QString& target, const sip::Message& invite)
{
    QByteArrayList parameters;
    for (const QStringView name : entryHeaders) {
        for (const QString& value : invite.lines(name))
            parameters << name.toUtf8() + '=' + QUrl::toPercentEncoding(value);
    }
    parameters << "body=" + invite.body().bytes.toPercentEncoding();
    const QString contentId = sip::randomToken() + "@watchfloor.invalid";

    askForNoSubscription(refer);
    copyCallHeaders(invite, refer);
    refer.set("Refer-To", "<cid:" + contentId + '>')
        .set("Content-ID", '<' + contentId + '>')
        .add("Require", "multiple-refer");
    refer.set("Content-Disposition", QString("recipient-list"));
    refer.setBody(writeBodies({.list = QStringList{target + '?' + QString::fromLatin1(parameters.join('&'))}}));
}

Result<ReferredCall, QString> unwrapInvite(const sip::Message& refer)
{
    const auto bodies = readBodies(refer);
    if (!bodies)
        return Failure{bodies.error()};
    if (!refer.header(u"Refer-To").contains("cid:") || !bodies->list || bodies->list->size() != 1)
        return Failure{QString("Refer-To must name a resource list of one entry")};

    const QString& entry = bodies->list->front();
    ReferredCall call{identity(entry.section('?', 0, 0)), sip::Message::request(sip::Method::Invite)};
    QByteArray body;
    for (const QString& parameter : entry.section('?', 1).split('&', Qt::SkipEmptyParts)) {
        const QString name = QUrl::fromPercentEncoding(parameter.section('=', 0, 0).toUtf8());
        const QByteArray value = QByteArray::fromPercentEncoding(parameter.section('=', 1).toUtf8());
        const auto* known = std::ranges::find_if(
            entryHeaders, [&](QStringView header) { return header.compare(name, Qt::CaseInsensitive) == 0; });
        if (name.compare("body", Qt::CaseInsensitive) == 0)
            body = value;
        else if (known != entryHeaders.end())
            call.invite.add(QStringView(*known).toString(), QString::fromUtf8(value));
    }
    call.invite.setBody({call.invite.header(u"Content-Type"), body});
    copyCallHeaders(refer, call.invite);
    return call;
}

void referToLeave(sip::Message& refer, sip::Uri sessionIdentity)
{
    sessionIdentity.params.set("method", "BYE");
    askForNoSubscription(refer);
    refer.set("Refer-To", sip::NameAddr{.uri = sessionIdentity});
}

std::optional<sip::Uri> sessionToLeave(const sip::Message& refer)
{
    const auto target = sip::NameAddr::parse(refer.header(u"Refer-To"));
    const bool leaves = target && target->uri.params.value(u"method").compare("BYE", Qt::CaseInsensitive) == 0;
    return leaves ? std::optional(target->uri) : std::nullopt;
}

} // namespace wf::mcptt
