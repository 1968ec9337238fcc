#include "app/program.h"

#include <QCoreApplication>
#include <QDir>
#include <QSocketNotifier>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <span>

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

namespace wf::app {
namespace {

struct Program {
    Q_DECLARE_TR_FUNCTIONS(Program)
};

std::array<int, NSIG> signalPipes{}; // the end to write to, by signal

void onSignals(std::initializer_list<int> numbers, std::function<void()> act)
{
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC | O_NONBLOCK) != 0)
        return;
    auto* notifier = new QSocketNotifier(ends[0], QSocketNotifier::Read, QCoreApplication::instance());
    QObject::connect(notifier, &QSocketNotifier::activated, notifier, [from = ends[0], act = std::move(act)] {
        if (char byte = 0; ::read(from, &byte, 1) == 1)
            act();
    });
    for (const int number : numbers) {
        signalPipes[static_cast<std::size_t>(number)] = ends[1];
        std::signal(number, [](int caught) {
            const char byte = 0;
            std::ignore = ::write(signalPipes[static_cast<std::size_t>(caught)], &byte, 1);
        });
    }
}

[[noreturn]] void exitWithUsage(const QString& message)
{
    std::exit(fail(Exit::Usage, message));
}

void logToStandardError(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    // Qt says these where there is no desktop session, and they would bury our one line.
    if (!message.startsWith("QStandardPaths: ") && !message.startsWith("This plugin does not support"))
        std::fprintf(stderr, "%s\n", qUtf8Printable(qFormatLogMessage(type, context, message)));
}

// Each client costs a connection and each call three ports; the usual soft limit of 1024 is soon reached.
void allowManySockets()
{
    rlimit limit{};
    if (::getrlimit(RLIMIT_NOFILE, &limit) == 0) {
        limit.rlim_cur = limit.rlim_max;
        ::setrlimit(RLIMIT_NOFILE, &limit);
    }
}

} // namespace

int fail(Exit status, const QString& message)
{
    std::fprintf(stderr, "%s: %s\n", qUtf8Printable(QCoreApplication::applicationName()),
                 qUtf8Printable(message.simplified()));
    return static_cast<int>(status);
}

void readArguments(QCommandLineParser& parser, const QString& program, int argc, char** argv, const QString& epilogue)
{
    QCoreApplication::setApplicationName(program);
    QCoreApplication::setApplicationVersion(WATCHFLOOR_VERSION);
    qSetMessagePattern("%{time yyyy-MM-ddTHH:mm:ss.zzz} %{type}: %{message}");
    qInstallMessageHandler(logToStandardError);
    std::signal(SIGPIPE, SIG_IGN);
    allowManySockets();

    QStringList arguments;
    for (const char* argument : std::span(argv, static_cast<std::size_t>(argc)))
        arguments << QString::fromUtf8(argument);
    parser.addOption({{"h", "help"}, Program::tr("Show this help.")});
    parser.addOption({"version", Program::tr("Show the version.")});
    if (!parser.parse(arguments))
        exitWithUsage(Program::tr("%1 See --help.").arg(parser.errorText()));
    if (parser.isSet("help")) {
        const QCoreApplication forItsName(argc, argv);
        print((parser.helpText() + epilogue).toUtf8());
        std::exit(0);
    }
    if (parser.isSet("version")) {
        print((program + " " WATCHFLOOR_VERSION "\n").toUtf8());
        std::exit(0);
    }
    if (!parser.positionalArguments().isEmpty())
        exitWithUsage(Program::tr("Unexpected argument \"%1\". See --help.").arg(parser.positionalArguments().first()));
}

QString requiredValue(const QCommandLineParser& parser, const QString& option, QString (*problemWith)(const QString&))
{
    if (!parser.isSet(option))
        exitWithUsage(Program::tr("--%1 is missing. See --help.").arg(option));
    QString value = parser.value(option);
    if (const QString problem = problemWith ? problemWith(value) : QString(); !problem.isEmpty())
        exitWithUsage(problem);
    return value;
}

QString ensureFolder(const QString& path)
{
    const QDir folder(path);
    if (!folder.exists()) {
        if (!folder.mkpath("."))
            exitWithUsage(Program::tr("Cannot make the folder %1: %2").arg(path, qt_error_string(errno)));
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }
    if (!QFileInfo(path).isWritable())
        exitWithUsage(Program::tr("Cannot write in the folder %1").arg(path));
    return folder.absolutePath();
}

void onStopSignal(std::function<void()> stop)
{
    onSignals({SIGINT, SIGTERM}, std::move(stop));
}

void onReloadSignal(std::function<void()> reload)
{
    onSignals({SIGHUP}, std::move(reload));
}

std::optional<QString> passwordFromEnvironment()
{
    const QString password = qEnvironmentVariable("WATCHFLOOR_PASSWORD");
    return password.isEmpty() ? std::nullopt : std::optional(password);
}

std::optional<QString> passwordFromTerminal(const QString& user)
{
    // Standard input may be a script, so getpass() goes to the terminal itself.
    if (!::isatty(STDERR_FILENO))
        return {};
    const char* typed = ::getpass(qUtf8Printable(Program::tr("Password for %1: ").arg(user)));
    return typed && *typed ? std::optional(QString::fromUtf8(typed)) : std::nullopt;
}

void print(const QByteArray& line)
{
    std::fwrite(line.data(), 1, static_cast<std::size_t>(line.size()), stdout);
    std::fflush(stdout);
}

} // namespace wf::app
