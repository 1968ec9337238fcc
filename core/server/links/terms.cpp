#include "server/links/terms.h"

#include "base/mcptt.h"
#include "mcptt/warning.h"

#include <QMessageAuthenticationCode>

namespace wf::server {

QString serverName(const QString& domain)
{
    return serviceId + ('-' + domain);
}

QString proofOf(const QString& password, const QString& challenge, const QString& name, const QString& hostDomain)
{
    const QByteArray text = QStringList{"watchfloor link", challenge, name, hostDomain}.join(' ').toUtf8();
    return QString::fromLatin1(
        QMessageAuthenticationCode::hash(text, password.toUtf8(), QCryptographicHash::Sha256).toHex());
}

sip::Message withHeadersOf(const sip::Message& original, sip::Message onward)
{
    for (const QString name :
         {"Answer-Mode", "Priv-Answer-Mode", "Resource-Priority", "Privacy", "Alert-Info", "Reason", "Warning",
          "Retry-After", "Info-Package", "Event", "Accept", "Expires", "Min-Expires", "SIP-ETag", "SIP-If-Match"}) {
        for (const QString& line : original.lines(name))
            onward.add(name, line);
    }
    return onward;
}

sip::Message passedOn(const sip::Message& response)
{
    return withHeadersOf(response, sip::Message::response(response.status(), response.reason()))
        .setBody(response.body());
}

// A 503, so that a client goes on sending a call for help.
sip::Message unreachable(const QString& domain, const QString& ownDomain)
{
    sip::Message response = sip::Message::response(sip::Status::ServiceUnavailable);
    mcptt::addWarning(response, mcptt::Warning::NotAllowed, ownDomain,
                      domain == ownDomain ? "the controlling server cannot be reached" : domain + " cannot be reached");
    return response;
}

} // namespace wf::server
