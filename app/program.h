#pragma once

#include <QCommandLineParser>

#include <functional>
#include <optional>

// What the three programs have in common.
namespace wf::app {

enum class Exit { Done = 0, Failed = 1, Usage = 2 };

// One line on standard error. Gives the status for main() to return.
int fail(Exit status, const QString& message);

// Sets up logging and reads the arguments. It exits for --help, --version or a mistake.
// It needs no application object, so that none of those needs a display.
void readArguments(QCommandLineParser& parser, const QString& program, int argc, char** argv,
                   const QString& epilogue = {});

// Exits if the option is absent, or if `problemWith` has something to say of its value.
QString requiredValue(const QCommandLineParser& parser, const QString& option,
                      QString (*problemWith)(const QString&) = nullptr);

// Makes the folder, for the user alone, if it is not there. Exits if that fails.
QString ensureFolder(const QString& path);

// Runs `stop` from the event loop on SIGINT or SIGTERM.
void onStopSignal(std::function<void()> stop);
// Runs `reload` from the event loop on SIGHUP.
void onReloadSignal(std::function<void()> reload);

// From WATCHFLOOR_PASSWORD.
std::optional<QString> passwordFromEnvironment();
// Asks at the terminal, if there is one.
std::optional<QString> passwordFromTerminal(const QString& user);

// To standard output, flushed.
void print(const QByteArray& line);

} // namespace wf::app
