#include "client/account.h"

#include "sip/uri.h"

#include <QCoreApplication>

namespace wf::client {

QString serverProblem(const QString& server)
{
    const auto uri = sip::Uri::parse(server);
    if (!uri || uri->scheme == sip::Uri::Scheme::Tel || !uri->user.isEmpty())
        return QCoreApplication::translate("Account",
                                           "\"%1\" is not a server address; write sips:HOST:PORT or sip:HOST:PORT")
            .arg(server);
    const QString transport = uri->params.value(u"transport").toLower();
    if (uri->scheme == sip::Uri::Scheme::Sips && transport == "udp")
        return QCoreApplication::translate("Account", "sips: cannot go over UDP; leave the transport out");
    if (!transport.isEmpty() && transport != "tls" && transport != "tcp" && transport != "udp")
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

QString problemWith(const Account& account)
{
    QStringList problems{serverProblem(account.server), userProblem(account.user)};
    const auto isSecure = [](const QString& server) { return server.startsWith("sips:", Qt::CaseInsensitive); };
    for (const QString& other : {account.secondServer, account.proxy}) {
        if (other.isEmpty())
            continue;
        problems << serverProblem(other);
        if (isSecure(account.server) && !isSecure(other))
            problems << QCoreApplication::translate("Account",
                                                    "\"%1\" must be sips: too, or the link would be in clear")
                            .arg(other);
    }
    if (!account.service.isEmpty())
        problems << userProblem(account.service);
    problems.removeAll(QString());
    return problems.value(0);
}

} // namespace wf::client
