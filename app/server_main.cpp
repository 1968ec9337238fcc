#include "app/program.h"
#include "server/server.h"
#include "site/site_file.h"

#include <QCoreApplication>

using namespace wf;
using app::Exit;

int main(int argc, char** argv)
{
    QCommandLineParser parser;
    parser.setApplicationDescription("The MCPTT server of a Watchfloor site.");
    parser.addOptions({{"site", "The site file.", "site.toml"},
                       {"data", "The folder for what the server stores.", "DIR"},
                       {"check", "Check the site file and exit."}});
    app::readArguments(parser, "watchfloor-server", argc, argv);
    const QCoreApplication application(argc, argv);

    const QString path = app::requiredValue(parser, "site");
    auto site = site::readSiteFile(path);
    if (!site)
        return app::fail(Exit::Usage, site.error());
    if (parser.isSet("check")) {
        // The all call is not one of the file's groups.
        app::print(QString("%1 is valid: %2 users, %3 groups\n")
                       .arg(path, QString::number(site->users().size()), QString::number(site->groups().size() - 1))
                       .toUtf8());
        return 0;
    }
    if (parser.isSet("data"))
        app::ensureFolder(parser.value("data"));

    app::onStopSignal(&QCoreApplication::quit);
    const auto server = server::Server::start(std::move(*site), parser.value("data"));
    if (!server)
        return app::fail(Exit::Failed, server.error());
    app::print((*server)->readyLine());

    QCoreApplication::exec();
    const server::Statistics counts = (*server)->statistics();
    qInfo("Stopping. Forwarded %llu speech packets; dropped %llu SIP, %llu floor and %llu media packets.",
          counts.forwardedMedia, counts.droppedSip, counts.droppedFloor, counts.droppedMedia);
    return 0;
}
