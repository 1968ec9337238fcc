#include "client/account.h"

#include "sip/uri.h"

#include <QCoreApplication>

namespace wf::client {

QString serverProblem(const QString& server)
{
    const auto uri = sip::Uri::parse(server);
    if (!uri || uri->scheme == sip::Uri::Scheme::Tel || !uri->user.isEmpty())
        return QCoreApplication::translate("Account", "\"%1\" is not a server address; write sip:HOST:PORT")
            .arg(server);
    if (uri->scheme == sip::Uri::Scheme::Sips)
        return QCoreApplication::translate("Account", "This version has no TLS; write sip: instead of sips:");
    const QString transport = uri->params.value(u"transport").toLower();
    if (!transport.isEmpty() && transport != "tcp" && transport != "udp")
        return QCoreApplication::translate("Account", "\"%1\" is not a transport; write tcp or udp").arg(transport);
    return {};
}

QString userProblem(const QString& user)
{
    const auto uri = sip::Uri::parse(user);
    if (!uri || uri->scheme == sip::Uri::Scheme::Tel || uri->user.isEmpty())
        return QCoreApplication::translate("Account", "\"%1\" is not a user; write sip:NAME@DOMAIN").arg(user);
    return {};
}

} // namespace wf::client
