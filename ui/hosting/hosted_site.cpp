#include "ui/hosting/hosted_site.h"

#include "mcptt/bodies.h"
#include "site/site_file.h"

#include <QNetworkInterface>

namespace wf::hosting {
namespace {

QList<QHostAddress> addressesBehind(const QHostAddress& listened)
{
    if (listened != QHostAddress::AnyIPv4 && listened != QHostAddress::AnyIPv6)
        return {listened};
    QList<QHostAddress> found;
    for (const QNetworkInterface& network : QNetworkInterface::allInterfaces()) {
        if (!network.flags().testFlags(QNetworkInterface::IsUp | QNetworkInterface::IsRunning))
            continue;
        for (const QNetworkAddressEntry& entry : network.addressEntries()) {
            // An address with a scope names this computer's interface, which means nothing to another.
            if (entry.ip().protocol() == listened.protocol() && !entry.ip().isLoopback() &&
                entry.ip().scopeId().isEmpty())
                found << entry.ip();
        }
    }
    if (found.isEmpty())
        found << QHostAddress(listened == QHostAddress::AnyIPv4 ? QHostAddress::LocalHost
                                                                : QHostAddress::LocalHostIPv6);
    return found;
}

} // namespace

Result<std::unique_ptr<HostedSite>, QString> HostedSite::start(const QString& siteFile, const QString& dataFolder)
{
    auto site = site::readSiteFile(siteFile);
    if (!site)
        return Failure{site.error()};
    std::unique_ptr<HostedSite> hosted(new HostedSite(siteFile, dataFolder));
    if (const QString problem = hosted->run(std::move(*site)); !problem.isEmpty())
        return Failure{problem};
    return hosted;
}

QString HostedSite::run(site::Site site)
{
    m_site = site;
    auto started = server::Server::start(std::move(site), m_dataFolder);
    if (!started)
        return started.error();
    m_server = std::move(*started);
    m_site.listen = m_server->listening();
    m_fingerprint = m_server->fingerprint();
    return {};
}

Result<client::Account, QString> HostedSite::accountOf(const QString& user) const
{
    const site::User* known = m_site.user(mcptt::identity(user));
    if (!known)
        return Failure{tr("%1 has no user %2").arg(m_file, user)};
    return client::Account{
        .server = m_server->localUri(), .user = user, .password = known->password, .pinned = m_fingerprint};
}

QStringList HostedSite::addresses() const
{
    QStringList uris;
    for (site::Listener listener : m_site.listen) {
        for (const QHostAddress& host : addressesBehind(listener.address.host)) {
            listener.address.host = host;
            uris << listener.uri();
        }
    }
    return uris;
}

bool HostedSite::isReachableFromElsewhere() const
{
    return std::ranges::any_of(m_site.listen, [](const site::Listener& listener) {
        return !addressesBehind(listener.address.host).first().isLoopback();
    });
}

QString HostedSite::add(const site::Newcomers& newcomers)
{
    auto site = site::SiteWriter::extend(m_file, newcomers);
    if (!site)
        return site.error();
    const auto outcome = adopt(std::move(*site));
    server::reportReload(outcome);
    return outcome ? QString() : tr("They are saved, but cannot sign in yet: %1").arg(outcome.error());
}

QByteArray HostedSite::reload()
{
    auto site = site::readSiteFile(m_file);
    return server::reportReload(site ? adopt(std::move(*site)) : Failure{site.error()});
}

Result<server::Reloaded, QString> HostedSite::adopt(site::Site site)
{
    auto outcome = m_server->reload(site);
    if (outcome) {
        m_site = std::move(site);
        m_site.listen = m_server->listening();
        emit changed();
    }
    return outcome;
}

} // namespace wf::hosting
