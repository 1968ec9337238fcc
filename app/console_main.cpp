#include "app/console.h"
#include "app/console_import.h"
#include "app/reach.h"
#include "desk/command_line.h"
#include "journal/exports.h"
#include "mcptt/bodies.h"
#include "site/list_import.h"
#include "site/site_file.h"
#include "ui/translations.h"

#include <QApplication>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTimer>

using namespace wf;
using app::Exit;

namespace {

// What the arguments ask for, once they are known to be sound.
struct Plan {
    app::Console::Options options;
    ui::Profile wanted; // its server, user and site file, if the arguments give them
    std::chrono::milliseconds screenshotAfter{};
};

void addOptions(QCommandLineParser& parser)
{
    parser.setApplicationDescription(
        "A dispatcher console for mission-critical push to talk (MCPTT).\n"
        "The password comes from WATCHFLOOR_PASSWORD, the keychain or the sign-in window.");
    parser.addOptions(
        {{"demo", "Run a server of its own, with simulated units."},
         {"host", "Run this site's server too. Needs --user.", "site.toml"},
         {"server", "sips:HOST:PORT, or in clear sip:HOST:PORT, with ;transport=tcp if wanted. Needs --user.", "URI"},
         {"user", "sip:NAME@DOMAIN.", "URI"},
         {"profile", "Use this profile instead of the last one.", "NAME"},

         {"language", "For this run: system, en, de or fr.", "CODE"},
         {"import", "Add units or groups to the profile, print each as JSON, and exit.", "FILE.csv"},
         {"dry-run", "With --import: change nothing."},
         {"kind", "With --import: what rows are that do not say.", "unit|group"},
         {"uri-template", "With --import: makes URIs of bare ids, as sip:{id}@example.org does.", "TEMPLATE"},
         {"send", "Give one command to the running console.", "COMMAND"},
         {"export", "Write the log as CSV and exit.", "FILE.csv"},
         {"data", "The folder for settings, the journal and the control socket.", "DIR"},
         {"events", "Print events on standard output."},
         {"pre-established", "Set a session up at sign-in, and make group calls over it."},
         {"peer-parameters", "Offer mc_granted_peer and mc_implicit_request_peer when listening."},
         app::codecOption(),
         {"size", "The window's size, such as 1366x768.", "WIDTHxHEIGHT"},
         {"screenshot", "Save the window as PNG and exit.", "FILE"},
         {"after", "When to take the screenshot (3).", "SECONDS", "3"}});
    app::addReachOptions(parser);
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

Result<ui::Profile, QString> namedOrLastProfile(const QCommandLineParser& parser, const ui::Settings& settings)
{
    if (!parser.isSet("profile"))
        return settings.lastProfile();
    if (const auto named = settings.profileNamed(parser.value("profile")))
        return *named;
    if (!settings.problem().isEmpty())
        return Failure{settings.problem()};
    QStringList names;
    for (const ui::Profile& profile : settings.profiles())
        names << profile.name;
    return Failure{
        QString("There is no profile \"%1\"; use one of: %2").arg(parser.value("profile"), names.join(", "))};
}

// An account given by arguments goes into the profile that is named, or has it already, or is blank, or else a new one.
ui::Profile profileFor(const ui::Profile& wanted, const QString& name, const ui::Settings& settings)
{
    const QList<ui::Profile>& all = settings.profiles();
    const auto same = std::ranges::find_if(all, [&](const ui::Profile& one) {
        return one.server == wanted.server && one.user == wanted.user && one.siteFile == wanted.siteFile;
    });
    ui::Profile profile = settings.lastProfile();
    if (!name.isEmpty())
        profile = settings.profileNamed(name).value_or(settings.newProfile(name));
    else if (same != all.end())
        profile = *same;
    else if (!profile.isBlank())
        profile = settings.newProfile(wanted.user.section(':', 1));
    if (std::exchange(profile.user, wanted.user) != wanted.user)
        profile.groups.clear();
    profile.server = wanted.server;
    profile.siteFile = wanted.siteFile;
    return profile;
}

int importFile(const QCommandLineParser& parser)
{
    app::ImportOrder order{.file = parser.value("import"),
                           .kind = site::ListImport::kindIn(parser.value("kind")),
                           .dryRun = parser.isSet("dry-run")};
    if (parser.isSet("kind") && !order.kind)
        return app::fail(Exit::Usage, "--kind takes unit or group");
    if (parser.isSet("user"))
        return app::fail(Exit::Usage, "--import takes --profile or --uri-template, not --user");
    if (parser.isSet("uri-template"))
        order.uriTemplate = app::requiredValue(parser, "uri-template", site::ListImport::templateProblem);
    const ui::Settings settings(dataFolder(parser));
    if (!settings.problem().isEmpty())
        return app::fail(Exit::Failed, settings.problem());
    const auto profile = namedOrLastProfile(parser, settings);
    if (!profile)
        return app::fail(Exit::Usage, profile.error());
    order.dataFolder = dataFolder(parser);
    order.profileFolder = settings.folderOf(*profile);
    order.domain = profile->domain();
    return app::importList(order);
}

Result<Plan, QString> planFrom(const QCommandLineParser& parser)
{
    Plan plan{.options = {.printEvents = parser.isSet("events"),
                          .client = {.codec = app::readCodec(parser),
                                     .preEstablish = parser.isSet("pre-established"),
                                     .peerParameters = parser.isSet("peer-parameters"),
                                     .meters = true}}};
    const bool signsIn = parser.isSet("host") || parser.isSet("server");
    if (parser.isSet("user") && !signsIn)
        return Failure{QString("--user needs --server or --host")};
    if (parser.isSet("profile") && parser.isSet("demo"))
        return Failure{QString("The demo has no profile; give only one of --demo and --profile")};
    if (signsIn)
        plan.wanted.user = app::requiredValue(parser, "user", client::userProblem);
    if (parser.isSet("server"))
        plan.wanted.server = app::requiredValue(parser, "server", client::serverProblem);
    if (parser.isSet("host")) {
        const auto site = site::readSiteFile(parser.value("host"));
        if (!site)
            return Failure{site.error()};
        if (!site->user(mcptt::identity(plan.wanted.user)))
            return Failure{QString("%1 has no user %2").arg(parser.value("host"), plan.wanted.user)};
        plan.wanted.siteFile = QFileInfo(parser.value("host")).absoluteFilePath();
    }
    const QString language = parser.value("language");
    if (parser.isSet("language") && language != "system" &&
        std::ranges::none_of(ui::languages, [&](const ui::Language& known) { return language == known.code; }))
        return Failure{QString("--language takes system, en, de or fr")};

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
    using OnFailure = app::Console::OnFailure;
    // Not with the other arguments, since Qt's TLS needs the application object.
    const auto reach = app::readReach(parser);
    if (!reach)
        return app::fail(Exit::Usage, reach.error());
    plan.options.reach = *reach;
    // First, so that the settings are read only once no other console can be writing them.
    desk::ControlSocket control(plan.options.dataFolder);
    if (const QString problem = control.listen(); !problem.isEmpty())
        return app::fail(Exit::Failed, problem);
    ui::Settings settings(plan.options.dataFolder);
    const QString language = parser.isSet("language") ? parser.value("language") : settings.language();
    ui::installTranslations(language == "system" ? QString() : language);
    const auto profile = plan.wanted.isBlank()
                             ? namedOrLastProfile(parser, settings)
                             : profileFor(plan.wanted, parser.value("profile").simplified(), settings);
    if (!profile)
        return app::fail(Exit::Usage, profile.error());

    app::Console console(plan.options, settings, control);
    app::onStopSignal([&] { console.quit(); });
    const auto password = app::passwordFromEnvironment();
    if (parser.isSet("demo"))
        console.startDemo();
    else
        console.start(*profile, password.value_or(QString()),
                      password || parser.isSet("host") ? OnFailure::Exit : OnFailure::Ask);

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
    if (std::ranges::count_if(std::array{"demo", "host", "server", "send", "import", "export"},
                              [&](const char* mode) { return parser.isSet(mode); }) > 1)
        return app::fail(Exit::Usage, "Give only one of --demo, --host, --server, --send, --import and --export");
    if (parser.isSet("import")) {
        const QCoreApplication application(argc, argv);
        return importFile(parser);
    }
    for (const char* option : {"dry-run", "kind", "uri-template"}) {
        if (parser.isSet(option))
            return app::fail(Exit::Usage, QString("--%1 needs --import").arg(option));
    }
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
    plan->options.attended = qgetenv("QT_QPA_PLATFORM") != "offscreen";
    // That platform's made-up screen is smaller than any real one.
    if (!plan->options.attended && !plan->options.windowSize)
        plan->options.windowSize = QSize(1440, 860);
    const QApplication application(argc, argv);
    return runConsole(parser, std::move(*plan));
}
