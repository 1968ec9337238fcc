#include "server/server.h"

#include "server/service.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <future>

namespace wf::server {

Server::Server(site::Site site) : m_service(m_threads.signalling, std::move(site), m_threads.media) {}

Server::~Server()
{
    std::promise<void> closed;
    m_service.post([&](Service& service) { service.close([&] { closed.set_value(); }); });
    closed.get_future().wait();
}

Result<std::unique_ptr<Server>, QString> Server::start(site::Site site)
{
    const std::vector<net::Address> wanted = site.listen;
    std::unique_ptr<Server> server(new Server(std::move(site)));
    for (const net::Address& address : wanted) {
        std::optional<Result<net::Address, QString>> bound;
        server->m_service.call([&](Service& service) { bound = service.listen(address); });
        if (!*bound)
            return Failure{bound->error()};
        server->m_listening.push_back(**bound);
    }
    return server;
}

QString Server::localUri() const
{
    net::Address address = m_listening.front();
    if (address.host == QHostAddress::AnyIPv4)
        address.host = QHostAddress::LocalHost;
    else if (address.host == QHostAddress::AnyIPv6)
        address.host = QHostAddress::LocalHostIPv6;
    return "sip:" + address.toString();
}

QByteArray Server::readyLine() const
{
    QJsonArray uris;
    for (const net::Address& address : m_listening)
        uris.append("sip:" + address.toString());
    return R"({"event":"ready","listen":)" + QJsonDocument(uris).toJson(QJsonDocument::Compact) + "}\n";
}

Statistics Server::statistics()
{
    Statistics statistics;
    m_service.call([&](Service& service) { statistics = service.statistics(); });
    return statistics;
}

} // namespace wf::server
