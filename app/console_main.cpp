#include "app/console.h"
#include "desk/command_line.h"
#include "journal/exports.h"
#include "mcptt/bodies.h"
#include "server/server.h"
#include "site/site_file.h"
#include "ui/translations.h"

#include <QApplication>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTimer>

using namespace wf;
using app::Exit;

namespace {

// What the arguments ask for, once they are known to be sound.
struct Plan {
    app::Console::Options options;
    std::optional<site::Site> hosted;
    client::Account account;
    std::chrono::milliseconds screenshotAfter{};
};

void addOptions(QCommandLineParser& parser)
{
    parser.setApplicationDescription(
        "A dispatcher console for mission-critical push to talk (MCPTT).\n"
        "The password comes from WATCHFLOOR_PASSWORD, the keychain or the sign-in window.");
    parser.addOptions({{"demo", "Run a server of its own, with simulated units."},
                       {"host", "Run this site's server too. Needs --user.", "site.toml"},
                       {"server", "sip:HOST:PORT, with ;transport=tcp if wanted. Needs --user.", "URI"},
                       {"user", "sip:NAME@DOMAIN.", "URI"},
                       {"send", "Give one command to the running console.", "COMMAND"},
                       {"export", "Write the log as CSV and exit.", "FILE.csv"},
                       {"data", "The folder for settings, the journal and the control socket.", "DIR"},
                       {"events", "Print events on standard output."},
                       {"pre-established", "Set a session up at sign-in, and make group calls over it."},
                       {"peer-parameters", "Offer mc_granted_peer and mc_implicit_request_peer when listening."},
                       {"size", "The window's size, such as 1366x768.", "WIDTHxHEIGHT"},
                       {"screenshot", "Save the window as PNG and exit.", "FILE"},
                       {"after", "When to take the screenshot (3).", "SECONDS", "3"}});
}

QString dataFolder(const QCommandLineParser& parser)
{
    return parser.isSet("data") ? parser.value("data")
                                : QStandardPaths::writableLocation(QStandardPaths::AppDataLocation);
}

int send(const QCommandLineParser& parser)
{
    if (const auto line = desk::parseLine(parser.value("send")); !line)
        return app::fail(Exit::Usage, line.error());
    const QString error = desk::sendToConsole(dataFolder(parser), parser.value("send"));
    return error.isEmpty() ? 0 : app::fail(Exit::Failed, error);
}

int exportLog(const QCommandLineParser& parser)
{
    const auto outcome = journal::exportJournal(dataFolder(parser), journal::ExportFormat::Csv, {},
                                                parser.value("export"), [](int, int) { return true; });
    return outcome ? 0 : app::fail(Exit::Failed, outcome.error());
}

Result<Plan, QString> planFrom(const QCommandLineParser& parser)
{
    Plan plan{.options = {.printEvents = parser.isSet("events"),
                          .client = {.preEstablish = parser.isSet("pre-established"),
                                     .peerParameters = parser.isSet("peer-parameters"),
                                     .meters = true},
                          .ownServer = parser.isSet("host")}};
    const bool signsIn = parser.isSet("host") || parser.isSet("server");
    if (parser.isSet("user") && !signsIn)
        return Failure{QString("--user needs --server or --host")};
    if (signsIn)
        plan.account = {.user = app::requiredValue(parser, "user", client::userProblem),
                        .password = app::passwordFromEnvironment().value_or(QString())};
    if (parser.isSet("server"))
        plan.account.server = app::requiredValue(parser, "server", client::serverProblem);
    if (parser.isSet("host")) {
        auto site = site::readSiteFile(parser.value("host"));
        if (!site)
            return Failure{site.error()};
        const site::User* user = site->user(mcptt::identity(plan.account.user));
        if (!user)
            return Failure{QString("%1 has no user %2").arg(parser.value("host"), plan.account.user)};
        // Whoever can read the site file knows the password already.
        if (plan.account.password.isEmpty())
            plan.account.password = user->password;
        plan.hosted = std::move(*site);
    }

    if (parser.isSet("size")) {
        const auto size = QRegularExpression(R"(\A(\d{3,4})x(\d{3,4})\z)").match(parser.value("size"));
        if (!size.hasMatch())
            return Failure{QString("--size takes WIDTHxHEIGHT, such as 1366x768")};
        plan.options.windowSize = QSize(size.captured(1).toInt(), size.captured(2).toInt());
    }
    bool isNumber = false;
    const double after = parser.value("after").toDouble(&isNumber);
    if (!isNumber || !(after >= 0 && after <= 86400))
        return Failure{QString("--after takes a number of seconds")};
    plan.screenshotAfter = std::chrono::milliseconds(std::llround(after * 1000));
    plan.options.dataFolder = app::ensureFolder(dataFolder(parser));
    return plan;
}

bool hasDisplay()
{
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
}

int runConsole(const QCommandLineParser& parser, Plan plan)
{
    ui::installTranslations();
    desk::ControlSocket control(plan.options.dataFolder);
    if (const QString problem = control.listen(); !problem.isEmpty())
        return app::fail(Exit::Failed, problem);
    std::unique_ptr<server::Server> server;
    if (plan.hosted) {
        auto started = server::Server::start(std::move(*plan.hosted));
        if (!started)
            return app::fail(Exit::Failed, started.error());
        server = std::move(*started);
        plan.account.server = server->localUri();
        if (plan.options.printEvents)
            app::print(server->readyLine());
    }

    app::Console console(plan.options, control);
    app::onStopSignal([&] { console.quit(); });
    if (parser.isSet("demo"))
        console.startDemo();
    else if (plan.account.user.isEmpty())
        console.startLastProfile();
    else
        console.start(plan.account);

    int status = 0;
    if (parser.isSet("screenshot")) {
        QTimer::singleShot(plan.screenshotAfter, Qt::PreciseTimer, &console, [&] {
            if (!console.saveScreenshot(parser.value("screenshot")))
                status = app::fail(Exit::Failed, "Cannot write " + parser.value("screenshot"));
            console.quit();
        });
    }
    QApplication::exec();
    return std::max(status, console.exitStatus());
}

} // namespace

int main(int argc, char** argv)
{
    QCommandLineParser parser;
    addOptions(parser);
    app::readArguments(parser, "watchfloor", argc, argv, "\nCommands:\n" + desk::commandUsages());
    if (std::ranges::count_if(std::array{"demo", "host", "server", "send", "export"},
                              [&](const char* mode) { return parser.isSet(mode); }) > 1)
        return app::fail(Exit::Usage, "Give only one of --demo, --host, --server, --send and --export");
    if (parser.isSet("send")) {
        const QCoreApplication application(argc, argv);
        return send(parser);
    }

    if (parser.isSet("export")) {
        const QCoreApplication application(argc, argv);
        return exportLog(parser);
    }

    auto plan = planFrom(parser);
    if (!plan)
        return app::fail(Exit::Usage, plan.error());
    if (!hasDisplay() && !parser.isSet("screenshot"))
        return app::fail(Exit::Failed,
                         "There is no display. Run it on a desktop, or use watchfloor-radio, which needs none.");
    if (!hasDisplay())
        qputenv("QT_QPA_PLATFORM", "offscreen");
    // That platform's made-up screen is smaller than any real one.
    if (qgetenv("QT_QPA_PLATFORM") == "offscreen" && !plan->options.windowSize)
        plan->options.windowSize = QSize(1440, 860);
    const QApplication application(argc, argv);
    return runConsole(parser, std::move(*plan));
}
