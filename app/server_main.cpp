#include "app/program.h"
#include "server/monitor.h"
#include "site/site_file.h"
#include "site/site_secrets.h"

#include <QCoreApplication>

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

Result<server::Reloaded, QString> reload(server::Server& server, const QString& path)
{
    const auto site = site::readSiteFile(path);
    if (!site)
        return Failure{site.error()};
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
    app::onReloadSignal([&] { app::print(server::reportReload(reload(**server, path))); });
    app::print((*server)->readyLine(*monitor ? (*monitor)->url() : QString()));

    QCoreApplication::exec();
    const server::Statistics counts = (*server)->statistics();
    qInfo("Stopping. Forwarded %llu speech packets; dropped %llu SIP, %llu floor and %llu media packets.",
          counts.forwardedMedia, counts.droppedSip, counts.droppedFloor, counts.droppedMedia);
    return 0;
}
