#include "server/server.h"

#include "base/promptness.h"
#include "net/certificate.h"
#include "server/service.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace wf::server {

namespace {

Result<net::TlsIdentity, QString> identityOf(const site::Site& site, const QString& dataFolder)
{
    const QDir beside(site.folder);
    // Kamailio knows all its servers by this one, so one that we made now would only be refused.
    if (site.core && !beside.exists("server.crt"))
        return Failure{beside.filePath("server.crt") +
                       " is missing. Run watchfloor-server --kamailio first, and copy server.crt and server.key along "
                       "with the site file."};
    if (site.core)
        return net::ownIdentity(site.folder, site.domain);
    return site.certificate.isEmpty()
               ? net::ownIdentity(dataFolder.isEmpty() ? site.folder : dataFolder, site.domain)
               : net::readIdentity(beside.filePath(site.certificate), beside.filePath(site.privateKey));
}

} // namespace

Server::Server(site::Site site, const QString& dataFolder)
    : m_service(m_threads.signalling, std::move(site), dataFolder, m_threads.media)
{
    m_threads.media.post(askForPromptWakes);
}

Server::~Server()
{
    std::promise<void> closed;
    m_service.post([&](Service& service) { service.close([&] { closed.set_value(); }); });
    closed.get_future().wait();
}

Result<std::unique_ptr<Server>, QString> Server::start(site::Site site, const QString& dataFolder)
{
    const std::vector<site::Listener> wanted = site.listen;
    if (site.core && std::ranges::count(site.core->servers, wanted.front()) == 0)
        return Failure{QString("A site with a [core] is served by watchfloor-server --listen, behind Kamailio")};
    const bool secure = std::ranges::any_of(wanted, &site::Listener::secure);
    const bool ownCertificate = site.certificate.isEmpty() || site.core;
    const auto identity = secure ? identityOf(site, dataFolder) : net::TlsIdentity{};
    if (!identity)
        return Failure{identity.error()};
    std::unique_ptr<Server> server(new Server(std::move(site), dataFolder));
    server->m_wanted = wanted;
    server->m_ownCertificate = ownCertificate;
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
    server->m_service.call([&](Service& service) { service.start(server->localUri(), server->m_fingerprint); });
    return server;
}

Result<Reloaded, QString> Server::reload(const site::Site& site)
{
    Reloaded reloaded{static_cast<int>(site.users().size()), static_cast<int>(site.groups().size()) - 1};
    if (site.listen != m_wanted && site.listen != m_listening)
        reloaded.needsRestart << "listen";
    if (!m_fingerprint.isEmpty() && site.certificate.isEmpty() && !m_ownCertificate) {
        reloaded.needsRestart << "certificate";
    } else if (!m_fingerprint.isEmpty() && !site.certificate.isEmpty()) {
        // By its content, since a renewed one usually has the old name.
        const auto identity = identityOf(site, {});
        if (!identity)
            return Failure{identity.error()};
        if (net::fingerprintOf(identity->chain.first()) != m_fingerprint)
            reloaded.needsRestart << "certificate";
    }
    std::optional<Result<QStringList, QString>> unchanged;
    m_service.call([&](Service& service) { unchanged = service.reload(site); });
    if (!*unchanged)
        return Failure{unchanged->error()};
    reloaded.needsRestart << **unchanged;
    // So that the floors too have the new rights by the time that the reload is reported.
    m_threads.media.call([] {});
    return reloaded;
}

QByteArray reportReload(const Result<Reloaded, QString>& outcome)
{
    QJsonObject keys;
    if (outcome) {
        qCInfo(serverLog, "Reloaded the site: %d users, %d groups", outcome->users, outcome->groups);
        if (!outcome->needsRestart.isEmpty())
            qCWarning(serverLog).noquote() << "Not changed until a restart:" << outcome->needsRestart.join(", ");
        keys = {{"event", "reloaded"},
                {"users", outcome->users},
                {"groups", outcome->groups},
                {"needs_restart", QJsonArray::fromStringList(outcome->needsRestart)}};
    } else {
        const QString cause = outcome.error().simplified();
        qCCritical(serverLog).noquote() << "Not reloaded, so the site stays as it was:" << cause;
        keys = {{"event", "not_reloaded"}, {"message", cause}};
    }
    return QJsonDocument(keys).toJson(QJsonDocument::Compact) + '\n';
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

std::future<Statistics> Server::askForStatistics()
{
    const auto answer = std::make_shared<std::promise<Statistics>>();
    auto answered = answer->get_future();
    m_service.post([this, answer](Service& service) {
        m_threads.media.post([answer, statistics = service.statistics()] { answer->set_value(statistics); });
    });
    return answered;
}

} // namespace wf::server
