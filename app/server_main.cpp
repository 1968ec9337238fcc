#include "app/program.h"
#include "server/monitor.h"
#include "site/kamailio_files.h"
#include "site/site_file.h"
#include "site/site_secrets.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

using namespace wf;
using app::Exit;

namespace {

int setPassword(const QString& path, const QString& user)
{
    auto password = app::passwordFromEnvironment();
    if (!password) {
        password = app::passwordFromTerminal(user);
        if (!password)
            return app::fail(Exit::Usage, "No password. Type one at a terminal, or set WATCHFLOOR_PASSWORD.");
        if (password != app::passwordFromTerminal(user + " (again)"))
            return app::fail(Exit::Usage, "The two passwords differ. Nothing was changed.");
    }
    if (const auto failure = site::setPassword(path, user, *password))
        return app::fail(Exit::Usage, *failure);
    app::print(QString("The password of %1 is set in %2. Send SIGHUP to a server that is running.\n")
                   .arg(user, path)
                   .toUtf8());
    return 0;
}

int writeKamailio(const site::Site& site, const QString& path, const QString& folder)
{
    if (!site.core)
        return app::fail(Exit::Usage, path + " has no [core], which says where Kamailio and the servers listen");
    app::ensureFolder(folder);
    const auto fingerprint = site::writeKamailioFiles(site, folder);
    if (!fingerprint)
        return app::fail(Exit::Failed, fingerprint.error());
    QJsonObject keys{{"event", "written"}, {"configuration", QDir(folder).absoluteFilePath("kamailio.cfg")}};
    if (!fingerprint->isEmpty())
        keys["fingerprint"] = *fingerprint;
    app::print(QJsonDocument(keys).toJson(QJsonDocument::Compact) + '\n');
    return 0;
}

// Behind a core, all servers read one site file, and each listens on its own of the addresses there.
std::optional<QString> takePlace(site::Site& site, const QString& listen)
{
    if (!site.core)
        return listen.isEmpty() ? std::nullopt : std::optional<QString>("--listen is for a site file with a [core]");
    QStringList places;
    for (const site::Listener& place : site.core->servers) {
        if (place.uri() == listen) {
            site.listen = {place};
            return {};
        }
        places << place.uri();
    }
    return "--listen must name one of the servers of [core]: " + places.join(", ");
}

Result<server::Reloaded, QString> reload(server::Server& server, const QString& path, const QString& listen)
{
    auto site = site::readSiteFile(path);
    if (!site)
        return Failure{site.error()};
    if (const auto problem = takePlace(*site, listen))
        return Failure{*problem};
    if (const auto exposure = site::exposureOf(path, *site))
        qWarning().noquote() << *exposure;
    return server.reload(*site);
}

} // namespace

int main(int argc, char** argv)
{
    QCommandLineParser parser;
    parser.setApplicationDescription("The MCPTT server of a Watchfloor site.");
    parser.addOptions(
        {{"site", "The site file.", "site.toml"},
         {"data", "The folder for what the server stores.", "DIR"},
         {"check", "Check the site file and exit."},
         {"kamailio", "Write Kamailio's configuration for the site's [core] into this folder, and exit.", "DIR"},
         {"listen", "Which of the servers of the site's [core] this is.", "URI"},
         {"metrics", "Serve /metrics and /health over HTTP, on loopback unless a host is given.", "[HOST:]PORT"},
         {"set-password",
          "Store a hash of a new password in the site file, and exit. The password comes from "
          "WATCHFLOOR_PASSWORD or a prompt.",
          "USER"}});
    app::readArguments(parser, "watchfloor-server", argc, argv);
    const QCoreApplication application(argc, argv);

    const QString path = app::requiredValue(parser, "site");
    if (parser.isSet("set-password"))
        return setPassword(path, parser.value("set-password"));
    auto site = site::readSiteFile(path);
    if (!site)
        return app::fail(Exit::Usage, site.error());
    const auto warn = [exposure = site::exposureOf(path, *site)] {
        if (exposure)
            qWarning().noquote() << *exposure;
    };
    if (parser.isSet("check")) {
        warn();
        // The all call is not one of the file's groups.
        app::print(QString("%1 is valid: %2 users, %3 groups\n")
                       .arg(path, QString::number(site->users().size()), QString::number(site->groups().size() - 1))
                       .toUtf8());
        return 0;
    }
    if (parser.isSet("kamailio"))
        return writeKamailio(*site, path, app::requiredValue(parser, "kamailio"));
    const QString listen = parser.value("listen");
    if (const auto problem = takePlace(*site, listen))
        return app::fail(Exit::Usage, *problem);
    const auto metrics = server::Monitor::readAddress(parser.value("metrics"));
    if (parser.isSet("metrics") && !metrics)
        return app::fail(Exit::Usage,
                         "--metrics takes a port, or an IP address and a port, such as 9464 or 10.0.0.5:9464");
    if (parser.isSet("data"))
        app::ensureFolder(parser.value("data"));

    app::onStopSignal(&QCoreApplication::quit);
    const auto server = server::Server::start(std::move(*site), parser.value("data"));
    if (!server)
        return app::fail(Exit::Failed, server.error());
    const auto monitor = metrics ? server::Monitor::start(**server, *metrics) : std::unique_ptr<server::Monitor>();
    if (!monitor)
        return app::fail(Exit::Failed, monitor.error());
    warn();
    app::onReloadSignal([&] { app::print(server::reportReload(reload(**server, path, listen))); });
    app::print((*server)->readyLine(*monitor ? (*monitor)->url() : QString()));

    QCoreApplication::exec();
    const server::Statistics counts = (*server)->statistics();
    qInfo("Stopping. Forwarded %llu speech packets; dropped %llu SIP, %llu floor and %llu media packets.",
          counts.forwardedMedia, counts.droppedSip, counts.droppedFloor, counts.droppedMedia);
    return 0;
}
