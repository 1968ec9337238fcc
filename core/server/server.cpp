#include "server/server.h"

#include "net/certificate.h"
#include "server/service.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <future>

namespace wf::server {

namespace {

Result<net::TlsIdentity, QString> identityOf(const site::Site& site, const QString& dataFolder)
{
    const QDir beside(site.folder);
    return site.certificate.isEmpty()
               ? net::ownIdentity(dataFolder.isEmpty() ? site.folder : dataFolder, site.domain)
               : net::readIdentity(beside.filePath(site.certificate), beside.filePath(site.privateKey));
}

} // namespace

Server::Server(site::Site site, const QString& dataFolder)
    : m_service(m_threads.signalling, std::move(site), dataFolder, m_threads.media)
{}

Server::~Server()
{
    std::promise<void> closed;
    m_service.post([&](Service& service) { service.close([&] { closed.set_value(); }); });
    closed.get_future().wait();
}

Result<std::unique_ptr<Server>, QString> Server::start(site::Site site, const QString& dataFolder)
{
    const std::vector<site::Listener> wanted = site.listen;
    const bool secure = std::ranges::any_of(wanted, &site::Listener::secure);
    const auto identity = secure ? identityOf(site, dataFolder) : net::TlsIdentity{};
    if (!identity)
        return Failure{identity.error()};
    std::unique_ptr<Server> server(new Server(std::move(site), dataFolder));
    if (secure) {
        server->m_fingerprint = net::fingerprintOf(identity->chain.first());
        net::startSrtp();
    }
    for (const site::Listener& listener : wanted) {
        std::optional<Result<net::Address, QString>> bound;
        server->m_service.call([&](Service& service) {
            sip::Endpoint& endpoint = service.endpoint();
            bound = listener.secure ? endpoint.listen(listener.address, *identity) : endpoint.listen(listener.address);
        });
        if (!*bound)
            return Failure{QString("Cannot listen on %1: %2").arg(listener.uri(), bound->error())};
        server->m_listening.push_back({**bound, listener.secure});
    }
    return server;
}

QString Server::localUri() const
{
    site::Listener listener = std::ranges::max(m_listening, {}, &site::Listener::secure);
    QHostAddress& host = listener.address.host;
    if (host == QHostAddress::AnyIPv4)
        host = QHostAddress::LocalHost;
    else if (host == QHostAddress::AnyIPv6)
        host = QHostAddress::LocalHostIPv6;
    return listener.uri();
}

QByteArray Server::readyLine(const QString& metricsUrl) const
{
    QJsonArray uris;
    for (const site::Listener& listener : m_listening)
        uris.append(listener.uri());
    QJsonObject keys{{"event", "ready"}, {"listen", uris}};
    if (!m_fingerprint.isEmpty())
        keys["fingerprint"] = m_fingerprint;
    if (!metricsUrl.isEmpty())
        keys["metrics"] = metricsUrl;
    return QJsonDocument(keys).toJson(QJsonDocument::Compact) + '\n';
}

std::optional<Statistics> Server::inspect(Duration patience)
{
    const auto answer = std::make_shared<std::promise<Statistics>>();
    auto answered = answer->get_future();
    m_service.post([this, answer](Service& service) {
        m_threads.media.post([answer, statistics = service.statistics()] { answer->set_value(statistics); });
    });
    return answered.wait_for(patience) == std::future_status::ready ? std::optional(answered.get()) : std::nullopt;
}

Statistics Server::statistics()
{
    Statistics statistics;
    m_service.call([&](Service& service) { statistics = service.statistics(); });
    return statistics;
}

} // namespace wf::server
